package org.gasattest.harness.internal.subject.modbus;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A habit of real flow computers: the traits of the stand-in that has it, and the keys that answer it. */
public enum DeviceHabit {
    PLAIN("tcp", "", ""),
    COMMAND("tcp", "buffer", "start: {register: 20, value: 19}"),
    RETURN_CODE("tcp", "buffer", HabitKeys.START),
    PASSWORD("tcp", "password=48213 lapse=5", HabitKeys.ENTER),
    READ_BACK("tcp", "write_only", ""),
    READ_BACK_AFTER_COMMAND("tcp", "write_only buffer", HabitKeys.START),
    MODE_SETTING(
            "tcp",
            "buffer",
            HabitKeys.START
                    + "; enter: [{register: 10, value: 1}, {register: 14, value: 1}, {register: 20, value: 1}]"),
    ENRON("tcp", "enron", "addressing: enron"),
    ONE_VALUE("tcp", "most=2", "most_registers: 2"),
    BUSY("tcp", "busy=4", ""),
    SILENCE("rtu", "silence=0.002", "baud: 19200"),
    CONVERTER("rtu-over-tcp", "", ""),
    /** With eight bits and no parity, since a pseudo-terminal has nothing else. */
    ASCII("ascii", "ascii", ""),
    ECHO("rtu", "echo", "echo: true"),
    ASCII_ECHO("ascii", "ascii echo", "echo: true"),
    ALL_AT_ONCE(
            "tcp",
            "buffer write_only enron most=2 password=48213 lapse=9",
            HabitKeys.START + ";" + HabitKeys.ENTER + "; addressing: enron; most_registers: 2");

    public final String kind;
    public final String traits;
    private final String settings;

    private static final class HabitKeys {
        static final String START =
                "start: {register: 20, value: 19, return_code: {register: 221, table: input, value: 0}}";
        static final String ENTER = "enter: [{register: 12, secret: PASSWORD}, {register: 10, value: 1}]";
    }

    DeviceHabit(String kind, String traits, String settings) {
        this.kind = kind;
        this.traits = traits;
        this.settings = settings;
    }

    /** Every habit with {@code -Dhabits=all}, and else these. */
    public static List<DeviceHabit> allOr(DeviceHabit... usual) {
        return List.of("all".equals(System.getProperty("habits")) ? values() : usual);
    }

    /** With these further keys under {@code modbus}. */
    public String interfaceText(String more) {
        String text = PymodbusDevice.interfaceText(
                "float32",
                Stream.of("longest_wait: 20; timeout: 5", settings, more)
                        .filter(keys -> !keys.isEmpty())
                        .collect(Collectors.joining(";")));
        if (traits.contains("write_only")) {
            text = text.replaceAll("register: 1(0\\d),", "$0 read_back: {register: 4$1, table: input},");
        }
        return traits.contains("enron")
                ? Pattern.compile("register: ([124]0\\d),")
                        .matcher(text)
                        .replaceAll(found -> "register: " + (7001 + (Integer.parseInt(found.group(1)) - 100) / 2) + ",")
                : text;
    }
}
