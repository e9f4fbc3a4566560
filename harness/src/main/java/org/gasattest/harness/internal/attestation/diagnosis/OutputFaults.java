package org.gasattest.harness.internal.attestation.diagnosis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reports.internal.text.Notes;

/** Known faults in which a program gives the wrong quantity, or the right one in a wrong unit or too coarsely. */
final class OutputFaults {
    private static final double[] DECIMAL_FACTORS = {1e-6, 1e-5, 1e-3, 0.01, 0.1, 10, 100, 1e3, 1e6};
    private static final double FOOT = 0.3048;
    private static final double POUND = 0.45359237;
    private static final double GRAVITY = 9.80665;
    private static final int MOST_DIGITS = 7;

    private OutputFaults() {}

    static List<Hypothesis> of(Property property) {
        List<Hypothesis> all = new ArrayList<>();
        addConfusionOfZAndK(property, all);
        if (property == Property.Z || property == Property.K) {
            all.add(new Hypothesis(
                    Notes.of("diagnosis.one", property),
                    (model, at) -> at.point().value() == 1 ? 1 : model.value(property, at)));
        }
        for (double factor : DECIMAL_FACTORS) {
            all.add(inUnit(property, factor));
        }
        switch (property) {
            case DENSITY -> all.add(inUnit(property, FOOT * FOOT * FOOT / POUND));
            case SPEED_OF_SOUND -> all.addAll(List.of(inUnit(property, 1 / FOOT), inUnit(property, 3.6)));
            case VISCOSITY -> all.addAll(List.of(inUnit(property, 1 / GRAVITY), inUnit(property, 1e-6 / GRAVITY)));
            default -> {}
        }
        for (RoundingMode mode : List.of(RoundingMode.HALF_UP, RoundingMode.DOWN)) {
            for (int digits = 0; digits < MOST_DIGITS; digits++) {
                addRounding(property, digits, mode, all);
            }
        }
        return all;
    }

    private static void addConfusionOfZAndK(Property property, List<Hypothesis> all) {
        Note zForK = Notes.of("diagnosis.z-for-k", property);
        Note kForZ = Notes.of("diagnosis.k-for-z", property);
        switch (property) {
            case K -> all.add(new Hypothesis(zForK, (model, at) -> model.value(Property.Z, at)));
            case Z -> all.add(new Hypothesis(kForZ, (model, at) -> model.value(Property.K, at)));
            case DENSITY, CONVERSION_FACTOR -> {
                all.add(new Hypothesis(zForK, (model, at) -> model.value(property, at) / standardZ(model, at)));
                all.add(new Hypothesis(kForZ, (model, at) -> model.value(property, at) * standardZ(model, at)));
            }
            default -> {}
        }
    }

    private static double standardZ(Model model, Sample at) {
        return model.value(Property.Z, at) / model.value(Property.K, at);
    }

    private static Hypothesis inUnit(Property property, double factor) {
        return new Hypothesis(
                Notes.of("diagnosis.unit", property, Decimals.shortly(factor)),
                (model, at) -> factor * model.value(property, at));
    }

    private static void addRounding(Property property, int digits, RoundingMode mode, List<Hypothesis> all) {
        all.add(rounded(Notes.of("diagnosis.decimals", property, digits), value -> value.setScale(digits, mode)));
        all.add(rounded(
                Notes.of("diagnosis.digits", property, digits + 2),
                value -> value.round(new MathContext(digits + 2, mode))));
    }

    static boolean isRounding(Hypothesis fault) {
        return List.of("diagnosis.decimals", "diagnosis.digits")
                .contains(fault.note().code());
    }

    private static Hypothesis rounded(Note note, UnaryOperator<BigDecimal> rounding) {
        return new Hypothesis(note, (model, at) -> {
            double value = model.value(at.property(), at);
            return Double.isNaN(value)
                    ? value
                    : rounding.apply(new BigDecimal(value)).doubleValue();
        });
    }

    static boolean isDividedByK(Property property) {
        return property == Property.DENSITY || property == Property.CONVERSION_FACTOR;
    }
}
