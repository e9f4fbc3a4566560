package org.gasattest.harness.internal.attestation.testset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.request.WrittenRequest;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.run.Attestation;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.State;
import org.gasattest.reference.phase.PhaseDiagram;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Point.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The states of test set 2. {@code -Dseeds=1000} tries more seeds. */
class StatesTest {
    private static List<State> tested(List<TestGas> gases, Property property) {
        return gases.stream()
                .map(gas -> gas.grid(property))
                .flatMap(grid -> IntStream.range(0, grid.states().size())
                        .filter(i -> Double.isFinite(grid.reference(property, i)))
                        .mapToObj(grid::state))
                .toList();
    }

    private static double widestGap(List<State> states, ToDoubleFunction<State> input, double from, double to) {
        double[] values = DoubleStream.concat(states.stream().mapToDouble(input), DoubleStream.of(from, to))
                .sorted()
                .toArray();
        return IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .max()
                .orElseThrow();
    }

    private static void assertNoGap(TestSet testSet) {
        for (Property property : testSet.scope().properties()) {
            List<State> states = tested(testSet.gases(), property);
            Range p = testSet.scope().ranges(property).pressure();
            Range t = testSet.scope().ranges(property).temperature();
            assertThat(widestGap(states, State::pressure, p.min(), p.max())).isLessThan(0.03 * (p.max() - p.min()));
            assertThat(widestGap(states, State::temperature, t.min(), t.max())).isLessThan(0.03 * (t.max() - t.min()));
            if (testSet.scope().plan().conformity()) {
                assertThat(widestGap(states, state -> Math.log(state.pressure()), Math.log(p.min()), Math.log(p.max())))
                        .isLessThan(Math.log(1.3));
            }
        }
        assertThat(testSet.fewestStates()).isGreaterThanOrEqualTo(100);
    }

    static Stream<String> methodsWithStates() {
        return BuiltInMethods.all().stream()
                .filter(method -> method.properties().stream().anyMatch(Property::dependsOnState))
                .map(Method::id);
    }

    static Stream<String> methodsWithoutComposition() {
        return methodsWithStates().filter(id -> BuiltInMethods.byId(id).input() != Method.Input.COMPOSITION);
    }

    @ParameterizedTest
    @MethodSource("methodsWithStates")
    void section6LeavesNoGap(String id) {
        Seeds.of(2, "scope_of: " + id).forEach(StatesTest::assertNoGap);
    }

    @ParameterizedTest
    @MethodSource("methodsWithoutComposition")
    void aConformityTestLeavesNoGapAndFitsAKeypad(String id) {
        boolean takesDensity = BuiltInMethods.byId(id).input() == Method.Input.STANDARD_DENSITY;

        Seeds.of(2, "reference: " + id).forEach(testSet -> {
            assertNoGap(testSet);
            assertThat(testSet.request().size()).isLessThanOrEqualTo(takesDensity ? 900 : 1000);
            assertThat(testSet.gases()).allMatch(gas -> gas.notGas().isEmpty());
            assertThat(widestGap(testSet, gas -> gas.standardDensity().orElseThrow()))
                    .isLessThan(0.08);
            assertThat(widestGap(testSet, Gas::nitrogen)).isLessThan(0.11);
            assertThat(widestGap(testSet, Gas::carbonDioxide)).isLessThan(0.11);
            assertThat(testSet.mixtures())
                    .allMatch(each -> BigDecimal.valueOf(each.rhoC()).scale() <= (takesDensity ? 4 : 6));
        });
    }

    @Test
    void aConformityTestOfAnEquationLeavesNoGap() {
        Seeds.of(2, "reference: aga8-detail").forEach(StatesTest::assertNoGap);
        Seeds.of(2, "reference: gost-30319.3-96", "conformity: true").forEach(StatesTest::assertNoGap);
    }

    @Test
    void oneGasAloneLeavesNoGap() {
        assertNoGap(Seeds.first("gases: [{composition: {CH4: 98, N2: 2}}]"));
    }

    @Test
    void theStatesAreEvenlyWeighted() {
        Seeds.of(3, "phase: any", "rho_c: 0.67..0.76").forEach(testSet -> {
            Map<List<Integer>, Long> ninths = tested(testSet.gases(), Property.Z).stream()
                    .collect(Collectors.groupingBy(
                            state -> List.of((int) ((state.pressure() - 0.1) / 3.967), (int)
                                    ((state.temperature() - 250) / 30.01)),
                            Collectors.counting()));
            assertThat(ninths.values()).hasSize(9).allMatch(count -> count > 0.75 * 600 / 9 && count < 1.25 * 600 / 9);
        });
    }

