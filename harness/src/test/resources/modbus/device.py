"""A flow computer on pymodbus, whose faults a test chooses: device.py FOLDER_OF_NX19 [SERIAL_PORT].

It prints its TCP port, and then answers each line of standard input with one line:
  new KEY=VALUE ...   a fresh device with these traits
  set KEY=VALUE ...   other traits for the same device
  state               whether its settings are those that it began with
  writes              how often its inputs were written
"""

import asyncio
import logging
import sys
import time

from pymodbus.constants import Endian
from pymodbus.datastore import ModbusServerContext
from pymodbus.framer.rtu_framer import ModbusRtuFramer
from pymodbus.interfaces import IModbusSlaveContext
from pymodbus.payload import BinaryPayloadBuilder, BinaryPayloadDecoder
from pymodbus.server.async_io import ModbusSerialServer, ModbusTcpServer

sys.dont_write_bytecode = True
sys.path.insert(0, sys.argv[1])
import nx19

MODE, START, INPUTS, RESULTS, READY, VERSION = 10, 5, 100, 200, 220, 300
BYTES_AND_WORDS = {
    "ABCD": (Endian.Big, Endian.Big),
    "CDAB": (Endian.Big, Endian.Little),
    "BADC": (Endian.Little, Endian.Big),
    "DCBA": (Endian.Little, Endian.Little),
}
# The steps of the scaled integers: kPa, degrees Celsius, kg/m3, percent twice; then z, K and kg/m3.
STEPS_IN, STEPS_OUT = (10, 0.1, 0.001, 0.01, 0.01), (1e-7, 1e-7, 1e-6)
KINDS = {"float32": ("32bit_float",) * 2, "float64": ("64bit_float",) * 2, "scaled": ("16bit_int", "32bit_uint")}


class Device(IModbusSlaveContext):
    def begin(self, traits):
        self.traits = {"type": "float32", "order": "ABCD", "version": "4.2a", **traits}
        self.holding = {MODE: 0}
        self.holding.update(enumerate(self.encode([650, 12.5, 0.681, 0.85, 0.06], 0, STEPS_IN), INPUTS))
        self.first = dict(self.holding)
        self.writes = self.due = 0
        self.shown = self.coming = self.calculate()

    def number(self, key, usual=0):
        return float(self.traits.get(key, usual))

    def encode(self, numbers, side, steps):
        byte_order, word_order = BYTES_AND_WORDS[self.traits["order"]]
        builder = BinaryPayloadBuilder(byteorder=byte_order, wordorder=word_order)
        for number, step in zip(numbers, steps):
            add = getattr(builder, "add_" + KINDS[self.traits["type"]][side])
            add(round(number / step) if self.traits["type"] == "scaled" else number)
        return builder.to_registers()

    def inputs(self):
        words = [self.holding[address] for address in sorted(self.holding) if address >= INPUTS]
        decoder = BinaryPayloadDecoder.fromRegisters(words, *BYTES_AND_WORDS[self.traits["order"]])
        take = getattr(decoder, "decode_" + KINDS[self.traits["type"]][0])
        return [take() * (step if self.traits["type"] == "scaled" else 1) for step in STEPS_IN]

    def calculate(self):
        p, t, rho_c, n2, co2 = self.inputs()
        try:
            found = nx19.properties(p / 1000, t + 273.15, rho_c, n2 / 100, co2 / 100)
            return self.encode([each * self.number("factor", 1) for each in found], 1, STEPS_OUT)
        except Exception:
            return self.encode([0, 0, 0], 1, STEPS_OUT)

    def results(self):
        busy = time.monotonic() < self.due
        if not busy and "frozen" not in self.traits and "lag" not in self.traits:
            self.shown = self.coming[:4] + self.shown[4:] if "frozen_density" in self.traits else self.coming
        words = [0] * len(self.shown) if busy and "blank" in self.traits else self.shown
        if "restless" in self.traits:
            words = self.encode([1 + time.monotonic() % 1] * 3, 1, STEPS_OUT)
        version = self.traits["version"].encode()
        table = {READY: int(not busy), VERSION: version[0] << 8 | version[1], VERSION + 1: version[2] << 8 | version[3]}
        return {**table, **dict(enumerate(words, RESULTS))}

    def table(self, function):
        return {"h": self.holding, "c": {START: 0}, "d": {}}.get(self.decode(function)) or self.results()

    def validate(self, function, address, count=1):
        if self.number("drop_from", 1e9) <= self.writes:
            self.traits["drop_from"] = 1e9 if "once" in self.traits else self.traits["drop_from"]
            for connection in list(tcp.active_connections.values()):
                connection.transport.abort()
            return False
        if self.number("stall_at", 1e9) <= self.writes:
            del self.traits["stall_at"]
            time.sleep(self.number("stall"))
        known = all(each in self.table(function) for each in range(address, address + count))
        locked = function in (6, 16) and address != MODE and self.holding[MODE] != 1
        return known and not locked and count <= self.number("most", 125)

    def getValues(self, function, address, count=1):
        table = self.table(function)
        return [table[each] for each in range(address, address + count)]

    def setValues(self, function, address, values):
        if function != 5:
            earlier = dict(self.holding)
            self.holding.update(enumerate(values, address))
            if address == MODE:
                return
            self.writes += 1
            inputs = self.inputs()
            if inputs[0] > self.number("fail_above", "inf"):
                self.holding = earlier
                raise ValueError("pressure")
            if inputs[0] > self.number("clamp", "inf"):
                self.holding.update(enumerate(self.encode([self.number("clamp")], 0, STEPS_IN), INPUTS))
        if (function == 5) == ("on_command" in self.traits):
            self.results()
            self.shown = self.coming if "lag" in self.traits else self.shown
            self.coming = self.calculate()
            late = self.writes == self.number("late_at")
            self.due = time.monotonic() + self.number("late" if late else "delay")


def obey(device, line):
    command, *pairs = line.split()
    traits = dict((pair + "=").split("=")[:2] for pair in pairs)
    if command == "new":
        device.begin(traits)
    elif command == "set":
        device.traits.update(traits)
    return device.writes if command == "writes" else "as it was" if device.holding == device.first else "changed"


async def main():
    global tcp
    logging.disable()
    device = Device()
    device.begin({})
    context = ModbusServerContext(slaves={1: device}, single=False)
    tcp = ModbusTcpServer(context, address=("127.0.0.1", 0), ignore_missing_slaves=True)
    serving = asyncio.create_task(tcp.serve_forever())
    await tcp.serving
    if len(sys.argv) > 2:
        await ModbusSerialServer(context, ModbusRtuFramer, port=sys.argv[2], baudrate=115200).start()
    print(tcp.server.sockets[0].getsockname()[1], flush=True)
    while line := await asyncio.to_thread(sys.stdin.readline):
        print(obey(device, line), flush=True)
    serving.cancel()


asyncio.run(main())
