package org.gasattest.harness.internal.attestation.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Figures;
import org.gasattest.reports.internal.record.Verdict;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    @Test
    void aCaseWorkedByHand() {
        // The mean of -1, 2 and 5 is 2; (9 + 0 + 9) / 2 = 3^2; and 2^2 + 6^2 + 3^2 = 7^2.
        Figures figures = Statistics.of(
                List.of(Points.at("M1", 1, 280, -1), Points.at("M2", 2, 290, 5), Points.at("M1", 3, 300, 2)), 3.0);

        assertThat(figures).isEqualTo(new Figures(3, 2.0, 3.0, 3.0, 7.0, 5.0, new Figures.Place("M2", 2, 290, 5)));
    }

    @Test
    void withNoReferenceErrorTheCombinedErrorHasTwoTerms() {
        // The mean is -3, the standard deviation 2, and 3^2 + 4^2 = 5^2.
        Figures figures = Statistics.of(
                List.of(Points.at("M1", 1, 280, -1), Points.at("M1", 2, 280, -5), Points.at("M1", 3, 280, -3)), null);

        assertThat(figures).isEqualTo(new Figures(3, -3.0, 2.0, null, 5.0, 5.0, new Figures.Place("M1", 2, 280, -5)));
    }

    @Test
    void ofEqualDeviationsTheFirstIsTheLargest() {
        assertThat(Statistics.of(List.of(Points.at("M1", 1, 280, -2), Points.at("M2", 1, 280, 2)), null)
                        .maxAt()
                        .mixture())
                .isEqualTo("M1");
    }

    @Test
    void whatTooFewPointsCannotGiveIsNull() {
        assertThat(Statistics.of(List.of(), 0.2)).isEqualTo(new Figures(0, null, null, null, null, null, null));
        assertThat(Statistics.of(List.of(Points.at("M1", 1, 280, -2)), 0.2))
                .isEqualTo(new Figures(1, -2.0, null, 0.2, null, 2.0, new Figures.Place("M1", 1, 280, -2)));
    }

    @Test
    void aDeviationIsInPercentOfTheReference() {
        assertThat(Deviations.percent(51, 50)).isEqualTo(2);
        assertThat(Deviations.percent(5, 50)).isEqualTo(-90);
        assertThat(Deviations.percent(0, 50)).isNaN();
        assertThat(Deviations.percent(1e308, 1e-3)).isNaN();
        assertThat(Deviations.percent(-1e200, 1)).isNaN();
    }

    @Test
    void aKnownBiasComesBack() {
        Runs.Formula reference = Runs.method("gost-30319.3-96");
        AttestationRecord record = Runs.vendor(
                Runs.plan(), Runs.subject((q, g, p, t) -> 1.003 * reference.at(q, g, p, t), Property.DENSITY));

        Figures figures = Runs.result(record, Property.DENSITY).figures();
        assertThat(record.verdict()).isEqualTo(Verdict.ATTESTED);
        assertThat(figures.n()).isEqualTo(600);
        assertThat(figures.systematic()).isCloseTo(0.3, within(1e-12));
        assertThat(figures.standard()).isCloseTo(0, within(1e-12));
        // Table 1 gives 0.4 % for sweet gas below 270 K above 6 MPa, and 0.3^2 + 0.4^2 = 0.5^2.
        assertThat(figures.combined()).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aDeviationWhoseSquareCouldOverflowIsNoNumber() {
        assertThat(Deviations.percent(1e98, 1)).isEqualTo(1e100);
        assertThat(Deviations.percent(2e98, 1)).isNaN();
    }
}
