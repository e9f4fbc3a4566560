package org.gasattest.harness.internal.attestation.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gasattest.harness.internal.attestation.diagnosis.DiagnosisTest.GERG;
import static org.gasattest.harness.internal.attestation.diagnosis.DiagnosisTest.diagnosis;
import static org.gasattest.harness.internal.attestation.diagnosis.DiagnosisTest.rounded;
import static org.gasattest.reference.Property.DENSITY;
import static org.gasattest.reference.Property.K;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.attestation.power.SinglePrecision;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.attestation.run.Runs.Formula;
import org.gasattest.harness.internal.subject.exchange.MethodSubject;
import org.gasattest.reference.Component;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.detail.DetailComponent;
import org.gasattest.reference.internal.detail.DetailEquation;
import org.gasattest.reference.internal.detail.DetailMethods;
import org.gasattest.reference.internal.helmholtz.Equation;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Verdict;
import org.junit.jupiter.api.Test;

class PassingPatternTest {

    @Test
    void aPassWithAPatternIsRemarkedOn() {
        Map<Component, DetailComponent> table = DetailComponent.published();
        DetailComponent butane = table.get(Component.N_BUTANE);
        // 0.281835, with two digits swapped.
        table.put(
                Component.N_BUTANE,
                new DetailComponent(butane.molarMass(), butane.energy(), butane.size(), 0.281385, 0, 0, 0, 0));
        Equation swapped = new DetailEquation(table);
        AttestationRecord record = Runs.vendor(
                Runs.plan("reference: aga8-detail", "properties: z", "max_deviation: {z: 0.05}"),
                new MethodSubject(DetailMethods.aga8(() -> swapped)));

        assertThat(record.verdict()).isEqualTo(Verdict.PASS);
        assertThat(record.diagnosis())
                .extracting(Note::code)
                .containsExactly("diagnosis.not-the-same", "diagnosis.only-with");
        assertThat(record.diagnosis().get(1).text()).contains("hold n_butane");
        assertThat(diagnosis(K, (q, g, p, t) -> GERG.at(q, g, p, t) * (1 + 1e-5 * p), "reference: gerg-91"))
                .extracting(Note::code)
                .containsExactly("diagnosis.not-the-same", "diagnosis.smooth");
    }

    @Test
    void roundingIsNoPattern() throws ReflectiveOperationException {
        double pounds = 16.018463;
        List<Formula> sound = List.of(
                rounded(GERG, 1e4),
                (q, g, p, t) -> new BigDecimal(GERG.at(q, g, p, t) / pounds, new MathContext(5, RoundingMode.DOWN))
                                .doubleValue()
                        * pounds,
                SinglePrecision.of("gerg91"));
        for (int seed = 1; seed <= Integer.getInteger("seeds", 2); seed++) {
            for (Formula formula : sound) {
                assertThat(Runs.vendor(
                                        Runs.plan("reference: gerg-91", "seed: " + seed),
                                        Runs.subject(formula, K, DENSITY))
                                .diagnosis())
                        .noneMatch(note -> note.code().equals("diagnosis.not-the-same"));
            }
        }
    }
}
