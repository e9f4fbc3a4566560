package org.gasattest.harness.internal.attestation.testset;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;

/** Mole fractions in whole parts per million: four decimals of a percent, which a person can type. */
final class PartsPerMillion {
    static final double WHOLE = 1e6;

    private PartsPerMillion() {}

    static double of(double fraction) {
        return Math.rint(fraction * WHOLE);
    }

    /** Rounds every fraction, and lets the largest make the sum exactly 1. */
    static Composition rounded(Map<Component, Double> fractions) {
        Component largest = Collections.max(fractions.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        Map<Component, Double> rounded = new EnumMap<>(Component.class);
        double rest = WHOLE;
        for (Map.Entry<Component, Double> entry : fractions.entrySet()) {
            if (entry.getKey() != largest) {
                double parts = of(entry.getValue());
                rounded.put(entry.getKey(), parts / WHOLE);
                rest -= parts;
            }
        }
        rounded.put(largest, rest / WHOLE);
        return Composition.of(rounded);
    }

    /** Methane makes up the sum, whatever the map has of it. Empty if the others leave no room. */
    static Optional<Composition> withMethane(Map<Component, Double> fractions) {
        Map<Component, Double> whole = new EnumMap<>(Component.class);
        double methane = WHOLE;
        for (Map.Entry<Component, Double> entry : fractions.entrySet()) {
            if (entry.getKey() != Component.METHANE) {
                whole.put(entry.getKey(), of(entry.getValue()) / WHOLE);
                methane -= of(entry.getValue());
            }
        }
        whole.put(Component.METHANE, methane / WHOLE);
        return methane < 0 ? Optional.empty() : Optional.of(Composition.of(whole));
    }

    /** Puts so many parts of a component in the place of methane; both must stay at 0 or more. */
    static Composition replacingMethane(Composition composition, Component component, double parts) {
        Map<Component, Double> fractions = new EnumMap<>(composition.fractions());
        fractions.merge(component, parts / WHOLE, Double::sum);
        return rounded(fractions);
    }
}
