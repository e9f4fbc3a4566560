"""Runs the commands of the manual as a user would: use_manual.py ARCHIVE. Each page gets a newly unpacked copy."""

import contextlib
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BLOCK = re.compile(r"^```(sh|console)\n(.*?)^```", re.MULTILINE | re.DOTALL)
SECONDS = 600


def commands_of(page):
    """In a transcript, only the lines with a prompt are commands. Maven is for the source alone."""
    lines = [line.removeprefix("$ ") for kind, block in BLOCK.findall(page.read_text("utf-8"))
             for line in block.splitlines() if kind == "sh" or line.startswith("$ ")]
    return [line for line in lines if not line.startswith("mvn ")]


def failure_on(page):
    # A short run gains nothing from the optimising compiler.
    environment = os.environ | {"JAVA_OPTS": "-XX:TieredStopAtLevel=1"}
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as log:
        shutil.unpack_archive(sys.argv[1], folder)
        (home,) = Path(folder).iterdir()
        shell = subprocess.Popen(["sh", "-exc", "\n".join(commands_of(page))], cwd=home, env=environment,
                                 stdin=subprocess.DEVNULL, stdout=log, stderr=log, start_new_session=True)
        try:
            status = shell.wait(SECONDS)
        finally:
            # A page may have started a simulated device.
            with contextlib.suppress(ProcessLookupError):
                os.killpg(shell.pid, signal.SIGKILL)
        log.seek(0)
        return f"{page.name}: exit status {status}\n{log.read().decode()[-3000:]}" if status else None


pages = [page for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))] if commands_of(page)]
with ThreadPoolExecutor(2) as pool:
    failures = [failure for failure in pool.map(failure_on, pages) if failure]
if failures or not pages:
    sys.exit("\n".join(failures) or "The manual has no commands.")
print(f"The manual's {sum(len(commands_of(page)) for page in pages)} commands work from {Path(sys.argv[1]).name}.")
