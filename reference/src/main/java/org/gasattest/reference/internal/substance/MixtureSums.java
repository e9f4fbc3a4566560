package org.gasattest.reference.internal.substance;

import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;

/**
 * A mixture at standard conditions, from its composition and the tables of GOST 30319.1-96.
 *
 * @param molarMass in kg/kmol: GOST 30319.3-96, formula (3)
 * @param idealDensity in kg/m3: formula (17)
 * @param compressionFactor z_c: formula (18)
 * @param superiorHeatingValue of the real gas, in MJ/m3: 7.2
 * @param inferiorHeatingValue of the real gas, in MJ/m3: 7.2
 */
public record MixtureSums(
        double molarMass,
        double idealDensity,
        double compressionFactor,
        double superiorHeatingValue,
        double inferiorHeatingValue) {
    private static final Component[] COMPONENTS = Component.values();

    public static MixtureSums of(Composition composition) {
        double molarMass = 0;
        double idealDensity = 0;
        double summationFactor = 0;
        double superior = 0;
        double inferior = 0;
        for (Component component : COMPONENTS) {
            double x = composition.fraction(component);
            if (x != 0) {
                Substance substance = Substances.of(component);
                HeatOfCombustion heat = Substances.heatOf(component);
                molarMass += x * substance.molarMass();
                idealDensity += x * substance.idealDensity();
                summationFactor += x * substance.summationFactor().orElseThrow();
                superior += x * heat.superior();
                inferior += x * heat.inferior();
            }
        }
        double zc = 1 - summationFactor * summationFactor;
        return new MixtureSums(molarMass, idealDensity, zc, superior / zc, inferior / zc);
    }

    /** Standard density in kg/m3: formula (16). */
    public double density() {
        return idealDensity / compressionFactor;
    }
}
