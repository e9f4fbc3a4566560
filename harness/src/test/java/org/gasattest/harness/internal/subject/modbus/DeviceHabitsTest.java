package org.gasattest.harness.internal.subject.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.MethodSubject;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.external.Requests;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.text.Messages;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The habits of real flow computers. {@code -Dhabits=all} cuts off a run on each of them. */
class DeviceHabitsTest {
    private static final List<Property> PROPERTIES = List.of(Property.K, Property.DENSITY);
    private static final List<GasStates> STATES =
            List.of(new GasStates(Requests.LEAN, new double[] {2, 4, 7}, new double[] {280, 280, 300}));

    private static PymodbusDevice server;

    @TempDir
    Path folder;

    private final List<String> notes = new CopyOnWriteArrayList<>();
    private String password = "48213";

    @BeforeAll
    static void start(@TempDir Path terminals) throws IOException, InterruptedException {
        server = new PymodbusDevice(terminals);
    }

    @AfterAll
    static void stop() {
        Optional.ofNullable(server).ifPresent(PymodbusDevice::close);
    }

    private Device device(String kind, String text) {
        return new Device(
                DeviceAddress.parse(server.address(kind)),
                InterfaceFile.of(text),
                folder,
                note -> notes.add(Messages.ENGLISH.say(note)),
                new Secrets(name -> Optional.of(password)));
    }

    private Device device(DeviceHabit habit, String traits) {
        server.tell("new " + habit.traits + " " + traits);
        return device(habit.kind, habit.interfaceText(""));
    }

    private static Request request(Device device) {
        return new Request(STATES, PROPERTIES, device.interfaceFile(), null);
    }

    private static Answers ask(Device device) {
        return new DeviceSubject(device, device.identify(), 7, DeviceSubject.Resume.NO).answer(request(device));
    }

    private static Answers expected() {
        return new MethodSubject(BuiltInMethods.byId("nx19")).answer(new Request(STATES, PROPERTIES));
    }

    private void assertOwnGas(Device device) {
        assertThat(server.tell("state")).as(notes.toString()).isEqualTo("as it was");
        assertThat(backup(device)).as(notes.toString()).doesNotExist();
    }

    private static Path backup(Device device) {
        return DeviceFolder.of(device).resolve("settings.json");
    }

    @ParameterizedTest
    @EnumSource
    void aDeviceIsReadTrulyAndGetsItsOwnGasBack(DeviceHabit habit) {
        Device device = device(habit, "");
        Answers answers = ask(device);
        assertThat(answers.faults()).isEmpty();
        expected()
                .columns()
                .forEach((property, column) -> IntStream.range(0, column.size())
                        .forEach(row -> assertThat(
                                        Objects.requireNonNull(answers.columns().get(property))
                                                        .value(row)
                                                / column.value(row))
                                .isCloseTo(1, within(1e-6))));
        assertOwnGas(device);
        assertThat(notes).contains("the device has its settings back");
        assertThat(server.saw("hasty")).isZero();
    }

    static List<DeviceHabit> habitsToCutOff() {
        return DeviceHabit.allOr(DeviceHabit.COMMAND, DeviceHabit.ALL_AT_ONCE);
    }

    @ParameterizedTest
    @MethodSource("habitsToCutOff")
    void aDeviceGetsItsOwnGasBackAfterAnInterruptAndAfterACrash(DeviceHabit habit)
            throws IOException, InterruptedException {
        // The results stand still, so the run cannot end first.
        server.tell("new frozen " + habit.traits);
        Device device = device(habit.kind, habit.interfaceText("longest_wait: 100"));
        FutureTask<Answers> run = new FutureTask<>(() -> ask(device));
        Thread thread = new Thread(run);
        thread.start();
        server.awaitTestGas();
        String saved = Files.readString(backup(device));
        thread.interrupt();
        assertThatThrownBy(run::get).hasCauseInstanceOf(CancellationException.class);
        assertOwnGas(device);
        assertThat(saved).doesNotContain(password);

        Files.writeString(backup(device), saved);
        server.tell("new " + habit.traits);
        server.tell("crash");
        assertThat(device.restore())
                .hasValueSatisfying(done -> assertThat(done.wasSeen()).isTrue());
        assertOwnGas(device);
    }

    @ParameterizedTest
    @CsvSource({"COMMAND, device.results_differ", "RETURN_CODE, device.return_code", "ALL_AT_ONCE, device.return_code"})
    void aDeviceThatStaysOnATestGasIsNeverCalledRestored(DeviceHabit habit, String cause) {
        server.tell("new refuse_from=2 " + habit.traits.replace("most=2", ""));
        Device device = device(habit.kind, habit.interfaceText("longest_wait: 0.03; most_registers: 123"));
        assertThat(ask(device).faults()).extracting(Note::code).endsWith("device.not_restored", cause);
        assertThat(notes).noneMatch(note -> note.contains("has its settings back"));
        assertThat(notes).anyMatch(note -> note.contains("NOT RESTORED") && note.contains("nitrogen = 0.85 (%)"));
        assertThatThrownBy(device::restore).hasMessageContaining("saved settings are kept");
        assertThat(server.tell("state")).isEqualTo("changed");
        server.tell("set refuse_from=1e9");
        assertThat(device.restore()).isPresent();
        assertOwnGas(device);
    }

