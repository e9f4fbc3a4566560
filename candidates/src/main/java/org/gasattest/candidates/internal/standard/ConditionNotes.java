package org.gasattest.candidates.internal.standard;

import org.gasattest.reference.Note;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.internal.text.ConditionText;
import org.gasattest.reference.internal.text.Decimals;

/** Tells a reader the reference conditions of a method. */
public final class ConditionNotes {
    private ConditionNotes() {}

    public static Note of(String method, ReferenceConditions conditions) {
        return Note.of(
                "conditions.combustion-metering",
                "The heating value and relative density of {0} refer to combustion at {1}, and metering at {2} and"
                        + " {3} kPa.",
                method,
                degrees(conditions.combustionTemperature()),
                degrees(conditions.meteringTemperature()),
                kilopascals(conditions));
    }

    /** For a method that has no use for a temperature of combustion. */
    public static Note ofMetering(String method, ReferenceConditions conditions) {
        return Note.of(
                "conditions.metering",
                "The relative density of {0} refers to {1} and {2} kPa.",
                method,
                degrees(conditions.meteringTemperature()),
                kilopascals(conditions));
    }

    private static String degrees(double kelvins) {
        return ConditionText.ofTemperature(kelvins).replace("C", " °C").replace("F", " °F");
    }

    private static String kilopascals(ReferenceConditions conditions) {
        return Decimals.significant(1e3 * conditions.meteringPressure(), 8);
    }
}
