package org.gasattest.candidates.quality;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.candidates.internal.correlation.Gost30319Part1;
import org.gasattest.candidates.internal.standard.AlkaneFormulas;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.substance.MixtureSums;
import org.gasattest.reference.internal.substance.Substances;
import org.gasattest.reference.internal.substance.VolumeFractions;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reference.internal.text.Message;

/** A gas at 293.15 K and 0.101325 MPa, by GOST 30319.1-96, whose formula numbers are cited here. Immutable. */
public final class GasQuality {
    /** What is calculated. Later releases may add constants. */
    public enum Figure {
        /** In kg/kmol. It needs the composition. */
        MOLAR_MASS("kg/kmol"),
        /** Standard density in kg/m3. */
        RHO_C("kg/m3"),
        /** The compression factor at standard conditions. */
        Z_C(""),
        /** Standard density over that of the air of Table 1. */
        RELATIVE_DENSITY(""),
        /** Of the real gas, in MJ/m3. */
        SUPERIOR_HEATING_VALUE("MJ/m3"),
        /** Of the real gas, in MJ/m3. */
        INFERIOR_HEATING_VALUE("MJ/m3"),
        /** The superior heating value over the square root of relative density, in MJ/m3. */
        WOBBE_INDEX("MJ/m3"),
        /** Standard density in kg/m3 by the short formulas for a gas of alkanes, nitrogen and carbon dioxide. */
        RHO_C_ALKANES("kg/m3"),
        /** z_c by the short formula for a gas of alkanes, nitrogen and carbon dioxide. */
        Z_C_ALKANES("");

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

    /** These boil above 293.15 K. The limit is that of 3.2 of GOST 30319.3-96 on all minor components. */
    private static final CompositionLimit LIQUIDS = CompositionLimit.atMost(
            0.01,
            Component.N_PENTANE,
            Component.ISOPENTANE,
            Component.N_HEXANE,
            Component.N_HEPTANE,
            Component.N_OCTANE,
            Component.N_NONANE,
            Component.N_DECANE,
            Component.BENZENE,
            Component.TOLUENE,
            Component.WATER,
            Component.METHANOL,
            Component.METHYLPENTANE_2,
            Component.METHYLPENTANE_3,
            Component.DIMETHYLBUTANE_2_2,
            Component.DIMETHYLBUTANE_2_3,
            Component.PENTENE_1,
            Component.CYCLOPENTANE,
            Component.METHYLCYCLOPENTANE,
            Component.ETHYLCYCLOPENTANE,
            Component.CYCLOHEXANE,
            Component.METHYLCYCLOHEXANE,
            Component.ETHYLCYCLOHEXANE,
            Component.ETHYLBENZENE,
            Component.O_XYLENE,
            Component.HYDROGEN_CYANIDE,
            Component.CARBON_DISULFIDE,
            Component.N_UNDECANE,
            Component.N_DODECANE,
            Component.N_TRIDECANE,
            Component.N_TETRADECANE,
            Component.N_PENTADECANE);

    private record Entry(double value, Message source) {}

    private final Gas gas;
    private final Map<Figure, Entry> entries = new EnumMap<>(Figure.class);

    private GasQuality(Gas gas) {
        this.gas = gas;
        gas.composition().ifPresentOrElse(this::putFromComposition, this::putFromStandardDensity);
        double relativeDensity = value(Figure.RHO_C) / Substances.air().density();
        put(Figure.RELATIVE_DENSITY, relativeDensity, Message.of("quality.relative_density"));
        put(
                Figure.WOBBE_INDEX,
                value(Figure.SUPERIOR_HEATING_VALUE) / Math.sqrt(relativeDensity),
                Message.of("quality.wobbe_index"));
    }

    /** From the composition: 3.3.2 and 7.2. */
    public static GasQuality of(Composition composition) {
        return new GasQuality(Gas.of(composition));
    }

    /**
     * From the composition if the gas has one; a standard density given beside it is then not used. Otherwise from
     * standard density, nitrogen and carbon dioxide: formulas (24), (52) and (53).
     *
     * @throws RefusalException if those three are outside the range of natural gas
     */
    public static GasQuality of(Gas gas) {
        return new GasQuality(gas);
    }