    @Test
    void theStatesFollowTheSeedAndAreQuickToType() {
        String gas = "gases: [{composition: {CH4: 98, N2: 2}}]";
        List<State> first = tested(Seeds.first(gas).gases(), Property.Z);
        List<State> second = tested(Seeds.first(gas, "seed: 2").gases(), Property.Z);

        assertThat(first)
                .doesNotHaveDuplicates()
                .contains(new State(0.1, 250), new State(0.1, 340), new State(12, 250), new State(12, 340))
                .allMatch(state -> BigDecimal.valueOf(state.pressure()).scale() <= 2
                        && BigDecimal.valueOf(state.temperature()).scale() <= 1);
        assertThat(first.stream().filter(second::contains)).hasSizeLessThan(10);
        for (int row = 1; row < 100; row++) {
            assertThat(first.get(row).pressure() == first.get(row - 1).pressure())
                    .isNotEqualTo(
                            first.get(row).temperature() == first.get(row - 1).temperature());
        }
    }

    @Test
    void theStatesAreShortInTheUnitsOfAnInterfaceFile() {
        PlanDraft draft = Runs.plan("reference: gerg-91");
        draft.interfaceText("""
                format: 1
                inputs:
                  p: {unit: kgf/cm2, column: P}
                  T: {unit: C, column: t}
                  rho_c: {column: rho}
                  nitrogen: {unit: "%", column: N2}
                  carbon_dioxide: {unit: "%", column: CO2}
                outputs:
                  K: {column: K}
                """);
        TestSet testSet = WrittenRequest.testSetOf(draft.forVendor());

        assertNoGap(testSet);
        assertThat(tested(testSet.gases(), Property.K)).allSatisfy(state -> {
            double pressure = 1000 * state.pressure() / 0.0980665;
            double temperature = 100 * (state.temperature() - 273.15);
            assertThat(pressure).isCloseTo(Math.rint(pressure), within(1e-6));
            assertThat(temperature).isCloseTo(Math.rint(temperature), within(1e-6));
        });
    }

    @Test
    void statesThatAreNotGasAreLeftOutAndMadeUpFor() {
        String[] heavy = {"rho_c: 0.88..0.95", "mixtures: 2", "properties: z"};
        Attestation run = Runs.of(
                Runs.plan(heavy).forVendor(), Runs.testee(Runs.subject(Runs.method("gost-30319.3-96"), Property.Z)));

        for (Mixture mixture : run.record().mixtures()) {
            PhaseDiagram diagram = PhaseDiagram.of(Composition.of(mixture.composition()));
            Map<Status, List<Boolean>> isGas = run.points().stream()
                    .filter(point -> point.mixture().equals(mixture.id()))
                    .collect(Collectors.groupingBy(
                            Point::status,
                            Collectors.mapping(
                                    point -> diagram.phase(point.pressure(), point.temperature())
                                            .isGas(),
                                    Collectors.toList())));
            assertThat(isGas.get(Status.COMPARED))
                    .hasSizeGreaterThanOrEqualTo(100)
                    .containsOnly(true);
            assertThat(isGas.get(Status.NOT_GAS)).containsOnly(false);
            assertThat(mixture.envelope()).hasSizeGreaterThan(3);
        }
        assertThat(run.record().notes())
                .filteredOn(note -> note.code().equals("testset.not-gas"))
                .flatExtracting(Note::arguments)
                .containsExactly(String.valueOf(run.record().results().get(0).notGas()));
        assertThat(Seeds.first(heavy[0], "phase: any").gases())
                .allMatch(gas ->
                        gas.notGas().isEmpty() && gas.mixture().envelope().isEmpty());
    }

    @Test
    void aGasWithMoreForeignComponentsThanGerg2008TakesStillHasAPhase() {
        assertThat(Seeds.first("gases: [{composition: {methane: 99.1, ethylene: 0.9}}]")
                        .fewestStates())
                .isGreaterThanOrEqualTo(100);
    }

    @Test
    void lessThanTheReferencesRangeIsPointedOutWithTheFlagsForTheWhole() {
        String[] small = {"reference: aga8-detail", "components: [methane, nitrogen]"};

        assertThat(Seeds.first(small).scope().advice())
                .singleElement()
                .matches(note -> note.text().endsWith("--pressure 0.1..65 --temperature 225..450"));
        assertThat(Seeds.first(small[0], small[1], "pressure: 0.1..65", "temperature: 225..450")
                        .scope()
                        .advice())
                .isEmpty();
        assertThat(Seeds.first("reference: gerg-91").scope().advice()).isEmpty();
    }

    /** As a share of the range that is sent. */
    private static double widestGap(TestSet testSet, ToDoubleFunction<Gas> input) {
        double[] sent = testSet.mixtures().stream()
                .map(Mixture::toGas)
                .mapToDouble(input)
                .sorted()
                .toArray();
        return IntStream.range(1, sent.length)
                        .mapToDouble(i -> sent[i] - sent[i - 1])
                        .max()
                        .orElseThrow()
                / (sent[sent.length - 1] - sent[0]);
    }
}
