package org.gasattest.benchmarks.internal.trend;

import org.gasattest.benchmarks.internal.history.Estimate;
import org.gasattest.reference.internal.text.Message;

/** A unit in which a time has at most three digits before the point. */
public record TimeScale(Message unit, double nanoseconds) {
    public static TimeScale fitting(double nanoseconds) {
        if (nanoseconds < 1e3) {
            return new TimeScale(Message.of("bench.ns"), 1);
        }
        return nanoseconds < 1e6
                ? new TimeScale(Message.of("bench.us"), 1e3)
                : new TimeScale(Message.of("bench.ms"), 1e6);
    }

    Estimate convert(Estimate time) {
        return time.over(new Estimate(nanoseconds, nanoseconds, nanoseconds));
    }
}
