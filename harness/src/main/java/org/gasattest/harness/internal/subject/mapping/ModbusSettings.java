package org.gasattest.harness.internal.subject.mapping;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.yaml.Entry;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * The section {@code modbus} of an interface file.
 *
 * @param pause what the device needs to calculate
 * @param longestWait for the results of one state
 * @param longestBusy for a device that answers that it is busy
 * @param timeout for the reply to one request
 * @param retries how often a request that got no reply is sent again
 * @param mostRegisters in one request
 * @param enter the writes that start a test mode
 * @param leave the writes that end it
 * @param start the writes that start a calculation, after each state
 * @param ready null if only steadiness shows that the results are there
 * @param firmware what identifies the software, by name
 */
public record ModbusSettings(
        int unitId,
        Duration pause,
        Duration longestWait,
        Duration longestBusy,
        Duration timeout,
        int retries,
        int mostRegisters,
        SerialLine line,
        List<Write> enter,
        List<Write> leave,
        List<Write> start,
        @Nullable Ready ready,
        Map<String, Register> firmware) {
    /** Function 16 writes at most 123 registers, and functions 3 and 4 read two more. */
    private static final int MOST_REGISTERS = 123;

    private static final int MOST_WRITES = 20;
    private static final int MOST_FIRMWARE_VALUES = 8;
    private static final Duration USUAL_LONGEST_WAIT = Duration.ofSeconds(5);

    private static final Duration USUAL_LONGEST_BUSY = Duration.ofSeconds(15);

    /** With {@code echo}, the adapter returns what it sends. */
    public record SerialLine(int baud, int dataBits, Parity parity, int stopBits, boolean echo) {
        /** Between two frames: Modbus over serial line, 2.5.1.1. It counts eleven bits to a character. */
        public Duration silence() {
            int bits = Math.max(11, 1 + dataBits + (parity == Parity.NONE ? 0 : 1) + stopBits);
            return Duration.ofNanos(Math.max(1_750_000, 3_500_000_000L * bits / baud + 1));
        }
    }

    /** Whether an address always holds 16 bits, or one 32-bit value has one address. */
    public enum Addressing {
        STANDARD,
        ENRON
    }

    /** Of a serial line. */
    public enum Parity {
        NONE,
        EVEN,
        ODD
    }

    /**
     * What is put into a register or a coil: a value, or else the secret of this name.
     *
     * @param isCommand whether the file says that a write to this register makes the device act
     * @param returnCode what a register must show once the device has obeyed
     */
    public record Write(
            Register register,
            @Nullable BigDecimal value,
            @Nullable String secret,
            boolean isCommand,
            @Nullable Ready returnCode) {}

    /** A flag that has this value when the results are there; with no value, a counter that has changed by then. */
    public record Ready(Register register, @Nullable BigDecimal value) {}

    static Map<String, Entry> section(Entry entry) {
        return entry.section(
                "unit_id",
                "order",
                "wait",
                "longest_wait",
                "timeout",
                "retries",
                "most_registers",
                "addressing",
                "echo",
                "data_bits",
                "baud",
                "parity",
                "stop_bits",
                "enter",
                "leave",
                "start",
                "ready",
                "firmware");
    }

    static ModbusSettings read(Map<String, Entry> section, RegisterKeys registers) {
        Duration pause = Keys.optional(section, "wait", Keys.seconds(0, 600)).orElse(Duration.ofSeconds(1));
        Duration longestWait = Keys.optional(section, "longest_wait", Keys.seconds(pause.toMillis() / 500.0, 6000))
                .orElse(Collections.max(List.of(USUAL_LONGEST_WAIT, pause.multipliedBy(10))));
        Entry enter = section.get("enter");
        if (enter != null && !section.containsKey("leave")) {
            throw enter.problem(Message.of("interface.no_leave"));
        }
        return new ModbusSettings(
                Keys.optional(section, "unit_id", Keys.whole(0, 255)).orElse(1),
                pause,
                longestWait,
                section.containsKey("longest_wait")
                        ? longestWait
                        : Collections.max(List.of(longestWait, USUAL_LONGEST_BUSY)),
                Keys.optional(section, "timeout", Keys.seconds(0.05, 60)).orElse(Duration.ofSeconds(2)),
                Keys.optional(section, "retries", Keys.whole(0, 10)).orElse(2),
                Keys.optional(section, "most_registers", Keys.whole(1, MOST_REGISTERS))
                        .orElse(MOST_REGISTERS),
                new SerialLine(
                        Keys.optional(section, "baud", Keys.whole(300, 921_600)).orElse(9600),
                        Keys.optional(section, "data_bits", Keys.whole(7, 8)).orElse(8),
                        Keys.optional(section, "parity", Keys.constant(Parity.class))
                                .orElse(Parity.NONE),
                        Keys.optional(section, "stop_bits", Keys.whole(1, 2)).orElse(1),
                        Keys.optional(section, "echo", Keys::yesOrNo).orElse(false)),
                writes(enter, registers),
                writes(section.get("leave"), registers),
                writes(section.get("start"), registers),
                ready(section.get("ready"), registers),
                firmware(section.get("firmware"), registers));
    }

    private static List<Write> writes(@Nullable Entry list, RegisterKeys registers) {
        if (list == null) {
            return List.of();
        }
        if (list.items().size() > MOST_WRITES) {
            throw list.problem(Message.of("interface.too_many_writes", MOST_WRITES));
        }
        return list.items().stream().map(entry -> write(entry, registers)).toList();
    }

    private static Write write(Entry entry, RegisterKeys registers) {
        Map<String, Entry> section = RegisterKeys.section(entry, "value", "secret", "length", "command", "return_code");
        String secret =
                Keys.optional(section, "secret", ModbusSettings::secretName).orElse(null);
        Register register = secret == null
                ? registers.numeric(entry, section, Register.Type.UINT16)
                : registers.read(entry, section, Register.Type.UINT16);
        RegisterKeys.requireWritable(entry, register);
        if (secret != null
                && (section.containsKey("value")
                        || register.type() == Register.Type.HEX
                        || register.words() > MOST_REGISTERS)) {
            throw entry.problem(Message.of("interface.secret_alone"));
        }
        Ready returnCode = ready(section.get("return_code"), registers);
        if (returnCode != null && returnCode.value() == null) {
            throw entry.required(section, "return_code").problem(Message.of("yaml.missing_key", "value"));
        }
        return new Write(
                register,
                secret == null ? entry.required(section, "value").as(text -> fitting(register, text)) : null,
                secret,
                Keys.optional(section, "command", Keys::yesOrNo).orElse(false),
                returnCode);
    }

    /** The complaint does not repeat the text, which may be the password itself. */
    private static String secretName(String text) {
        if (!text.matches("[A-Za-z]\\w{0,39}")) {
            throw BadInputException.of("interface.secret_name");
        }
        return text.toUpperCase(Locale.ROOT);
    }

    private static BigDecimal fitting(Register register, String text) {
        BigDecimal value = Keys.number(text);
        if (!register.fits(value)) {
            throw BadInputException.of("interface.value_does_not_fit", CellText.shortened(text));
        }
        return value;
    }

    private static @Nullable Ready ready(@Nullable Entry entry, RegisterKeys registers) {
        if (entry == null) {
            return null;
        }
        Map<String, Entry> section = RegisterKeys.section(entry, "value");
        Register register = registers.numeric(entry, section, Register.Type.UINT16);
        return new Ready(
                register,
                Keys.optional(section, "value", text -> fitting(register, text)).orElse(null));
    }

    private static Map<String, Register> firmware(@Nullable Entry values, RegisterKeys registers) {
        Map<String, Register> firmware = new LinkedHashMap<>();
        if (values != null) {
            if (values.entries().size() > MOST_FIRMWARE_VALUES) {
                throw values.problem(Message.of("interface.too_many_values", MOST_FIRMWARE_VALUES));
            }
            values.entries().forEach((name, entry) -> {
                entry.at(() -> Keys.heading(name));
                firmware.put(name, registers.read(entry, RegisterKeys.section(entry, "length"), Register.Type.UINT16));
            });
        }
        return firmware;
    }

    /** Whether reading this register might give a secret away. */
    public boolean isSecret(Register register) {
        return commands().stream()
                .anyMatch(each -> each.secret() != null && each.register().overlaps(register));
    }

    /** The writes of {@code enter} that change a setting which {@code leave} does not set. Only these get an old value back. */
    public List<Write> modeSettings() {
        return enter.stream()
                .filter(each -> !isSecret(each.register())
                        && Stream.of(
                                        start,
                                        leave,
                                        enter.stream().filter(Write::isCommand).toList())
                                .flatMap(List::stream)
                                .noneMatch(other -> other.register().overlaps(each.register())))
                .toList();
    }

    /** Every write but those of the inputs. */
    public List<Write> commands() {
        return Stream.of(enter, start, leave).flatMap(List::stream).toList();
    }
}
