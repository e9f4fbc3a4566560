package org.gasattest.benchmarks.internal.history;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Scores that were taken together.
 *
 * @param machine null where the scores come from JMH's own file, which does not name the processor
 */
public record Measurements(List<Score> scores, @Nullable Machine machine) {
    public Optional<Estimate> time(String benchmark) {
        return scores.stream()
                .filter(score -> score.benchmark().equals(benchmark))
                .map(Score::time)
                .findFirst();
    }

    /** The benchmark's time over that of its yardstick, if both were measured. */
    public Optional<Estimate> relativeTime(String benchmark) {
        return time(benchmark)
                .flatMap(own -> time(Target.yardstickOf(benchmark)).map(own::over));
    }

    /** How many times faster than its yardstick the target's benchmark is, if both were measured. */
    public Optional<Estimate> speedUp(Target target) {
        return time(target.yardstick())
                .flatMap(plain -> time(target.benchmark()).map(plain::over));
    }
}
