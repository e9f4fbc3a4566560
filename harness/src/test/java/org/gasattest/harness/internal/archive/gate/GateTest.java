package org.gasattest.harness.internal.archive.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.attestation.run.Attestation;
import org.gasattest.harness.internal.attestation.run.Comparison;
import org.gasattest.harness.internal.attestation.run.NamedSubject;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.attestation.run.Runs.Formula;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.testset.TestSets;
import org.gasattest.reference.Component;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reference.internal.detail.DetailComponent;
import org.gasattest.reference.internal.detail.DetailEquation;
import org.gasattest.reference.internal.detail.DetailMethods;
import org.gasattest.reports.internal.checks.CheckReport.Case;
import org.gasattest.reports.internal.checks.CheckReport.Outcome;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.text.Messages;
import org.junit.jupiter.api.Test;

class GateTest {
    private static final Formula REFERENCE = Runs.method("gost-30319.3-96");
    private static final Plan PLAN =
            Runs.plan("test_set: 1", "properties: z", "points_per_mixture: 9").forVendor();

    private static Formula biased(double percent) {
        return (q, g, p, t) -> REFERENCE.at(q, g, p, t) * (1 + percent / 100);
    }

    private static Comparison compare(Formula formula) throws Exception {
        NamedSubject named = Runs.testee(Runs.subject(formula, Property.Z));
        return Comparison.of(TestSets.of(Attestation.scopeOf(PLAN, named)), named);
    }

    private static Case check(Formula before, Formula after, double tolerance, boolean allowImprovement)
            throws Exception {
        return new Gate(Baseline.of(List.of(compare(before))), tolerance, allowImprovement)
                .check(List.of(compare(after)))
                .get(0);
    }

    @Test
    void theToleranceIsRelativeAndAppliesToEveryValue() throws Exception {
        for (double move : new double[] {0.9e-9, 1.1e-9}) {
            Formula atOneCorner = (q, g, p, t) -> REFERENCE.at(q, g, p, t) * (p == 12 && t == 250 ? 1 + move : 1);
            assertThat(check(REFERENCE, atOneCorner, 1e-9, false).outcome())
                    .isEqualTo(move < 1e-9 ? Outcome.PASSED : Outcome.FAILED);
        }
    }

    /** With Table 1's 0.4 %, a bias of 0.3 % makes 0.5 % and one of 0.75 % makes 0.85 %. */
    @Test
    void itSaysWhatMovedWhereAndWhatThatDidToTheCombinedError() throws Exception {
        assertThat(Messages.ENGLISH.say(
                        check(biased(0.3), biased(0.75), 1e-9, false).message()))
                .contains("54 of 54 values moved", "0.1..12 MPa and 250..340 K", "from 0.5 % to 0.85 %");
    }

    @Test
    void onlyAChangeThatMakesNoFigureWorseIsAnImprovement() throws Exception {
        Formula betterButForOneCorner =
                (q, g, p, t) -> biased(p == 12 && t == 250 ? 0.31 : 0.1).at(q, g, p, t);

        assertThat(check(biased(0.3), biased(0.1), 1e-9, false).outcome()).isEqualTo(Outcome.FAILED);
        assertThat(check(biased(0.3), biased(0.1), 1e-9, true).outcome()).isEqualTo(Outcome.PASSED);
        assertThat(check(biased(0.3), biased(-0.4), 1e-9, true).outcome()).isEqualTo(Outcome.FAILED);
        assertThat(check(biased(0.3), betterButForOneCorner, 1e-9, true).outcome())
                .isEqualTo(Outcome.FAILED);
    }

    @Test
    void aPassIsNoteworthyOnlyIfItWasAllowed() throws Exception {
        assertThat(check(biased(0.3), biased(0.1), 1e-9, true)).matches(Gate::isNoteworthy);
        assertThat(Gate.isNoteworthy(check(biased(0.3), biased(0.3), 1e-9, true)))
                .isFalse();
    }

    @Test
    void aPointThatHasGoneIsNoImprovement() throws Exception {
        Formula givesUp = (q, g, p, t) -> p == 12 ? Double.NaN : REFERENCE.at(q, g, p, t);

        Case check = check(biased(0.3), givesUp, 1e-9, true);

        assertThat(check.outcome()).isEqualTo(Outcome.FAILED);
        assertThat(Messages.ENGLISH.say(check.message())).contains("18 of 54 points have gone");
    }

    /** Ethane's size parameter is 0.5279209; here its fourth digit is one lower. */
    private static Method detailWithASlip() {
        Map<Component, DetailComponent> constants = DetailComponent.published();
        DetailComponent e = constants.get(Component.ETHANE);
        constants.put(
                Component.ETHANE,
                new DetailComponent(e.molarMass(), e.energy(), 0.5278209, e.orientation(), e.quadrupole(), 0, 0, 0));
        DetailEquation equation = new DetailEquation(constants);
        return DetailMethods.aga8(() -> equation);
    }

    private static Comparison compare(Method reference, Method subject) throws Exception {
        Plan plan = Runs.plan("properties: z", "points_per_mixture: 9", "reference: " + reference.id())
                .forBuiltIn();
        return Comparison.of(TestSets.of(TestScope.of(plan, reference, subject)), NamedSubject.builtIn(subject));
    }

    @Test
    void theFourthDigitOfACoefficientTurnsItRedInASubjectOrInTheReference() throws Exception {
        Method sound = ReferenceMethods.aga8Detail();
        Method other = ReferenceMethods.gerg2008();
        Method slipped = detailWithASlip();
        for (Method[] run : new Method[][] {
            {other, sound, other, slipped}, {sound, other, slipped, other}, {sound, sound, slipped, slipped}
        }) {
            Gate gate = new Gate(Baseline.of(List.of(compare(run[0], run[1]))), 1e-9, run[2] == slipped);

            assertThat(gate.check(List.of(compare(run[0], run[1]))).get(0).outcome())
                    .isEqualTo(Outcome.PASSED);
            assertThat(gate.check(List.of(compare(run[2], run[3]))).get(0).outcome())
                    .isEqualTo(Outcome.FAILED);
        }
    }
}
