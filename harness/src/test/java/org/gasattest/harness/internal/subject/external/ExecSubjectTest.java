package org.gasattest.harness.internal.subject.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gasattest.harness.internal.subject.external.Requests.THREE_ROWS;
import static org.gasattest.harness.internal.subject.external.Requests.shown;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The subjects are written for a POSIX shell")
@Timeout(120)
class ExecSubjectTest {
    /** Gives each row's pressure as its z. */
    private static final String PRESSURES = "cut -d, -f1,2 | sed s/p_MPa/z/";

    @TempDir
    Path folder;

    private static Answers run(String command) {
        return new ExecSubject(Requests.withIds(command).replace("PRESSURES", PRESSURES), ExecSubject.DEFAULT_TIMEOUT)
                .answer(THREE_ROWS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            PRESSURES                                    # 0.1 1.125 0.5       # ``
            echo starting >&2; PRESSURES                 # 0.1 1.125 0.5       # ``
            printf 'id,z\\n@1,0.95'                      # 0.95 MISSING MISSING # ``
            PRESSURES; exit 4                            # 0.1 1.125 0.5       # program.exit_status
            printf 'id,z\\n@1,0.95\\n@2,0.9'; kill -9 $$ # 0.95 MISSING MISSING # program.exit_status
            echo Welcome; PRESSURES                      # 0.1 1.125 0.5       # response.chatter
            PRESSURES; echo Done                         # 0.1 1.125 0.5       # response.chatter
            PRESSURES; echo '"oops'                      # 0.1 1.125 0.5       # program.output_refused
            printf 'id,z\\n@1,0,95\\n'                   # ERROR MISSING MISSING # answer.too_wide
            printf 'id,z\\n@1,1.2.2026\\n'               # ERROR MISSING MISSING # ``
            true                                         # not given           # program.no_output
            cat                                          # not given           # program.output_refused
            head -c 100000 /dev/zero                     # not given           # program.output_refused
            no-such-program                              # not given           # program.exit_status program.no_output program.standard_error
            PRESSURES; yes $(printf %0999d 0)x           # 0.1 1.125 0.5       # program.flood response.chatter response.more_alike
            PRESSURES; yes >&2                           # 0.1 1.125 0.5       # program.flood program.standard_error
            """)
    void keepsTheAnswersAndNamesTheFaults(String command, String values, String faults) {
        Answers answers = run(command);
        assertThat(shown(answers, Property.Z)).isEqualTo(values);
        assertThat(String.join(" ", answers.faults().stream().map(Note::code).toList()))
                .isEqualTo(faults);
    }

    @Test
    void showsOnlyTheTailOfStandardError() {
        assertThat(run("PRESSURES; seq 5000 >&2; exit 1").faults())
                .extracting(Note::text)
                .containsExactly(
                        "The program ended with exit status 1.",
                        "Its standard error ends:\n4991\n4992\n4993\n4994\n4995\n4996\n4997\n4998\n4999\n5000");
    }

    @Test
    void refusesAResponseToAnotherRequest() {
        assertThatThrownBy(() -> run("printf 'id,z\\ng000000000000-1,1\\n'"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("another request");
    }

    private static Request largerThanAnyPipe() {
        double[] numbers = new double[20_000];
        Arrays.setAll(numbers, i -> i + 1);
        return new Request(List.of(new GasStates(Requests.LEAN, numbers, numbers)), List.of(Property.Z));
    }

    @Test
    void answersALargeRequestEachTimeItIsAsked() {
        ExecSubject subject = new ExecSubject(PRESSURES, ExecSubject.DEFAULT_TIMEOUT);
        assertThat(shown(subject.answer(largerThanAnyPipe()), Property.Z))
                .endsWith(" 19999 20000")
                .doesNotContain("I");
        assertThat(shown(subject.answer(THREE_ROWS), Property.Z)).isEqualTo("0.1 1.125 0.5");
    }

    @Test
    void stopsAProgramThatHangsWithoutReading() throws Exception {
        Path pid = folder.resolve("pid");
        Request request = largerThanAnyPipe();
        String command =
                "printf 'id,z\\n" + new RowIds(request).of(0) + ",0.9\\n'; sleep 600 & echo $! > '" + pid + "'; wait";
        Answers answers = new ExecSubject(command, Duration.ofSeconds(2)).answer(request);
        assertThat(answers.faults()).extracting(Note::code).containsExactly("program.timeout");
        assertThat(shown(answers, Property.Z)).startsWith("0.9 MISSING");
        awaitEnd(pid);
    }

    @Test
    void endsAnOrphanThatHoldsTheOutputOpen() throws Exception {
        assumeTrue(Files.exists(Path.of("/usr/bin/setsid")), "Without setsid an orphan cannot be found");
        Path pid = folder.resolve("pid");
        Answers answers = run("(sleep 600 & echo $! > '" + pid + "'); PRESSURES");
        assertThat(answers.faults()).isEmpty();
        assertThat(shown(answers, Property.Z)).isEqualTo("0.1 1.125 0.5");
        awaitEnd(pid);
    }

    /** A process that is dead but not yet reaped has no command. If it lives on, the test's timeout fails it. */
    static void awaitEnd(Path pidFile) throws IOException, InterruptedException {
        long pid = Long.parseLong(Files.readString(pidFile).strip());
        while (ProcessHandle.of(pid)
                .flatMap(process -> process.info().command())
                .isPresent()) {
            Thread.sleep(20);
        }
    }

    @Test
    void runsAProgramWhosePathNeedsQuotes() throws IOException {
        Path program = Files.writeString(folder.resolve("it's my $z (1)"), "#!/bin/sh\n" + PRESSURES);
        assertThat(program.toFile().setExecutable(true)).isTrue();
        assertThat(shown(run(program.toString()), Property.Z)).isEqualTo("0.1 1.125 0.5");
        assertThat(ExecSubject.inShell(program.toString(), true))
                .endsWith("\"\"" + program.toString().replace('/', '\\') + "\"\"");
    }

    @Test
    void onWindowsALastBackslashDoesNotEscapeTheQuote() {
        assertThat(ExecSubject.inShell("z.exe C:\\data\\", true)).endsWith("\"z.exe C:\\data\\ \"");
    }

    @Test
    void onWindowsTheCommandGetsOnePairOfQuotesAroundItsOwn() {
        assertThat(ExecSubject.inShell("\"C:\\Program Files\\z.exe\" \"a b\"", true))
                .containsExactly("cmd.exe", "/d", "/s", "/c", "\"\"C:\\Program Files\\z.exe\" \"a b\"\"");
    }
}
