package org.gasattest.harness.internal.attestation.survey;

import java.util.List;
import org.gasattest.harness.internal.attestation.testset.GridLines;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.record.Plan.StateRanges;

/** Closed ranges of pressure and temperature, as a map from the unit square to states with few digits. */
final class Box {
    private static final double RESOLUTION = 1e-4;

    private final Range pressure;
    private final Range temperature;
    private final double pressureScale;
    private final double temperatureScale;

    Box(Range pressure, Range temperature) {
        this.pressure = GridLines.closed(pressure);
        this.temperature = GridLines.closed(temperature);
        this.pressureScale = GridLines.scaleFor(width(this.pressure) * RESOLUTION);
        this.temperatureScale = GridLines.scaleFor(width(this.temperature) * RESOLUTION);
    }

    static Box of(StateRanges ranges) {
        return new Box(ranges.pressure(), ranges.temperature());
    }

    /** The least box that holds them all. */
    static Box around(List<Box> boxes) {
        return new Box(
                GridLines.hull(boxes.stream().map(Box::pressure).toList()),
                GridLines.hull(boxes.stream().map(Box::temperature).toList()));
    }

    Range pressure() {
        return pressure;
    }

    Range temperature() {
        return temperature;
    }

    /** A share below 0 or above 1 gives the edge. */
    double pressureAt(double share) {
        return at(pressure, pressureScale, share);
    }

    double temperatureAt(double share) {
        return at(temperature, temperatureScale, share);
    }

    double shareOfPressure(double value) {
        return shareOf(pressure, value);
    }

    double shareOfTemperature(double value) {
        return shareOf(temperature, value);
    }

    private static double at(Range range, double scale, double share) {
        double value = Math.rint((range.min() + share * width(range)) * scale) / scale;
        return Math.max(range.min(), Math.min(range.max(), value));
    }

    private static double shareOf(Range range, double value) {
        return width(range) == 0 ? 0 : (value - range.min()) / width(range);
    }

    private static double width(Range range) {
        return range.max() - range.min();
    }
}
