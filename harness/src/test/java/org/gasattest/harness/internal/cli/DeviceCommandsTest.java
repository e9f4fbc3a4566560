package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gasattest.harness.internal.subject.modbus.DeviceHabit;
import org.gasattest.harness.internal.subject.modbus.PymodbusDevice;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Verdict;
import org.gasattest.reports.internal.stored.RecordJson;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The commands, from end to end, on a device that pymodbus serves and on the one in the examples. */
class DeviceCommandsTest {
    private static final Path EXAMPLE = Path.of(System.getProperty("gasattest.root"), "examples", "device");

    /** Steps so coarse that, charged to the device, they would break the limit of 0.02 % many times over. */
    private static final String SCALED = """
            inputs:
              p: {unit: kPa, register: 100, type: int16, scale: 10}
              T: {unit: C, register: 101, type: int16, scale: 0.1}
              rho_c: {register: 102, type: int16, scale: 0.001}
              nitrogen: {unit: "%", register: 103, type: int16, scale: 0.01}
              carbon_dioxide: {unit: "%", register: 104, type: int16, scale: 0.01}
            outputs:
              K: {register: 202, table: input, type: uint32, scale: 1e-7}
              density: {register: 204, table: input, type: uint32, scale: 1e-6}
            """;

    private static final String PASSWORD = "48213";

