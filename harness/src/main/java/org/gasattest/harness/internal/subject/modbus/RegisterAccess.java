package org.gasattest.harness.internal.subject.modbus;

import com.ghgande.j2mod.modbus.msg.ModbusResponse;
import com.ghgande.j2mod.modbus.msg.ReadCoilsRequest;
import com.ghgande.j2mod.modbus.msg.ReadCoilsResponse;
import com.ghgande.j2mod.modbus.msg.ReadInputDiscretesRequest;
import com.ghgande.j2mod.modbus.msg.ReadInputDiscretesResponse;
import com.ghgande.j2mod.modbus.msg.ReadInputRegistersRequest;
import com.ghgande.j2mod.modbus.msg.ReadInputRegistersResponse;
import com.ghgande.j2mod.modbus.msg.ReadMultipleRegistersRequest;
import com.ghgande.j2mod.modbus.msg.ReadMultipleRegistersResponse;
import com.ghgande.j2mod.modbus.msg.WriteCoilRequest;
import com.ghgande.j2mod.modbus.msg.WriteCoilResponse;
import com.ghgande.j2mod.modbus.msg.WriteMultipleRegistersRequest;
import com.ghgande.j2mod.modbus.msg.WriteMultipleRegistersResponse;
import com.ghgande.j2mod.modbus.msg.WriteSingleRegisterRequest;
import com.ghgande.j2mod.modbus.msg.WriteSingleRegisterResponse;
import com.ghgande.j2mod.modbus.procimg.InputRegister;
import com.ghgande.j2mod.modbus.procimg.SimpleRegister;
import com.ghgande.j2mod.modbus.util.BitVector;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gasattest.harness.internal.subject.mapping.ModbusSettings;
import org.gasattest.harness.internal.subject.mapping.Register;
import org.gasattest.reports.internal.text.Notes;

/** Reads and writes a device's values. Neighbours share a request, but no request touches a register between them. */
final class RegisterAccess {
    private final ModbusLink link;
    private final ModbusSettings settings;

    RegisterAccess(ModbusLink link, ModbusSettings settings) {
        this.link = link;
        this.settings = settings;
    }

    /** The values, as they go into requests. None is split, since half a float is another number. */
    List<List<Register>> runs(Collection<Register> registers) {
        List<List<Register>> runs = new ArrayList<>();
        List<Register> run = new ArrayList<>();
        for (Register next : registers.stream()
                .sorted(Comparator.comparing(Register::bank).thenComparing(Register::address))
                .toList()) {
            if (run.isEmpty() || !continues(run, next)) {
                run = new ArrayList<>();
                runs.add(run);
            }
            run.add(next);
        }
        return runs;
    }

    private boolean continues(List<Register> run, Register next) {
        Register last = run.get(run.size() - 1);
        return next.bank() == last.bank()
                && !next.bank().isOfBits()
                && next.address() == last.end()
                && next.width() == last.width()
                && (next.end() - run.get(0).address()) * next.width() <= settings.mostRegisters();
    }

    Map<Register, List<Integer>> read(Collection<Register> registers) throws DeviceFault {
        Map<Register, List<Integer>> contents = new LinkedHashMap<>();
        for (List<Register> run : runs(registers)) {
            List<Integer> words =
                    read(run.get(0), run.stream().mapToInt(Register::words).sum());
            int from = 0;
            for (Register each : run) {
                contents.put(each, words.subList(from, from + each.words()));
                from += each.words();
            }
        }
        return contents;
    }

    List<Integer> read(Register register) throws DeviceFault {
        return read(register, register.words());
    }

    /** Empty if the device refuses, as it may for a register that takes commands. That of a secret is never read. */
    Optional<List<Integer>> readIfAllowed(Register register) throws DeviceFault {
        try {
            return settings.isSecret(register) ? Optional.empty() : Optional.of(read(register));
        } catch (DeviceFault fault) {
            if (fault.isRefusal()) {
                return Optional.empty();
            }
            throw fault;
        }
    }

    private List<Integer> read(Register first, int wanted) throws DeviceFault {
        int address = first.address();
        int count = wanted / first.width();
        List<Integer> words = words(link.send(
                switch (first.bank()) {
                    case HOLDING -> new ReadMultipleRegistersRequest(address, count);
                    case INPUT -> new ReadInputRegistersRequest(address, count);
                    case COIL -> new ReadCoilsRequest(address, 1);
                    case DISCRETE -> new ReadInputDiscretesRequest(address, 1);
                },
                reply -> words(reply).size() == count || words(reply).size() == 2 * count,
                span(first, count)));
        if (words.size() != wanted) {
            throw new DeviceFault(
                    words.size() > wanted ? Notes.of("device.enron", first) : Notes.of("device.not_enron", first));
        }
        return words;
    }

    private static List<Integer> words(ModbusResponse reply) {
        if (reply instanceof ReadMultipleRegistersResponse holding) {
            return Stream.of(holding.getRegisters())
                    .map(InputRegister::getValue)
                    .toList();
        }
        if (reply instanceof ReadInputRegistersResponse input) {
            return Stream.of(input.getRegisters()).map(InputRegister::getValue).toList();
        }
        BitVector bits = reply instanceof ReadCoilsResponse coils
                ? coils.getCoils()
                : ((ReadInputDiscretesResponse) reply).getDiscretes();
        return bits.size() == 0 ? List.of() : List.of(bits.getBit(0) ? 1 : 0);
    }

    /** Writes one of the {@link #runs}, with these contents. */
    void write(List<Register> run, Map<Register, List<Integer>> contents) throws DeviceFault {
        write(
                run.get(0),
                run.stream()
                        .flatMap(each -> Objects.requireNonNull(contents.get(each)).stream())
                        .toList());
    }

    void write(Register first, List<Integer> words) throws DeviceFault {
        int address = first.address();
        int count = words.size() / first.width();
        String span = span(first, count);
        if (first.bank().isOfBits()) {
            link.send(
                    new WriteCoilRequest(address, words.get(0) != 0),
                    reply -> ((WriteCoilResponse) reply).getReference() == address,
                    span);
            return;
        }
        SimpleRegister[] values =
                words.stream().map(word -> new SimpleRegister(word.intValue())).toArray(SimpleRegister[]::new);
        try {
            link.send(
                    new CountedWrite(address, values, count),
                    reply -> reply instanceof WriteMultipleRegistersResponse echo
                            && echo.getReference() == address
                            && echo.getWordCount() == count,
                    span);
        } catch (DeviceFault fault) {
            if (values.length > 1 || !fault.isRefusal()) {
                throw fault;
            }
            // Some devices take a single register by function 6 only. If that fails too, the first refusal says more.
            Optional<DeviceFault> second = DeviceFault.unlessSilence(() -> link.send(
                    new WriteSingleRegisterRequest(address, values[0]),
                    reply -> ((WriteSingleRegisterResponse) reply).getReference() == address,
                    span));
            if (second.isPresent()) {
                throw second.get().isRefusal() ? fault : second.get();
            }
        }
    }

    /** Function 16 with a quantity of addresses. The library counts words, which is wrong for Enron. */
    private static final class CountedWrite extends WriteMultipleRegistersRequest {
        private final int count;

        CountedWrite(int address, SimpleRegister[] values, int count) {
            super(address, values);
            this.count = count;
        }

        @Override
        public byte[] getMessage() {
            return ByteBuffer.wrap(super.getMessage())
                    .putShort(2, (short) count)
                    .array();
        }
    }

    private static String span(Register first, int count) {
        return first + (count == 1 ? "" : ".." + (first.address() + count - 1));
    }
}
