package org.gasattest.harness.internal.calculator.volume;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What the user says of a log, beyond what the log says itself.
 *
 * @param columns each as {@code NAME=COLUMN}, such as {@code p_kPa=Druck} or {@code V_m3=C}
 * @param atmosphere in MPa, for a column of gauge pressure
 * @param substituteTemperature in K; with it, the volumes are a corrector's standard ones, to be corrected by (Б.2)
 */
public record LogReading(
        Volumes volumes, List<String> columns, OptionalDouble atmosphere, OptionalDouble substituteTemperature) {
    /** What the numbers in the column of volume are. */
    public enum Volumes {
        /** Each row's own volume, unless they look like readings: then the log is refused. */
        UNSTATED,
        /** Each row's own volume, whatever they look like. */
        OF_EACH_ROW,
        /** The running readings of a meter. */
        READINGS
    }

    boolean ofReadings() {
        return volumes == Volumes.READINGS;
    }

    boolean ofStandardVolumes() {
        return substituteTemperature.isPresent();
    }
}
