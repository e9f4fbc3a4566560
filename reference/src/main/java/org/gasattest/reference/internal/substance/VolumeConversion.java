package org.gasattest.reference.internal.substance;

import java.util.Set;
import org.gasattest.reference.Property;
import org.gasattest.reference.StandardConditions;

/** From working to standard conditions: GOST R 70927-2023, formula (Б.1). Pressure is in MPa, temperature in K. */
public final class VolumeConversion {
    /** These differ by factors with no error of the method in them, so what holds for the error of one holds for all. */
    public static final Set<Property> FOLLOW_FROM_Z =
            Set.of(Property.Z, Property.K, Property.CONVERSION_FACTOR, Property.DENSITY);

    private VolumeConversion() {}

    /** At a state where z/z_c is k. */
    public static double factor(double pressure, double temperature, double k) {
        return standardVolume(1, pressure, temperature, k);
    }

    public static double standardVolume(double volume, double pressure, double temperature, double k) {
        return volume * pressure * StandardConditions.TEMPERATURE / (StandardConditions.PRESSURE * temperature * k);
    }
}
