package org.gasattest.harness.internal.attestation.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Point.Status;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.record.PropertyResult.Region;
import org.gasattest.reports.internal.record.PropertySurvey;
import org.gasattest.reports.internal.record.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssessmentTest {
    /** Against a reference with no error of its own, these give a combined error of 5 and a largest deviation of 5. */
    private static final List<Point> POINTS =
            List.of(Points.at("M1", 1, 280, -1), Points.at("M1", 2, 280, -5), Points.at("M1", 3, 280, -3));

    private static Assessment assess(
            String limits, List<Point> points, List<PropertySurvey> surveys, boolean faultless) {
        return Assessment.of(
                Runs.plan("reference: gerg-2008", limits == null ? "" : limits).forBuiltIn(),
                Points.MIXTURES,
                Map.of(Property.DENSITY, points),
                surveys,
                faultless);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                                                          |              | true  | ATTESTED   |
                                                          | OUT_OF_SCOPE | true  | ATTESTED   |
                    limits: {density: 5}                  |              | true  | PASS       |
                    max_deviation: {density: 5}           |              | true  | PASS       |
                    limits: {density: 4.9999999999}       |              | true  | FAIL       | reason.combined
                    max_deviation: {density: 4.999999999} |              | true  | FAIL       | reason.deviation
                    conformity: true                      |              | true  | FAIL       | reason.deviation
                                                          | MISSING      | true  | INCOMPLETE | reason.unanswered
                    limits: {density: 5}                  | ERROR        | true  | INCOMPLETE | reason.unanswered
                    limits: {density: 4}                  | MISSING      | true  | FAIL       | reason.combined reason.unanswered
                    limits: {viscosity: 9}                |              | true  | INCOMPLETE | reason.absent
                    max_deviation: {K: 9, density: 9}     |              | true  | INCOMPLETE | reason.absent
                    limits: {density: 5}                  |              | false | INCOMPLETE | reason.faults
                    limits: {density: 4}                  |              | false | FAIL       | reason.combined reason.faults
                    """)
    void theVerdictFollowsTheRules(String limits, Status further, boolean faultless, Verdict verdict, String reasons) {
        List<Point> points = new ArrayList<>(POINTS);
        if (further != null) {
            points.add(Points.without(further));
        }

        Assessment assessment = assess(limits, points, List.of(), faultless);

        assertThat(assessment.verdict()).isEqualTo(verdict);
        assertThat(String.join(
                        " ", assessment.reasons().stream().map(Note::code).toList()))
                .isEqualTo(reasons == null ? "" : reasons);
        if (!"reason.absent".equals(reasons)) {
            assertThat(assessment.results().get(0).verdict()).isEqualTo(verdict);
        }
    }

    @Test
    void aMissingAndAnErroneousPointDoNotCancel() {
        List<Point> points = new ArrayList<>(POINTS);
        points.addAll(List.of(Points.without(Status.MISSING), Points.without(Status.ERROR)));
        assertThat(assess(null, points, List.of(), true).verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void onePointOrNoneGivesNoResult() {
        assertThat(assess("limits: {density: 9}", POINTS.subList(0, 1), List.of(), true)
                        .verdict())
                .isEqualTo(Verdict.INCOMPLETE);
        assertThat(assess(null, List.of(), List.of(), true).results().get(0).covered())
                .isNull();
        assertThat(assess(null, List.of(), List.of(), true).verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(Assessment.of(Runs.plan().forBuiltIn(), Points.MIXTURES, Map.of(), List.of(), true)
                        .verdict())
                .isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aLimitOnOnePropertyMakesTheWholeAPassOrAFail() {
        Map<Property, List<Point>> points =
                Map.of(Property.Z, POINTS, Property.DENSITY, POINTS, Property.VISCOSITY, POINTS);
        for (Verdict verdict : List.of(Verdict.PASS, Verdict.FAIL)) {
            String limit = "max_deviation: {density: " + (verdict == Verdict.PASS ? 6 : 4) + "}";
            Assessment assessment =
                    Assessment.of(Runs.plan(limit).forBuiltIn(), Points.MIXTURES, points, List.of(), true);
            assertThat(assessment.verdict()).isEqualTo(verdict);
            assertThat(assessment.results())
                    .extracting(PropertyResult::verdict)
                    .containsExactly(Verdict.ATTESTED, verdict, Verdict.ATTESTED);
        }
    }

    @Test
    void theDefaultOfAConformityTestYieldsToThePlan() {
        assertThat(Limits.of(
                                Runs.plan("reference: nx19", "max_deviation: {z: 1}")
                                        .forVendor(),
                                Property.Z)
                        .maxDeviation())
                .isEqualTo(1);
        assertThat(Limits.of(
                                Runs.plan("reference: nx19", "max_deviation: {z: 1}")
                                        .forVendor(),
                                Property.K)
                        .maxDeviation())
                .isEqualTo(0.02);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    max_deviation: {density: 6} | DENSITY | -6    | 0 | PASS
                    max_deviation: {density: 6} | DENSITY | -6.01 | 0 | FAIL
                    max_deviation: {density: 6} | DENSITY | 1     | 1 | FAIL
                    max_deviation: {density: 6} | DENSITY |       | 9 | FAIL
                    max_deviation: {density: 6} | K       | 7     | 1 | PASS
                    limits: {density: 6}        | DENSITY | 50    | 0 | PASS
                    limits: {density: 6}        | DENSITY | 1     | 1 | INCOMPLETE
                    """)
    void aSurveyCountsAgainstTheLimitOnSingleDeviations(
            String limits, Property property, Double worst, long unanswered, Verdict verdict) {
        PropertySurvey.Case found =
                worst == null ? null : new PropertySurvey.Case(worst, 5, 250, 0.7, Map.of(), List.of());
        PropertySurvey survey = new PropertySurvey(property, 1000, 0, unanswered, found, null, null, List.of(), null);
        assertThat(assess(limits, POINTS, List.of(survey), true).verdict()).isEqualTo(verdict);
    }

    @Test
    void eachBreakdownTakesItsOwnErrorFromTable1AndTheWholeTheLargest() {
        List<Point> points = List.of(
                Points.at("M1", 6, 269.9, 1),
                Points.at("M1", 6.1, 240, 2),
                Points.at("M1", 12, 270, 3),
                Points.at("M2", 6, 250, 4),
                Points.at("M2", 7, 300, 5),
                Points.at("M2", 8, 300, 7),
                Points.without(Status.OUT_OF_SCOPE),
                Points.without(Status.MISSING),
                Points.without(Status.MISSING));

        PropertyResult result = Assessment.of(
                        Runs.plan("limits: {density: 30}").forBuiltIn(),
                        Points.MIXTURES,
                        Map.of(Property.DENSITY, points),
                        List.of(),
                        true)
                .results()
                .get(0);

        assertThat(result.figures().referenceError()).isEqualTo(0.6);
        assertThat(result.byRegion())
                .extracting(
                        each -> each.region(),
                        each -> each.sour(),
                        each -> each.figures().referenceError(),
                        each -> each.figures().systematic())
                .containsExactly(
                        tuple(Region.COLD_LOW_PRESSURE, false, 0.3, 1.0),
                        tuple(Region.COLD_HIGH_PRESSURE, false, 0.4, 2.0),
                        tuple(Region.WARM, false, 0.2, 3.0),
                        tuple(Region.COLD_LOW_PRESSURE, true, 0.6, 4.0),
                        tuple(Region.WARM, true, 0.4, 6.0));
        assertThat(result.byMixture())
                .extracting(
                        each -> each.mixture(),
                        each -> each.figures().n(),
                        each -> each.figures().referenceError())
                .containsExactly(tuple("M1", 3, 0.4), tuple("M2", 3, 0.6), tuple("M3", 0, null));
        assertThat(result.covered())
                .isEqualTo(new PropertyResult.Covered(Range.of(6, 12), Range.of(240, 300), Range.of(0.68, 0.72)));
        assertThat(List.of(result.missing(), result.errors(), result.outOfScope()))
                .containsExactly(2, 0, 1);
        assertThat(result.limit()).isEqualTo(30);
    }

    @Test
    void anotherReferenceHasOnlyTheErrorThatThePlanGives() {
        PropertyResult result = assess("reference_errors: {density: 12}", POINTS, List.of(), true)
                .results()
                .get(0);
        assertThat(result.figures().combined()).isEqualTo(13);
        assertThat(result.byRegion()).isEmpty();
    }
}
