package org.gasattest.reference.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Plain decimals for messages. {@code Double.toString} will not do: its digits changed in JDK 19. */
public final class Decimals {
    private static final int MESSAGE_DIGITS = 12;

    private Decimals() {}

    /** To at most 12 significant digits, which hides binary noise and keeps what a person typed. */
    public static String plain(double value) {
        double millionths = Math.rint(value * 1e6);
        if (!(value > 0 && value < 1e6 && millionths / 1e6 == value)) {
            return significant(value, MESSAGE_DIGITS);
        }
        // It is the double nearest to a decimal of at most 12 digits, as typed values are, so rounding gives that
        // decimal.
        long digits = (long) millionths;
        int decimals = 6;
        for (; decimals > 0 && digits % 10 == 0; decimals--) {
            digits /= 10;
        }
        return BigDecimal.valueOf(digits, decimals).toPlainString();
    }

    /** A mole fraction in percent, to the six digits that are enough for any analysis. */
    public static String molePercent(double fraction) {
        return significant(100 * fraction, 6);
    }

    /** Rounded to six significant digits, which is all that a reader needs of a measured or a derived figure. */
    public static double shortly(double value) {
        return Double.parseDouble(significant(value, 6));
    }

    /** To at most so many significant digits, without trailing zeros. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded = new BigDecimal(value)
                .round(new MathContext(digits, RoundingMode.HALF_UP))
                .stripTrailingZeros();
        return Math.abs(rounded.scale()) > 2 * MESSAGE_DIGITS ? rounded.toString() : rounded.toPlainString();
    }
}
