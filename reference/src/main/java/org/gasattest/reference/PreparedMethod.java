package org.gasattest.reference;

import java.util.List;
import java.util.Optional;

/** A method made ready for one gas. Immutable, and safe to share between threads. */
public interface PreparedMethod {
    /**
     * One property, in its {@link Property#unit() unit}, at an absolute pressure in MPa and a temperature in K.
     *
     * @throws RefusalException with the reason, where the method gives no number
     */
    double value(Property property, double pressure, double temperature);

    /**
     * Several properties at one state, the same to the bit as {@link #value} gives them.
     *
     * @return the values, in the order of {@code properties}
     * @throws RefusalException if any of them is refused
     */
    default double[] values(List<Property> properties, State state) {
        double[] values = new double[properties.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = value(properties.get(i), state.pressure(), state.temperature());
        }
        return values;
    }

    /**
     * Several properties at many states, the same to the bit as {@link #value} gives them.
     *
     * @param pressures absolute pressures in MPa
     * @param temperatures temperatures in K, one for each pressure
     * @param results {@code results[j][i]} receives property j at state i, or NaN where {@link #value} refuses it
     */
    default void fill(List<Property> properties, double[] pressures, double[] temperatures, double[][] results) {
        for (int j = 0; j < properties.size(); j++) {
            for (int i = 0; i < pressures.length; i++) {
                try {
                    results[j][i] = value(properties.get(j), pressures[i], temperatures[i]);
                } catch (RefusalException refused) {
                    results[j][i] = Double.NaN;
                }
            }
        }
    }

    /**
     * Which branch the formulas take for this gas at a state in scope, as a phrase. Empty for a method with one branch.
     * Equal notes mean the same branch.
     */
    default Optional<Note> branch(double pressure, double temperature) {
        return Optional.empty();
    }

    /** What was done to this gas that a reader of the results should know, such as lumping. */
    default List<Note> notes() {
        return List.of();
    }
}
