package org.gasattest.benchmarks.internal.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Current scores against earlier ones.
 *
 * @param byRatio whether times were divided by those of the yardsticks in the same run
 * @param changes one for each benchmark that both have, other than the yardsticks
 * @param unmatched the benchmarks that could not be compared
 */
public record SpeedChange(boolean byRatio, List<Change> changes, List<String> unmatched) {
    /** A result is called ok only if its intervals rule out a slowdown of this much beyond the threshold. */
    private static final double HIDDEN_PERCENT = 15;

    /**
     * How one benchmark has changed.
     *
     * @param percent positive where it is slower now
     */
    public record Change(String benchmark, double percent, Outcome outcome) {}

    public enum Outcome {
        /** No slower than the threshold allows. */
        OK,
        /** Slower than that, but the confidence intervals overlap. */
        WITHIN_NOISE,
        /** Not shown to be slower, but the intervals are so wide that they would hide a regression. */
        TOO_NOISY,
        REGRESSION
    }

    /** Compares times if both are known to come from one kind of machine and ratios are not asked for. */
    public static SpeedChange of(Measurements before, Measurements now, double thresholdPercent, boolean forceRatios) {
        Machine machine = before.machine();
        boolean byRatio = forceRatios || machine == null || !machine.equals(now.machine());
        List<Change> changes = new ArrayList<>();
        List<String> unmatched = new ArrayList<>();
        for (Score score : now.scores()) {
            String name = score.benchmark();
            if (Target.isYardstick(name)) {
                continue;
            }
            Optional<Estimate> old = byRatio ? before.relativeTime(name) : before.time(name);
            Optional<Estimate> current = byRatio ? now.relativeTime(name) : now.time(name);
            if (old.isPresent() && current.isPresent()) {
                changes.add(change(name, old.get(), current.get(), thresholdPercent));
            } else {
                unmatched.add(name);
            }
        }
        return new SpeedChange(byRatio, List.copyOf(changes), List.copyOf(unmatched));
    }

    private static Change change(String benchmark, Estimate before, Estimate now, double thresholdPercent) {
        double percent = 100 * (now.value() - before.value()) / before.value();
        Outcome slower = now.low() > before.high() ? Outcome.REGRESSION : Outcome.WITHIN_NOISE;
        if (percent > thresholdPercent) {
            return new Change(benchmark, percent, slower);
        }
        double atWorst = 100 * (now.high() / before.low() - 1);
        return new Change(
                benchmark, percent, atWorst > thresholdPercent + HIDDEN_PERCENT ? Outcome.TOO_NOISY : Outcome.OK);
    }

    public boolean hasRegression() {
        return changes.stream().anyMatch(change -> change.outcome == Outcome.REGRESSION);
    }
}
