package org.gasattest.candidates.internal.correlation;

import static java.lang.Math.sqrt;
import static java.lang.StrictMath.pow;

import org.gasattest.candidates.internal.bulk.BulkGas;

/** Sections 4 to 6 of GOST 30319.1-96 for one gas, with no check of scope. Pressure is in MPa, temperature in K. */
public final class Correlations {
    private final BulkGas gas;
    private final double viscosityOffset;
    private final double viscosityDivisor;

    public Correlations(BulkGas gas) {
        this.gas = gas;
        viscosityOffset = 1.37 - 9.09 * pow(gas.standardDensity(), 0.125);
        viscosityDivisor = sqrt(gas.standardDensity()) + 2.08 - 1.5 * (gas.nitrogen() + gas.carbonDioxide());
    }

    /** Formula (28). */
    public double isentropicExponent(double pressure, double temperature) {
        double xa = gas.nitrogen();
        double ratio = pressure / temperature;
        return 1.556 * (1 + 0.074 * xa)
                - 3.9e-4 * temperature * (1 - 0.68 * xa)
                - 0.208 * gas.standardDensity()
                + pow(ratio, 1.43) * (384 * (1 - xa) * pow(ratio, 0.8) + 26.4 * xa);
    }

    /** In m/s, from the isentropic exponent and K: formula (31). */
    public double speedOfSound(double temperature, double exponent, double k) {
        return 18.591 * sqrt(temperature * exponent * k / gas.standardDensity());
    }

    /** In uPa s, at atmospheric pressure: formula (44). */
    public double atmosphericViscosity(double temperature) {
        return 3.24 * (sqrt(temperature) + viscosityOffset) / viscosityDivisor;
    }

    /** In uPa s: formulas (45) to (47). */
    public double viscosity(double pressure, double temperature) {
        double reducedPressure = pressure / gas.pseudoCriticalPressure();
        double reducedTemperature = temperature / gas.pseudoCriticalTemperature();
        return atmosphericViscosity(temperature)
                * (1 + reducedPressure * reducedPressure / (30 * (reducedTemperature - 1)));
    }
}
