package org.gasattest.harness.internal.calculator.volume;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.input.table.Row;
import org.jspecify.annotations.Nullable;

/** Reads the times of a log's rows, in minutes. They serve to find omitted rows and the order, never a volume. */
final class LogClock {
    static final int DAY = 24 * 60;

    private static final Pattern DATE =
            Pattern.compile("(?<!\\d)(\\d{4}|\\d\\d?)([-./])(\\d\\d?)\\2(\\d{4}|\\d\\d?)(?![\\d:])");
    private static final Pattern CLOCK =
            Pattern.compile("(?i)[ T,]*+(\\d\\d?)(?:[:.](\\d\\d)(?::(\\d\\d)(?:\\.\\d++)?)?)?(?!\\d)"
                    + " ?([ap]m)?(?:(?<!\\d )([-+])(\\d\\d):?(\\d\\d)$)?");

    private final List<Integer> columns;
    private final boolean monthFirst;
    private OptionalLong day = OptionalLong.empty();
    private OptionalLong last = OptionalLong.empty();
    private boolean hasOffsets;
    private boolean hasHours;
    private boolean bareDate;

    private LogClock(List<Integer> columns, boolean monthFirst) {
        this.columns = columns;
        this.monthFirst = monthFirst;
    }

    /** Whether 01/02/2026 is in January is decided by which reading keeps the first rows closer together. */
    static LogClock of(List<Integer> columns, List<Row> firstRows) {
        return new LogClock(
                columns,
                new LogClock(columns, true).travel(firstRows) < new LogClock(columns, false).travel(firstRows));
    }

    private double travel(List<Row> rows) {
        double sum = 0;
        for (Row row : rows) {
            OptionalLong before = last;
            OptionalLong now = minuteOf(row);
            sum += now.isEmpty() ? Integer.MAX_VALUE : Math.abs(now.getAsLong() - before.orElse(now.getAsLong()));
        }
        return sum;
    }

    /** Whether the minutes count from 1970, and not from the first row's day. */
    boolean hasDates() {
        return day.isPresent();
    }

    /** Whether the rows have a time of day, and not only a date. */
    boolean hasHours() {
        return hasHours;
    }

    /** Whether the last row that was understood had a date alone. */
    boolean wasBareDate() {
        return bareDate;
    }

    /** Whether the minutes are in UTC. */
    boolean hasOffsets() {
        return hasOffsets;
    }

    /** Empty if the time is not understood. A date holds for the rows below it that have none. */
    OptionalLong minuteOf(Row row) {
        String besideDate = "";
        String alone = "";
        boolean dated = false;
        for (int column : columns) {
            String text = row.text(column);
            Matcher date = DATE.matcher(text);
            if (!date.find()) {
                alone = alone.isEmpty() ? text : alone;
            } else if (!dated) {
                dated = true;
                day = dayOf(date);
                besideDate = text.substring(date.end());
            }
        }
        // A workbook shows a bare date as midnight, which yields to a column of hours.
        boolean afterMidnight = besideDate.chars().anyMatch(each -> each >= '1' && each <= '9');
        return minuteOf(dated, besideDate, afterMidnight ? "" : alone);
    }

    private OptionalLong minuteOf(boolean dated, String besideDate, String alone) {
        Matcher clock = CLOCK.matcher(alone.isEmpty() ? besideDate : alone);
        boolean timed = clock.lookingAt();
        if (dated
                ? day.isEmpty()
                : !timed || (day.isEmpty() && clock.end() < alone.length() && clock.group(2) == null)) {
            return OptionalLong.empty();
        }
        long minute = day.orElse(0) * DAY + (timed ? minutes(clock, dated && alone.isEmpty()) : 0);
        if (day.isEmpty() && last.isPresent() && minute <= DAY) {
            minute += DAY * Math.round((last.getAsLong() - minute) / (double) DAY);
        }
        hasHours |= timed;
        bareDate = !timed;
        last = OptionalLong.of(minute);
        return last;
    }

    private OptionalLong dayOf(Matcher date) {
        int first = Integer.parseInt(date.group(1));
        int middle = Integer.parseInt(date.group(3));
        int end = Integer.parseInt(date.group(4));
        int year = end < 100 ? 2000 + end : end;
        try {
            if (date.group(1).length() == 4) {
                return OptionalLong.of(LocalDate.of(first, middle, end).toEpochDay());
            }
            return OptionalLong.of((monthFirst && date.group(2).equals("/")
                            ? LocalDate.of(year, first, middle)
                            : LocalDate.of(year, middle, first))
                    .toEpochDay());
        } catch (DateTimeException noSuchDay) {
            return OptionalLong.empty();
        }
    }

    /** Without seconds, 08:00-09:00 is an interval and not an offset. */
    private long minutes(Matcher clock, boolean mayHaveOffset) {
        int hour = Integer.parseInt(clock.group(1));
        if (clock.group(4) != null) {
            hour = hour % 12 + (clock.group(4).equalsIgnoreCase("pm") ? 12 : 0);
        }
        long minutes = 60L * hour + number(clock.group(2)) + (number(clock.group(3)) >= 30 ? 1 : 0);
        if (mayHaveOffset && clock.group(5) != null && (clock.group(5).equals("+") || clock.group(3) != null)) {
            hasOffsets = true;
            minutes -= (clock.group(5).equals("+") ? 1 : -1) * (60L * number(clock.group(6)) + number(clock.group(7)));
        }
        return minutes;
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
