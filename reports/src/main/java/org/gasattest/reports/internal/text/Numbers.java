package org.gasattest.reports.internal.text;

import com.fasterxml.jackson.core.io.schubfach.DoubleToDecimal;
import java.math.BigDecimal;

/** Numbers for stored files. {@code Double.toString} will not do: its digits changed in JDK 19. */
public final class Numbers {
    private static final double SMALLEST_PLAIN = 1e-9;
    private static final double LARGEST_PLAIN = 1e15;

    private Numbers() {}

    /**
     * The shortest decimal that reads back to the same value: {@code 5}, {@code 0.00012} or {@code 1.5e-13}. It is
     * plain from 1e-9 to below 1e15. Both zeros give {@code 0}, and what is not finite gives Java's name for it.
     */
    public static String exact(double value) {
        if (value == 0) {
            return "0";
        }
        String digits = DoubleToDecimal.toString(value);
        if (digits.indexOf('E') < 0) {
            return digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits;
        }
        double size = Math.abs(value);
        return size >= SMALLEST_PLAIN && size < LARGEST_PLAIN
                ? new BigDecimal(digits).stripTrailingZeros().toPlainString()
                : digits.replace(".0E", "E").replace('E', 'e');
    }

    /** The decimal of {@link #exact}, for a finite value. Rounding it gives what a reader of the stored file expects. */
    public static BigDecimal decimal(double value) {
        return new BigDecimal(exact(value));
    }
}
