package org.gasattest.harness.internal.attestation.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.AttestationRecord.Procedure;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.record.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Section6Test {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    mixtures: 5                      | SECTION_6  |
                    mixtures: 6                      | SECTION_6  |
            mixtures: 7                      | COMPARISON | departure.many-mixtures
                    mixtures: 4                      | COMPARISON | departure.mixtures
                    points_per_mixture: 81           | COMPARISON | departure.points
                    reference: gerg-2008             | COMPARISON | departure.reference
                    reference: nx19                  | CONFORMITY | departure.reference
                    conformity: true                 | CONFORMITY | departure.conformity
                    gases: [{composition: {CH4: 98, N2: 2}}] | COMPARISON | departure.own-gases departure.mixtures
                    """)
    void onlyARunThatKeepsSection6IsCalledSo(String key, Procedure procedure, String departures) {
        AttestationRecord record = Runs.builtIn("gerg-91", Runs.plan(key));
        assertThat(record.procedure()).isEqualTo(procedure);
        assertThat(String.join(" ", record.departures().stream().map(Note::code).toList()))
                .isEqualTo(departures == null ? "" : departures);
    }

    @Test
    void aDeclaredPropertyThatIsNotGivenIsMissingAtEveryPoint() {
        AttestationRecord record =
                Runs.vendor(Runs.plan("properties: [z, K]"), Runs.subject(Runs.method("gost-30319.3-96"), Property.Z));
        assertThat(record.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(record.results())
                .extracting(PropertyResult::missing)
                .containsExactly(0, record.results().get(0).figures().n());
        assertThat(record.results().get(1).missing()).isGreaterThanOrEqualTo(600);
    }

    @Test
    void aSubjectThatSaysNothingIsIncomplete() {
        Subject silent = request -> new Answers(Map.of(), List.of(), List.of());
        assertThat(Runs.vendor(Runs.plan("reference: nx19"), silent).verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void anAbsurdNumberIsAnErrorAndNotAnOverflow() {
        Subject absurd = Runs.subject((q, g, p, t) -> p == 12 ? 1e300 : p == 0.1 ? Double.NaN : 1, Property.Z);
        List<Point> points = Runs.of(Runs.plan("test_set: 1").forVendor(), Runs.testee(absurd))
                .points();
        assertThat(points)
                .filteredOn(point -> point.status() == Point.Status.ERROR)
                .hasSize(120)
                .allMatch(point -> Double.isNaN(point.value()));
        assertThat(points)
                .filteredOn(point -> point.status() == Point.Status.COMPARED)
                .hasSize(480)
                .allMatch(point -> point.value() == 1);
    }

    @Test
    void everyAnswerIsSetBesideItsOwnState() {
        Subject echo = Runs.subject(
                (q, g, p, t) -> g.standardDensity().orElseThrow() * p * t, Property.VISCOSITY, Property.SPEED_OF_SOUND);
        var attestation = Runs.of(Runs.plan("reference: gost-30319.1-96").forVendor(), Runs.testee(echo));
        assertThat(attestation.points())
                .filteredOn(point -> point.status() != Point.Status.OUT_OF_SCOPE)
                .hasSizeGreaterThanOrEqualTo(1200)
                .allMatch(point -> {
                    double rhoC = attestation
                            .record()
                            .mixtures()
                            .get(Integer.parseInt(point.mixture().substring(1)) - 1)
                            .rhoC();
                    return point.value() == rhoC * point.pressure() * point.temperature();
                });
    }

    @Test
    void statesThatNearlyCoincideAreNotAHundred() {
        AttestationRecord record =
                Runs.builtIn("gerg-91", Runs.plan("pressure: 5..5.000001", "temperature: 290..290.00001"));

        assertThat(record.procedure()).isEqualTo(Procedure.COMPARISON);
        assertThat(record.departures()).extracting(Note::code).containsExactly("departure.repeated-states");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1})
    void zeroOrLessIsNoAnswerWhoeverGivesIt(double answer) {
        AttestationRecord record =
                Runs.vendor(Runs.plan("properties: z"), Runs.subject((q, g, p, t) -> answer, Property.Z));

        assertThat(record.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(record.results().get(0).figures().n()).isZero();
    }

    @Test
    void anExactProgramWhoseSurveyTimesOutIsIncomplete() {
        Subject exact = Runs.subject(Runs.method("gerg-91"), Property.K);
        Subject slow = request -> request.size() < 1000
                ? exact.answer(request)
                : new Answers(Map.of(), List.of(Note.of("test.timeout", "Too slow.")), List.of());

        AttestationRecord record =
                Runs.vendor(Runs.plan("reference: gerg-91", "properties: K", "survey: {states: 2000, sets: 2}"), slow);

        assertThat(record.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(record.reasons()).extracting(Note::code).contains("reason.survey-unanswered");
    }
}
