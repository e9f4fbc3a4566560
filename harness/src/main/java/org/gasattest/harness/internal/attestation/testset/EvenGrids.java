package org.gasattest.harness.internal.attestation.testset;

import java.util.Arrays;
import java.util.List;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Plan.StateRanges;

/** The states of test set 1: a rectangular grid for each range, whatever the seed. */
final class EvenGrids {
    /** A grid is refined to at most this many times the states asked for. */
    private static final int MOST_REFINEMENT = 25;

    private EvenGrids() {}

    /** Each place in the set moves the inner lines, so the set sees more states. */
    static List<Grid> of(TestScope scope, Gas gas, int position) {
        return scope.propertiesByRange().stream()
                .map(properties -> of(scope, properties, gas, position))
                .toList();
    }

    /** The coarsest grid that gives each property the states that the plan asks for, or else the finest tried. */
    private static Grid of(TestScope scope, List<Property> properties, Gas gas, int position) {
        StateRanges ranges = scope.ranges(properties.get(0));
        int wanted = scope.plan().pointsPerMixture();
        boolean isPlane = ranges.pressure().min() < ranges.pressure().max()
                && ranges.temperature().min() < ranges.temperature().max();
        double target = wanted;
        int previous = 0;
        while (true) {
            int side = (int) Math.ceil(isPlane ? Math.sqrt(target) : target);
            Grid grid = Grid.of(scope, properties, states(gas, ranges, side, position));
            int size = grid.states().size();
            if (grid.fewestInScope() >= wanted || size >= MOST_REFINEMENT * wanted || size <= previous) {
                return grid;
            }
            double inScope = Math.max(grid.fewestInScope(), 1.0) / size;
            target = Math.max(size + 1, Math.min(wanted / inScope, (double) MOST_REFINEMENT * wanted));
            previous = size;
        }
    }

    private static GasStates states(Gas gas, StateRanges ranges, int side, int position) {
        // Multiples of these two irrational numbers spread evenly over a square (the R2 sequence).
        double[] pressures = GridLines.of(ranges.pressure(), side, shift(position * 0.7548776662466927));
        double[] temperatures = GridLines.of(ranges.temperature(), side, shift(position * 0.5698402909980532));
        double[] allPressures = new double[pressures.length * temperatures.length];
        double[] allTemperatures = new double[allPressures.length];
        Arrays.setAll(allPressures, i -> pressures[i % pressures.length]);
        Arrays.setAll(allTemperatures, i -> temperatures[i / pressures.length]);
        return new GasStates(gas, allPressures, allTemperatures);
    }

    private static double shift(double turns) {
        return 0.8 * (turns - Math.rint(turns));
    }
}
