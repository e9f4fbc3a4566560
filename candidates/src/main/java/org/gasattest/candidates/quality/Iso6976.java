package org.gasattest.candidates.quality;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.gasattest.candidates.internal.standard.ConditionNotes;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Note;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.internal.substance.Iso6976Table;
import org.gasattest.reference.internal.substance.Iso6976Table.Element;
import org.gasattest.reference.internal.substance.Iso6976Table.Entry;
import org.gasattest.reference.internal.substance.TabulatedTemperature;
import org.gasattest.reference.internal.text.BadArgumentException;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reference.internal.text.Message;

/** Heating values, density, relative density and Wobbe index of a real gas by ISO 6976:2016. Immutable. */
public final class Iso6976 {
    private static final double R = 8.3144621;
    private static final double R_UNCERTAINTY = 0.0000075;
    private static final double AIR_MOLAR_MASS = 28.96546;
    private static final double AIR_MOLAR_MASS_UNCERTAINTY = 0.00017;
    private static final double AIR_Z_UNCERTAINTY = 0.000015;
    private static final double LEAST_Z = 0.9;

    /** What is calculated. A figure that {@link GasQuality} has too has the same name. */
    public enum Figure {
        /** In kg/kmol. */
        MOLAR_MASS("kg/kmol"),
        /** Density at the metering conditions, in kg/m3. */
        RHO_C("kg/m3"),
        /** The compression factor at the metering conditions. */
        Z_C(""),
        /** Density over that of dry air at the metering conditions. */
        RELATIVE_DENSITY(""),
        /** In MJ/m3. */
        SUPERIOR_HEATING_VALUE("MJ/m3"),
        /** In MJ/m3. */
        INFERIOR_HEATING_VALUE("MJ/m3"),
        /** From the superior heating value, in MJ/m3. */
        WOBBE_INDEX("MJ/m3"),
        /** From the inferior heating value, in MJ/m3. */
        INFERIOR_WOBBE_INDEX("MJ/m3"),
        /** In kJ/mol. */
        SUPERIOR_MOLAR_HEATING_VALUE("kJ/mol"),
        /** In kJ/mol. */
        INFERIOR_MOLAR_HEATING_VALUE("kJ/mol"),
        /** In MJ/kg. */
        SUPERIOR_MASS_HEATING_VALUE("MJ/kg"),
        /** In MJ/kg. */
        INFERIOR_MASS_HEATING_VALUE("MJ/kg");

        private final String unit;

        Figure(String unit) {
            this.unit = unit;
        }

        /** The name in files, such as {@code wobbe_index}. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The unit in ASCII; empty for a pure number. */
        public String unit() {
            return unit;
        }
    }

    private enum Heat {
        NONE,
        SUPERIOR,
        INFERIOR
    }

    /**
     * A figure as a product: a molar heating value, if it has one, times powers of the molar mass, the compression
     * factor, the ideal molar volume, and Z_air / M_air.
     */
    private record Product(Heat heat, double mass, double z, double volume, double air) {
        static Product of(Figure figure) {
            return switch (figure) {
                case MOLAR_MASS -> new Product(Heat.NONE, 1, 0, 0, 0);
                case RHO_C -> new Product(Heat.NONE, 1, -1, -1, 0);
                case Z_C -> new Product(Heat.NONE, 0, 1, 0, 0);
                case RELATIVE_DENSITY -> new Product(Heat.NONE, 1, -1, 0, 1);
                case SUPERIOR_HEATING_VALUE -> new Product(Heat.SUPERIOR, 0, -1, -1, 0);
                case INFERIOR_HEATING_VALUE -> new Product(Heat.INFERIOR, 0, -1, -1, 0);
                case WOBBE_INDEX -> new Product(Heat.SUPERIOR, -0.5, -0.5, -1, -0.5);
                case INFERIOR_WOBBE_INDEX -> new Product(Heat.INFERIOR, -0.5, -0.5, -1, -0.5);
                case SUPERIOR_MOLAR_HEATING_VALUE -> new Product(Heat.SUPERIOR, 0, 0, 0, 0);
                case INFERIOR_MOLAR_HEATING_VALUE -> new Product(Heat.INFERIOR, 0, 0, 0, 0);
                case SUPERIOR_MASS_HEATING_VALUE -> new Product(Heat.SUPERIOR, -1, 0, 0, 0);
                case INFERIOR_MASS_HEATING_VALUE -> new Product(Heat.INFERIOR, -1, 0, 0, 0);
            };
        }
    }

