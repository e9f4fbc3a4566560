package org.gasattest.harness.internal.attestation.testset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.State;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TestSetsTest {
    private static final Method REFERENCE = BuiltInMethods.byId("gost-30319.3-96");

    /** Table 3 of GOST 30319.3-96 by columns, in mole percent, typed apart from the product's copy. */
    private static final List<String> TABLE_3 = List.of(
            "0.67-0.70 90.40-99.60 0-4.10 0-1.16 0-0.48 0-0.32 0-4.60 0-1.70 0-0",
            "0.70-0.76 86.35-98.50 0-8.40 0-3.35 0-1.54 0-1.00 0.12-8.47 0-3.30 0-6.50",
            "0.76-0.88 73.50-92.00 1.57-10.91 0.18-5.00 0.12-1.50 0.10-1.00 0.22-16.30 0-5.60 0-5.30",
            "0.8801-1.05 74.20-81.53 6.29-12.19 3.37-5.00 0.51-1.98 0.10-1.00 0.56-4.40 0.10-14.80 0-24.00");

    private static final List<String> ROWS = List.of(
            "methane", "ethane", "propane", "n_butane", "n_pentane", "nitrogen", "carbon_dioxide", "hydrogen_sulfide");

    private static TestScope scope(String subject, String... keys) throws EmptyScopeException {
        Plan plan =
                subject == null ? Runs.plan(keys).forVendor() : Runs.plan(keys).forBuiltIn();
        return TestScope.of(
                plan, BuiltInMethods.byId(plan.reference()), subject == null ? null : BuiltInMethods.byId(subject));
    }

    static Stream<String> subjects() {
        return BuiltInMethods.all().stream()
                .filter(method -> method.properties().stream().anyMatch(Property::dependsOnState))
                .map(Method::id)
                .filter(id -> !id.equals(REFERENCE.id()));
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void everyMixtureMeetsTable3AndBothScopes(String id) throws Exception {
        TestScope scope = scope(id);
        Table3Draw draw = Table3Draw.within(scope);
        Method subject = BuiltInMethods.byId(id);
        List<Integer> reached = switch (id) {
            case "gost-30319.1-96-linear" -> List.of(1);
            case "sd-13-2008", "sd-13-2008-detail" -> List.of(1, 2);
            default -> List.of(1, 2, 3, 4);
        };
        boolean takesSourGas = List.of("aga8-detail", "gerg-2008").contains(id);
        LongStream.rangeClosed(1, Long.getLong("seeds", 5)).parallel().forEach(seed -> {
            List<TestGas> gases = draw.draw(seed);
            assertThat(gases).hasSize(6);
            assertThat(gases.stream().map(gas -> gas.mixture().band()).distinct())
                    .containsExactlyElementsOf(reached);
            assertThat(gases.stream().anyMatch(gas -> gas.mixture().holdsHydrogenSulfide()))
                    .isEqualTo(takesSourGas);
            for (TestGas gas : gases) {
                assertMeetsTable3(gas.mixture());
                assertEnoughStates(gas, scope.properties(), subject);
            }
        });
    }

    private static void assertMeetsTable3(Mixture mixture) {
        String[] cells = TABLE_3.get(mixture.band() - 1).split(" ");
        assertWithin(BigDecimal.valueOf(mixture.rhoC()), cells[0], 4);
        BigDecimal sum = BigDecimal.ZERO;
        for (int row = 0; row < ROWS.size(); row++) {
            double fraction = mixture.composition()
                    .getOrDefault(Component.byId(ROWS.get(row)).orElseThrow(), 0.0);
            assertWithin(BigDecimal.valueOf(fraction).movePointRight(2), cells[row + 1], 4);
            sum = sum.add(BigDecimal.valueOf(fraction));
        }
        assertThat(sum).isEqualByComparingTo("1");
        double byEquation = REFERENCE
                .prepare(Gas.of(Composition.of(mixture.composition())))
                .value(Property.DENSITY, 0.101325, 293.15);
        assertThat(mixture.rhoC()).isCloseTo(byEquation, within(1e-6));
    }

    private static void assertWithin(BigDecimal value, String range, int decimals) {
        int dash = range.indexOf('-');
        if (value.compareTo(new BigDecimal(range.substring(0, dash))) < 0
                || value.compareTo(new BigDecimal(range.substring(dash + 1))) > 0
                || value.stripTrailingZeros().scale() > decimals) {
            throw new AssertionError(value + " is outside " + range + ", or has more than " + decimals + " decimals");
        }
    }

    private static void assertEnoughStates(TestGas gas, List<Property> properties, Method subject) {
        GasStates asked = gas.asked();
        double[][] values = new double[properties.size()][asked.size()];
        subject.prepare(asked.gas()).fill(properties, asked.pressures(), asked.temperatures(), values);
        for (int j = 0; j < values.length; j++) {
            Property property = properties.get(j);
            Grid grid = gas.grid(property);
            double[] answers = values[j];
            long compared = IntStream.range(0, grid.states().size())
                    .filter(i -> grid.reference(property, i) > 0 && answers[gas.row(grid, i)] > 0)
                    .count();
            assertThat(compared).isGreaterThanOrEqualTo(100);
            assertThat(subject.scope(property)
                            .containsGas(
                                    asked.gas().composition().orElseThrow(),
                                    gas.mixture().rhoC()))
                    .isTrue();
        }
    }

    @Test
    void inTestSet1AVendorThatDeclaresNothingGetsTheUsualRangeWithItsCorners() throws Exception {
        for (TestGas gas : TestSets.of(scope(null, "test_set: 1")).gases()) {
            GasStates asked = gas.asked();
            assertThat(IntStream.range(0, asked.size())
                            .mapToObj(i -> new State(asked.pressures()[i], asked.temperatures()[i])))
                    .doesNotHaveDuplicates()
                    .hasSize(100)
                    .contains(new State(0.1, 250), new State(0.1, 340), new State(12, 250), new State(12, 340))
                    .allMatch(
                            state -> BigDecimal.valueOf(state.pressure()).scale() <= 1 && state.temperature() % 1 == 0);
            assertThat(gas.mixture().holdsHydrogenSulfide()).isFalse();
        }
    }

    @Test
    void anExcludedEndIsApproachedButNotAsked() throws Exception {
        GasStates asked = TestSets.of(scope("gost-r-70927-2023")).gases().get(0).asked();
        assertThat(Arrays.stream(asked.temperatures()).min().orElseThrow()).isEqualTo(240);
        assertThat(Arrays.stream(asked.temperatures()).max().orElseThrow()).isEqualTo(249.99);
        assertThat(Arrays.stream(asked.pressures()).max().orElseThrow()).isEqualTo(0.701325);
    }

    @Test
    void mixturesSpreadOverTheirBands() throws Exception {
        Table3Draw draw = Table3Draw.within(scope(null, "rho_c: 0.70..0.76"));
        for (long seed = 1; seed <= 50; seed++) {
            List<TestGas> gases = draw.draw(seed);
            for (int i = 0; i < 6; i++) {
                assertThat(gases.get(i).mixture().rhoC()).isCloseTo(0.705 + 0.01 * i, within(0.0052));
            }
        }
    }

    @Test
    void oneSeedGivesOneSetAndAnotherSeedAnother() throws Exception {
        List<Mixture> first = TestSets.of(scope("nx19", "seed: 7")).mixtures();
        assertThat(TestSets.of(scope("nx19", "seed: 7")).mixtures()).isEqualTo(first);
        assertThat(TestSets.of(scope("nx19", "seed: 8")).mixtures()).doesNotContainAnyElementsOf(first);
    }

    @ParameterizedTest
    @CsvSource({"1", "2", "5", "6", "20"})
    void sourGasComesOnRequest(int mixtures) throws Exception {
        Table3Draw draw = Table3Draw.within(scope("gerg-91", "sour: true", "mixtures: " + mixtures));
        for (long seed = 1; seed <= 30; seed++) {
            assertThat(draw.draw(seed))
                    .hasSize(mixtures)
                    .anyMatch(gas -> gas.mixture().holdsHydrogenSulfide());
        }
    }

    @Test
    void aDeclaredScopeIsKept() throws Exception {
        TestSet testSet =
                TestSets.of(scope(null, "rho_c: 0.72..0.721", "mole_percent: {nitrogen: 1..2, ethane + propane: 3}"));
        assertThat(testSet.mixtures()).hasSize(6).doesNotHaveDuplicates().allSatisfy(mixture -> {
            Composition gas = Composition.of(mixture.composition());
            assertThat(mixture.rhoC()).isBetween(0.72, 0.721);
            assertThat(gas.fraction(Component.NITROGEN)).isBetween(0.01, 0.02);
            assertThat(gas.fraction(Component.ETHANE) + gas.fraction(Component.PROPANE))
                    .isLessThan(0.0300001);
        });
    }

    @Test
    void aSinglePressureStillGetsItsStates() throws Exception {
        GasStates asked =
                TestSets.of(scope(null, "pressure: 5..5")).gases().get(0).asked();
        assertThat(asked.pressures()).hasSize(100).containsOnly(5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    gerg-91         | rho_c: 1.0..1.05                           | none of them is within 1..1.05 kg/m3
                    sd-13-2008      | rho_c: 0.8..0.9                            | sd-13-2008 covers a standard density of 0.6682..0.725
                    nx19            | temperature: 350..400                      | nx19 covers 0.1..12 MPa and 250..340 K
                    gerg-91         | mole_percent: {methane: 50}                | limits on composition
                    gerg-91         | rho_c: 0.67..0.69;sour: true               | sour gas is asked for
                    gost-30319.1-96 | pressure: 9..10;temperature: 250..260      | none has 100 states in scope
                    nx19            | rho_c: 0.8..0.9;mole_percent: {N2: 1, CO2: 0.5} | heating value
                    sd-13-2008      | reference: gerg-91                         | no property to test
                    gerg-91         | gases: [{name: lean, composition: {methane: 60, nitrogen: 40}}] | the gas 'lean' is out of scope
                    """)
    void aScopeWithNothingInItIsRefusedWithTheReason(String subject, String keys, String reason) {
        assertThatThrownBy(() -> TestSets.of(scope(subject, keys.split(";"))))
                .isInstanceOf(EmptyScopeException.class)
                .hasMessageContaining(reason);
    }
}
