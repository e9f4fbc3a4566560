package org.gasattest.harness.internal.calculator.volume;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.calculator.calc.Remarks;
import org.gasattest.harness.internal.calculator.volume.HourlyLog.Hour;

/** Tells of rows that may count gas twice. Each can also be a true reading, so it stays in the total. */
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

    DoubleCounting(Remarks remarks) {
        this.remarks = remarks;
    }

    /** Call at a total: the next one sums the rows after it. */
    void startPeriod() {
        sum = 0;
        summed = 0;
    }

    void check(Hour hour) {
        if (times.size() < MOST_TIMES && DATE_AND_TIME.matcher(hour.time()).find() && !times.add(hour.time())) {
            remarks.add(hour.place() + " repeats the time " + hour.time() + ". Both rows are counted.");
        }
        if (summed > 1 && Math.abs(hour.volume() - sum) <= ROUNDING * sum) {
            remarks.add(hour.place() + " is counted, though its volume is the sum of the rows above it. If it is a"
                    + " total, write Total in its first cell.");
            startPeriod();
        } else if (hour.volume() > 0) {
            sum += hour.volume();
            summed++;
        }
    }
}
