package org.gasattest.reference;

import java.util.EnumMap;
import java.util.Map;

/** Gases for tests. */
public final class Gases {
    /** The gas of Appendix B of GOST 30319.3-96. */
    public static final Composition APPENDIX_B = percent("methane=89.27 ethane=2.26 propane=1.06 isobutane=0.01"
            + " nitrogen=0.04 carbon_dioxide=4.30 hydrogen_sulfide=3.05 propylene=0.01");

    private Gases() {}

    /** From mole percent, as in {@code ethane=3 nitrogen=2}. Methane makes up the rest unless it is named. */
    public static Composition percent(String amounts) {
        Map<Component, Double> fractions = new EnumMap<>(Component.class);
        double rest = 1;
        for (String amount : amounts.split(" ")) {
            String[] parts = amount.split("=");
            double fraction = Double.parseDouble(parts[1]) / 100;
            fractions.put(Component.byId(parts[0]).orElseThrow(), fraction);
            rest -= fraction;
        }
        fractions.putIfAbsent(Component.METHANE, rest);
        return Composition.of(fractions);
    }
}