    private final Map<Component, Double> fractions;
    private final ReferenceConditions conditions;
    private final TabulatedTemperature combustion;
    private final TabulatedTemperature metering;
    private final double pressureRatio;
    private final double molarMass;
    private final double summationFactor;
    private final double z;
    private final double superiorHeat;
    private final double inferiorHeat;

    private Iso6976(Composition composition, ReferenceConditions conditions) {
        this.fractions = composition.fractions();
        this.conditions = conditions;
        combustion = TabulatedTemperature.ofCombustion(conditions);
        metering = TabulatedTemperature.ofMetering(conditions);
        pressureRatio = conditions.meteringPressure() / StandardConditions.PRESSURE;
        double mass = 0;
        double factor = 0;
        double superior = 0;
        double inferior = 0;
        for (Map.Entry<Component, Double> each : fractions.entrySet()) {
            Entry entry = Iso6976Table.of(each.getKey());
            double x = each.getValue();
            mass += x * entry.molarMass();
            factor += x * entry.summationFactor(metering);
            superior += x * entry.superiorHeat(combustion);
            inferior += x * entry.inferiorHeat(combustion);
        }
        molarMass = mass;
        summationFactor = factor;
        superiorHeat = superior;
        inferiorHeat = inferior;
        z = 1 - pressureRatio * factor * factor;
        if (!(z > LEAST_Z)) {
            throw RefusalException.outOfScopeBy(Message.of("refusal.metering_z", Decimals.significant(z, 4)));
        }
    }

    /**
     * The figures of one gas.
     *
     * @throws RefusalException unless combustion is at 0, 15, 20 or 25 degrees Celsius or 60 F, metering is at one of
     *     these below 25, and the compression factor there is above 0.9
     */
    public static Iso6976 of(Composition composition, ReferenceConditions conditions) {
        return new Iso6976(composition, conditions);
    }

    /** A figure, in its {@link Figure#unit() unit}. */
    public double value(Figure figure) {
        Product product = Product.of(figure);
        return heat(product) * withoutHeat(product);
    }

    /**
     * The standard uncertainty of a figure, in its unit, for an analysis whose errors are independent.
     *
     * @param ofFractions standard uncertainties of mole fractions; one that is not given is 0
     */
    public double uncertainty(Figure figure, Map<Component, Double> ofFractions) {
        return uncertainty(figure, ofFractions, (first, second) -> 0);
    }

    /**
     * The standard uncertainty of a figure, in its unit, by first-order propagation from the analysis and the constants.
     *
     * @param ofFractions standard uncertainties of mole fractions; one that is not given is 0
     * @param correlation the correlation coefficient of two different mole fractions
     * @throws IllegalArgumentException if an uncertainty is negative or not finite, or the correlations are impossible
     */
    public double uncertainty(
            Figure figure, Map<Component, Double> ofFractions, ToDoubleBiFunction<Component, Component> correlation) {
        Product product = Product.of(figure);
        Map<Component, Double> shifts = new EnumMap<>(Component.class);
        ofFractions.forEach((component, u) -> {
            if (!(u >= 0 && Double.isFinite(u))) {
                throw new BadArgumentException(Message.of("argument.negative_uncertainty", component.id(), u));
            }
            shifts.put(component, u * sensitivity(product, Iso6976Table.of(component)));
        });
        double variance = varianceOfConstants(product);
        for (Map.Entry<Component, Double> i : shifts.entrySet()) {
            for (Map.Entry<Component, Double> j : shifts.entrySet()) {
                double r = i.getKey() == j.getKey() ? 1 : correlation.applyAsDouble(i.getKey(), j.getKey());
                variance += i.getValue() * (Math.abs(r) <= 1 ? r : Double.NaN) * j.getValue();
            }
        }
        if (!(variance >= 0)) {
            throw new BadArgumentException(Message.of("argument.correlations"));
        }
        return Math.sqrt(variance) * withoutHeat(product);
    }

