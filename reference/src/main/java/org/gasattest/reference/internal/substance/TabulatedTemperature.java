package org.gasattest.reference.internal.substance;

import java.util.Optional;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.text.ConditionText;
import org.gasattest.reference.internal.text.Message;

/** The reference temperatures of ISO 6976:2016, each with the compression factor of air at 101.325 kPa. */
public enum TabulatedTemperature {
    CELSIUS_0("0C", 273.15, 0.999419),
    CELSIUS_15("15C", 288.15, 0.999595),
    /** The standard calls it 15.55 degrees Celsius, but calculates with exactly 60 F. */
    FAHRENHEIT_60("60F", ConditionText.SIXTY_FAHRENHEIT, 0.999601),
    CELSIUS_20("20C", 293.15, 0.999645),
    /** For combustion only. */
    CELSIUS_25("25C", 298.15, Double.NaN);

    /** In K. It admits 60 F written as 288.7056 K, and not as 288.70 or 288.71. */
    private static final double TOLERANCE = 1e-4;

    private final String label;
    private final double kelvins;
    private final double airCompressionFactor;

    TabulatedTemperature(String label, double kelvins, double airCompressionFactor) {
        this.label = label;
        this.kelvins = kelvins;
        this.airCompressionFactor = airCompressionFactor;
    }

    public static TabulatedTemperature ofCombustion(ReferenceConditions conditions) {
        return near(conditions.combustionTemperature())
                .orElseThrow(() -> RefusalException.outOfScopeBy(
                        Message.of("refusal.combustion_temperature", conditions.toString())));
    }

    public static TabulatedTemperature ofMetering(ReferenceConditions conditions) {
        return near(conditions.meteringTemperature())
                .filter(TabulatedTemperature::isForMetering)
                .orElseThrow(() -> RefusalException.outOfScopeBy(
                        Message.of("refusal.metering_temperature", conditions.toString())));
    }

    private static Optional<TabulatedTemperature> near(double kelvins) {
        for (TabulatedTemperature each : values()) {
            if (Math.abs(each.kelvins - kelvins) < TOLERANCE) {
                return Optional.of(each);
            }
        }
        return Optional.empty();
    }

    String label() {
        return label;
    }

    boolean isForMetering() {
        return this != CELSIUS_25;
    }

    public double kelvins() {
        return kelvins;
    }

    public double airCompressionFactor() {
        return airCompressionFactor;
    }
}
