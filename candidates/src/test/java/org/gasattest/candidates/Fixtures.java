package org.gasattest.candidates;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Method;

/** Short ways to name a method or a gas in a test. */
final class Fixtures {
    private Fixtures() {}

    static Method method(String id) {
        return CandidateMethods.byId(id).orElseThrow();
    }

    static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    /** From mole fractions such as {@code ethane=0.03 nitrogen=0.01}; methane is the rest. */
    static Composition methaneWith(String others) {
        Map<Component, Double> fractions = new EnumMap<>(Component.class);
        double methane = 1;
        for (String pair : others.split(" +")) {
            String[] parts = pair.split("=");
            double fraction = Double.parseDouble(parts[1]);
            fractions.put(Component.byId(parts[0]).orElseThrow(), fraction);
            methane -= fraction;
        }
        fractions.put(Component.METHANE, methane);
        return Composition.of(fractions);
    }
}
