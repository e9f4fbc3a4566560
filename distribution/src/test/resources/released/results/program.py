"""A vendor's program with a fault: program.py JAR FILE.

FILE holds an expression for the answers to one row. It sees the row's numbers by their headings, the row and the gas
before it as `last_row` and `last_gas`, and the functions below. JAR is that of a release.
"""

import csv
import io
import subprocess
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[6] / "examples/python"))
import nx19 as example

request = sys.stdin.read()
by_flags = {}


def nx19(**changes):
    """The right answers, for the row with some inputs changed."""
    inputs = {**row, **changes}
    found = example.properties(*(inputs[name] for name in ("p_MPa", "T_K", "rho_c", "nitrogen", "carbon_dioxide")))
    return dict(zip(("z", "K", "density"), found or (0, 0, 0)))


def calculated(flags, changes):
    table = list(csv.DictReader(io.StringIO(request)))
    lines = [table[0], *([changes[name](float(text)) if name in changes else text for name, text in each.items()] for each in table)]
    points = "".join(",".join(map(str, line)) + "\n" for line in lines)
    command = ["java", "-XX:TieredStopAtLevel=1", "-jar", sys.argv[1], "calc", "--points", "-"]
    output = subprocess.check_output([*command, "--format", "csv", "--method", *flags.split()], input=points, text=True)
    return {each.pop("id"): each for each in csv.DictReader(io.StringIO(output))}


def calc(flags, **changes):
    """The release's own answers by a method, with a function applied to some inputs."""
    if flags not in by_flags:
        by_flags[flags] = calculated(flags, changes)
    return {name: float(text or 0) for name, text in by_flags[flags][row["id"]].items() if name != "note"}


def each(change, answers):
    return {name: change(value) for name, value in answers.items()}


def wrong_if(condition, answers):
    return each(lambda value: value * 1.0137 if condition else value, answers)


row = last_gas = None
expression = compile(Path(sys.argv[2]).read_text(), sys.argv[2], "eval")
for index, cells in enumerate(csv.DictReader(io.StringIO(request))):
    numbers = {name: text if name == "id" else float(text) for name, text in cells.items()}
    last_row, row = row or numbers, numbers
    if index == 0 or row.get("rho_c") != last_row.get("rho_c"):
        last_gas = {name: last_row.get(name) for name in ("rho_c", "nitrogen", "carbon_dioxide")}
    globals().update(row)
    answers = eval(expression)
    if index == 0:
        print("id", *answers, sep=",")
    print(row["id"], *answers.values(), sep=",")