    /** What the figures refer to, and what they rest on. */
    public List<Note> notes() {
        return notes(conditions);
    }

    /** What any figures for these conditions refer to, and what they rest on. */
    public static List<Note> notes(ReferenceConditions conditions) {
        return List.of(
                ConditionNotes.of("iso-6976-2016", conditions),
                Note.of(
                        "iso6976.evidence",
                        "The text of ISO 6976:2016 was not available. Its constants and the 52 values of Annex D that"
                                + " they reproduce come from secondary copies. The summation factors of most"
                                + " components other than alkanes, nitrogen and carbon dioxide rest on one copy, as"
                                + " does the range of 90 to 110 kPa. What GOST 31369-2021 modifies is not known."));
    }

    private double heat(Product product) {
        return switch (product.heat()) {
            case NONE -> 1;
            case SUPERIOR -> superiorHeat;
            case INFERIOR -> inferiorHeat;
        };
    }

    private double withoutHeat(Product product) {
        double idealVolume = R * metering.kelvins() / (1e3 * conditions.meteringPressure());
        return StrictMath.pow(molarMass, product.mass())
                * StrictMath.pow(z, product.z())
                * StrictMath.pow(idealVolume, product.volume())
                * StrictMath.pow(airZ() / AIR_MOLAR_MASS, product.air());
    }

    private double airZ() {
        return 1 - pressureRatio * (1 - metering.airCompressionFactor());
    }

    /** The derivative by one mole fraction, over {@link #withoutHeat}, so that a gas which does not burn has one. */
    private double sensitivity(Product product, Entry entry) {
        double ownHeat = switch (product.heat()) {
            case NONE -> 0;
            case SUPERIOR -> entry.superiorHeat(combustion);
            case INFERIOR -> entry.inferiorHeat(combustion);
        };
        return ownHeat
                + heat(product)
                        * (product.mass() * entry.molarMass() / molarMass
                                + product.z() * slopeOfLogZ() * entry.summationFactor(metering));
    }

    /** d ln Z by the mixture's summation factor. */
    private double slopeOfLogZ() {
        return -2 * pressureRatio * summationFactor / z;
    }

    /** On the scale of {@link #sensitivity}. Molar masses are correlated through the atomic weights. */
    private double varianceOfConstants(Product product) {
        double ofMass = 0;
        for (Element element : Element.values()) {
            ofMass += square(element.weightUncertainty() * atoms(element));
        }
        double relative = square(product.mass() / molarMass) * ofMass
                + square(product.z() * slopeOfLogZ()) * sumOfSquares(Entry::summationFactorUncertainty)
                + square(product.volume() * R_UNCERTAINTY / R)
                + square(product.air() * AIR_MOLAR_MASS_UNCERTAINTY / AIR_MOLAR_MASS)
                + square(product.air() * AIR_Z_UNCERTAINTY / airZ());
        double ofHeat = product.heat() == Heat.NONE ? 0 : sumOfSquares(Entry::heatUncertainty);
        if (product.heat() == Heat.INFERIOR) {
            ofHeat += square(Iso6976Table.of(Component.WATER).heatUncertainty() * atoms(Element.H) / 2);
        }
        return ofHeat + square(heat(product)) * relative;
    }

    private double atoms(Element element) {
        double sum = 0;
        for (Map.Entry<Component, Double> each : fractions.entrySet()) {
            sum += each.getValue() * Iso6976Table.of(each.getKey()).atoms(element);
        }
        return sum;
    }

    private double sumOfSquares(ToDoubleFunction<Entry> uncertainty) {
        double sum = 0;
        for (Map.Entry<Component, Double> each : fractions.entrySet()) {
            sum += square(each.getValue() * uncertainty.applyAsDouble(Iso6976Table.of(each.getKey())));
        }
        return sum;
    }

    private static double square(double value) {
        return value * value;
    }
}
