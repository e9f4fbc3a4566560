package org.gasattest.harness.internal.attestation.testset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;
import org.gasattest.reference.State;

/**
 * The states of a short conformity test. Each gas starts on the cold edge, goes to the cold, dense corner, where a wrong
 * constant shows most, and then takes steps through the range, so that one input changes from row to row. The steps of
 * all the gases together form a Latin hypercube that follows the seed.
 */
final class ShortRows {
    private static final int HALVINGS = 6;

    /** Where the end of a step cannot be tested, so many places on the way are tried for one that can. */
    private static final int STEPS_BACK = 8;

    /** A gas with little room gets this many tries for each row that it lacks. */
    private static final int TRIES = 25;

    /** As a share of the range. */
    private static final double BESIDE = 0.02;

    /** So many gases end in the warm, thin corner. */
    private static final int ENDING_WARM = 2;

    private final TestScope scope;
    private final ProposedGas trial;
    private final List<Property> properties;
    private final KeypadRounding keypad;
    private final Set<State> states = new LinkedHashSet<>();

    /** Where the properties have several ranges, the gases take them in turn. */
    private ShortRows(TestScope scope, Gas gas, int position) {
        this.scope = scope;
        this.trial = new ProposedGas(scope, gas);
        this.properties = scope.propertiesByRange()
                .get(position % scope.propertiesByRange().size());
        this.keypad = new KeypadRounding(scope, scope.ranges(properties.get(0)));
    }

    /** One state at which the gas can be tested, or none. */
    static Grid any(TestScope scope, Gas gas) {
        ShortRows rows = new ShortRows(scope, gas, 0);
        Stream.of(rows.at(0, 1), rows.at(1, 1)).filter(rows::admits).limit(1).forEach(rows.states::add);
        rows.fill(1, new MersenneTwister(0L));
        return rows.grid();
    }

    /** A grid for each gas, with at most so many rows in all. */
    static List<Grid> of(TestScope scope, List<Gas> gases, int rows) {
        RandomGenerator random = new MersenneTwister(
                new int[] {(int) scope.plan().seed(), (int) (scope.plan().seed() >> 32), 1});
        int[] counts = IntStream.range(0, gases.size())
                .map(i -> scope.hasStates() ? (rows + gases.size() - 1 - i) / gases.size() : 1)
                .toArray();
        int endingWarm = scope.hasStates() ? Math.min(ENDING_WARM, counts.length) : 0;
        Iterator<Double> pressures =
                strata(Arrays.stream(counts).map(count -> count / 2).sum() - endingWarm, random);
        Iterator<Double> temperatures =
                strata(Arrays.stream(counts).map(count -> (count - 1) / 2).sum() - endingWarm, random);
        List<Grid> grids = new ArrayList<>();
        for (int i = 0; i < counts.length; i++) {
            ShortRows ofGas = new ShortRows(scope, gases.get(i), i);
            if (scope.hasStates()) {
                ofGas.walk(counts[i], i < endingWarm, pressures, temperatures);
            }
            ofGas.fill(counts[i], random);
            grids.add(ofGas.grid());
        }
        return grids;
    }

    /** One share from each of so many equal parts of a range, in a random order. */
    private static Iterator<Double> strata(int count, RandomGenerator random) {
        int[] order = MathArrays.natural(count);
        MathArrays.shuffle(order, random);
        double shift = random.nextDouble();
        return Arrays.stream(order).mapToObj(part -> (part + shift) / count).iterator();
    }

    private void walk(int count, boolean endsWarm, Iterator<Double> pressures, Iterator<Double> temperatures) {
        double first = pressures.next();
        add(List.of(warmer(first, 0), lower(first, 0), higher(first, 0)));
        add(List.of(warmer(1, 0), lower(1, 0)));
        double pressure = 1;
        double temperature = 0;
        for (int row = 2; row < count; row++) {
            boolean isLast = endsWarm && row >= count - 2;
            // Where a state cannot be tested, the input that is new stays, and the other gives way.
            if (row % 2 == 0) {
                temperature = isLast ? 1 : temperatures.next();
                add(List.of(lower(pressure, temperature), higher(pressure, temperature)));
            } else {
                pressure = isLast ? 0 : pressures.next();
                add(List.of(warmer(pressure, temperature), higher(pressure, temperature)));
            }
        }
    }

    private DoubleFunction<State> warmer(double pressure, double temperature) {
        return share -> at(pressure, temperature + share * (1 - temperature));
    }

    private DoubleFunction<State> lower(double pressure, double temperature) {
        return share -> at(pressure * (1 - share) * (1 - share), temperature);
    }

    private DoubleFunction<State> higher(double pressure, double temperature) {
        return share -> at(pressure + share * (1 - pressure), temperature);
    }

    /** Takes the first state that can be tested on the first way that leads to a new one. */
    private void add(List<DoubleFunction<State>> ways) {
        ways.stream()
                .flatMap(way -> first(way).filter(this::isNew).stream())
                .findFirst()
                .ifPresent(states::add);
    }

    /** A state right beside an earlier one would waste a row. */
    private boolean isNew(State state) {
        return states.stream()
                .noneMatch(earlier -> Math.abs(earlier.pressure() - state.pressure())
                                <= BESIDE * KeypadRounding.width(keypad.pressures())
                        && Math.abs(earlier.temperature() - state.temperature())
                                <= BESIDE * KeypadRounding.width(keypad.temperatures()));
    }

    private Optional<State> first(DoubleFunction<State> way) {
        DoublePredicate admits = share -> admits(way.apply(share));
        for (int step = 0; step <= STEPS_BACK; step++) {
            double share = (double) step / STEPS_BACK;
            if (admits.test(share)) {
                return Optional.of(
                        way.apply(step == 0 ? 0 : Bisection.last(admits, share, share - 1.0 / STEPS_BACK, HALVINGS)));
            }
        }
        return Optional.empty();
    }

    private void fill(int count, RandomGenerator random) {
        for (int tries = TRIES * count; tries > 0 && states.size() < count; tries--) {
            double pressure = random.nextDouble();
            State state = scope.hasStates() ? at(pressure * pressure, random.nextDouble()) : at(0, 0);
            if (admits(state)) {
                states.add(state);
            }
        }
    }

    private boolean admits(State state) {
        return trial.admits(properties, state)
                && (properties.equals(scope.properties())
                        || Grid.toAsk(scope, scope.properties(), trial.gas(), List.of(state))
                                        .states()
                                        .size()
                                == 1);
    }

    private State at(double pressureShare, double temperatureShare) {
        return new State(keypad.pressureAt(pressureShare), keypad.temperatureAt(temperatureShare));
    }

    private Grid grid() {
        return Grid.toAsk(scope, scope.properties(), trial.gas(), states);
    }
}
