package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reports.internal.text.Notes;

/** Known faults in which a program computes the right method at the wrong inputs. */
final class InputFaults {
    /** MPa taken for bar, kPa or kgf/cm2 and the reverse, and bar, kgf/cm2 and atmospheres taken for one another. */
    private static final double[] PRESSURE_FACTORS = {
        0.1, 10, 0.001, 0.0980665, 1 / 0.0980665, 0.980665, 1 / 0.980665, 1.01325, 1 / 1.01325
    };

    private InputFaults() {}

    static List<Hypothesis> of(Property property) {
        List<Hypothesis> all = new ArrayList<>();
        all.add(wrongPressure(Notes.of("diagnosis.atmosphere-added", property), p -> p + StandardConditions.PRESSURE));
        all.add(wrongPressure(Notes.of("diagnosis.gauge", property), p -> p - StandardConditions.PRESSURE));
        for (double factor : PRESSURE_FACTORS) {
            all.add(wrongPressure(
                    Notes.of("diagnosis.pressure-unit", property, Decimals.shortly(factor)), p -> p * factor));
        }
        addCelsiusFaults(property, all);
        all.add(swapped(property, Component.NITROGEN, Component.CARBON_DIOXIDE));
        all.add(swapped(property, Component.N_BUTANE, Component.ISOBUTANE));
        all.add(swapped(property, Component.N_PENTANE, Component.ISOPENTANE));
        all.add(new Hypothesis(
                Notes.of("diagnosis.previous-gas", property),
                (model, at) -> model.value(property, at.previousGas(), at.pressure(), at.temperature())));
        all.add(new Hypothesis(
                Notes.of("diagnosis.previous-state", property),
                (model, at) -> model.value(
                        property,
                        at.previousRow().gas(),
                        at.previousRow().pressure(),
                        at.previousRow().temperature())));
        return all;
    }

    private static Hypothesis wrongPressure(Note note, DoubleUnaryOperator wrong) {
        return new Hypothesis(note, (model, at) -> {
            double shift = wrong.applyAsDouble(at.pressure()) - at.pressure();
            return Model.stepped(
                    step -> model.value(at.property(), at.gas(), at.pressure() + step * shift, at.temperature()));
        });
    }

    private static void addCelsiusFaults(Property property, List<Hypothesis> all) {
        Note note = Notes.of("diagnosis.273", property);
        double slip = StandardConditions.ZERO_CELSIUS - 273;
        // These are also proportional to the standard temperature, which the same slip may reach.
        double[] factors = OutputFaults.isDividedByK(property)
                ? new double[] {1, 1 - slip / StandardConditions.TEMPERATURE}
                : new double[] {1};
        for (double factor : factors) {
            for (double shift : new double[] {-slip, 0, slip}) {
                all.add(new Hypothesis(
                        note,
                        (model, at) -> factor
                                * Model.stepped(step -> model.value(
                                        property, at.gas(), at.pressure(), at.temperature() + step * shift))));
            }
        }
    }

    private static Hypothesis swapped(Property property, Component one, Component other) {
        Note note = Notes.of("diagnosis.swapped", property, one, other);
        return new Hypothesis(note, (model, at) -> {
            Composition composition = at.gas().composition().orElseThrow();
            double gap = composition.fraction(other) - composition.fraction(one);
            return wrongGas(model, at, step -> {
                Map<Component, Double> fractions = new EnumMap<>(composition.fractions());
                fractions.put(one, composition.fraction(one) + step * gap);
                fractions.put(other, composition.fraction(other) - step * gap);
                return fractions;
            });
        });
    }

    private static double wrongGas(Model model, Sample at, DoubleFunction<Map<Component, Double>> afterStep) {
        return Model.stepped(step -> {
            Map<Component, Double> fractions = afterStep.apply(step);
            if (fractions.values().stream().anyMatch(fraction -> fraction < 0)) {
                return Double.NaN;
            }
            Gas gas = Gas.of(Composition.of(fractions));
            if (model.method().input() == Method.Input.STANDARD_DENSITY) {
                gas = Gas.of(at.gas().standardDensity().orElseThrow(), gas.nitrogen(), gas.carbonDioxide());
            }
            return model.value(at.property(), gas, at.pressure(), at.temperature());
        });
    }
}
