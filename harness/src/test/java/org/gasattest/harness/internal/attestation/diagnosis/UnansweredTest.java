package org.gasattest.harness.internal.attestation.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gasattest.harness.internal.attestation.diagnosis.DiagnosisTest.GERG;
import static org.gasattest.harness.internal.attestation.diagnosis.DiagnosisTest.x;
import static org.gasattest.reference.Property.K;
import static org.gasattest.reference.Property.Z;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.attest.AttestOperation;
import org.gasattest.harness.internal.archive.folder.FileNames;
import org.gasattest.harness.internal.attestation.run.Job;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.attestation.run.Runs.Formula;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.Component;
import org.gasattest.reference.Note;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Verdict;
import org.gasattest.reports.internal.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class UnansweredTest {

    static Stream<Arguments> ownLimits() {
        return Stream.of(
                arguments("aga8-detail", List.of("mole_percent: {"), (Formula)
                        (q, g, p, t) -> x(g, Component.METHANE) < 0.5 || x(g, Component.ETHANE) > 0.2 ? Double.NaN : 1),
                arguments("gerg-91", List.of("pressure: 0.1..", "temperature: 26", "rho_c: 0.6"), (Formula)
                        (q, g, p, t) ->
                                p > 7.5 || t < 263.15 || g.standardDensity().orElseThrow() > 0.9 ? Double.NaN : 1),
                arguments("gost-30319.3-2015", List.of("components: [methane, "), (Formula)
                        (q, g, p, t) -> x(g, Component.HELIUM) + x(g, Component.HYDROGEN) > 0 ? Double.NaN : 1));
    }

    @ParameterizedTest
    @MethodSource("ownLimits")
    void thePrintedLinesOfAPlanDeclareAProgramsOwnLimits(String reference, List<String> starts, Formula refusing) {
        Formula right = Runs.method(reference);
        Subject program = Runs.subject((q, g, p, t) -> right.at(q, g, p, t) * refusing.at(q, g, p, t), Z);
        List<String> lines = Runs.vendor(Runs.plan("reference: " + reference), program).diagnosis().stream()
                .filter(note -> note.code().equals("diagnosis.plan-line"))
                .map(Note::text)
                .toList();

        assertThat(lines).hasSameSizeAs(starts);
        starts.forEach(start -> assertThat(lines).anyMatch(line -> line.startsWith(start)));
        assertThat(Runs.vendor(Runs.plan("reference: " + reference, String.join("\n", lines)), program)
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }

    /** Both accounts have the phrase on temperature, which must stay with each of their opening words. */
    @Test
    void theCertificateKeepsEachSentenceWhole(@TempDir Path out) throws IOException {
        Formula gaps = (q, g, p, t) ->
                t == 340 && p > (q == Z ? 0 : 1) && g.nitrogen() > 0.01 ? Double.NaN : GERG.at(q, g, p, t);
        AttestOperation.Attested result = new AttestOperation(out, Language.EN, false)
                .run(
                        Runs.plan("reference: gerg-91"),
                        draft -> List.of(new Job(draft.forVendor(), Runs.testee(Runs.subject(gaps, Z, K)), true)),
                        stage -> {},
                        note -> {})
                .get(0);

        assertThat(Files.readString(result.folder().file(FileNames.PAGE)).split("where the temperature is 340"))
                .hasSize(3);
    }

    @Test
    void answersThatStopAreNotTakenForLimits() {
        Subject crashing = request -> {
            Answers answers = Runs.subject(GERG, K).answer(request);
            IntStream.range(250, request.size())
                    .forEach(row -> answers.columns().get(K).mark(row, Point.Status.MISSING));
            return answers;
        };

        assertThat(Runs.vendor(Runs.plan("reference: gerg-91"), crashing).diagnosis())
                .extracting(Note::text)
                .singleElement()
                .asString()
                .startsWith("K: the answers stop after 250 of the");
    }
}
