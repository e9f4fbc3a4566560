package org.gasattest.harness.internal.attestation.testset;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.State;

/**
 * The states of a gas that a conformity test adds. A wrong constant shows most on the edge of what can be tested: at a
 * corner of the range, next to the two-phase region, or where the method ends. So the states lie there, and on both
 * sides of each change of branch. They do not depend on the seed.
 */
final class EdgeStates {
    private static final int HALVINGS = 6;

    /** Enough to bring two states on either side of a branch to within the last digit. */
    private static final int BRANCH_HALVINGS = 10;

    /** In kg/m3 at standard conditions. */
    private static final double METHANE_DENSITY = 0.668;

    private final ProposedGas trial;
    private final List<Property> properties;
    private final KeypadRounding keypad;
    private final int stepsFromBranch;

    private EdgeStates(TestScope scope, ProposedGas trial, List<Property> properties) {
        this.trial = trial;
        this.properties = properties;
        this.stepsFromBranch = scope.margins().areKept() ? 4 : 1;
        this.keypad = new KeypadRounding(scope, scope.ranges(properties.get(0)));
    }

    /** Up to so many states, the most telling first. Where the properties have several ranges, those take turns. */
    static Grid of(TestScope scope, Gas gas, int count) {
        if (count == 1 && scope.hasStates()) {
            return Grid.toAsk(scope, scope.properties(), gas, middle(scope, gas));
        }
        ProposedGas trial = new ProposedGas(scope, gas);
        List<List<Supplier<List<State>>>> byRange = scope.propertiesByRange().stream()
                .map(properties -> new EdgeStates(scope, trial, properties).searches())
                .toList();
        Set<State> states = new LinkedHashSet<>();
        for (int turn = 0; turn < byRange.get(0).size(); turn++) {
            for (List<Supplier<List<State>>> searches : byRange) {
                if (states.size() < count) {
                    states.addAll(searches.get(turn).get());
                }
            }
        }
        List<State> inOrder = states.stream()
                .limit(count)
                .sorted(Comparator.comparingDouble(State::temperature).thenComparingDouble(State::pressure))
                .toList();
        return Grid.toAsk(scope, scope.properties(), gas, inOrder);
    }

    /** One state at which every property can be tested, at as high a pressure as may be; none if there is no such. */
    static List<State> middle(TestScope scope, Gas gas) {
        ProposedGas trial = new ProposedGas(scope, gas);
        List<EdgeStates> ranges = scope.propertiesByRange().stream()
                .map(properties -> new EdgeStates(scope, trial, properties))
                .toList();
        return Stream.of(0.6, 0.3, 0.1)
                .flatMap(share -> ranges.stream().map(range -> range.at(share, 0.5)))
                .filter(state -> ranges.stream().allMatch(range -> trial.admits(range.properties, state)))
                .limit(1)
                .toList();
    }

    private List<Supplier<List<State>>> searches() {
        return List.of(
                () -> coldest(1),
                () -> highest(1),
                () -> coldest(0.6),
                () -> highest(0),
                () -> highest(0.5),
                () -> coldest(lowest()),
                this::acrossBranches,
                () -> admitted(lowest(), 1),
                () -> coldest(0.8),
                () -> coldest(0.4),
                () -> highest(0.25),
                () -> admitted(0.5, 1),
                () -> coldest(0.2),
                () -> highest(0.75),
                () -> coldest(0.7),
                () -> coldest(0.5),
                () -> admitted(0.5, 0.3));
    }

    /** A light gas starts higher, so that its density needs no more decimals than that of methane. */
    private double lowest() {
        Range pressures = keypad.pressures();
        double lightness = METHANE_DENSITY / trial.gas().standardDensity().orElseThrow();
        return lightness > 1 && KeypadRounding.width(pressures) > 0
                ? Math.min(1, pressures.min() * (lightness - 1) / KeypadRounding.width(pressures))
                : 0;
    }

    private List<State> coldest(double pressureShare) {
        return furthest(share -> at(pressureShare, 1 - share));
    }

    /** A heavy vapour is gas only at the very start of the range, so the halving is in the logarithm. */
    private List<State> highest(double temperatureShare) {
        return furthest(share ->
                new State(keypad.pressureAtLog(1 - square(1 - share)), keypad.temperatureAt(temperatureShare)));
    }

    private static double square(double value) {
        return value * value;
    }

    /** The end of a path, or else the last state before the path leaves what is admitted; none if it starts outside. */
    private List<State> furthest(DoubleFunction<State> path) {
        DoublePredicate admits = share -> trial.admits(properties, path.apply(share));
        if (admits.test(1)) {
            return List.of(path.apply(1));
        }
        return admits.test(0) ? List.of(path.apply(Bisection.last(admits, 0, 1, HALVINGS))) : List.of();
    }

    private List<State> admitted(double pressureShare, double temperatureShare) {
        State state = at(pressureShare, temperatureShare);
        return trial.admits(properties, state) ? List.of(state) : List.of();
    }

    /** Looks along the coldest isotherm, the highest isobar and one in the middle. */
    private List<State> acrossBranches() {
        return Stream.<DoubleFunction<State>>of(
                        share -> at(share, 0), share -> at(1, 1 - share), share -> at(0.5, 1 - share))
                .flatMap(path -> acrossBranch(path).stream())
                .toList();
    }

    private List<State> acrossBranch(DoubleFunction<State> path) {
        Optional<Note> first = trial.branch(path.apply(0));
        DoublePredicate isSame = share -> trial.branch(path.apply(share)).equals(first);
        if (isSame.test(1)) {
            return List.of();
        }
        double last = Bisection.last(isSame, 0, 1, BRANCH_HALVINGS);
        double step = Math.scalb(1.0, -BRANCH_HALVINGS);
        return Stream.concat(nearest(path, last, -step), nearest(path, last + step, step))
                .toList();
    }

    /** The first state that is admitted, on a few steps out of the margin around a change of branch. */
    private Stream<State> nearest(DoubleFunction<State> path, double start, double step) {
        return IntStream.range(0, stepsFromBranch)
                .mapToObj(i -> path.apply(start + i * step))
                .filter(state -> trial.admits(properties, state))
                .limit(1);
    }

    private State at(double pressureShare, double temperatureShare) {
        return new State(keypad.pressureAt(pressureShare), keypad.temperatureAt(temperatureShare));
    }
}
