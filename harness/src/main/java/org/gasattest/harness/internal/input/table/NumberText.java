package org.gasattest.harness.internal.input.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people write them. NaN, infinity, hexadecimal and Java's suffixes are not numbers here. */
public final class NumberText {
    /** Room for a double printed in full; longer text would make decimal arithmetic slow. */
    static final int LONGEST = 100;

    private static final int LARGEST_EXPONENT = 300;

    /** A double holds any integer of so many digits. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12};

    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern SPACED = Pattern.compile("[-+]?[1-9]\\d{0,2}([ ']\\d{3})+([.,]\\d+)?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+\\.\\d+");
    private static final Pattern POINT_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+,\\d+");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern OF_A_NUMBER = Pattern.compile("[-+−]?[\\d., ']++([eE][-+]?\\d++)? ?%?");
    private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
            + "|mär|mrz|mai|okt|dez|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру"
            + "|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек)\\p{L}{0,6}\\.?";
    private static final Pattern DATE = Pattern.compile("(?iu)\\d{1,4}([-./])\\d{1,2}\\1\\d{1,4}([ T].*)?"
            + "|\\d{1,2}:\\d\\d(:\\d\\d)?|\\d{1,2}[-./ ]" + MONTH + "([-./ ]?\\d{2,4})?|" + MONTH + "[-./ ]?\\d{1,4}");

    private NumberText() {}

    /** A number in a flag or a plan. A comma is a decimal mark, unless it could as well mark thousands. */
    public static BigDecimal parse(String text) {
        BigDecimal number = read(text).orElseThrow(() -> new BadInputException(whyNot(text)));
        if (text.indexOf(',') >= 0 && mayBeThousands(text)) {
            throw new BadInputException(ambiguity(text));
        }
        return number;
    }

    /** Takes a single comma or point for the decimal mark: for quantities that cannot reach a thousand. */
    public static Optional<BigDecimal> read(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        BigDecimal simple = simple(text);
        if (simple != null) {
            return Optional.of(simple);
        }
        String digits = PLAIN.matcher(text).matches() ? text : ungrouped(inAscii(text));
        if (digits.isEmpty()) {
            return Optional.empty();
        }
        BigDecimal number = new BigDecimal(digits.replace(',', '.'));
        return number.precision() - number.scale() > LARGEST_EXPONENT ? Optional.empty() : Optional.of(number);
    }

    /** A few digits with a sign and a mark, as nearly every cell of a long table is; null for anything else. */
    private static @Nullable BigDecimal simple(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int mark = -1;
        long digits = 0;
        if (text.length() > EXACT_DIGITS) {
            return null;
        }
        for (int i = start; i < text.length(); i++) {
            char each = text.charAt(i);
            if (each >= '0' && each <= '9') {
                digits = 10 * digits + (each - '0');
            } else if ((each == '.' || each == ',') && mark < 0 && i > start) {
                mark = i;
            } else {
                return null;
            }
        }
        return text.length() == start
                ? null
                : BigDecimal.valueOf(start == 0 ? digits : -digits, mark < 0 ? 0 : text.length() - 1 - mark);
    }

    /** The nearest double. {@code BigDecimal.doubleValue} is not promised to give it before JDK 21. */
    public static double toDouble(BigDecimal number) {
        int scale = number.scale();
        if (scale >= 0 && scale < POWERS_OF_TEN.length && number.precision() <= EXACT_DIGITS) {
            // Both are exact doubles, and IEEE 754 rounds their quotient to the nearest.
            return (double) number.scaleByPowerOfTen(scale).longValue() / POWERS_OF_TEN[scale];
        }
        return Double.parseDouble(number.toString());
    }

    /** Full-width digits become plain ones. Superscripts must not: 10 squared is not 102. */
    private static String inAscii(String text) {
        StringBuilder plain = new StringBuilder();
        String clean = CellText.clean(text);
        for (int i = 0; i < clean.length(); i++) {
            char each = clean.charAt(i);
            boolean fullWidth = each >= '！' && each <= '～';
            plain.append(fullWidth ? Normalizer.normalize(String.valueOf(each), Normalizer.Form.NFKC) : each);
        }
        return plain.toString()
                .replace('−', '-')
                .replace('–', '-')
                .replace('’', '\'')
                .replace('Е', 'E')
                .replace('е', 'e');
    }

    /** Empty unless the text is a number. */
    private static String ungrouped(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        if (SPACED.matcher(text).matches()) {
            return text.replace(" ", "").replace("'", "");
        }
        if (COMMA_GROUPS.matcher(text).matches()) {
            return text.replace(",", "");
        }
        return POINT_GROUPS.matcher(text).matches() ? text.replace(".", "") : "";
    }

    public static boolean mayBeThousands(String text) {
        int mark = text.length() - 4;
        return mark > 0
                && !Character.isDigit(text.charAt(mark))
                && THOUSANDS_OR_DECIMALS.matcher(inAscii(text)).matches();
    }

    static boolean isDate(String text) {
        return text.length() <= LONGEST && DATE.matcher(text).matches();
    }

    public static Message ambiguity(String text) {
        return Message.of(
                "number.ambiguous", CellText.shortened(text), text.replace(',', '.'), text.replaceAll("[.,]", ""));
    }

    /** Whether the text is a number that is too long or too large to be read. */
    public static boolean isPastALimit(String text) {
        return text.length() > LONGEST
                ? OF_A_NUMBER.matcher(text).matches()
                : PLAIN.matcher(text).matches() && read(text).isEmpty();
    }

    public static Message whyNot(String text) {
        if (text.isBlank()) {
            return Message.of("number.missing");
        }
        if (isPastALimit(text)) {
            return text.length() > LONGEST
                    ? Message.of("number.too_long", CellText.shortened(text), LONGEST)
                    : Message.of("number.too_large", CellText.shortened(text), LARGEST_EXPONENT);
        }
        return Message.of(isDate(text) ? "number.is_a_date" : "number.not_a_number", CellText.shortened(text));
    }
}