    private static PymodbusDevice server;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path terminals) throws IOException, InterruptedException {
        server = new PymodbusDevice(terminals);
    }

    @AfterAll
    static void stop() {
        Optional.ofNullable(server).ifPresent(PymodbusDevice::close);
    }

    private List<String> line(String address, String interfaceText, Object... more) throws IOException {
        Path file = Files.writeString(folder.resolve("interface.yaml"), interfaceText);
        return Stream.concat(
                        Stream.of(more),
                        Stream.of(
                                "--modbus",
                                address,
                                "--interface",
                                file,
                                "--device-dir",
                                folder.resolve("kept"),
                                "--reference",
                                "nx19"))
                .map(String::valueOf)
                .toList();
    }

    private CommandRun run(String interfaceText, Object... more) throws IOException {
        return CommandRun.of(line(server.tcp(), interfaceText, more).toArray());
    }

    /** In a process of its own, which has the password in its environment and writes to the file "log". */
    private Process launch(List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        builder.environment().put("GASATTEST_SECRET_PASSWORD", PASSWORD);
        return builder.start();
    }

    @ParameterizedTest
    @EnumSource
    @Tag("long")
    void aRightDevicePassesAndAWrongOneFails(DeviceHabit habit) throws IOException, InterruptedException {
        for (Verdict deserved : List.of(Verdict.PASS, Verdict.FAIL)) {
            server.tell("new " + habit.traits + (deserved == Verdict.FAIL ? " factor=1.001" : ""));
            Path out = folder.resolve(deserved.name());
            List<String> line =
                    line(server.address(habit.kind), habit.interfaceText(""), "attest", "--short", "--out", out);
            int status = habit.traits.contains("password")
                    ? launch(line).waitFor()
                    : CommandRun.of(line.toArray()).status();
            assertThat(status).isEqualTo(deserved == Verdict.PASS ? 0 : 1);
            assertThat(RecordJson.read(Files.readAllBytes(out.resolve("device/record.json")))
                            .verdict())
                    .isEqualTo(deserved);
            assertThat(server.tell("state")).isEqualTo("as it was");
        }
    }

    @Test
    void theShortTestPassesWithAPasswordThatIsKeptNowhere() throws IOException, InterruptedException {
        server.tell("new " + DeviceHabit.ALL_AT_ONCE.traits);
        String text = DeviceHabit.ALL_AT_ONCE.interfaceText("");
        int status = launch(line(server.tcp(), text, "attest", "--short", "--out", folder.resolve("out")))
                .waitFor();
        assertThat(status).as(Files.readString(folder.resolve("log"))).isZero();
        assertThat(record().verdict()).isEqualTo(Verdict.PASS);
        assertThat(server.tell("state")).isEqualTo("as it was");
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
                        .as(file.toString())
                        .doesNotContainPattern("(?<![\\w.])" + PASSWORD + "\\b");
            }
        }
        assertThat(CommandRun.of("verify", folder.resolve("out")).status()).isZero();
        assertThat(CommandRun.of(
                                "request",
                                "--short",
                                "--reference",
                                "nx19",
                                "--interface",
                                folder.resolve("interface.yaml"),
                                "--out",
                                folder.resolve("request"))
                        .status())
                .isZero();
        assertThat(run(text, "device", "check").err()).contains("GASATTEST_SECRET_PASSWORD");
    }

    @Test
    void aPasswordThatIsWrittenOutIsWarnedOf() throws IOException {
        server.tell("new " + DeviceHabit.PASSWORD.traits);
        CommandRun check = run(
                DeviceHabit.PASSWORD.interfaceText("").replace("secret: PASSWORD", "value: " + PASSWORD),
                "device",
                "check",
                "--short");
        assertThat(check.err())
                .contains("holding 12 under 'enter' looks like a password", "in a run with this plan")
                .doesNotContain(PASSWORD, "holding 10 under");
        assertThat(check.status()).isZero();
    }

    private AttestationRecord record() throws IOException {
        return RecordJson.read(Files.readAllBytes(folder.resolve("out/device/record.json")));
    }

    @Test
    void aCheckAndItsHintsAreInRussian() throws IOException {
        server.tell("new type=scaled");
        String text = SCALED.replace("1e-7", "1e-6") + PymodbusDevice.modbus("timeout: 0.5");

        CommandRun check = run(text, "--lang", "ru", "device", "check");

        assertThat(check.out())
                .contains(
                        "считано обратно",
                        "значение K совпадает, если scale равен 0.0000001",
                        "отличаются от ожидаемых")
                .doesNotContainPattern("\\b(the|is|in|of)\\b");
        assertThat(check.err()).contains("прибору возвращены его настройки");
    }

    @Test
    void aRunOnScaledIntegersIsCutOffGoesOnWithItsFreshSeedPassesAndVerifies() throws IOException {
        String text = SCALED + PymodbusDevice.modbus("timeout: 0.5; retries: 0");
        Path plan = Files.writeString(
                folder.resolve("plan.yaml"), "laboratory: {name: Test}\nmixtures: 1\npoints_per_mixture: 9\n");
        server.tell("new type=scaled drop_from=20 once");
        CommandRun cut = run(text, "attest", "--plan", plan, "--out", folder.resolve("out"));
        assertThat(cut.err()).contains("time left", "--resume", "has its settings back");
        assertThat(record().verdict()).isEqualTo(Verdict.INCOMPLETE);
        long seed = record().plan().seed();

        CommandRun rest = run(text, "attest", "--plan", plan, "--out", folder.resolve("out"), "--resume");
        assertThat(rest.status()).as(rest.out() + rest.err()).isZero();
        assertThat(record().plan().seed()).isEqualTo(seed);
        assertThat(record().results())
                .hasSize(2)
                .allMatch(result -> result.figures().maxAbs() < 2e-4);
        assertThat(server.tell("state")).isEqualTo("as it was");
        assertThat(Files.readString(folder.resolve("out/device/certificate.html")))
                .contains("4.2a", "register: 104", server.tcp());
        assertThat(CommandRun.of("verify", folder.resolve("out")).status()).isZero();
    }

    @Test
    void theGateSeesAFirmwareDrift() throws IOException {
        String text = PymodbusDevice.interfaceText("float32", "");
        Object[] gate = {
            "gate",
            "--baseline",
            folder.resolve("baseline.json"),
            "--no-conformity",
            "--mixtures",
            1,
            "--points-per-mixture",
            9
        };
        server.tell("new");
        CommandRun update =
                run(text, Stream.concat(Stream.of(gate), Stream.of("--update")).toArray());
        assertThat(update.status()).as(update.out() + update.err()).isZero();
        assertThat(run(text, gate).status()).isZero();
        server.tell("new factor=1.00001");
        assertThat(run(text, gate).status()).isEqualTo(1);
    }

    @Test
    void aSignalRestoresADeviceOnASerialLineAndIssuesNothing() throws IOException, InterruptedException {
        server.tell("new frozen");
        Process process = launch(line(
                server.rtu(),
                PymodbusDevice.interfaceText("float32", "longest_wait: 100"),
                "attest",
                "--no-conformity",
                "--mixtures",
                1,
                "--out",
                folder.resolve("out")));
        Path log = folder.resolve("log");
        try {
            server.awaitWrites(1);
        } finally {
            process.destroy();
        }
        process.waitFor();
        assertThat(Files.readString(log)).contains("has its settings back").doesNotContain("error");
        assertThat(server.tell("state")).isEqualTo("as it was");
        assertThat(folder.resolve("out/device")).doesNotExist();
    }

    @Test
    void theExampleAnswersTheCheck() throws IOException {
        Process example = new ProcessBuilder(
                        "python3", EXAMPLE.resolve("flow_computer.py").toString(), "0")
                .start();
        try {
            String address = example.inputReader().readLine();
            String text = Files.readString(EXAMPLE.resolve("interface.yaml"));
            CommandRun sound =
                    CommandRun.of(line(address, text, "device", "check").toArray());
            assertThat(sound.out()).contains("SIM 1.0", "answers this state as expected");
            assertThat(sound.status()).isZero();
            CommandRun wrong = CommandRun.of(line(address, text.replace("unit: kPa", "unit: MPa"), "device", "check")
                    .toArray());
            assertThat(wrong.out()).contains("with the unit kPa");
            assertThat(wrong.status()).isEqualTo(1);
        } finally {
            example.destroy();
        }
    }

    @Test
    void aPlanAloneNeverSaysWhatIsWritten() {
        assertThat(CommandRun.of("attest", "--modbus", server.tcp()).err()).contains("--modbus needs --interface");
    }
}
