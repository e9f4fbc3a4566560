package org.gasattest.harness.internal.attestation.testset;

import java.util.List;
import java.util.stream.IntStream;
import org.gasattest.reference.Range;

/** Evenly spaced values of pressure or temperature, with few digits and both ends of the range. */
public final class GridLines {
    /** How far inside an excluded end the last value lies, as a share of the range, before it is rounded. */
    private static final double INSET = 1e-3;

    private GridLines() {}

    /**
     * At least two values, or the only one of a range that is a point.
     *
     * @param shift how far to move the inner values, in steps; less than half a step either way
     */
    public static double[] of(Range range, int count, double shift) {
        Range closed = closed(range);
        if (closed.min() == closed.max()) {
            return new double[] {closed.min()};
        }
        int last = Math.max(count, 2) - 1;
        double step = (closed.max() - closed.min()) / last;
        double scale = scaleFor(step / 10);
        return IntStream.rangeClosed(0, last)
                .mapToDouble(i -> {
                    if (i == 0 || i == last) {
                        return i == 0 ? closed.min() : closed.max();
                    }
                    return Math.rint((closed.min() + (i + shift) * step) * scale) / scale;
                })
                .distinct()
                .toArray();
    }

    /** The range with each excluded end moved just inside. */
    public static Range closed(Range range) {
        if (range.includesMin() && range.includesMax()) {
            return range;
        }
        double scale = scaleFor((range.max() - range.min()) * INSET);
        return Range.of(
                range.includesMin() ? range.min() : (Math.rint(range.min() * scale) + 1) / scale,
                range.includesMax() ? range.max() : (Math.rint(range.max() * scale) - 1) / scale);
    }

    /** The least range with both its ends that holds them all. */
    public static Range hull(List<Range> ranges) {
        return Range.of(
                ranges.stream().mapToDouble(Range::min).min().orElseThrow(),
                ranges.stream().mapToDouble(Range::max).max().orElseThrow());
    }

    /** The least power of ten, from 1 up, whose reciprocal is no more than the resolution. */
    public static double scaleFor(double resolution) {
        double scale = 1;
        while (scale * resolution < 1 - 1e-9 && scale < 1e12) {
            scale *= 10;
        }
        return scale;
    }
}
