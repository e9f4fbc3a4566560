package org.gasattest.reference.internal.vnic;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reference.StatedError;

/** Table 1 of GOST 30319.3-96: the errors of the reference equation itself. */
public final class Table1 {
    private static final double WARM_FROM = 270;
    private static final double LOW_PRESSURE_TO = 6;

    private Table1() {}

    /** A column of the table. */
    public enum Region {
        /** From 240 K to below 270 K, up to 6 MPa. */
        COLD_LOW_PRESSURE,
        /** From 240 K to below 270 K, above 6 and up to 12 MPa. */
        COLD_HIGH_PRESSURE,
        /** From 270 to 480 K, up to 12 MPa. */
        WARM;

        /** The region of a state in the equation's scope, given in MPa and K. */
        public static Region of(double pressure, double temperature) {
            if (temperature >= WARM_FROM) {
                return WARM;
            }
            return pressure <= LOW_PRESSURE_TO ? COLD_LOW_PRESSURE : COLD_HIGH_PRESSURE;
        }

        /** The pressures and temperatures of this region. */
        public Scope states() {
            Range cold = new Range(240, WARM_FROM, true, false);
            return switch (this) {
                case COLD_LOW_PRESSURE -> Scope.of(new Range(0, LOW_PRESSURE_TO, false, true), cold);
                case COLD_HIGH_PRESSURE -> Scope.of(new Range(LOW_PRESSURE_TO, 12, false, true), cold);
                case WARM -> Scope.of(new Range(0, 12, false, true), Range.of(WARM_FROM, 480));
            };
        }

        private double pick(double coldLowPressure, double coldHighPressure, double warm) {
            return switch (this) {
                case COLD_LOW_PRESSURE -> coldLowPressure;
                case COLD_HIGH_PRESSURE -> coldHighPressure;
                case WARM -> warm;
            };
        }
    }

    /** Whether the table has an error for the property, or for one that it follows from. */
    public static boolean covers(Property property) {
        return Property.atState().contains(property) || property == Property.CONVERSION_FACTOR;
    }

    /**
     * The error in percent. z, K and the conversion factor take that of density. Where the table prints 1.0-1.5, this is 1.5.
     *
     * @param sour whether the gas holds any hydrogen sulfide
     */
    public static double percent(Property property, Region region, boolean sour) {
        return switch (property) {
            case Z, K, CONVERSION_FACTOR, DENSITY -> sour ? region.pick(0.6, 1.5, 0.4) : region.pick(0.3, 0.4, 0.2);
            case ISENTROPIC_EXPONENT -> sour ? region.pick(0.6, 1.1, 0.6) : region.pick(0.9, 1.0, 0.6);
            case SPEED_OF_SOUND -> region.pick(0.3, 1.0, 0.5);
            case VISCOSITY -> region.pick(2.0, 3.0, 2.0);
            default -> throw new IllegalArgumentException("Table 1 has no error for " + property.id());
        };
    }

    /** The printed cells, as 95 % bounds: formula (26) adds them in quadrature to twice a standard deviation. */
    static List<StatedError> statedErrors() {
        List<StatedError> errors = new ArrayList<>();
        for (Property property :
                List.of(Property.DENSITY, Property.ISENTROPIC_EXPONENT, Property.SPEED_OF_SOUND, Property.VISCOSITY)) {
            for (boolean sour : new boolean[] {false, true}) {
                for (Region region : Region.values()) {
                    errors.add(new StatedError(
                            property,
                            percent(property, region, sour),
                            StatedError.Measure.CONFIDENCE_95,
                            scope(region, sour),
                            "GOST 30319.3-96, Table 1"));
                }
            }
        }
        return List.copyOf(errors);
    }

    private static Scope scope(Region region, boolean sour) {
        Range hydrogenSulfide = sour ? new Range(0, 0.3, false, true) : Range.of(0, 0);
        Scope scope = region.states()
                .withCompositionLimits(
                        List.of(new CompositionLimit(Set.of(Component.HYDROGEN_SULFIDE), hydrogenSulfide)));
        return sour ? scope.withSourGas() : scope;
    }
}
