package org.gasattest.reference;

import java.util.Arrays;
import java.util.Optional;

/** A quantity that a method calculates at a state. Later releases may add constants. */
public enum Property {
    /** The compression factor z. */
    Z("z", ""),
    /** K = z / z_c, the compression factor relative to that at standard conditions. */
    K("K", ""),
    /** Mass density in kg/m3. */
    DENSITY("density", "kg/m3"),
    /** The isentropic exponent, -(v/p) (dp/dv) at constant entropy. */
    ISENTROPIC_EXPONENT("isentropic_exponent", ""),
    /** Speed of sound in m/s. */
    SPEED_OF_SOUND("speed_of_sound", "m/s"),
    /** Dynamic viscosity in uPa s. */
    VISCOSITY("viscosity", "uPa s");

    private final String id;
    private final String unit;

    Property(String id, String unit) {
        this.id = id;
        this.unit = unit;
    }

    /** The name in files and on the command line, such as {@code speed_of_sound}. */
    public String id() {
        return id;
    }

    /** The unit in ASCII; empty for a pure number. */
    public String unit() {
        return unit;
    }

    /** The property with this {@link #id()}, in any letter case. */
    public static Optional<Property> byId(String id) {
        return Arrays.stream(values())
                .filter(each -> each.id.equalsIgnoreCase(id))
                .findFirst();
    }
}
