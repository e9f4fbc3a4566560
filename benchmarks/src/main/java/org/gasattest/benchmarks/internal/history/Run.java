package org.gasattest.benchmarks.internal.history;

import java.util.List;

/**
 * One run of the benchmarks.
 *
 * @param time when it ended, in ISO 8601
 * @param commit what was measured, or {@code unknown}
 * @param quick whether it was a quick run, whose intervals are wider
 */
public record Run(String time, String commit, Machine machine, boolean quick, List<Score> scores) {
    public Measurements measurements() {
        return new Measurements(scores, machine);
    }
}
