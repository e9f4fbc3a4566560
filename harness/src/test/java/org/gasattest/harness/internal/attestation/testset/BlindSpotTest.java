package org.gasattest.harness.internal.attestation.testset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.attestation.run.Runs.Formula;
import org.gasattest.harness.internal.subject.exchange.MethodSubject;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.Component;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.detail.DetailComponent;
import org.gasattest.reference.internal.detail.DetailEquation;
import org.gasattest.reference.internal.detail.DetailMethods;
import org.gasattest.reports.internal.record.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs that test set 1 judged wrongly. {@code -Dseeds=1000} tries more seeds. */
class BlindSpotTest {
    private static final String[] EQUATION_1996 = {"reference: gost-30319.3-96", "conformity: true"};

    /** The array AR of the listing in Appendix A. */
    private static final Set<String> APPENDIX_A = Set.of(
            ("methane ethane propane n_butane isobutane nitrogen carbon_dioxide hydrogen_sulfide acetylene ethylene"
                            + " propylene n_pentane isopentane neopentane n_hexane benzene n_heptane toluene n_octane"
                            + " n_nonane n_decane helium hydrogen carbon_monoxide oxygen")
                    .split(" "));

    private static Stream<Verdict> verdicts(Subject subject, String... keys) {
        return Seeds.of(3, keys).map(testSet -> Seeds.verdict(testSet, subject));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0.7, 250, 340", "0.1, 12, 250, 255"})
    void tenPercentWrongInsideAStretchFails(double fromP, double toP, double fromT, double toT) {
        Formula correct = Runs.method("gerg-91");
        Subject faulty = Runs.subject(
                (q, g, p, t) -> correct.at(q, g, p, t) * (p > fromP && p < toP && t > fromT && t < toT ? 1.1 : 1),
                Property.K);
        String[] section6 = {"scope_of: gerg-91", "rho_c: 0.67..0.76", "max_deviation: {K: 5}"};

        assertThat(verdicts(faulty, "reference: gerg-91")).containsOnly(Verdict.FAIL);
        assertThat(verdicts(faulty, section6)).containsOnly(Verdict.FAIL);
        assertThat(verdicts(Runs.subject(correct, Property.K), section6)).containsOnly(Verdict.PASS);
    }

    @Test
    void viscosityWithoutItsPressureFactorUpToHalfAMegapascalFails() {
        Formula correct = Runs.method("gost-30319.1-96");
        Formula firmware = (q, g, p, t) -> {
            double density = g.standardDensity().orElseThrow();
            double atmospheric = 3.24
                    * (Math.sqrt(t) + 1.37 - 9.09 * Math.pow(density, 0.125))
                    / (Math.sqrt(density) + 2.08 - 1.5 * (g.nitrogen() + g.carbonDioxide()));
            return p <= 0.5 ? atmospheric : correct.at(q, g, p, t);
        };

        assertThat(verdicts(Runs.subject(firmware, Property.VISCOSITY), "reference: gost-30319.1-96"))
                .containsOnly(Verdict.FAIL);
        assertThat(verdicts(Runs.subject(correct, Property.VISCOSITY), "reference: gost-30319.1-96"))
                .containsOnly(Verdict.PASS);
    }

    @Test
    void detailWithHydrogensFSetToZeroFails() {
        Map<Component, DetailComponent> constants = DetailComponent.published();
        DetailComponent h = constants.get(Component.HYDROGEN);
        constants.put(
                Component.HYDROGEN,
                new DetailComponent(
                        h.molarMass(),
                        h.energy(),
                        h.size(),
                        h.orientation(),
                        h.quadrupole(),
                        0,
                        h.dipole(),
                        h.association()));
        DetailEquation equation = new DetailEquation(constants);
        Subject faulty = new MethodSubject(DetailMethods.aga8(() -> equation));

        assertThat(verdicts(
                        request -> faulty.answer(request.with(request.blocks(), List.of(Property.Z))),
                        "reference: aga8-detail"))
                .containsOnly(Verdict.FAIL);
    }

    @Test
    void aFaultInTheBranchForLittleIsobutaneFails() {
        Formula correct = Runs.method("gost-30319.3-96");
        Formula faulty = (q, g, p, t) -> {
            double isobutane = g.composition().orElseThrow().fraction(Component.ISOBUTANE);
            return correct.at(q, g, p, t) * (isobutane > 0 && isobutane < 0.01 ? 1.1 : 1);
        };

        assertThat(verdicts(Runs.subject(faulty, Property.DENSITY), EQUATION_1996))
                .containsOnly(Verdict.FAIL);
    }

    @Test
    void aProgramThatKnowsOnlyTheComponentsOfAppendixAPasses() {
        Formula correct = Runs.method("gost-30319.3-96");
        Formula faithful = (q, g, p, t) -> g.composition().orElseThrow().fractions().keySet().stream()
                        .allMatch(each -> APPENDIX_A.contains(each.id()))
                ? correct.at(q, g, p, t)
                : Double.NaN;

        assertThat(verdicts(Runs.subject(faithful, Property.DENSITY), EQUATION_1996))
                .containsOnly(Verdict.PASS);
    }
}
