package org.gasattest.reference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A quantity that a method calculates. Later releases may add constants. */
public enum Property {
    /** The compression factor z. */
    Z("z", "", DependsOn.STATE),
    /** K = z / z_c, the compression factor relative to that at standard conditions. */
    K("K", "", DependsOn.STATE),
    /** Mass density in kg/m3. */
    DENSITY("density", "kg/m3", DependsOn.STATE),
    /** The isentropic exponent, -(v/p) (dp/dv) at constant entropy. */
    ISENTROPIC_EXPONENT("isentropic_exponent", "", DependsOn.STATE),
    /** Speed of sound in m/s. */
    SPEED_OF_SOUND("speed_of_sound", "m/s", DependsOn.STATE),
    /** Dynamic viscosity in uPa s. */
    VISCOSITY("viscosity", "uPa s", DependsOn.STATE),
    /** In kg/kmol. */
    MOLAR_MASS("molar_mass", "kg/kmol", DependsOn.GAS_ALONE),
    /** Density at the metering conditions, in kg/m3. */
    RHO_C("rho_c", "kg/m3", DependsOn.GAS_ALONE),
    /** The compression factor at the metering conditions. */
    Z_C("z_c", "", DependsOn.GAS_ALONE),
    /** Density over that of dry air, both real and at the metering conditions. */
    RELATIVE_DENSITY("relative_density", "", DependsOn.GAS_ALONE),
    /** Of the real gas, in MJ/m3. */
    SUPERIOR_HEATING_VALUE("superior_heating_value", "MJ/m3", DependsOn.GAS_ALONE),
    /** Of the real gas, in MJ/m3. */
    INFERIOR_HEATING_VALUE("inferior_heating_value", "MJ/m3", DependsOn.GAS_ALONE),
    /** The superior heating value over the square root of relative density, in MJ/m3. */
    WOBBE_INDEX("wobbe_index", "MJ/m3", DependsOn.GAS_ALONE),
    /** The volume at standard conditions over that at working conditions: GOST R 70927-2023, formula (Б.1). */
    CONVERSION_FACTOR("conversion_factor", "", DependsOn.STATE, Asked.WHEN_NAMED),
    /** At constant pressure, in J/(mol K). */
    ISOBARIC_HEAT_CAPACITY("isobaric_heat_capacity", "J/(mol K)", DependsOn.STATE, Asked.WHEN_NAMED),
    /** At constant volume, in J/(mol K). */
    ISOCHORIC_HEAT_CAPACITY("isochoric_heat_capacity", "J/(mol K)", DependsOn.STATE, Asked.WHEN_NAMED),
    /** The Joule-Thomson coefficient, dT/dp at constant enthalpy, in K/MPa. It may be negative. */
    JOULE_THOMSON("joule_thomson", "K/MPa", DependsOn.STATE, Asked.WHEN_NAMED);

    private enum DependsOn {
        STATE,
        GAS_ALONE
    }

    private enum Asked {
        ALWAYS,
        WHEN_NAMED
    }

    private static final List<Property> AT_STATE = Arrays.stream(values())
            .filter(each -> each.dependsOnState() && !each.isOptional())
            .toList();

    private final String id;
    private final String unit;
    private final DependsOn dependsOn;
    private final Asked asked;

    Property(String id, String unit, DependsOn dependsOn) {
        this(id, unit, dependsOn, Asked.ALWAYS);
    }

    Property(String id, String unit, DependsOn dependsOn, Asked asked) {
        this.id = id;
        this.unit = unit;
        this.dependsOn = dependsOn;
        this.asked = asked;
    }

    /** The name in files and on the command line, such as {@code speed_of_sound}. */
    public String id() {
        return id;
    }

    /** The unit in ASCII; empty for a pure number. */
    public String unit() {
        return unit;
    }

    /**
     * Whether it varies with pressure and temperature. If not, it belongs to the gas at a method's {@link
     * ReferenceConditions}, and the method takes no notice of the state it is given.
     */
    public boolean dependsOnState() {
        return dependsOn == DependsOn.STATE;
    }

    /** Whether it is tested and printed only when it is named. */
    public boolean isOptional() {
        return asked == Asked.WHEN_NAMED;
    }

    /** The properties that {@link #dependsOnState() depend on the state}, in order, without the optional ones. */
    public static List<Property> atState() {
        return AT_STATE;
    }

    /** The property with this {@link #id()}, in any letter case. */
    public static Optional<Property> byId(String id) {
        return Arrays.stream(values())
                .filter(each -> each.id.equalsIgnoreCase(id))
                .findFirst();
    }
}
