package org.gasattest.harness.internal.attestation.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.attestation.run.VendorFormulas.Slip;
import org.gasattest.harness.internal.attestation.testset.Seeds;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults that public code really has must not pass, whatever the seed. {@code -Dseeds=N} tries more. */
class ConformityTest {
    private static final List<TestSet> NX19 = Seeds.of(10, "reference: nx19").toList();
    private static final List<TestSet> GERG_91 =
            Seeds.of(10, "reference: gerg-91").toList();

    private static List<Verdict> verdicts(List<TestSet> testSets, Subject subject) {
        return testSets.stream().map(testSet -> Seeds.verdict(testSet, subject)).toList();
    }

    @Test
    void aCorrectProgramAlwaysPasses() {
        VendorFormulas correct = new VendorFormulas(Slip.NONE);
        assertThat(verdicts(NX19, Runs.subject(correct::nx19, Property.Z, Property.K, Property.DENSITY)))
                .containsOnly(Verdict.PASS);
        assertThat(verdicts(GERG_91, Runs.subject(correct::gerg91, Property.Z, Property.K, Property.DENSITY)))
                .containsOnly(Verdict.PASS);
    }

    @ParameterizedTest
    @EnumSource(
            value = Slip.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"NONE", "GERG_AS_PRINTED"})
    void aSlipNeverPasses(Slip slip) {
        VendorFormulas faulty = new VendorFormulas(slip);
        List<Verdict> verdicts = slip.name().startsWith("NX19")
                ? verdicts(NX19, Runs.subject(faulty::nx19, Property.K))
                : verdicts(GERG_91, Runs.subject(faulty::gerg91, Property.K));
        boolean givesNoUsableNumber = slip == Slip.GERG_POW_GIVES_NAN || slip == Slip.NX19_INTEGER_EXPONENT;
        assertThat(verdicts).noneMatch(givesNoUsableNumber ? Verdict::isAcceptable : each -> each != Verdict.FAIL);
    }

    @Test
    void resultsCarriedOverFromThePreviousGasNeverPassAndAreNamed() {
        Subject correct = Runs.subject(new VendorFormulas(Slip.NONE)::gerg91, Property.K);
        Subject stale = request -> correct.answer(new Request(
                IntStream.range(0, request.blocks().size())
                        .mapToObj(i -> new GasStates(
                                request.blocks().get(Math.max(0, i - 1)).gas(),
                                request.blocks().get(i).pressures(),
                                request.blocks().get(i).temperatures()))
                        .toList(),
                request.properties()));
        assertThat(verdicts(GERG_91, stale)).containsOnly(Verdict.FAIL);
        assertThat(Runs.vendor(Runs.plan("reference: gerg-91"), stale)
                        .diagnosis()
                        .get(0)
                        .code())
                .isEqualTo("diagnosis.previous-gas");
    }

    @ParameterizedTest
    @ValueSource(strings = {"aga8-detail", "gerg-2008"})
    void swappedButanesFailAndAreNamed(String reference) {
        Runs.Formula correct = Runs.method(reference);
        Runs.Formula swapped = (property, gas, p, t) -> {
            Composition given = gas.composition().orElseThrow();
            Map<Component, Double> fractions = new EnumMap<>(given.fractions());
            fractions.put(Component.N_BUTANE, given.fraction(Component.ISOBUTANE));
            fractions.put(Component.ISOBUTANE, given.fraction(Component.N_BUTANE));
            return correct.at(property, Gas.of(Composition.of(fractions)), p, t);
        };

        AttestationRecord record = Runs.vendor(
                Runs.plan("reference: " + reference, "components: [methane, ethane, n_butane, isobutane]"),
                Runs.subject(swapped, Property.Z));

        assertThat(record.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(record.diagnosis().get(0).text()).isEqualTo("z: n_butane and isobutane seem to be swapped.");
    }

    @Test
    void aProgramThatTakesStandardDensityIsComparedWithAModernEquationNotHeldToIt() {
        AttestationRecord record = Runs.vendor(
                Runs.plan("reference: gerg-2008", "input: standard_density"),
                Runs.subject(new VendorFormulas(Slip.NONE)::gerg91, Property.DENSITY));

        assertThat(record.procedure()).isEqualTo(AttestationRecord.Procedure.COMPARISON);
        assertThat(record.verdict()).isEqualTo(Verdict.ATTESTED);
        assertThat(record.mixtures()).hasSize(6);
        assertThat(Runs.result(record, Property.DENSITY).figures().referenceError())
                .isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"nx19", "gerg-91"})
    void withinItsDeclaredScopeACorrectProgramGetsItsMethodsAttestation(String id) {
        String[] plan = {"properties: K", "survey: {states: 5000, sets: 5}", "scope_of: " + id};
        Subject program = Runs.subject(Runs.method(id), Property.K);

        AttestationRecord record = Runs.vendor(Runs.plan(plan), program);

        assertThat(record.verdict()).isEqualTo(Verdict.ATTESTED);
        assertThat(record.procedure()).isEqualTo(AttestationRecord.Procedure.SECTION_6);
        assertThat(record.results())
                .isEqualTo(Runs.builtIn(id, Runs.plan(plan[0], plan[2])).results());
        assertThat(Runs.vendor(Runs.plan(plan[0], plan[1]), program).verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aProgramThatIsWrongForOneKindOfGasNeverPasses() {
        VendorFormulas correct = new VendorFormulas(Slip.NONE);
        Runs.Formula gap = (q, g, p, t) ->
                correct.nx19(q, g, p, t) * (Math.abs(g.standardDensity().orElseThrow() - 0.79) < 0.01 ? 1.1 : 1);

        assertThat(verdicts(NX19, Runs.subject(gap, Property.K))).containsOnly(Verdict.FAIL);
    }
}
