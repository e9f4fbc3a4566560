package org.gasattest.reference;

import java.util.Optional;
import org.gasattest.reference.internal.text.BadArgumentException;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reference.internal.text.Message;

/**
 * An interval of one quantity, in that quantity's unit.
 *
 * @param min the lower end
 * @param max the upper end, no less than {@code min}
 * @param includesMin whether the lower end belongs to the interval
 * @param includesMax whether the upper end belongs to the interval
 */
public record Range(double min, double max, boolean includesMin, boolean includesMax) {
    /** Every positive value. */
    public static final Range POSITIVE = new Range(0, Double.POSITIVE_INFINITY, false, false);

    /** Refuses an interval that holds no value. */
    public Range {
        if (!holdsAValue(min, max, includesMin, includesMax)) {
            throw new BadArgumentException(Message.of("argument.empty_range", min, max));
        }
    }

    /** The interval with both its ends. */
    public static Range of(double min, double max) {
        return new Range(min, max, true, true);
    }

    private static boolean holdsAValue(double min, double max, boolean includesMin, boolean includesMax) {
        return min < max || (min == max && includesMin && includesMax);
    }

    /** Whether the value is inside; NaN never is. */
    public boolean contains(double value) {
        return (includesMin ? value >= min : value > min) && (includesMax ? value <= max : value < max);
    }

    /** The values in both intervals, if there are any. */
    public Optional<Range> intersect(Range other) {
        double low = Math.max(min, other.min);
        double high = Math.min(max, other.max);
        boolean includesLow = contains(low) && other.contains(low);
        boolean includesHigh = contains(high) && other.contains(high);
        return holdsAValue(low, high, includesLow, includesHigh)
                ? Optional.of(new Range(low, high, includesLow, includesHigh))
                : Optional.empty();
    }

    /** As {@code 250..340}; an end that is left out is marked, as in {@code 220..<250} or {@code 0<..12}. */
    @Override
    public String toString() {
        return Decimals.plain(min) + (includesMin ? "" : "<") + ".." + (includesMax ? "" : "<") + Decimals.plain(max);
    }
}
