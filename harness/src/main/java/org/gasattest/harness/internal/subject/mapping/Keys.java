package org.gasattest.harness.internal.subject.mapping;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.failure.Hint;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.yaml.Entry;
import org.gasattest.reference.Range;

/** Reads the single values of an interface file. The entry adds its place to a complaint. */
final class Keys {
    private static final int LONGEST_HEADING = 60;

    private Keys() {}

    static <T> Optional<T> optional(Map<String, Entry> section, String key, Function<String, T> reader) {
        return Optional.ofNullable(section.get(key)).map(entry -> entry.as(reader));
    }

    /** Manuals of devices give addresses and codes in hexadecimal, as 0x64. */
    static BigDecimal number(String text) {
        return text.matches("0[xX]\\p{XDigit}{1,8}") ? BigDecimal.valueOf(Long.decode(text)) : NumberText.parse(text);
    }

    static Function<String, Integer> whole(int least, int most) {
        return text -> {
            BigDecimal number = number(text);
            if (number.stripTrailingZeros().scale() > 0
                    || !Range.of(least, most).contains(number.doubleValue())) {
                throw BadInputException.of("interface.not_whole", CellText.shortened(text), least, most);
            }
            return number.intValue();
        };
    }

    static Function<String, Duration> seconds(double least, double most) {
        return text -> {
            BigDecimal number = NumberText.parse(text);
            if (!Range.of(least, most).contains(NumberText.toDouble(number))) {
                throw BadInputException.of("interface.not_a_time", CellText.shortened(text), least, most);
            }
            return Duration.ofNanos(number.movePointRight(9).longValue());
        };
    }

    static boolean yesOrNo(String text) {
        return oneOf(List.of("true", "yes", "false", "no"), text).matches("true|yes");
    }

    static <E extends Enum<E>> Function<String, E> constant(Class<E> type) {
        List<String> names = Stream.of(type.getEnumConstants())
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .toList();
        return text -> Enum.valueOf(type, oneOf(names, text).toUpperCase(Locale.ROOT));
    }

    private static String oneOf(List<String> names, String text) {
        return names.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> BadInputException.of(
                        "interface.unknown_value", CellText.shortened(text), Hint.of(text, names)));
    }

    /** A heading goes into files that a spreadsheet opens, where it must stay text. */
    static String heading(String text) {
        if (text.length() > LONGEST_HEADING || !text.matches("[^-=+@\\p{Cc}]\\P{Cc}*")) {
            throw BadInputException.of("interface.bad_heading", LONGEST_HEADING);
        }
        return text.replaceAll("\\h+", " ");
    }
}
