"""The flow computer of the examples, with a fault: device.py STATEMENT. It prints its address.

The statement runs after each request, and may change `reply` or the registers. It sees the example's own names,
`function`, `first` (the register), `written` (whether inputs were), `state` (how often they were so far) and `earlier`
(the results before the request). This device calculates at once and not on a cycle, so that what it does never depends
on the machine's speed.
"""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[6] / "examples/device"))
import flow_computer as device

fault = compile(sys.argv[1], "fault", "exec")
names = vars(device)
serve = device.serve


def refusal(code):
    return bytes([names["function"] | 0x80, code])


def serve_with_fault(request):
    first = int.from_bytes(request[1:3], "big")
    names.update(function=request[0], first=first, reply=serve(request), earlier=dict(device.results))
    names["written"] = request[0] == device.WRITE_REGISTERS and first != device.MODE
    if names["written"]:
        names["state"] += 1
        device.calculate()
    exec(fault, names)
    return names["reply"]


names.update(serve=serve_with_fault, cycle=lambda: None, refusal=refusal, state=0)
sys.argv[1:] = ["0"]
device.main()
