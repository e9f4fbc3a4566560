package org.gasattest.harness.internal.subject.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.MethodSubject;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.external.Requests;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Point.Status;
import org.gasattest.reports.internal.text.Messages;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sound and faulty devices on pymodbus. They calculate by the example in Python, which shares no code with nx19. */
class DeviceSubjectTest {
    private static final Gas GAS = Requests.LEAN;
    private static final List<Property> PROPERTIES = List.of(Property.Z, Property.K, Property.DENSITY);
    private static final List<GasStates> STATES =
            List.of(new GasStates(GAS, new double[] {1, 2, 3, 4, 6, 7}, new double[] {280, 280, 290, 290, 300, 310}));

    private static PymodbusDevice server;

    @TempDir
    Path folder;

    private final List<String> notes = Collections.synchronizedList(new ArrayList<>());
    private String address = server.tcp();
    private String type = "float32";
    private List<GasStates> states = STATES;

    @BeforeAll
    static void start(@TempDir Path terminals) throws IOException, InterruptedException {
        server = new PymodbusDevice(terminals);
    }

    @AfterAll
    static void stop() {
        Optional.ofNullable(server).ifPresent(PymodbusDevice::close);
    }

    private Device device(String settings) {
        return new Device(
                DeviceAddress.parse(address),
                InterfaceFile.of(PymodbusDevice.interfaceText(type, settings)),
                folder,
                note -> notes.add(Messages.ENGLISH.say(note)),
                new Secrets(name -> Optional.empty()));
    }

    private Answers ask(String settings, DeviceSubject.Resume resume) {
        Device device = device(settings);
        return new DeviceSubject(device, device.identify(), 7, resume)
                .answer(new Request(states, PROPERTIES, device.interfaceFile(), null));
    }

    private Answers ask(String traits, String settings) {
        server.tell("new " + traits);
        return ask(settings, DeviceSubject.Resume.NO);
    }

    /** The first rows, so many, are right, and no other has a value. */
    private void assertAnswered(Answers answers, int rows) {
        Answers expected = new MethodSubject(BuiltInMethods.byId("nx19")).answer(new Request(states, PROPERTIES));
        expected.columns().forEach((property, column) -> {
            for (int row = 0; row < column.size(); row++) {
                if (row < rows) {
                    assertThat(answers.columns().get(property).value(row) / column.value(row))
                            .as(property + " of row " + row + answers.faults())
                            .isCloseTo(1, within(1e-6));
                } else {
                    assertThat(answers.columns().get(property).status(row)).isEqualTo(Status.MISSING);
                }
            }
        });
    }

    private void assertRight(Answers answers) {
        assertThat(answers.faults()).isEmpty();
        assertAnswered(answers, states.get(0).size());
        assertRestored();
    }

    private void assertRestored() {
        assertThat(server.tell("state")).isEqualTo("as it was");
        assertThat(device("").restore()).isEmpty();
    }

