package org.gasattest.harness.internal.attestation.testset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.State;

/**
 * Closes what gaps the sweeps have left in the pressures and temperatures of a property, which is seldom needed. A
 * stretch stays open only where no gas of the set has a state to test.
 */
final class Gaps {
    /** As a share of the range; a little under the 3 % that is promised. */
    private static final double WIDEST = 0.029;

    /** Of pressures in a conformity test; a little under the 1.3 that is promised. */
    private static final double WIDEST_RATIO = 1.29;

    /** Leaves room for the rounding of the values that are put in. */
    private static final double FILLING = 0.6;

    /** A plan that asks for fewer states in all means to be small. */
    private static final int LEAST_STATES = 100;

    /** Where to try the other input, as a share of its range: anywhere at first, and then at its ends. */
    private static final int TRIES = 5;

    private final TestScope scope;
    private final List<TestGas> gases;
    private final Property property;
    private final KeypadRounding keypad;
    private double share;

    private Gaps(TestScope scope, List<TestGas> gases, Property property) {
        this.scope = scope;
        this.gases = gases;
        this.property = property;
        this.keypad = new KeypadRounding(scope, scope.ranges(property));
    }

    static List<TestGas> closed(TestScope scope, List<TestGas> swept) {
        List<TestGas> gases = new ArrayList<>(swept);
        if (!scope.plan().isShort() && (long) gases.size() * scope.statesPerMixture() >= LEAST_STATES) {
            scope.properties().forEach(property -> new Gaps(scope, gases, property).close());
        }
        return gases;
    }

    private void close() {
        Range pressures = keypad.pressures();
        BiFunction<Double, Double, State> atPressure =
                (pressure, other) -> new State(keypad.pressure(pressure), keypad.temperatureAt(other));
        visit(missing(visited(GasStates::pressures, pressures), WIDEST * KeypadRounding.width(pressures)), atPressure);
        visit(
                missing(
                        visited(GasStates::temperatures, keypad.temperatures()),
                        WIDEST * KeypadRounding.width(keypad.temperatures())),
                (temperature, other) -> new State(keypad.pressureAt(other), keypad.temperature(temperature)));
        if (scope.plan().conformity()) {
            double[] logarithms = Arrays.stream(visited(GasStates::pressures, pressures))
                    .map(StrictMath::log)
                    .toArray();
            visit(
                    missing(logarithms, StrictMath.log(WIDEST_RATIO)),
                    (logarithm, other) -> atPressure.apply(StrictMath.exp(logarithm), other));
        }
    }

    /** In rising order, between the ends of the range. */
    private double[] visited(Function<GasStates, double[]> input, Range range) {
        DoubleStream.Builder visited = DoubleStream.builder().add(range.min()).add(range.max());
        for (TestGas gas : gases) {
            Grid grid = gas.grid(property);
            double[] values = input.apply(grid.states());
            for (int i = 0; i < values.length; i++) {
                if (Double.isFinite(grid.reference(property, i))) {
                    visited.add(values[i]);
                }
            }
        }
        double[] values = visited.build().toArray();
        Arrays.sort(values);
        return values;
    }

    private static List<Double> missing(double[] visited, double widest) {
        List<Double> missing = new ArrayList<>();
        for (int i = 1; i < visited.length; i++) {
            double gap = visited[i] - visited[i - 1];
            int parts = gap > widest ? (int) Math.ceil(gap / (FILLING * widest)) : 1;
            for (int part = 1; part < parts; part++) {
                missing.add(visited[i - 1] + gap * part / parts);
            }
        }
        return missing;
    }

    /** Gives each value one state, in the first gas that has one to test there. */
    private void visit(List<Double> values, BiFunction<Double, Double, State> stateAt) {
        for (double value : values) {
            List<State> candidates = new ArrayList<>();
            for (int i = 0; i < TRIES; i++) {
                share = Sweep.fraction(share + Sweep.GOLDEN);
                candidates.add(stateAt.apply(value, i < TRIES - 2 ? share : TRIES - 1 - i));
            }
            int position = 0;
            while (position < gases.size() && !addsOneOf(candidates, position)) {
                position++;
            }
        }
    }

    private boolean addsOneOf(List<State> candidates, int position) {
        TestGas gas = gases.get(position);
        Grid own = gas.grid(property);
        Grid tried = Grid.toAsk(scope, own.properties(), gas.asked().gas(), candidates);
        OptionalInt found = IntStream.range(0, tried.states().size())
                .filter(i -> Double.isFinite(tried.reference(property, i)))
                .filter(i -> IntStream.range(0, own.states().size())
                        .noneMatch(held -> own.state(held).equals(tried.state(i))))
                .findFirst();
        found.ifPresent(state -> gases.set(position, gas.withMore(tried.keeping(i -> i == state))));
        return found.isPresent();
    }
}
