package org.gasattest.candidates.quality;

import java.util.OptionalDouble;
import org.gasattest.reference.Component;
import org.gasattest.reference.internal.substance.HeatOfCombustion;
import org.gasattest.reference.internal.substance.Substance;
import org.gasattest.reference.internal.substance.Substances;

/**
 * One gas of Tables 1 and 2 of GOST 30319.1-96, as amended. A value that the tables leave blank is empty. Neopentane,
 * n-nonane and n-decane are not in the tables, and have estimates from the neighbouring alkanes. The other components that they lack have the constants of ISO 6976:2016. Immutable.
 */
public final class PureGas {
    private final Substance substance;
    private final HeatOfCombustion heat;

    private PureGas(Substance substance, HeatOfCombustion heat) {
        this.substance = substance;
        this.heat = heat;
    }

    /** The rows of one component. */
    public static PureGas of(Component component) {
        return new PureGas(Substances.of(component), Substances.heatOf(component));
    }

    /** Row 28 of Table 1. */
    public static PureGas air() {
        return new PureGas(Substances.air(), new HeatOfCombustion(0, 0, OptionalDouble.empty()));
    }

    /** In kg/kmol. */
    public double molarMass() {
        return substance.molarMass();
    }

    /** Density of the ideal gas at standard conditions, in kg/m3. */
    public double idealDensity() {
        return substance.idealDensity();
    }

    /** z_c, at standard conditions. */
    public double compressionFactor() {
        return substance.compressionFactor();
    }

    /** The square root of b, for formula (18). */
    public OptionalDouble summationFactor() {
        return substance.summationFactor();
    }

    /** Density at standard conditions in kg/m3; notional for a substance that is liquid there. */
    public double standardDensity() {
        return substance.density();
    }

    /** The error of z_c, and so of the standard density, in percent. */
    public OptionalDouble compressionFactorError() {
        return substance.errorPercent();
    }

    /** In K. */
    public OptionalDouble criticalTemperature() {
        return substance.criticalTemperature();
    }

    /** In MPa. */
    public OptionalDouble criticalPressure() {
        return substance.criticalPressure();
    }

    /** At standard pressure, in K. */
    public OptionalDouble boilingPoint() {
        return substance.boilingPoint();
    }

    /** Of the ideal gas, in MJ/m3; 0 for a gas that Table 2 does not list. */
    public double superiorHeatingValue() {
        return heat.superior();
    }

    /** Of the ideal gas, in MJ/m3; 0 for a gas that Table 2 does not list. */
    public double inferiorHeatingValue() {
        return heat.inferior();
    }

    /** The error of both heating values, in percent. */
    public OptionalDouble heatingValueError() {
        return heat.errorPercent();
    }
}
