package org.gasattest.harness.internal.attestation.testset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.MethodSubject;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Note;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The gases that test set 2 adds to a conformity test. */
class ConformityGasesTest {
    private static TestSet conformity(String reference) {
        return reference.equals("gost-30319.3-96")
                ? Seeds.first("reference: " + reference, "conformity: true")
                : Seeds.first("reference: " + reference);
    }

    private static List<Composition> compositions(TestSet testSet) {
        return testSet.mixtures().stream()
                .map(each -> Composition.of(each.composition()))
                .toList();
    }

    /** The limits are those of each method's scope. */
    @ParameterizedTest
    @CsvSource({
        "gerg-91, nitrogen, 0.15",
        "nx19, carbon_dioxide, 0.15",
        "gost-30319.2-2015, nitrogen, 0.2",
        "sgerg-88, hydrogen, 0.1",
        "aga8-gross-1, carbon_dioxide, 0.3",
        "aga8-gross-2, carbon_dioxide, 0.3",
        "gost-30319.3-96, hydrogen_sulfide, 0.3",
        "gost-30319.3-96, benzene, 0.01",
        "aga8-detail, hydrogen, 1",
        "aga8-detail, propane, 0.12",
        "aga8-detail, water, 0.02"
    })
    void aComponentIsTakenToItsLimit(String reference, String component, double limit) {
        assertThat(compositions(conformity(reference)).stream()
                        .mapToDouble(
                                gas -> gas.fraction(Component.byId(component).orElseThrow()))
                        .max()
                        .orElseThrow())
                .isBetween(0.995 * limit, limit);
    }

    @ParameterizedTest
    @CsvSource({"gost-30319.3-96, 25", "aga8-detail, 21", "gost-30319.3-2015, 12", "iso-6976-2016, 60"})
    void everyComponentOfTheStandardIsSentAndNoOther(String reference, int count) {
        TestSet testSet = conformity(reference);

        assertThat(compositions(testSet).stream()
                        .flatMap(gas -> gas.fractions().keySet().stream())
                        .distinct())
                .hasSize(count)
                .containsAll(BuiltInMethods.byId(reference).ownComponents());
        assertThat(testSet.mixtures()).allMatch(each -> (each.band() == null) == (each.purpose() != null));
        assertThat(Seeds.verdict(testSet, new MethodSubject(BuiltInMethods.byId(reference))))
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void aVendorsComponentsAreKeptTo() {
        TestSet testSet =
                Seeds.first("reference: gerg-2008", "components: [methane, ethane, nitrogen, hydrogen, neon]");

        assertThat(compositions(testSet).stream().flatMap(gas -> gas.fractions().keySet().stream()))
                .containsOnly(Component.METHANE, Component.ETHANE, Component.NITROGEN, Component.HYDROGEN);
        assertThat(compositions(testSet))
                .anyMatch(gas -> gas.fraction(Component.NITROGEN) > 0.75 && gas.fraction(Component.HYDROGEN) > 0.15)
                .anyMatch(gas -> gas.fraction(Component.HYDROGEN) > 0.75 && gas.fraction(Component.NITROGEN) > 0.15);
        assertThat(testSet.notes()).extracting(Note::code).contains("testset.component-undefined");
        assertThat(compositions(Seeds.first("reference: sgerg-88", "components: [methane, carbon_dioxide]")))
                .allMatch(gas -> gas.fraction(Component.HYDROGEN) == 0);
    }

    @Test
    void bothSidesOfEachRuleOnButanesAreVisited() {
        List<Composition> gases = compositions(conformity("gost-30319.3-96"));

        assertThat(gases.stream().map(gas -> gas.fraction(Component.ISOBUTANE))).contains(0.00999, 0.01001);
        assertThat(gases.stream()
                        .filter(gas -> gas.fraction(Component.ISOBUTANE) == 0.00999)
                        .map(gas -> gas.fraction(Component.N_BUTANE)))
                .contains(0.02, 0.02002);
    }

    @ParameterizedTest
    @CsvSource({"nx19, 3", "gerg-91, 2"})
    void neighbouringStatesLieOnBothSidesOfEveryBranch(String reference, int branches) {
        Set<Note> seen = new HashSet<>();
        for (TestGas gas : conformity(reference).gases()) {
            PreparedMethod method =
                    BuiltInMethods.byId(reference).prepare(gas.asked().gas());
            double[] p = gas.asked().pressures();
            double[] t = gas.asked().temperatures();
            for (int i = 0; i < p.length; i++) {
                for (int j = 0; j < p.length; j++) {
                    if (Math.abs(p[i] - p[j]) < 0.03
                            && Math.abs(t[i] - t[j]) < 0.3
                            && !method.branch(p[i], t[i]).equals(method.branch(p[j], t[j]))) {
                        seen.add(method.branch(p[i], t[i]).orElseThrow());
                    }
                }
            }
        }

        assertThat(seen).hasSize(branches);
    }

    /** There the last digit of 8.81514e-9, which sound programs drop, would move z by twice the limit. */
    @Test
    void noAddedStateLiesJustAboveWhereGerg91HasNoRoot() {
        for (TestGas gas : conformity("gerg-91").gases().subList(6, 16)) {
            GasStates asked = gas.asked();
            double[] lower = Arrays.stream(asked.pressures())
                    .map(p -> Math.max(0.1, 0.99 * p))
                    .toArray();
            double[][] z = new double[1][asked.size()];
            BuiltInMethods.byId("gerg-91")
                    .prepare(asked.gas())
                    .fill(List.of(Property.Z), lower, asked.temperatures(), z);

            assertThat(Arrays.stream(z[0])).allMatch(Double::isFinite);
        }
    }

    @Test
    void softwareForHeatingValuesGetsOneRowForEachGas() {
        TestSet testSet = conformity("iso-6976-2016");

        assertThat(testSet.gases())
                .hasSizeBetween(66, 100)
                .allMatch(gas -> gas.asked().size() == 1);
        for (Component component : BuiltInMethods.byId("iso-6976-2016").ownComponents()) {
            assertThat(compositions(testSet)).anyMatch(gas -> gas.fraction(component) > 0.02);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"reference: nx19", "reference: gost-30319.3-2015;components: [CH4, N2, C2H6]"})
    void theAddedGasesAreTheSameForEverySeedAndForAGate(String keys) throws EmptyScopeException {
        TestSet first = Seeds.first(keys.split(";"));
        TestSet other = Seeds.first((keys + ";seed: 2").split(";"));

        assertThat(other.request().blocks().subList(6, other.gases().size()))
                .usingRecursiveComparison()
                .isEqualTo(first.request().blocks().subList(6, first.gases().size()));
        assertThat(TestSets.ofStored(other.scope(), other.mixtures()).request().blocks())
                .usingRecursiveComparison()
                .isEqualTo(other.request().blocks());
    }
}
