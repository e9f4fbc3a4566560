package org.gasattest.harness.internal.calculator.volume;

import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The time at the start of a text, such as 08:00, 8 pm or 08:00:00+03:00.
 *
 * @param minutes since midnight; 0 if it is not known
 * @param offset from UTC, in minutes
 * @param mayBeOtherNumber whether it has no minutes, and further text follows
 */
record TimeOfDay(boolean isKnown, long minutes, OptionalLong offset, boolean mayBeOtherNumber) {
    private static final Pattern CLOCK =
            Pattern.compile("(?i)[ T,]*+(\\d\\d?)(?:[:.](\\d\\d)(?::(\\d\\d)(?:\\.\\d++)?)?)?(?!\\d)"
                    + " ?([ap]m)?(?:(?<!\\d )([-+])(\\d\\d):?(\\d\\d)$)?");

    static TimeOfDay of(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.lookingAt()) {
            return new TimeOfDay(false, 0, OptionalLong.empty(), false);
        }
        int hour = Integer.parseInt(clock.group(1));
        if (clock.group(4) != null) {
            hour = hour % 12 + (clock.group(4).equalsIgnoreCase("pm") ? 12 : 0);
        }
        long minutes = 60L * hour + number(clock.group(2)) + (number(clock.group(3)) >= 30 ? 1 : 0);
        return new TimeOfDay(true, minutes, offsetIn(clock), clock.end() < text.length() && clock.group(2) == null);
    }

    /** Without seconds, 08:00-09:00 is an interval and not an offset. */
    private static OptionalLong offsetIn(Matcher clock) {
        boolean ahead = "+".equals(clock.group(5));
        return ahead || (clock.group(5) != null && clock.group(3) != null)
                ? OptionalLong.of((ahead ? 1 : -1) * (60L * number(clock.group(6)) + number(clock.group(7))))
                : OptionalLong.empty();
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
