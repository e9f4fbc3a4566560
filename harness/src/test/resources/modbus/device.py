"""A flow computer on pymodbus, whose faults a test chooses: device.py FOLDER_OF_NX19 [SERIAL_PORT].

It prints its ports for Modbus TCP and for RTU over TCP, and then answers each line of standard input with one line:
  new KEY=VALUE ...   a fresh device with these traits
  set KEY=VALUE ...   other traits for the same device
  state               whether its settings, and the gas that it calculates with, are those that it began with
  crash               as a run that was killed leaves it: in the test mode, on a test gas
  writes              how often its inputs were written
  saw NAME            how often it saw: changes, test_gas, unchanged (inputs written again), hasty (frames), wrong_passwords
"""

import asyncio
import collections
import logging
import os
import struct
import sys
import time

from pymodbus.constants import Endian
from pymodbus.datastore import ModbusServerContext
from pymodbus.framer.ascii_framer import ModbusAsciiFramer
from pymodbus.framer.rtu_framer import ModbusRtuFramer
from pymodbus.interfaces import IModbusSlaveContext
from pymodbus.payload import BinaryPayloadBuilder, BinaryPayloadDecoder
from pymodbus.register_read_message import ReadHoldingRegistersRequest, ReadInputRegistersRequest
from pymodbus.register_write_message import WriteMultipleRegistersRequest
from pymodbus.server.async_io import ModbusSerialServer, ModbusTcpServer

sys.dont_write_bytecode = True
sys.path.insert(0, sys.argv[1])
import nx19

MODE, START, INPUTS, RESULTS, READY, VERSION = 10, 5, 100, 200, 220, 300
PASSWORD, SOURCE, COMMAND, RETURN_CODE, IN_USE = 12, 14, 20, 221, 400
TAKE_GAS, CLEAR_LOG, BUSY = 19, 7, 6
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
        self.holding = {MODE: 0, PASSWORD: 0, SOURCE: 3, COMMAND: CLEAR_LOG}
        self.holding.update(enumerate(self.encode([650, 12.5, 0.681, 0.85, 0.06], 0, STEPS_IN), INPUTS))
        self.first = dict(self.holding)
        self.in_use = self.own = self.words()
        self.saw = collections.Counter()
        self.writes = self.due = self.return_code = self.allowed = self.replied = 0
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

    def words(self):
        return [self.holding[address] for address in sorted(self.holding) if address >= INPUTS]

    def inputs(self, words):
        decoder = BinaryPayloadDecoder.fromRegisters(words, *BYTES_AND_WORDS[self.traits["order"]])
        take = getattr(decoder, "decode_" + KINDS[self.traits["type"]][0])
        return [take() * (step if self.traits["type"] == "scaled" else 1) for step in STEPS_IN]

    def calculate(self):
        self.saw["test_gas"] += self.in_use[4:] != self.own[4:]
        p, t, rho_c, n2, co2 = self.inputs(self.in_use)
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
        table[RETURN_CODE] = self.return_code
        return {**table, **dict(enumerate(words, RESULTS)), **dict(enumerate(self.in_use, IN_USE))}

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
        locked = function in (6, 16) and address not in (MODE, PASSWORD) and self.holding[MODE] != 1
        if function in (6, 16) and address != PASSWORD and "password" in self.traits:
            self.allowed -= 1
            locked |= self.allowed < 0
        unreadable = function == 3 and "write_only" in self.traits
        return known and not locked and not unreadable and count <= self.number("most", 125)

    def obey(self, command):
        """With the trait "buffer", p and T count at once, and the gas after a command."""
        self.saw["log_cleared"] += command == CLEAR_LOG
        self.return_code = int(self.number("refuse_from", 1e9) <= self.writes)
        if command == TAKE_GAS and not self.return_code:
            self.in_use = self.words()
            self.coming = self.calculate()

    def is_as_it_was(self):
        settings = {**self.holding, COMMAND: CLEAR_LOG, PASSWORD: 0}
        return settings == self.first and self.in_use == self.own and not self.saw["log_cleared"]

    def getValues(self, function, address, count=1):
        table = self.table(function)
        return [table[each] for each in range(address, address + count)]

    def setValues(self, function, address, values):
        self.saw["changes"] += (len(values) + 1) // 2
        if function != 5:
            earlier = dict(self.holding)
            self.holding.update(enumerate(values, address))
            if address == PASSWORD and values[0]:
                self.allowed = self.number("lapse", 1e9) if values[0] == self.number("password") else 0
                self.saw["wrong_passwords"] += not self.allowed
            if address == COMMAND:
                self.obey(values[0])
            if address < INPUTS:
                return
            self.writes += 1
            pairs = range(address, address + len(values) - 1, 2)
            self.saw["unchanged"] += sum(all(earlier[i] == self.holding[i] for i in (at, at + 1)) for at in pairs)
            inputs = self.inputs(self.words())
            if inputs[0] > self.number("fail_above", "inf"):
                self.holding = earlier
                raise ValueError("pressure")
            if inputs[0] > self.number("clamp", "inf"):
                self.holding.update(enumerate(self.encode([self.number("clamp")], 0, STEPS_IN), INPUTS))
        if (function == 5) == ("on_command" in self.traits):
            self.results()
            self.in_use = self.words()[:4] + self.in_use[4:] if "buffer" in self.traits else self.words()
            self.shown = self.coming if "lag" in self.traits else self.shown
            self.coming = self.calculate()
            late = self.writes == self.number("late_at")
            self.due = time.monotonic() + self.number("late" if late else "delay")