    /**
     * Mole fractions from volumes in any one unit: formula (12).
     *
     * @throws IllegalArgumentException if a volume is negative or not finite, or all are zero
     */
    public static Composition moleFractions(Map<Component, Double> volumes) {
        return VolumeFractions.toMoles(volumes);
    }

    /** Volume fractions, from 0 to 1, of the components that are present: formula (13). */
    public static Map<Component, Double> volumeFractions(Composition composition) {
        return VolumeFractions.of(composition);
    }

    private void putFromComposition(Composition composition) {
        MixtureSums sums = MixtureSums.of(composition);
        put(Figure.MOLAR_MASS, sums.molarMass(), Message.of("quality.table_1"));
        put(Figure.RHO_C, sums.density(), Message.just("(16), (17)"));
        put(Figure.Z_C, sums.compressionFactor(), Message.just("(18)"));
        put(Figure.SUPERIOR_HEATING_VALUE, sums.superiorHeatingValue(), Message.of("quality.table_2"));
        put(Figure.INFERIOR_HEATING_VALUE, sums.inferiorHeatingValue(), Message.of("quality.table_2"));
        if (AlkaneFormulas.applyTo(composition)) {
            double zc = AlkaneFormulas.compressionFactor(composition);
            put(Figure.RHO_C_ALKANES, AlkaneFormulas.idealDensity(composition) / zc, Message.just("(16), (19)"));
            put(Figure.Z_C_ALKANES, zc, Message.just("(20)"));
        }
    }

    private void putFromStandardDensity() {
        BulkGas bulk = Gost30319Part1.requireNaturalGas(gas);
        put(Figure.RHO_C, bulk.standardDensity(), Message.of("quality.as_given"));
        put(Figure.Z_C, bulk.standardCompressionFactor(), Message.just("(24)"));
        put(Figure.SUPERIOR_HEATING_VALUE, bulk.superiorHeatingValue(), Message.just("(52)"));
        put(Figure.INFERIOR_HEATING_VALUE, bulk.inferiorHeatingValue(), Message.just("(53)"));
    }

    private void put(Figure figure, double value, Message source) {
        entries.put(figure, new Entry(value, source));
    }

    /** The gas that these figures are for. */
    public Gas gas() {
        return gas;
    }

    /** The figures that can be calculated from what is known of the gas, in the order of {@link Figure}. */
    public Set<Figure> figures() {
        return Collections.unmodifiableSet(entries.keySet());
    }

    /**
     * A figure, in its {@link Figure#unit() unit}.
     *
     * @throws RefusalException if it is not among {@link #figures()}
     */
    public double value(Figure figure) {
        return entry(figure).value();
    }

    /** How one of {@link #figures()} was found, such as {@code (24)}. */
    public String source(Figure figure) {
        return wordedSource(figure).get();
    }

    /** What words {@link #source}. It keeps the facts, so that they can be said in another language. */
    public Supplier<String> wordedSource(Figure figure) {
        return entry(figure).source();
    }

    /** What a reader should know, such as that the tables lack one of the components. */
    public List<Note> notes() {
        return gas.composition().map(GasQuality::notesOn).orElse(List.of());
    }

    private static List<Note> notesOn(Composition composition) {
        List<Note> notes = new ArrayList<>(Substances.notes(composition));
        if (!LIQUIDS.admits(composition)) {
            notes.add(Note.of(
                    "quality.liquids",
                    "The gas holds {0} mol % of components that are liquid at standard conditions. Their values in"
                            + " Table 1 of GOST 30319.1-96 are notional, and hold only within a natural gas.",
                    Decimals.significant(100 * LIQUIDS.total(composition), 4)));
        }
        return List.copyOf(notes);
    }

    private Entry entry(Figure figure) {
        Entry entry = entries.get(figure);
        if (entry == null) {
            throw RefusalException.outOfScopeBy(Message.of("refusal.unknown_figure", figure.id()));
        }
        return entry;
    }
}
