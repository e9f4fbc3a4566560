package org.gasattest.harness.internal.subject.modbus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A device on pymodbus, a server that is not ours: on loopback and, where socat is, behind a pair of pseudo-terminals. */
public final class PymodbusDevice implements AutoCloseable {
    private static final Path ROOT = Path.of(System.getProperty("gasattest.root"));
    private static final String PYTHON = "/usr/bin/python3";
    private static final String SOCAT = "/usr/bin/socat";

    private final List<Process> processes = new ArrayList<>();
    private final Process server;
    private final BufferedReader replies;
    private final Path terminal;
    private final List<String> ports;

    /** Skips the test where pymodbus is absent. */
    public PymodbusDevice(Path folder) throws IOException, InterruptedException {
        assumeTrue(
                Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/pymodbus")),
                "Debian's python3-pymodbus is not installed");
        terminal = folder.resolve("ours");
        List<String> command = new ArrayList<>(List.of(
                PYTHON,
                ROOT.resolve("harness/src/test/resources/modbus/device.py").toString(),
                ROOT.resolve("examples/python").toString()));
        if (Files.isExecutable(Path.of(SOCAT))) {
            Path theirs = folder.resolve("theirs");
            Process socat = start(List.of(SOCAT, "pty,raw,echo=0,link=" + terminal, "pty,raw,echo=0,link=" + theirs));
            while (socat.isAlive() && !Files.exists(theirs)) {
                Thread.sleep(10);
            }
            command.add(theirs.toString());
        }
        server = start(command);
        replies = server.inputReader(UTF_8);
        ports = List.of(Objects.requireNonNull(replies.readLine(), "the device did not start")
                .split(" ", -1));
    }

    private Process start(List<String> command) throws IOException {
        processes.add(new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start());
        return processes.get(processes.size() - 1);
    }

    /** Its interface file, for a float type, with these further keys under {@code modbus}. */
    public static String interfaceText(String type, String settings) {
        int words = type.equals("float64") ? 4 : 2;
        return """
                inputs:
                  p: {unit: kPa, register: 100, type: TYPE}
                  T: {unit: C, register: %d, type: TYPE}
                  rho_c: {register: %d, type: TYPE}
                  nitrogen: {unit: "%%", register: %d, type: TYPE}
                  carbon_dioxide: {unit: "%%", register: %d, type: TYPE}
                outputs:
                  z: {register: 200, table: input, type: TYPE}
                  K: {register: %d, table: input, type: TYPE}
                  density: {register: %d, table: input, type: TYPE}
                """.formatted(
                                100 + words,
                                100 + 2 * words,
                                100 + 3 * words,
                                100 + 4 * words,
                                200 + words,
                                200 + 2 * words)
                        .replace("TYPE", type)
                + modbus(settings);
    }

    public static String modbus(String settings) {
        Map<String, String> keys = new LinkedHashMap<>();
        for (String key :
                ("wait: 0; longest_wait: 0.15; baud: 115200; enter: {register: 10, value: 1}; leave: {register: 10, value: 0};"
                                + "firmware: {version: {register: 300, table: input, type: text, length: 2}};"
                                + settings)
                        .split(";", 0)) {
            keys.put(key.substring(0, key.indexOf(':')).strip(), key.strip());
        }
        return "modbus:\n  " + String.join("\n  ", keys.values()) + "\n";
    }

    public String tcp() {
        return "tcp://127.0.0.1:" + ports.get(0);
    }

    /** The device's own address of this kind: tcp, rtu-over-tcp, rtu or ascii. "converter" is the second, mistaken for the first. */
    public String address(String kind) {
        return switch (kind) {
            case "tcp" -> tcp();
            case "rtu-over-tcp" -> kind + "://127.0.0.1:" + ports.get(1);
            case "converter" -> "tcp://127.0.0.1:" + ports.get(1);
            default -> rtu().replaceFirst("rtu", kind);
        };
    }

    public int saw(String what) {
        return Integer.parseInt(tell("saw " + what));
    }

    public String rtu() {
        assumeTrue(Files.exists(terminal), "socat is not installed");
        return "rtu:" + terminal;
    }

    /** The commands are at the top of device.py. */
    public String tell(String command) {
        try {
            server.outputWriter(UTF_8).append(command).append('\n').flush();
            return replies.readLine();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public void awaitWrites(int count) throws InterruptedException {
        await("writes", count);
    }

    public void awaitTestGas() throws InterruptedException {
        await("saw test_gas", 1);
    }

    private void await(String question, int count) throws InterruptedException {
        long deadline = System.nanoTime() + Duration.ofMinutes(1).toNanos();
        while (Integer.parseInt(tell(question)) < count) {
            assertThat(deadline - System.nanoTime())
                    .as("time left for the device to be written")
                    .isPositive();
            Thread.sleep(10);
        }
    }

    @Override
    public void close() {
        Collections.reverse(processes);
        processes.forEach(Process::destroy);
    }
}
