package org.gasattest.reference.internal.substance;

import java.util.OptionalDouble;

/**
 * One gas of Table 1 of GOST 30319.1-96, as amended. A value that the table leaves blank is empty.
 *
 * @param molarMass M in kg/kmol
 * @param idealDensity ideal-gas density at standard conditions in kg/m3
 * @param compressionFactor z_c, at standard conditions
 * @param summationFactor the square root of b, for formula (18)
 * @param density real density at standard conditions in kg/m3; notional for a substance that is liquid there
 * @param errorPercent the error of z_c, and so of the density, in percent
 * @param criticalTemperature in K
 * @param criticalPressure in MPa
 * @param boilingPoint at standard pressure, in K
 */
public record Substance(
        double molarMass,
        double idealDensity,
        double compressionFactor,
        OptionalDouble summationFactor,
        double density,
        OptionalDouble errorPercent,
        OptionalDouble criticalTemperature,
        OptionalDouble criticalPressure,
        OptionalDouble boilingPoint) {}
