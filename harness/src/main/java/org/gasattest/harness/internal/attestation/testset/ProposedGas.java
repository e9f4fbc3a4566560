package org.gasattest.harness.internal.attestation.testset;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.State;

/** One gas that a conformity test may add, and where a correct program can be held to the reference for it. */
final class ProposedGas {
    /**
     * The most that d ln(value) / d ln(p) may be. Next to a critical point, or to where a formula loses its root, the
     * last digit of a constant decides the result, and sound solvers fail.
     */
    private static final double STEEPEST = 3;

    private static final double NEAR = 0.99;

    /** So many percent of pressure below a state must have a value too. */
    private static final int CLEARANCE = 5;

    private static final double STRIDE = 1.15;

    /** In MPa. Below this no isotherm of the scopes is steep. */
    private static final double NEARLY_IDEAL = 1;

    private final TestScope scope;
    private final Gas gas;
    private final PreparedMethod reference;

    /** The gas must be in scope. */
    ProposedGas(TestScope scope, Gas gas) {
        this.scope = scope;
        this.gas = gas;
        this.reference = scope.reference().prepare(gas);
    }

    Gas gas() {
        return gas;
    }

    Optional<Note> branch(State state) {
        return reference.branch(state.pressure(), state.temperature());
    }

    /** Whether the state is in scope for all the properties, is gas if it must be, and is well conditioned. */
    boolean admits(List<Property> properties, State state) {
        return isGentle(properties, state)
                && isClearOfLostRoot(properties.get(0), state)
                && Grid.toAsk(scope, properties, gas, List.of(state)).fewestInScope() == 1;
    }

    /** GERG-91 has no root over a stretch of pressure in cold, heavy gas, and is ill conditioned just above it. */
    private boolean isClearOfLostRoot(Property property, State state) {
        double[] lower = IntStream.rangeClosed(1, CLEARANCE)
                .mapToDouble(percent -> state.pressure() * (1 - percent / 100.0))
                .filter(scope.reference().scope(property).pressure()::contains)
                .toArray();
        return Arrays.stream(along(List.of(property), lower, state)[0]).allMatch(Double::isFinite);
    }

    /** The reference's values on the isotherm of a state. */
    private double[][] along(List<Property> properties, double[] pressures, State state) {
        double[] temperatures = new double[pressures.length];
        Arrays.fill(temperatures, state.temperature());
        double[][] values = new double[properties.size()][pressures.length];
        reference.fill(properties, pressures, temperatures, values);
        return values;
    }

    /** An equation of state is solved from the ideal gas upward, so there the way to the state counts too. */
    private boolean isGentle(List<Property> properties, State state) {
        DoubleStream.Builder way = DoubleStream.builder().add(state.pressure());
        double lower = NEAR * state.pressure();
        do {
            way.add(lower);
            lower /= STRIDE;
        } while (lower > NEARLY_IDEAL && scope.reference().input() == Method.Input.COMPOSITION);
        double[] pressures = way.build().toArray();
        List<Property> watched =
                scope.reference().properties().contains(Property.DENSITY) ? List.of(Property.DENSITY) : properties;
        for (double[] value : along(watched, pressures, state)) {
            for (int i = 1; i < pressures.length; i++) {
                double rise = Math.abs(StrictMath.log(value[i - 1] / value[i]));
                if (rise > STEEPEST * StrictMath.log(pressures[i - 1] / pressures[i])) {
                    return false;
                }
            }
        }
        return true;
    }
}
