package org.gasattest.candidates.conditions;

import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.internal.text.Decimals;

/**
 * The temperatures that a quantity of gas is stated at, in degrees Celsius. The pressure is always 101.325 kPa.
 *
 * @param combustion the temperature of combustion, which matters only for heating values and the Wobbe index
 * @param metering the temperature that volumes are reduced to
 */
public record ReferenceTemperatures(double combustion, double metering) {
    /** Those of GOST 34770-2021, section 3: combustion at 25 and metering at 20 degrees Celsius. */
    public static final ReferenceTemperatures STANDARD = new ReferenceTemperatures(
            Math.rint(StandardConditions.COMBUSTION_TEMPERATURE - StandardConditions.ZERO_CELSIUS),
            Math.rint(StandardConditions.TEMPERATURE - StandardConditions.ZERO_CELSIUS));

    /** As {@code 25/20}: combustion, then metering. */
    @Override
    public String toString() {
        return Decimals.plain(combustion) + "/" + Decimals.plain(metering);
    }
}
