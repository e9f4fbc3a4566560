package org.gasattest.reference.internal.phase;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.internal.gerg.Fugacities;
import org.gasattest.reference.internal.gerg.Fugacities.Root;
import org.gasattest.reference.internal.helmholtz.Roster;

/** Gases and fugacities for the tests of phase. */
public final class Phases {
    /** A gas of column 4 of Table 3 of GOST 30319.3-96, which condenses at 260 K between 2.0 and 8.4 MPa. */
    public static final Composition RICH = gas("methane=0.754183 nitrogen=0.015031 carbon_dioxide=0.103488"
            + " ethane=0.065201 propane=0.05 n_butane=0.006329 n_pentane=0.005768");

    private Phases() {}

    /** One phase at one state. */
    public record Fluid(double molarDensity, Map<Component, Double> lnPhis) {
        public double lnPhi(Component component) {
            return lnPhis.getOrDefault(component, Double.NaN);
        }
    }

    /** From amounts in any one unit, as in {@code methane=9 ethane=1}. */
    public static Composition gas(String amounts) {
        Map<Component, Double> parsed = new EnumMap<>(Component.class);
        Arrays.stream(amounts.split(" "))
                .map(amount -> amount.split("="))
                .forEach(parts -> parsed.put(Component.byId(parts[0]).orElseThrow(), Double.parseDouble(parts[1])));
        return Composition.normalized(parsed);
    }

    static Feed feed(Composition gas) {
        return new Feed(Roster.fractions(gas));
    }

    public static Fluid fluid(Composition gas, double pressure, double temperature, boolean liquid) {
        Feed feed = feed(gas);
        Fugacities fugacities = new Fugacities(feed.members);
        double[] lnPhi = new double[feed.z.length];
        assertThat(fugacities.evaluate(feed.z, pressure, temperature, liquid ? Root.LIQUID : Root.GAS, lnPhi))
                .isTrue();
        Map<Component, Double> byComponent = new EnumMap<>(Component.class);
        for (int i = 0; i < lnPhi.length; i++) {
            byComponent.put(Roster.COMPONENTS.get(feed.members[i]), lnPhi[i]);
        }
        return new Fluid(fugacities.molarDensity(), byComponent);
    }
}
