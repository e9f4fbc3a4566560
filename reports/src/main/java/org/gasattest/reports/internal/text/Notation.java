package org.gasattest.reports.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.gasattest.reference.Range;
import org.jspecify.annotations.Nullable;

/** Numbers, ranges and dates as a language prints them. */
public record Notation(Language language) {
    /** Stands where there is no figure. */
    public static final String NONE = "—";

    private static final MathContext QUANTITY_DIGITS = new MathContext(6, RoundingMode.HALF_UP);
    private static final Pattern ISO_DATE = Pattern.compile("^(\\d{4})-(\\d\\d)-(\\d\\d)");
    private static final Pattern ISO_TIME = Pattern.compile("T(\\d\\d:\\d\\d(?::\\d\\d)?)(?:Z|([-+]\\d\\d:\\d\\d))$");
    private static final Pattern EQUAL_ENDS = Pattern.compile("^([-\\d.]{1,30})\\.\\.\\1$");
    private static final int LONGEST_UNGROUPED = 4;

    /** Turns a number in ASCII, such as {@code -1.5e-13}, into print. */
    public String number(String ascii) {
        String printed = ascii.replace('-', '−').replace('e', 'E');
        return language == Language.RU ? printed.replace('.', ',') : printed;
    }

    /** An error or a deviation, by {@link Percent#beside}. */
    public String percent(@Nullable Double value, @Nullable Double limit) {
        return value == null ? NONE : number(Percent.beside(value, limit));
    }

    /** As {@link #percent}, with a sign on either side of zero. */
    public String signed(@Nullable Double value, @Nullable Double limit) {
        return (value != null && value > 0 ? "+" : "") + percent(value, limit);
    }

    /** A figure that was given and not measured, such as a limit, with all its digits. */
    public String exact(@Nullable Double value) {
        return value == null ? NONE : number(Numbers.exact(value));
    }

    /** A pressure, temperature or density, to at most six significant digits. */
    public String quantity(double value) {
        return exact(Numbers.decimal(value).round(QUANTITY_DIGITS).doubleValue());
    }

    public String decimal(BigDecimal value) {
        return number(value.toPlainString());
    }

    /** In groups of three digits from five digits on, as the SI has it. */
    public String count(long count) {
        StringBuilder digits = new StringBuilder(Long.toString(count));
        if (digits.length() > LONGEST_UNGROUPED) {
            for (int at = digits.length() - 3; at > 0; at -= 3) {
                digits.insert(at, '\u00a0');
            }
        }
        return digits.toString();
    }

    /** As {@code 250–340}; an end that is left out is marked, as in {@code 220–<250}. */
    public String range(Range range) {
        if (range.min() == range.max()) {
            return quantity(range.min());
        }
        if (range.max() == Double.POSITIVE_INFINITY) {
            return (range.includesMin() ? "≥" : ">") + quantity(range.min());
        }
        return (range.includesMin() ? "" : ">") + quantity(range.min()) + "–" + (range.includesMax() ? "" : "<")
                + quantity(range.max());
    }

    /** A note's number or range, such as {@code 0.1..7.5}, with a dash; equal ends are given once. */
    static String dashed(String range) {
        return EQUAL_ENDS.matcher(range).replaceFirst("$1").replace("..", range.contains("-") ? "…" : "–");
    }

    /** The day of an ISO 8601 date or time, in that time's own offset. */
    public String date(String iso) {
        return time(ISO_TIME.matcher(iso).replaceFirst(""));
    }

    /** An ISO 8601 time, in its own offset. */
    public String time(String iso) {
        String spaced = ISO_TIME.matcher(iso).replaceFirst(" $1 UTC$2");
        return language == Language.RU ? ISO_DATE.matcher(spaced).replaceFirst("$3.$2.$1") : spaced;
    }
}
