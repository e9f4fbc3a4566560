package org.gasattest.reference;

/** The standard conditions of GOST 34770-2021, section 3. */
public final class StandardConditions {
    /** Temperature of measurement in K (3.1). */
    public static final double TEMPERATURE = 293.15;

    /** Absolute pressure in MPa (3.1). */
    public static final double PRESSURE = 0.101325;

    /** Temperature of combustion in K (3.2). */
    public static final double COMBUSTION_TEMPERATURE = 298.15;

    /** Zero degrees Celsius in K. */
    public static final double ZERO_CELSIUS = 273.15;

    private StandardConditions() {}
}
