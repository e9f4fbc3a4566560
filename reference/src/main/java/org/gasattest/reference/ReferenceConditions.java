package org.gasattest.reference;

import org.gasattest.reference.internal.text.BadArgumentException;
import org.gasattest.reference.internal.text.ConditionText;
import org.gasattest.reference.internal.text.Message;

/**
 * The conditions that a heating value, a density or a relative density refers to.
 *
 * @param combustionTemperature in K, from 0 to 30 degrees Celsius
 * @param meteringTemperature in K, from 0 to 30 degrees Celsius
 * @param meteringPressure absolute, in MPa, from 0.09 to 0.11
 */
public record ReferenceConditions(double combustionTemperature, double meteringTemperature, double meteringPressure) {
    private static final Range TEMPERATURES = Range.of(273.15, 303.15);
    private static final Range PRESSURES = Range.of(0.09, 0.11);

    /** 25/20, of GOST 34770-2021. */
    public static final ReferenceConditions STANDARD = new ReferenceConditions(
            StandardConditions.COMBUSTION_TEMPERATURE, StandardConditions.TEMPERATURE, StandardConditions.PRESSURE);

    /** Refuses conditions outside the ranges above. */
    public ReferenceConditions {
        if (!TEMPERATURES.contains(combustionTemperature) || !TEMPERATURES.contains(meteringTemperature)) {
            throw new BadArgumentException(Message.of("argument.reference_temperature"));
        }
        if (!PRESSURES.contains(meteringPressure)) {
            throw new BadArgumentException(Message.of("argument.reference_pressure", 1e3 * meteringPressure));
        }
    }

    /**
     * Reads combustion, then metering temperature, then any pressure other than 101.325 kPa: {@code 25/20},
     * {@code 15/15/100kPa} or {@code 60F/60F/14.73psia}. As in ISO 6976, 15.55 stands for 60 F.
     *
     * @throws IllegalArgumentException with a message for the person who wrote the text
     */
    public static ReferenceConditions parse(String text) {
        String[] parts = text.split("/", -1);
        if (parts.length < 2 || parts.length > 3) {
            throw ConditionText.malformed();
        }
        double combustion = ConditionText.temperature(parts[0]);
        double metering = ConditionText.temperature(parts[1]);
        if (parts.length == 2 && ConditionText.isFahrenheit(parts[1])) {
            throw new BadArgumentException(Message.of("argument.fahrenheit_needs_pressure"));
        }
        return new ReferenceConditions(
                combustion,
                metering,
                parts.length == 2 ? StandardConditions.PRESSURE : ConditionText.pressure(parts[2]));
    }

    /** The shortest text that {@link #parse} reads as these conditions. */
    @Override
    public String toString() {
        String metering = ConditionText.ofTemperature(meteringTemperature);
        String temperatures = (ConditionText.ofTemperature(combustionTemperature) + "/" + metering).replace("C", "");
        return meteringPressure == StandardConditions.PRESSURE && !ConditionText.isFahrenheit(metering)
                ? temperatures
                : temperatures + "/" + ConditionText.ofPressure(meteringPressure);
    }
}
