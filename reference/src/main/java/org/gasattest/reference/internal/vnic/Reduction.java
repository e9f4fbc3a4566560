package org.gasattest.reference.internal.vnic;

/** Turns pressure and temperature into the reduced variables of equation (1). */
final class Reduction {
    private final double criticalTemperature;
    private final double idealPerPressure;

    Reduction(PseudoCritical critical) {
        criticalTemperature = critical.temperature();
        idealPerPressure = 1e3 * critical.volume() / (PseudoCritical.R * critical.temperature());
    }

    /** 1 over the reduced temperature, for a temperature in K. */
    double tau(double temperature) {
        return criticalTemperature / temperature;
    }

    /** The reduced density of an ideal gas, for a pressure in MPa. */
    double idealDensity(double pressure, double tau) {
        return idealPerPressure * pressure * tau;
    }
}
