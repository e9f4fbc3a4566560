package org.gasattest.harness.internal.calculator.volume;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.calculator.calc.Remarks;
import org.gasattest.harness.internal.calculator.volume.HourlyLog.Hour;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;

/** Tells of rows that may count gas twice. One that can also be a true reading stays in the total. */
final class DoubleCounting {
    /** Eleven years of hours. */
    private static final int MOST_TIMES = 100_000;

    /** A printed total is rounded. */
    private static final double ROUNDING = 1e-3;

    /** A date or a clock time alone repeats in any long log. */
    private static final Pattern DATE_AND_TIME = Pattern.compile("\\d[ T]\\d\\d?(?::|$)");

    private final Remarks remarks;
    private final Set<String> times = new HashSet<>();
    private double sum;
    private int summed;

    /** The last row with a date and no hour, and the rows below it. */
    private @Nullable Hour day;

    private double belowDay;
    private int hoursBelowDay;

    DoubleCounting(Remarks remarks) {
        this.remarks = remarks;
    }

    /** Call at a total: the next one sums the rows after it. */
    void startPeriod() {
        sum = 0;
        summed = 0;
    }

    /** A row with a bare date may be midnight. It is the day's total if the hours above or below it sum to it. */
    private void requireNoDailyTotal(Hour hour, boolean bareDate) {
        if (bareDate) {
            requireNoTotal(hour, belowDay, hoursBelowDay);
            finish();
            day = hour;
            belowDay = 0;
            hoursBelowDay = 0;
        } else if (hour.volume() > 0) {
            belowDay += hour.volume();
            hoursBelowDay++;
        }
    }

    /** Call after the last row. */
    void finish() {
        if (day != null) {
            requireNoTotal(day, belowDay, hoursBelowDay);
        }
    }

    private static void requireNoTotal(Hour row, double sum, int hours) {
        if (isSum(row, sum, hours)) {
            throw BadInputException.of("volume.daily_total", row.place());
        }
    }

    private static boolean isSum(Hour row, double sum, int rows) {
        return rows > 1 && Math.abs(row.volume() - sum) <= ROUNDING * sum;
    }

    void check(Hour hour, boolean bareDate) {
        requireNoDailyTotal(hour, bareDate);
        if (times.size() < MOST_TIMES
                && !times.add(hour.time())
                && DATE_AND_TIME.matcher(hour.time()).find()) {
            remarks.add(Message.of("volume.repeated_time", hour.place(), hour.time()));
        }
        if (isSum(hour, sum, summed)) {
            remarks.add(Message.of("volume.may_be_total", hour.place()));
            startPeriod();
        } else if (hour.volume() > 0) {
            sum += hour.volume();
            summed++;
        }
    }
}