def with_habits(request):
    """A request that may find the device busy, or that counts values: 7001 is then 100, 7051 is 200 and so on."""

    class Request(request):
        def decode(self, data):
            super().decode(data[:2] + struct.pack(">H", data[4] // 2) + data[4:] if len(data) > 4 else data)
            self.count = struct.unpack(">H", data[2:4])[0]

        def execute(self, device):
            if device.writes >= 4 and device.saw["busy"] < device.number("busy"):
                device.saw["busy"] += 1
                return self.doException(BUSY)
            address, count = self.address, self.count
            if "enron" in device.traits and address > 7000:
                self.address, self.count = INPUTS + 2 * (address - 7001), 2 * count
            response = super().execute(device)
            response.address, response.count = address, count
            return response

    return Request


class SerialLine:
    """RTU or ASCII, behind an adapter that may echo. It counts the frames that come too soon after its reply."""

    def __init__(self, decoder, client):
        self.framers = ModbusRtuFramer(decoder, client), ModbusAsciiFramer(decoder, client)
        self.adapter = os.open(sys.argv[2], os.O_WRONLY | os.O_NOCTTY)

    def processIncomingPacket(self, data, **others):
        device.saw["hasty"] += time.monotonic() - device.replied < device.number("silence")
        if "echo" in device.traits:
            os.write(self.adapter, data)
        self.framers["ascii" not in device.traits].resetFrame()
        self.framers["ascii" in device.traits].processIncomingPacket(data, **others)

    def buildPacket(self, message):
        device.replied = time.monotonic()
        return self.framers["ascii" in device.traits].buildPacket(message)

    def resetFrame(self):
        for framer in self.framers:
            framer.resetFrame()


class Converter(ModbusRtuFramer):
    """With the trait "noise", one bit of one reply is turned."""

    def buildPacket(self, message):
        packet = bytearray(super().buildPacket(message))
        if "noise" in device.traits and device.writes >= 4 and message.function_code == 4:
            del device.traits["noise"]
            packet[4] ^= 1
        return bytes(packet)


def obey(line):
    command, *pairs = line.split()
    traits = dict((pair + "=").split("=")[:2] for pair in pairs)
    if command == "new":
        device.begin(traits)
    elif command == "set":
        device.traits.update(traits)
    elif command == "crash":
        device.holding.update({MODE: 1, COMMAND: TAKE_GAS})
        device.holding.update(enumerate(device.encode([5000, 20, 0.75, 12.6, 1.5], 0, STEPS_IN), INPUTS))
        device.in_use = device.words()
        device.shown = device.coming = device.calculate()
    elif command == "saw":
        return device.saw[pairs[0]]
    return device.writes if command == "writes" else "as it was" if device.is_as_it_was() else "changed"


async def main():
    global tcp, device
    logging.disable()
    device = Device()
    device.begin({})
    context = ModbusServerContext(slaves={1: device}, single=False)
    tcp = ModbusTcpServer(context, address=("127.0.0.1", 0), ignore_missing_slaves=True)
    converter = ModbusTcpServer(context, Converter, address=("127.0.0.1", 0), ignore_missing_slaves=True)
    serving = [asyncio.create_task(each.serve_forever()) for each in (tcp, converter)]
    await tcp.serving
    await converter.serving
    if len(sys.argv) > 2:
        await ModbusSerialServer(context, SerialLine, port=sys.argv[2], baudrate=115200).start()
    for request in ReadHoldingRegistersRequest, ReadInputRegistersRequest, WriteMultipleRegistersRequest:
        tcp.decoder.register(with_habits(request))
    print(*(each.server.sockets[0].getsockname()[1] for each in (tcp, converter)), flush=True)
    while line := await asyncio.to_thread(sys.stdin.readline):
        print(obey(line), flush=True)
    for each in serving:
        each.cancel()


asyncio.run(main())
