package org.gasattest.benchmarks.internal.trend;

import org.gasattest.benchmarks.internal.history.Estimate;

/** A unit in which a time has at most three digits before the point. */
public record TimeScale(String unit, double nanoseconds) {
    public static TimeScale fitting(double nanoseconds) {
        if (nanoseconds < 1e3) {
            return new TimeScale("ns", 1);
        }
        return nanoseconds < 1e6 ? new TimeScale("us", 1e3) : new TimeScale("ms", 1e6);
    }

    Estimate convert(Estimate time) {
        return time.over(new Estimate(nanoseconds, nanoseconds, nanoseconds));
    }
}
