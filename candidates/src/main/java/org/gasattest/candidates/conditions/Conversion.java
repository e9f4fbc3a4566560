package org.gasattest.candidates.conditions;

import java.util.List;
import java.util.Locale;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reference.internal.text.Message;

/** A quantity that Annex Б of GOST 34770-2021 converts between reference temperatures. The unit stays as it is. */
public enum Conversion {
    /** Volume or volume flow. By 3.3, water vapour above 0.020 mol % must be taken into account separately. */
    VOLUME(0.98283, 0.93129, 0.94756),
    /** Density. */
    DENSITY(1.01747, 1.07378, 1.05534),
    /** Density relative to air. */
    RELATIVE_DENSITY(1.00007, 1.00030, 1.00023),
    /** The compression factor z at the reference conditions. */
    COMPRESSION_FACTOR(0.99988, 0.99948, 0.99959),
    /** Mass of a component in a unit volume of gas. */
    MASS_CONCENTRATION(1.01747, 1.07378, 1.05534),
    /** Inferior heating value of a unit volume. */
    INFERIOR_HEATING_VALUE(1.07378, 1.00006, 1.01759, 1.07410, 0.93135, 0.94767, 1.00030, 1.01753, 1.07403, 1.05553),
    /** Superior heating value of a unit volume. */
    SUPERIOR_HEATING_VALUE(1.07378, 1.00053, 1.01853, 1.07660, 0.93178, 0.94855, 1.00263, 1.01800, 1.07604, 1.05701),
    /** The superior Wobbe index. */
    WOBBE_INDEX(1.07362, 1.00053, 1.01850, 1.07644, 0.93192, 0.94866, 1.00263, 1.01796, 1.07588, 1.05689);

    /** The columns of each table are the pairs of these in order: first to second, first to third, and so on. */
    private static final List<String> TABLE_B1 = List.of("20", "15", "0");

    private static final List<String> TABLE_B2 = List.of("25/20", "25/0", "20/20", "15/15", "0/0");

    @SuppressWarnings("ImmutableEnumChecker") // The array never leaves this class.
    private final double[] factors;

    Conversion(double... factors) {
        this.factors = factors;
    }

    /** The name on the command line, such as {@code wobbe_index}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the quantity depends on the temperature of combustion, and so is in Table Б.2 and not in Б.1. */
    public boolean dependsOnCombustion() {
        return factors.length > TABLE_B1.size();
    }

    /** The relative uncertainty of a conversion, in percent (Б.3). Volume, which Б.3 omits, has that of density. */
    public double uncertainty() {
        return dependsOnCombustion() ? 0.1 : 0.02;
    }

    /**
     * Multiplies by the printed factor, or divides by it for the opposite direction: formulas (Б.1) to (Б.4).
     *
     * @throws RefusalException if the table lacks either set of temperatures
     */
    public double convert(double value, ReferenceTemperatures from, ReferenceTemperatures to) {
        List<String> table = dependsOnCombustion() ? TABLE_B2 : TABLE_B1;
        int source = indexIn(table, from);
        int target = indexIn(table, to);
        int column = 0;
        for (int first = 0; first < table.size(); first++) {
            for (int second = first + 1; second < table.size(); second++) {
                if (first == source && second == target) {
                    return value * factors[column];
                }
                if (first == target && second == source) {
                    return value / factors[column];
                }
                column++;
            }
        }
        return value;
    }

    private int indexIn(List<String> table, ReferenceTemperatures temperatures) {
        String key = dependsOnCombustion() ? temperatures.toString() : Decimals.plain(temperatures.metering());
        if (!table.contains(key)) {
            throw RefusalException.outOfScopeBy(Message.of("refusal.no_conversion", id(), key, table));
        }
        return table.indexOf(key);
    }
}
