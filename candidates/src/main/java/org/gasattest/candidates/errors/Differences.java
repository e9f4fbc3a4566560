package org.gasattest.candidates.errors;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;

/**
 * Moves each input up and down by half its error, and takes the difference of the results. This is both (19) and (20)
 * of GOST 30319.3-96 with the step that its amendment recommends, and (28) to (38) of GOST R 70927-2023.
 */
final class Differences {
    /** The method after one input is multiplied by a factor. */
    private record Shift(PreparedMethod up, PreparedMethod down) {}

    private final Map<String, Shift> shifts = new LinkedHashMap<>();
    private final InputErrors errors;

    Differences(Method method, PreparedMethod prepared, Gas gas, InputErrors errors) {
        this.errors = errors;
        add(InputErrors.PRESSURE, f -> (property, p, t) -> prepared.value(property, p * f, t));
        add(InputErrors.TEMPERATURE, f -> (property, p, t) -> prepared.value(property, p, t * f));
        if (method.input() == Method.Input.COMPOSITION) {
            Composition composition = gas.composition().orElseThrow();
            for (Component component : composition.fractions().keySet()) {
                add(component.id(), f -> method.prepare(Gas.of(scaled(composition, component, f))));
            }
        } else {
            BulkGas bulk = BulkGas.of(gas);
            double rhoC = bulk.standardDensity();
            double xa = bulk.nitrogen();
            double xy = bulk.carbonDioxide();
            add(InputErrors.STANDARD_DENSITY, f -> method.prepare(Gas.of(rhoC * f, xa, xy)));
            add(Component.NITROGEN.id(), f -> method.prepare(Gas.of(rhoC, xa * f, xy)));
            add(Component.CARBON_DIOXIDE.id(), f -> method.prepare(Gas.of(rhoC, xa, xy * f)));
        }
    }

    /** The standard does not say how the sum stays 1. It is normalised, as the result of an analysis is. */
    private static Composition scaled(Composition composition, Component component, double factor) {
        Map<Component, Double> amounts = new EnumMap<>(composition.fractions());
        amounts.put(component, composition.fraction(component) * factor);
        return Composition.normalized(amounts);
    }

    private void add(String input, DoubleFunction<PreparedMethod> shifted) {
        errors.of(input)
                .ifPresent(percent -> shifts.put(
                        input,
                        new Shift(orRefusing(shifted, 1 + 0.005 * percent), orRefusing(shifted, 1 - 0.005 * percent))));
    }

    private static PreparedMethod orRefusing(DoubleFunction<PreparedMethod> shifted, double factor) {
        try {
            return shifted.apply(factor);
        } catch (RefusalException refused) {
            return (property, p, t) -> {
                throw refused;
            };
        }
    }

    /** The error in percent that each input causes, at a state where the property has the given value. */
    Map<String, Double> at(Property property, double p, double t, double value) {
        Map<String, Double> terms = new LinkedHashMap<>();
        shifts.forEach((input, shift) -> {
            double up = orNaN(shift.up(), property, p, t);
            double down = orNaN(shift.down(), property, p, t);
            if (Double.isNaN(up) && Double.isNaN(down)) {
                throw RefusalException.outOfScope(
                        "the error of " + input + " is so large that it leaves the method's scope on both sides");
            }
            // On the edge of the scope, the half step that stays inside counts twice.
            double difference =
                    Double.isNaN(up) ? 2 * (value - down) : Double.isNaN(down) ? 2 * (up - value) : up - down;
            terms.put(input, 100 * Math.abs(difference) / value);
        });
        return terms;
    }

    private static double orNaN(PreparedMethod method, Property property, double p, double t) {
        try {
            return method.value(property, p, t);
        } catch (RefusalException refused) {
            return Double.NaN;
        }
    }
}