    private static List<String> codes(List<Note> notes) {
        return notes.stream().map(Note::code).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "float32,ABCD",
        "float32,CDAB",
        "float32,BADC",
        "float32,DCBA",
        "float64,ABCD",
        "float64,CDAB",
        "float64,BADC",
        "float64,DCBA"
    })
    void floatsAreTakenInEveryOrder(String floats, String order) {
        type = floats;
        assertRight(ask("type=" + floats + " order=" + order, "order: " + order));
    }

    @Test
    void aSerialLineServesAsWellAndOutlastsALateReply() {
        address = server.rtu();
        Answers answers = ask("stall_at=5 stall=0.45", "timeout: 0.3; longest_wait: 3");
        assertRight(answers);
        assertThat(codes(answers.remarks())).contains("device.repeated_requests");
    }

    @Test
    void noRequestIsLongerThanTheDeviceTakes() {
        assertThat(codes(ask("most=4", "").faults())).containsExactly("device.illegal_address");
        assertRight(ask("most=4", "most_registers: 5"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "delay=0.03                | longest_wait: 2",
                "delay=0.03 blank          | longest_wait: 2",
                "late_at=6 late=0.1        | longest_wait: 0.6",
                "delay=0.02 on_command     | longest_wait: 2; start: {register: 5, table: coil, value: 1}; ready: {register: 220, table: input, value: 1}",
                "drop_from=6 once          | timeout: 0.3",
                "stall_at=6 stall=0.4      | timeout: 0.3; longest_wait: 3"
            })
    void aDeviceThatIsOnlySlowOrLosesTheLineOnceIsWaitedFor(String traits, String settings) {
        assertRight(ask(traits, settings));
    }

    @Test
    void aResultThatRightlyEqualsTheOneBeforeIsProvedAndTaken() {
        states = List.of(new GasStates(GAS, new double[] {1, 5, 5.0000005, 7}, new double[] {280, 280, 280, 300}));
        assertRight(ask("", ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "frozen          | device.stale         | z did not change within 0.15 s",
                "frozen_density  | device.stale         | density did not change",
                "delay=5         | device.stale         | longest_wait",
                "on_command      | device.stale         | previous state",
                "lag             | device.lagging       | previous state",
                "restless        | device.unsteady      | still changing",
                "factor=0        | device.no_results    | no number above 0",
                "clamp=5000      | device.input_changed | was given 7000 for p, but holds 5000",
                "fail_above=5000 | device.failure       | holding 100..103 with exception 4"
            })
    void aFaultyDeviceIsNamedAndRestored(String traits, String code, String text) {
        Answers answers = ask(traits, "");
        // The results of these two do not come back to those from before the run.
        boolean unproved = traits.matches("lag|restless");
        assertThat(codes(answers.faults()))
                .containsExactlyElementsOf(
                        unproved ? List.of(code, "device.not_restored", "device.results_differ") : List.of(code));
        assertThat(device("").forget().isPresent()).isEqualTo(unproved);
        assertThat(answers.faults().get(0).text()).contains(text);
        assertAnswered(answers, 0);
        assertRestored();
    }

    @Test
    void aFlagThatNeverSaysReadyIsNamed() {
        assertThat(codes(ask("", "ready: {register: 220, table: input, value: 2}")
                        .faults()))
                .containsExactly("device.not_ready");
        assertThat(codes(ask("", "ready: {register: 220, table: input}").faults()))
                .containsExactly("device.not_ready");
        assertRestored();
    }

    @Test
    void aUnitThatIsNotThereTimesOutAsOftenAsStated() {
        server.tell("new");
        assertThatThrownBy(device("unit_id: 9; timeout: 0.05; retries: 1")::identify)
                .hasMessageContaining("did not reply within the timeout of 0.05 s at input 300..301. Tries: 2.");
    }

    /** Three writes go to the rehearsal, whose last is the first row. So the line dies in the fourth row. */
    private Answers cutOff() {
        Answers cut = ask("drop_from=6", "timeout: 0.2; retries: 0");
        server.tell("set drop_from=1e9");
        return cut;
    }

    @Test
    void aDeviceThatIsGoneIsRestoredLaterAndTheRunGoesOn() {
        Answers cut = cutOff();
        assertThat(codes(cut.faults())).contains("device.connection_lost", "device.not_restored");
        assertAnswered(cut, 3);
        assertThat(server.tell("state")).isEqualTo("changed");
        assertThat(notes)
                .anyMatch(note -> note.contains("NOT RESTORED"))
                .anyMatch(note -> note.contains("3 of 6, with seed 7"));
        assertThatThrownBy(device("")::identify).hasMessageContaining("gasattest device restore");

        server.tell("set version=4.2b");
        assertThatThrownBy(device("")::restore).hasMessageContaining("'4.2b', but gave '4.2a'");
        server.tell("set version=4.2a");
        assertThat(device("").restore()).isPresent();
        assertRestored();

        assertThat(device("").seedOfCutRun()).hasValue(7);
        Answers rest = ask("timeout: 0.2; retries: 0", DeviceSubject.Resume.YES);
        assertRight(rest);
        assertThat(rest.remarks()).anyMatch(note -> note.text().startsWith("The first 3 answers"));
        assertThat(device("").seedOfCutRun()).isEmpty();
    }

    @Test
    void keptAnswersServeOnlyTheSameRequestInterfaceAndDevice() {
        cutOff();
        device("").restore();
        String same = "timeout: 0.2; retries: 0";
        assertThatThrownBy(() -> ask(same + "; wait: 0.001", DeviceSubject.Resume.YES))
                .hasMessageContaining("no answers are kept");
        states = List.of(new GasStates(
                GAS, new double[] {1, 2, 3, 4, 6, 7.5}, STATES.get(0).temperatures()));
        assertThatThrownBy(() -> ask(same, DeviceSubject.Resume.YES)).hasMessageContaining("no answers are kept");
        states = STATES;
        server.tell("set version=4.2b");
        assertThatThrownBy(() -> ask(same, DeviceSubject.Resume.YES)).hasMessageContaining("no answers are kept");

        server.tell("new factor=1.001");
        Answers other = ask(same, DeviceSubject.Resume.YES);
        assertThat(codes(other.faults())).containsExactly("device.kept_differs");
        assertAnswered(other, 0);
    }

    @Test
    void anAnswerThatWasCutShortOnTheDiskIsAskedAgain() throws IOException {
        cutOff();
        device("").restore();
        try (Stream<Path> files = Files.walk(folder)) {
            Path kept = files.filter(file -> file.getFileName().toString().startsWith("answers-"))
                    .findFirst()
                    .orElseThrow();
            String text = Files.readString(kept);
            Files.writeString(kept, text.substring(0, text.length() - 9));
        }
        Answers rest = ask("timeout: 0.2; retries: 0", DeviceSubject.Resume.YES);
        assertRight(rest);
        assertThat(rest.remarks()).anyMatch(note -> note.text().startsWith("The first 2 answers"));
    }

    @Test
    void anInterruptRestoresTheDeviceAndMeanwhileNoOtherRunTakesIt() throws InterruptedException {
        server.tell("new frozen");
        FutureTask<Answers> run = new FutureTask<>(() -> ask("longest_wait: 100", DeviceSubject.Resume.NO));
        Thread thread = new Thread(run);
        thread.start();
        server.awaitWrites(1);
        assertThatThrownBy(device("")::identify).hasMessageContaining("another run");
        thread.interrupt();
        assertThatThrownBy(run::get).hasCauseInstanceOf(CancellationException.class);
        assertRestored();
    }

    @Test
    void aRefusedTestModeLeavesNothingToRestore() {
        assertThat(codes(ask("", "enter: {register: 11, value: 1}").faults())).containsExactly("device.write_refused");
        assertRestored();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "order=CDAB | wait: 0       | wait: 0          | Wrong byte order: the results agree in the order CDAB.",
                "order=ABCD | register: 202 | register: 202, order: BADC | Wrong byte order: K agrees if it is read in the order ABCD.",
                "order=ABCD | register: 204 | register: 205    | The address is off by one: density agrees if it is read from input 204",
                "order=ABCD | '200, table: input' | 200        | Wrong table: z agrees if it is read from input 200",
                "order=ABCD | 'register: 10(\\d)(?=, type)' | 'register: 10$1' | The addresses seem to be off by one",
                "order=ABCD | unit: kPa     | unit: bar        | Wrong unit: the results agree when p is sent with the unit kPa.",
                "order=ABCD | unit: kPa     | 'unit: kPa, atmosphere: 101.325' | when p is sent with the unit kPa.",
                "order=ABCD | unit: C       | unit: K          | when T is sent with the unit C.",
                "order=ABCD | 'unit: \"%\", ' | ''             | when nitrogen, carbon_dioxide is sent with the unit %.",
                "order=ABCD | 'density: .'  | 'density: {unit: lb/ft3, ' | Wrong unit: density agrees if it is read in kg/m3.",
                "order=ABCD | 'K: .'        | 'K: {scale: 100, ' | K agrees with the scale 1.",
                "frozen     | wait: 0       | wait: 0          | The results did not change"
            })
    void theCheckNamesWhatIsWrongWithTheInterfaceFile(String traits, String right, String wrong, String hint) {
        server.tell("new " + traits);
        String text = Pattern.compile(right)
                .matcher(PymodbusDevice.interfaceText(type, "longest_wait: 0.05"))
                .replaceAll(found ->
                        found.groupCount() == 0 ? wrong : "register: " + (101 + Integer.parseInt(found.group(1))));
        Device device = new Device(
                DeviceAddress.parse(address),
                InterfaceFile.of(text),
                folder,
                note -> notes.add(Messages.ENGLISH.say(note)),
                new Secrets(name -> Optional.empty()));
        Request request = new Request(STATES, PROPERTIES, device.interfaceFile(), null);
        List<Expectation> expected = new MethodSubject(BuiltInMethods.byId("nx19"))
                .answer(request).columns().entrySet().stream()
                        .map(column -> new Expectation(
                                column.getKey(), column.getValue().value(4), 0.02))
                        .toList();
        CheckedState state = StateCheck.of(device, request, 4, expected);
        assertThat(state.isSound()).isFalse();
        assertThat(state.hints())
                .as(state.faults().toString())
                .anyMatch(each -> Messages.ENGLISH.say(each).contains(hint));
        assertRestored();
    }
}
