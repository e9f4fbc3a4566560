package org.gasattest.reports.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Errors and deviations for a reader: two significant digits, and more where two would mislead. */
public final class Percent {
    private static final int DIGITS = 2;
    private static final int SMALLEST_PLAIN_EXPONENT = -5;
    private static final int LARGEST_PLAIN_EXPONENT = 4;

    private Percent() {}

    /** As {@code 0.50}, {@code -12} or {@code 1.0e-13}, without the percent sign. */
    public static String of(double value) {
        return beside(value, null);
    }

    /**
     * As {@link #of}, with as many more digits as it takes for the text to exceed the limit, in size, exactly when the
     * value does: 0.504 beside 0.5 is {@code 0.504}. Show the limit itself by {@link Numbers#exact}.
     */
    public static String beside(double value, @Nullable Double limit) {
        if (value == 0 || !Double.isFinite(value)) {
            return Numbers.exact(value);
        }
        BigDecimal exact = Numbers.decimal(value);
        int digits = DIGITS;
        while (limit != null && exceeds(round(exact, digits), limit) != exceeds(exact, limit)) {
            digits++;
        }
        BigDecimal rounded = round(exact, digits);
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= SMALLEST_PLAIN_EXPONENT && exponent <= LARGEST_PLAIN_EXPONENT
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    private static boolean exceeds(BigDecimal value, double limit) {
        return value.abs().compareTo(Numbers.decimal(limit)) > 0;
    }

    private static BigDecimal round(BigDecimal value, int digits) {
        BigDecimal rounded = value.round(new MathContext(digits, RoundingMode.HALF_UP));
        return rounded.setScale(rounded.scale() + digits - rounded.precision(), RoundingMode.UNNECESSARY);
    }
}
