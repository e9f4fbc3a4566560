package org.gasattest.harness.internal.calculator.calc;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.gasattest.reference.internal.text.Decimals;

/**
 * The columns of a result: texts, then numbers, then errors, and last a note.
 *
 * @param errors the keys of the results whose errors are given
 * @param printedErrors whether those are by printed formulas, and so have the errors by derivatives beside them
 */
public record ResultColumns(List<String> labels, List<Field> fields, List<String> errors, boolean printedErrors) {
    public ResultColumns(List<String> labels, List<Field> fields, List<String> errors) {
        this(labels, fields, errors, false);
    }

    /**
     * A column of numbers.
     *
     * @param unit shown to a person beside the key; empty if there is none, or the key has it
     * @param decimals how many a person is shown; {@link #AS_TYPED} for an input
     */
    public record Field(String key, String unit, int decimals) {
        public static final int AS_TYPED = -1;

        public static final Field PRESSURE = new Field("p_MPa", "", AS_TYPED);
        public static final Field TEMPERATURE = new Field("T_K", "", AS_TYPED);

        /** For a person; empty for NaN. */
        public String text(double value) {
            if (!Double.isFinite(value)) {
                return "";
            }
            return decimals == AS_TYPED ? Decimals.plain(value) : rounded(value).toPlainString();
        }

        /** Below 1e12 the product errs by less than 1e-3, so only a value near a tie needs its exact digits. */
        private BigDecimal rounded(double value) {
            double unit = 1;
            for (int i = 0; i < decimals; i++) {
                unit *= 10;
            }
            double whole = Math.rint(value * unit);
            return decimals <= 22 && Math.abs(whole) < 1e12 && Math.abs(value * unit - whole) < 0.499
                    ? BigDecimal.valueOf((long) whole, decimals)
                    : new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP);
        }
    }
}
