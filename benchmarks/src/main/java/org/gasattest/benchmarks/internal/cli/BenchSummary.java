package org.gasattest.benchmarks.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import org.gasattest.benchmarks.internal.history.Estimate;
import org.gasattest.benchmarks.internal.history.Measurements;
import org.gasattest.benchmarks.internal.history.Score;
import org.gasattest.benchmarks.internal.history.SpeedChange;
import org.gasattest.benchmarks.internal.history.Target;
import org.gasattest.benchmarks.internal.trend.TimeScale;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reports.internal.text.Printable;
import org.gasattest.reports.internal.text.TextTable;

/** Scores and comparisons as tables for the terminal. */
final class BenchSummary {
    private BenchSummary() {}

    static void print(Measurements measured, PrintWriter out) {
        TextTable times = new TextTable(List.of("benchmark", "time", "+-", "unit", ""));
        for (Score score : measured.scores()) {
            TimeScale scale = TimeScale.fitting(score.nanoseconds());
            times.add(List.of(
                    score.benchmark(),
                    Decimals.significant(score.nanoseconds() / scale.nanoseconds(), 3),
                    Decimals.significant(score.error() / scale.nanoseconds(), 2),
                    scale.unit(),
                    score.isTooNoisy() ? "too noisy to judge" : ""));
        }
        times.print(out);
        TextTable targets =
                new TextTable(List.of("against the plain implementation", "times faster", "interval", "target", ""));
        for (Target target : Target.ALL) {
            measured.speedUp(target)
                    .ifPresent(speedUp -> targets.add(List.of(
                            target.title(),
                            Decimals.significant(speedUp.value(), 3),
                            interval(speedUp),
                            Integer.toString(target.times()),
                            speedUp.value() >= target.times() ? "met" : "missed")));
        }
        if (Target.ALL.stream().anyMatch(target -> measured.speedUp(target).isPresent())) {
            out.println();
            targets.print(out);
        }
    }

    private static String interval(Estimate estimate) {
        return Decimals.significant(estimate.low(), 3) + ".."
                + (Double.isFinite(estimate.high()) ? Decimals.significant(estimate.high(), 3) : "");
    }

    static void print(SpeedChange comparison, PrintWriter out) {
        out.println();
        out.println(
                comparison.byRatio()
                        ? "Against the baseline, by ratio to the plain implementation in each run:"
                        : "Against the baseline, by time on the same kind of machine:");
        TextTable table = new TextTable(List.of("benchmark", "slower by %", ""));
        for (SpeedChange.Change change : comparison.changes()) {
            String outcome = switch (change.outcome()) {
                case OK -> "ok";
                case WITHIN_NOISE -> "past the threshold, but the intervals overlap";
                case TOO_NOISY -> "too noisy to judge";
                case REGRESSION -> "REGRESSION";
            };
            table.add(List.of(change.benchmark(), Decimals.plain(Math.rint(10 * change.percent()) / 10), outcome));
        }
        table.print(out);
        if (!comparison.unmatched().isEmpty()) {
            out.println("Not compared: " + Printable.inTerminal(String.join(", ", comparison.unmatched())));
        }
    }
}
