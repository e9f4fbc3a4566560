package org.gasattest.harness.internal.calculator.volume;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.input.table.Row;

/** Reads the times of a log's rows, in minutes. They serve to find omitted rows and the order, never a volume. */
final class LogClock {
    static final int DAY = 24 * 60;

    private static final Pattern DATE =
            Pattern.compile("(?<!\\d)(\\d{4}|\\d\\d?)([-./])(\\d\\d?)\\2(\\d{4}|\\d\\d?)(?![\\d:])");

    private final List<Integer> columns;
    private final boolean monthFirst;
    private final Map<String, TimeOfDay> timesOfDay = new HashMap<>();

    /** The text of the day, as far as the end of its date. */
    private String lastDate = "";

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
            if (!dated && takesDate(text)) {
                dated = true;
                besideDate = text.substring(lastDate.length());
            } else if (alone.isEmpty() && !DATE.matcher(text).find()) {
                alone = text;
            }
        }
        // A workbook shows a bare date as midnight, which yields to a column of hours.
        boolean afterMidnight = !alone.isEmpty()
                && !besideDate.isEmpty()
                && besideDate.chars().anyMatch(each -> each >= '1' && each <= '9');
        return minuteOf(dated, besideDate, afterMidnight ? "" : alone);
    }

    /** Whether the text has a date, which is then the day. Most rows have that of the row above. */
    private boolean takesDate(String text) {
        int end = lastDate.length();
        if (end > 0
                && text.startsWith(lastDate)
                && (text.length() == end || text.charAt(end) == ' ' || text.charAt(end) == 'T')) {
            return true;
        }
        Matcher date = DATE.matcher(text);
        if (!date.find()) {
            return false;
        }
        day = dayOf(date);
        lastDate = text.substring(0, date.end());
        return true;
    }

    /** A log has few different times of day, so each is parsed once. */
    private TimeOfDay timeIn(String text) {
        if (timesOfDay.size() > DAY) {
            timesOfDay.clear();
        }
        return timesOfDay.computeIfAbsent(text, TimeOfDay::of);
    }

    private OptionalLong minuteOf(boolean dated, String besideDate, String alone) {
        TimeOfDay clock = timeIn(alone.isEmpty() ? besideDate : alone);
        boolean timed = clock.isKnown();
        if (dated ? day.isEmpty() : !timed || (day.isEmpty() && !alone.isEmpty() && clock.mayBeOtherNumber())) {
            return OptionalLong.empty();
        }
        boolean inUtc = dated && alone.isEmpty() && clock.offset().isPresent();
        hasOffsets |= inUtc;
        long minute =
                day.orElse(0) * DAY + clock.minutes() - (inUtc ? clock.offset().getAsLong() : 0);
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
}
