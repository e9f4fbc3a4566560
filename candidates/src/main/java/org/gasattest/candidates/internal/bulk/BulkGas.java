package org.gasattest.candidates.internal.bulk;

import org.gasattest.reference.Gas;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reference.internal.text.Message;

/**
 * A gas as three numbers, with the formulas of GOST 30319.1-96 that need no more.
 *
 * @param standardDensity in kg/m3
 * @param nitrogen mole fraction
 * @param carbonDioxide mole fraction
 */
public record BulkGas(double standardDensity, double nitrogen, double carbonDioxide) {
    /** A standard density that was not given comes from the equation of GOST 30319.3-96, as its section 6 asks. */
    public static BulkGas of(Gas gas) {
        if (gas.relativeDensity().isPresent()) {
            throw RefusalException.outOfScopeBy(Message.of("refusal.needs_standard_density"));
        }
        double standardDensity = gas.standardDensity()
                .orElseGet(
                        () -> ReferenceMethods.standardDensity(gas.composition().orElseThrow()));
        return new BulkGas(standardDensity, gas.nitrogen(), gas.carbonDioxide());
    }

    /** Density in kg/m3 at a state where z/z_c is k: formula (6). */
    public double density(double pressure, double temperature, double k) {
        return standardDensity
                * pressure
                * StandardConditions.TEMPERATURE
                / (StandardConditions.PRESSURE * temperature * k);
    }

    /** z_c: formula (24), which is also (18) of GOST R 70927-2023. */
    public double standardCompressionFactor() {
        double root = 0.0741 * standardDensity - 0.006 - 0.063 * nitrogen - 0.0575 * carbonDioxide;
        return 1 - root * root;
    }

    /** In MPa: formula (48). */
    public double pseudoCriticalPressure() {
        return 2.9585 * (1.608 - 0.05994 * standardDensity + carbonDioxide - 0.392 * nitrogen);
    }

    /** In K: formula (49), which is also (6) of SD 13-2008. */
    public double pseudoCriticalTemperature() {
        return 88.25 * (0.9915 + 1.759 * standardDensity - carbonDioxide - 1.681 * nitrogen);
    }

    /** In MJ/m3: formula (52), which is also (26) of GOST R 70927-2023. */
    public double superiorHeatingValue() {
        return 92.819 * (0.51447 * standardDensity + 0.05603 - 0.65689 * nitrogen - carbonDioxide);
    }

    /** In MJ/m3: formula (53). */
    public double inferiorHeatingValue() {
        return 85.453 * (0.52190 * standardDensity + 0.04242 - 0.65197 * nitrogen - carbonDioxide);
    }
}
