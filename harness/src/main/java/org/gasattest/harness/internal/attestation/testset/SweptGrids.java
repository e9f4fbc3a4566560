package org.gasattest.harness.internal.attestation.testset;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;
import org.gasattest.reference.State;
import org.gasattest.reports.internal.record.Plan.StateRanges;

/**
 * The states that test set 2 gives a drawn gas, or one of the plan's own. The range is swept once, and again for as
 * many states as were out of scope or not gas. Each sweep is even, so the states that remain are evenly weighted.
 */
final class SweptGrids {
    /** No more than this many times the states asked for are tried. */
    private static final int MOST_TRIES = 25;

    private static final int MOST_SWEEPS = 40;

    /** The share of a conformity test's states that is spread over the logarithm of pressure. */
    private static final double LOGARITHMIC_SHARE = 0.2;

    /** The share that it spreads over each property's own range, where that is wider than the common one. */
    private static final double WIDER_SHARE = 0.1;

    private final TestScope scope;
    private final Gas gas;
    private final Set<State> tried = new HashSet<>();
    private final List<Property> properties;
    private final int position;
    private double pressureShift;
    private double temperatureShift;

    private SweptGrids(TestScope scope, List<Property> properties, Gas gas, int position, long seed) {
        this.scope = scope;
        this.properties = properties;
        this.gas = gas;
        this.position = position;
        // The isotherms of each mixture fall into the widest gaps between those of the mixtures before it.
        Random random = new Random(scrambled(seed));
        this.temperatureShift = random.nextDouble() + position * Sweep.GOLDEN;
        this.pressureShift = random.nextDouble() + position * Math.sqrt(2);
    }

    /** The first numbers of {@link Random}, whose algorithm is fixed, are alike for seeds that are close. */
    private static long scrambled(long seed) {
        return Long.rotateLeft(seed * 0x9E3779B97F4A7C15L, 32) * 0x9E3779B97F4A7C15L;
    }

    /**
     * Statistics need a grid for each range, since pooling them would weight the overlap twice. A conformity test
     * judges single points, so there the properties share their states, which saves rows.
     */
    static List<Grid> of(TestScope scope, Gas gas, int position, long seed) {
        Optional<StateRanges> common = scope.plan().conformity() ? scope.commonRanges() : Optional.empty();
        if (common.isPresent()) {
            return List.of(new SweptGrids(scope, scope.properties(), gas, position, seed).grid(common.get()));
        }
        return scope.propertiesByRange().stream()
                .map(properties ->
                        new SweptGrids(scope, properties, gas, position, seed).grid(scope.ranges(properties.get(0))))
                .toList();
    }

    private Grid grid(StateRanges ranges) {
        int wanted = scope.statesPerMixture();
        KeypadRounding keypad = new KeypadRounding(scope, ranges);
        Grid grid;
        if (scope.plan().isShort()) {
            grid = forAll(evaluated(next(keypad).withCorner(wanted, position)));
        } else {
            grid = scope.plan().conformity()
                    ? forConformity(ranges, keypad, wanted)
                    : evaluated(next(keypad).withCorners(wanted));
        }
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            int found = grid.fewestInScope();
            int room = MOST_TRIES * wanted - tried.size();
            if (found >= wanted || room <= 0) {
                break;
            }
            double count = (wanted - found) * (double) tried.size() / Math.max(found, 1);
            grid = grid.followedBy(forAll(evaluated(next(keypad).inside((int) Math.min(count, room)))));
        }
        return scope.plan().isShort() ? thinned(grid, wanted) : grid;
    }

    /** Leaves out evenly what the last sweep found beyond the rows that a short test has. */
    private static Grid thinned(Grid grid, int wanted) {
        int[] asked =
                IntStream.range(0, grid.states().size()).filter(grid::isAsked).toArray();
        int count = Math.min(wanted, asked.length);
        Set<Integer> kept = IntStream.range(0, count)
                .mapToObj(i -> asked[i * asked.length / count])
                .collect(Collectors.toSet());
        return grid.keeping(i -> kept.contains(i) || !grid.isAsked(i));
    }

    private Grid forConformity(StateRanges common, KeypadRounding keypad, int wanted) {
        List<StateRanges> wider = properties.stream()
                .map(scope::ranges)
                .distinct()
                .filter(ranges -> !ranges.equals(common))
                .toList();
        int low = keypad.isPlane() ? (int) (LOGARITHMIC_SHARE * wanted) : 0;
        int beyond = (int) Math.ceil(WIDER_SHARE * wanted);
        Grid grid = forAll(evaluated(next(keypad).withCorners(wanted - low - wider.size() * beyond)))
                .followedBy(evaluated(next(keypad).logarithmic(low)));
        for (StateRanges ranges : wider) {
            grid = grid.followedBy(
                    evaluated(next(new KeypadRounding(scope, ranges)).inside(beyond)));
        }
        return grid;
    }

    /** A conformity test, or a short one, spends no row on a state that would not count for every property. */
    private Grid forAll(Grid grid) {
        return scope.plan().conformity() || scope.plan().isShort()
                ? grid.keeping(i -> grid.isInEveryScope(i) || !grid.isAsked(i))
                : grid;
    }

    private Sweep next(KeypadRounding keypad) {
        pressureShift = Sweep.fraction(pressureShift + Math.sqrt(3));
        temperatureShift = Sweep.fraction(temperatureShift + Math.sqrt(7));
        return new Sweep(keypad, pressureShift, temperatureShift);
    }

    private Grid evaluated(List<State> states) {
        List<State> fresh = new ArrayList<>(states);
        fresh.removeIf(state -> !tried.add(state));
        return Grid.toAsk(scope, properties, gas, fresh);
    }
}
