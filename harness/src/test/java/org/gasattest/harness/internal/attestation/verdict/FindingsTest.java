package org.gasattest.harness.internal.attestation.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reference.StatedError;
import org.gasattest.reference.StatedError.Measure;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Finding;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Verdict;
import org.junit.jupiter.api.Test;

class FindingsTest {
    private static final Scope LEAN =
            Scope.of(Range.of(0, 10), Range.of(240, 360)).withStandardDensity(Range.of(0.66, 0.70));

    private static StatedError claim(Property property, double percent, Measure measure) {
        return new StatedError(property, percent, measure, LEAN, "a clause");
    }

    @Test
    void aClaimIsJudgedByItsOwnMeasureOnThePointsThatItCovers() {
        // Within the claim: a mean of 1.5 and a standard deviation of 1, so a 95 % bound of 2.5.
        List<Point> points = List.of(
                Points.at("M1", 1, 280, 0.5),
                Points.at("M1", 2, 280, 1.5),
                Points.at("M1", 3, 280, 2.5),
                Points.at("M1", 11, 280, 9),
                Points.at("M2", 1, 280, 9));
        List<Point> lopsided =
                List.of(Points.at("M1", 1, 280, -1), Points.at("M1", 2, 280, 0), Points.at("M1", 3, 280, 1));

        List<Finding> findings = Findings.of(
                List.of(
                        claim(Property.DENSITY, 2.5, Measure.LARGEST_DEVIATION),
                        claim(Property.DENSITY, 2.4, Measure.CONFIDENCE_95),
                        claim(Property.K, 1.5, Measure.LARGEST_DEVIATION),
                        claim(Property.K, 1.5, Measure.CONFIDENCE_95),
                        claim(Property.VISCOSITY, 6, Measure.LARGEST_DEVIATION)),
                Map.of(Property.DENSITY, points, Property.K, lopsided),
                Points.MIXTURES);

        assertThat(findings)
                .extracting(Finding::measured, Finding::confirmed, Finding::n)
                .containsExactly(tuple(2.5, true, 3), tuple(2.5, false, 3), tuple(1.0, true, 3), tuple(2.0, false, 3));
    }

    @Test
    void theStatedErrorOfSpeedOfSoundIsFarExceededWhichDoesNotFailTheMethod() {
        AttestationRecord record = Runs.builtIn("gost-30319.1-96", Runs.plan());

        assertThat(record.verdict()).isEqualTo(Verdict.ATTESTED);
        assertThat(record.findings())
                .filteredOn(finding -> finding.property() == Property.SPEED_OF_SOUND)
                .singleElement()
                .matches(finding -> finding.stated() == 1.5 && finding.measured() > 3 && !finding.confirmed());
    }
}
