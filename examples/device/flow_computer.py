"""A simulated flow computer on Modbus TCP, which calculates by NX19 mod. It needs only Python 3.

python3 examples/device/flow_computer.py [PORT]

Like a real one it calculates on a cycle, and takes its inputs from the line only in its test mode.
interface.yaml, beside this file, is its register map.
"""

import socketserver
import struct
import sys
import threading
import time
import zlib
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "python"))
import nx19

CYCLE_SECONDS = 0.01
MODE, INPUTS, RESULTS, VERSION, CHECKSUM = 10, 100, 200, 300, 304
READ_HOLDING, READ_INPUT, WRITE_REGISTERS = 3, 4, 16
ILLEGAL_FUNCTION, ILLEGAL_ADDRESS = 1, 2

holding = {MODE: 0}
results = {}
lock = threading.Lock()


def put(table, address, code, *numbers):
    """Values of two registers, with the low word first: the order CDAB."""
    for i, number in enumerate(numbers):
        table[address + 2 * i + 1], table[address + 2 * i] = struct.unpack(">HH", struct.pack(">" + code, number))


def get_float(address):
    return struct.unpack(">f", struct.pack(">HH", holding[address + 1], holding[address]))[0]


def calculate():
    """From kPa, degrees Celsius, kg/m3 and mole percent. Without a result it shows zeros."""
    p, t, rho_c, n2, co2 = (get_float(INPUTS + 2 * i) for i in range(5))
    try:
        put(results, RESULTS, "f", *nx19.properties(p / 1000, t + 273.15, rho_c, n2 / 100, co2 / 100))
    except (ArithmeticError, TypeError, ValueError, struct.error):
        put(results, RESULTS, "f", 0, 0, 0)


def cycle():
    while True:
        with lock:
            calculate()
        time.sleep(CYCLE_SECONDS)


def serve(request):
    function = request[0]
    if function not in (READ_HOLDING, READ_INPUT, WRITE_REGISTERS):
        return bytes([function | 0x80, ILLEGAL_FUNCTION])
    first, count = struct.unpack(">HH", request[1:5])
    addresses = range(first, first + count)
    table = results if function == READ_INPUT else holding
    if any(address not in table for address in addresses):
        return bytes([function | 0x80, ILLEGAL_ADDRESS])
    if function != WRITE_REGISTERS:
        return struct.pack(f">BB{count}H", function, 2 * count, *(table[address] for address in addresses))
    if first != MODE and holding[MODE] != 1:
        return bytes([function | 0x80, ILLEGAL_FUNCTION])
    holding.update(zip(addresses, struct.unpack(f">{count}H", request[6:])))
    return request[:5]


class Connection(socketserver.StreamRequestHandler):
    def handle(self):
        while len(header := self.rfile.read(7)) == 7:
            transaction, _, length, unit = struct.unpack(">HHHB", header)
            request = self.rfile.read(length - 1)
            with lock:
                reply = serve(request)
            self.wfile.write(struct.pack(">HHHB", transaction, 0, len(reply) + 1, unit) + reply)


class Server(socketserver.ThreadingTCPServer):
    allow_reuse_address = True
    daemon_threads = True


def main():
    put(holding, INPUTS, "f", 650, 12.5, 0.6812, 0.85, 0.06)
    results.update(enumerate(struct.unpack(">4H", b"SIM 1.0\0"), VERSION))
    put(results, CHECKSUM, "I", zlib.crc32(Path(nx19.__file__).read_bytes()))
    calculate()
    threading.Thread(target=cycle, daemon=True).start()
    with Server(("127.0.0.1", int(sys.argv[1]) if len(sys.argv) > 1 else 5020), Connection) as server:
        print(f"tcp://127.0.0.1:{server.server_address[1]}", flush=True)
        try:
            server.serve_forever()
        except KeyboardInterrupt:
            pass


if __name__ == "__main__":
    main()
