package org.gasattest.reports.internal.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.gasattest.reports.internal.text.Numbers;

/** A linear scale with ticks at round decimals. */
record Axis(String title, double min, double max) {
    /** Values are cut off here, so that no difference of two overflows or vanishes. */
    private static final double LARGEST = 1e300;

    private static final double NARROWEST = 1e-300;
    private static final double NARROWEST_RELATIVE = 1e-5;
    private static final double MARGIN = 0.04;
    private static final int MOST_STEPS = 7;
    private static final int PLAIN_DECIMALS = 4;
    private static final double PLAIN_BELOW = 1e5;

    /** From one value to another, widened if they are too close to tell apart. */
    static Axis exactly(String title, double from, double to) {
        double min = clamp(Math.min(from, to));
        double max = clamp(Math.max(from, to));
        double size = Math.max(Math.abs(min), Math.abs(max));
        if (max - min > Math.max(NARROWEST, size * NARROWEST_RELATIVE)) {
            return new Axis(title, min, max);
        }
        double half = size > NARROWEST ? size * MARGIN : 1;
        return new Axis(title, min - half, max + half);
    }

    /** With a margin, so that a mark at either value stands clear of the frame. */
    static Axis around(String title, double from, double to) {
        Axis tight = exactly(title, from, to);
        double margin = (tight.max - tight.min) * MARGIN;
        return new Axis(title, tight.min - margin, tight.max + margin);
    }

    private static double clamp(double value) {
        return Math.max(-LARGEST, Math.min(LARGEST, value));
    }

    /** Where the value lies, from 0 to 1. */
    double share(double value) {
        return Math.max(0, Math.min(1, (clamp(value) - min) / (max - min)));
    }

    /** The smallest of 1, 2 and 5 times a power of ten that is no less than a positive value. */
    static BigDecimal roundUp(double value) {
        BigDecimal exact = Numbers.decimal(clamp(value));
        int exponent = exact.precision() - exact.scale() - 1;
        for (int factor : new int[] {1, 2, 5}) {
            BigDecimal round = BigDecimal.valueOf(factor, -exponent);
            if (round.compareTo(exact) >= 0) {
                return round;
            }
        }
        return BigDecimal.valueOf(1, -exponent - 1);
    }

    List<BigDecimal> ticks() {
        BigDecimal step = roundUp((max - min) / MOST_STEPS);
        BigDecimal end = Numbers.decimal(max);
        List<BigDecimal> ticks = new ArrayList<>();
        BigDecimal first =
                Numbers.decimal(min).divide(step, 0, RoundingMode.CEILING).multiply(step);
        for (BigDecimal tick = first; tick.compareTo(end) <= 0; tick = tick.add(step)) {
            ticks.add(tick);
        }
        return ticks;
    }

    /** A tick in ASCII, short enough for the margin. All ticks of an axis have an exponent, or none has. */
    String label(BigDecimal tick) {
        if (tick.signum() == 0) {
            return "0";
        }
        if (tick.scale() <= PLAIN_DECIMALS && Math.max(-min, max) < PLAIN_BELOW) {
            return tick.toPlainString();
        }
        int exponent = tick.precision() - tick.scale() - 1;
        return tick.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
