package org.gasattest.candidates.errors;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.text.Message;

/**
 * Moves each input up and down by half its error, and takes the difference of the results. This is both (19) and (20)
 * of GOST 30319.3-96 with the step that its amendment recommends, and (28) to (38) of GOST R 70927-2023.
 *
 * @param <T> what gives results for one set of inputs
 */
final class Differences<T> {
    /** After one input is multiplied by a factor; empty where the gas is then refused. */
    private record Shift<T>(Optional<T> up, Optional<T> down) {}

    private final Map<String, Shift<T>> shifts = new LinkedHashMap<>();
    private final InputErrors errors;
    private final Function<Gas, T> forGas;

    Differences(InputErrors errors, Function<Gas, T> forGas) {
        this.errors = errors;
        this.forGas = forGas;
    }

    void moveComponents(Composition composition) {
        for (Component component : composition.fractions().keySet()) {
            moveGas(component.id(), f -> Gas.of(scaled(composition, component, f)));
        }
    }

    void moveStandardDensityAndInerts(BulkGas gas) {
        double rhoC = gas.standardDensity();
        double xa = gas.nitrogen();
        double xy = gas.carbonDioxide();
        moveGas(InputErrors.STANDARD_DENSITY, f -> Gas.of(rhoC * f, xa, xy));
        moveGas(Component.NITROGEN.id(), f -> Gas.of(rhoC, xa * f, xy));
        moveGas(Component.CARBON_DIOXIDE.id(), f -> Gas.of(rhoC, xa, xy * f));
    }

    /** For a gas that is known by relative density, with either a heating value or nitrogen. */
    void moveGrossFigures(Gas gas, boolean withHydrogen) {
        double d = gas.relativeDensity().orElseThrow();
        double xy = gas.carbonDioxide();
        if (gas.heatingValue().isEmpty()) {
            double xa = gas.nitrogen();
            moveGas(InputErrors.RELATIVE_DENSITY, f -> Gas.ofRelativeDensity(d * f, xa, xy));
            moveGas(Component.NITROGEN.id(), f -> Gas.ofRelativeDensity(d, xa * f, xy));
            moveGas(Component.CARBON_DIOXIDE.id(), f -> Gas.ofRelativeDensity(d, xa, xy * f));
            return;
        }
        double hs = gas.heatingValue().getAsDouble();
        double xh = gas.hydrogen();
        moveGas(InputErrors.HEATING_VALUE, f -> Gas.ofHeatingValue(hs * f, d, xy, xh));
        moveGas(InputErrors.RELATIVE_DENSITY, f -> Gas.ofHeatingValue(hs, d * f, xy, xh));
        moveGas(Component.CARBON_DIOXIDE.id(), f -> Gas.ofHeatingValue(hs, d, xy * f, xh));
        if (withHydrogen) {
            moveGas(Component.HYDROGEN.id(), f -> Gas.ofHeatingValue(hs, d, xy, xh * f));
        }
    }

    /** The standard does not say how the sum stays 1. It is normalised, as the result of an analysis is. */
    private static Composition scaled(Composition composition, Component component, double factor) {
        Map<Component, Double> amounts = new EnumMap<>(composition.fractions());
        amounts.put(component, composition.fraction(component) * factor);
        return Composition.normalized(amounts);
    }

    private void moveGas(String input, DoubleFunction<Gas> shifted) {
        move(input, f -> forGas.apply(shifted.apply(f)));
    }

    void move(String input, DoubleFunction<T> shifted) {
        errors.of(input)
                .ifPresent(percent -> shifts.put(
                        input,
                        new Shift<>(
                                unlessRefused(shifted, 1 + 0.005 * percent),
                                unlessRefused(shifted, 1 - 0.005 * percent))));
    }

    private Optional<T> unlessRefused(DoubleFunction<T> shifted, double factor) {
        try {
            return Optional.of(shifted.apply(factor));
        } catch (RefusalException | IllegalArgumentException noSuchGas) {
            return Optional.empty();
        }
    }

    /** The error in percent that each input causes in a result that has the given value. */
    Map<String, Double> of(ToDoubleFunction<T> result, double value) {
        Map<String, Double> terms = new LinkedHashMap<>();
        shifts.forEach((input, shift) -> {
            double up = orNaN(shift.up(), result);
            double down = orNaN(shift.down(), result);
            if (Double.isNaN(up) && Double.isNaN(down)) {
                throw RefusalException.outOfScopeBy(Message.of("refusal.error_too_large", input));
            }
            // On the edge of the scope, the half step that stays inside counts twice.
            double difference =
                    Double.isNaN(up) ? 2 * (value - down) : Double.isNaN(down) ? 2 * (up - value) : up - down;
            terms.put(input, 100 * Math.abs(difference) / Math.abs(value));
        });
        return terms;
    }

    /** A printed formula's error with that by differences beside it, or alone where they leave the scope. */
    ErrorBudget beside(ErrorBudget printed, ToDoubleFunction<T> result, double value) {
        try {
            return printed.withDerivatives(new ErrorBudget(printed.method(), of(result, value), ErrorBudget.SECTION_5));
        } catch (RefusalException leavesTheScope) {
            return printed;
        }
    }

    private double orNaN(Optional<T> shifted, ToDoubleFunction<T> result) {
        try {
            return shifted.isPresent() ? result.applyAsDouble(shifted.get()) : Double.NaN;
        } catch (RefusalException refused) {
            return Double.NaN;
        }
    }
}
