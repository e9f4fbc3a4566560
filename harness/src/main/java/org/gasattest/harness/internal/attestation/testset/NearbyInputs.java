package org.gasattest.harness.internal.attestation.testset;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.reference.Component;
import org.gasattest.reference.ExtraInput;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.scope.UsualAlgorithm;
import org.gasattest.reports.internal.record.Plan.StateRanges;

/**
 * A method at inputs just beside those of a test: a heavier gas in a denser state, and a lighter gas in a thinner one.
 * Where both have a value, a program's own rounding cannot take it past a limit that the method calculates.
 */
record NearbyInputs(Method method, PreparedMethod exact, PreparedMethod heavier, PreparedMethod lighter) {

    /** As a share. Formula (21) of GERG-91, as printed, cancels where its branch changes; this leaves it six digits. */
    private static final double IN_PRESSURE = 5e-4;

    /** As a share: 0.005 K, which is hundreds of times what single precision resolves. */
    private static final double IN_TEMPERATURE = 2e-5;

    /** As a share: about the last digit that a keypad takes. */
    private static final double IN_STANDARD_DENSITY = 1e-4;

    /** As a share. It covers our rounding of the limits in Btu/ft3, and the definitions of the Btu. */
    private static final double IN_HEATING_VALUE = 1e-3;

    /** Empty if the method refuses a gas beside this one. */
    static Optional<NearbyInputs> of(Method method, Gas gas, boolean movesGas) {
        try {
            PreparedMethod exact = method.prepare(gas);
            return Optional.of(
                    movesGas && method.input() != Method.Input.COMPOSITION
                            ? new NearbyInputs(
                                    method,
                                    exact,
                                    method.prepare(beside(method, gas, 1)),
                                    method.prepare(beside(method, gas, -1)))
                            : new NearbyInputs(method, exact, exact, exact));
        } catch (RefusalException nearALimit) {
            return Optional.empty();
        }
    }

    private static Gas beside(Method method, Gas gas, int side) {
        if (method.input() == Method.Input.STANDARD_DENSITY) {
            double density = gas.standardDensity().orElseThrow() * (1 + side * IN_STANDARD_DENSITY);
            return Gas.of(density, gas.nitrogen(), gas.carbonDioxide());
        }
        List<ExtraInput> inputs = method.extraInputs(gas.composition().orElseThrow());
        double density = inputs.get(inputs.size() - 1).value() * (1 + side * IN_HEATING_VALUE);
        // The heating value moves the other way, so that both move the nitrogen that the method finds alike.
        return method.input() == Method.Input.RELATIVE_DENSITY
                ? Gas.ofRelativeDensity(density, gas.nitrogen(), gas.carbonDioxide())
                : Gas.ofHeatingValue(
                        inputs.get(0).value() * (1 - side * IN_HEATING_VALUE),
                        density,
                        gas.carbonDioxide(),
                        method.ownComponents().contains(Component.HYDROGEN) ? gas.hydrogen() : 0);
    }

    /**
     * Marks each tested state that is outside the ranges, beside a state without a value, at a change of branch, or
     * hard for the usual algorithm.
     *
     * @param values a row for each property, with NaN where it is not tested
     */
    void markUnsafe(
            List<Property> properties, double[][] values, GasStates states, StateRanges ranges, boolean[] unsafe) {
        GasStates denser = moved(states, 1, ranges);
        GasStates thinner = moved(states, -1, ranges);
        double[][] above = values(heavier, properties, denser);
        double[][] below = values(lighter, properties, thinner);
        for (int i = 0; i < unsafe.length; i++) {
            double pressure = states.pressures()[i];
            double temperature = states.temperatures()[i];
            for (int j = 0; j < values.length; j++) {
                unsafe[i] |= Double.isFinite(values[j][i]) && Double.isNaN(above[j][i] + below[j][i]);
            }
            if (!unsafe[i] && ReferenceValues.hasValue(values, i)) {
                unsafe[i] = !ranges.pressure().contains(pressure)
                        || !ranges.temperature().contains(temperature)
                        || !heavier.branch(denser.pressures()[i], denser.temperatures()[i])
                                .equals(lighter.branch(thinner.pressures()[i], thinner.temperatures()[i]))
                        || (method instanceof UsualAlgorithm usual
                                && !usual.convergesEasily(exact, pressure, temperature));
            }
        }
    }

    private static GasStates moved(GasStates states, int side, StateRanges within) {
        return new GasStates(
                states.gas(),
                times(states.pressures(), 1 + side * IN_PRESSURE, within.pressure()),
                times(states.temperatures(), 1 - side * IN_TEMPERATURE, within.temperature()));
    }

    private static double[] times(double[] values, double factor, Range within) {
        double[] moved = new double[values.length];
        Arrays.setAll(moved, i -> Math.max(within.min(), Math.min(within.max(), values[i] * factor)));
        return moved;
    }

    private static double[][] values(PreparedMethod method, List<Property> properties, GasStates states) {
        double[][] values = new double[properties.size()][states.size()];
        method.fill(properties, states.pressures(), states.temperatures(), values);
        return values;
    }
}