    /** A backup of release 1.1.0 holds no results, and an old number of the command register. */
    @ParameterizedTest
    @CsvSource({"PLAIN, 1.1.0-plain, true", "COMMAND, 1.1.0-command, false", "COMMAND, 1.2.0-command, true"})
    void aBackupOfEachReleaseIsPutBack(DeviceHabit habit, String name, boolean canBeSeen) throws IOException {
        Device device = device(habit, "");
        Files.createDirectories(DeviceFolder.of(device));
        Files.copy(
                Path.of(
                        System.getProperty("gasattest.root"),
                        "harness/src/test/resources/modbus",
                        "backup-" + name + ".json"),
                backup(device));
        server.tell("crash");
        assertThat(device.restore().orElseThrow().wasSeen()).isEqualTo(canBeSeen);
        assertThat(server.tell("state")).isEqualTo("as it was");
        assertThat(Files.exists(backup(device))).isEqualTo(!canBeSeen);
    }

    @Test
    void aWrongPasswordIsTriedTwiceAtMostAndNeverShown() {
        password = "48214";
        Device device = device(DeviceHabit.PASSWORD, "");
        assertThat(ask(device).faults())
                .singleElement()
                .asString()
                .contains("password")
                .doesNotContain(password);
        assertThat(server.saw("wrong_passwords")).isBetween(1, 2);
        assertOwnGas(device);

        password = "4821400";
        assertThatThrownBy(() -> ask(device(DeviceHabit.PASSWORD, "")))
                .hasMessageContaining("does not fit")
                .hasMessageNotContaining(password);
        assertThat(server.saw("changes")).isZero();
    }

    @Test
    void aDamagedReplyFromAConverterIsAskedAgainAndReported() {
        server.tell("new noise");
        Answers answers = ask(device("rtu-over-tcp", DeviceHabit.CONVERTER.interfaceText("timeout: 0.2; retries: 10")));
        assertThat(answers.faults()).isEmpty();
        assertThat(answers.remarks()).extracting(Note::code).contains("device.repeated_requests");
        assertThat(notes).anyMatch(note -> note.contains("had to be sent again"));
    }

    /** The interface file knows of no habit, unless the third column has its key. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "enron      | tcp       | wait: 0                | addressing: enron",
                "most=2     | tcp       | wait: 0                | most_registers: 2",
                "write_only | tcp       | wait: 0                | read_back",
                "password=1 | tcp       | wait: 0                | the password under 'enter'",
                "''         | tcp       | addressing: enron      | Remove that key",
                "echo       | rtu       | timeout: 1             | Set 'echo: true'",
                "''         | converter | timeout: 1             | --modbus rtu-over-tcp://127.0.0.1:"
            })
    void theCheckNamesTheKeyForAHabit(String traits, String kind, String settings, String advice) {
        server.tell("new " + traits);
        String text = DeviceHabit.PLAIN.interfaceText("retries: 0;" + settings);
        Device device = device(kind, traits.equals("enron") ? text.replace("register: 100,", "register: 7001,") : text);
        CheckedState state = StateCheck.of(
                device,
                request(device),
                0,
                List.of(new Expectation(
                        Property.K,
                        Objects.requireNonNull(expected().columns().get(Property.K))
                                .value(0),
                        0.02)));
        assertThat(state.isSound()).isFalse();
        assertThat(Stream.concat(
                        state.faults().stream().map(Note::text),
                        state.hints().stream().map(Messages.ENGLISH::say)))
                .anyMatch(sentence -> sentence.contains(advice));
        assertOwnGas(device);
    }

    @Test
    @Tag("long")
    void theCheckNamesAsciiAndAMissingEcho() {
        theCheckNamesTheKeyForAHabit("ascii", "rtu", "timeout: 1", "--modbus ascii:");
        theCheckNamesTheKeyForAHabit("", "rtu", "timeout: 1; echo: true", "Remove that key");
    }

    @Test
    void onlyChangesAreWrittenAndTheirNumberIsSaidFirst() {
        ask(device(DeviceHabit.PLAIN, ""));
        assertThat(server.saw("unchanged")).isZero();
        int said = Pattern.compile("about (\\d+)")
                .matcher(notes.get(0))
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .sum();
        // The estimate takes the distant state and the way back from it for changes of all five inputs.
        assertThat(server.saw("changes")).isBetween(said - 6, said);
    }
}
