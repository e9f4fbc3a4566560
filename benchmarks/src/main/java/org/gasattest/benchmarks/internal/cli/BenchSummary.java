package org.gasattest.benchmarks.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import org.gasattest.benchmarks.internal.history.Estimate;
import org.gasattest.benchmarks.internal.history.Measurements;
import org.gasattest.benchmarks.internal.history.Score;
import org.gasattest.benchmarks.internal.history.SpeedChange;
import org.gasattest.benchmarks.internal.history.Target;
import org.gasattest.benchmarks.internal.trend.TimeScale;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Messages;
import org.gasattest.reports.internal.text.TextTable;

/** Scores and comparisons as tables for the terminal. */
final class BenchSummary {
    private BenchSummary() {}

    static void print(Measurements measured, Terminal terminal) {
        Messages words = terminal.messages();
        PrintWriter out = terminal.out();
        TextTable times = new TextTable(
                List.of(words.say("bench.benchmark"), words.say("bench.time"), "+-", words.say("bench.unit"), ""));
        for (Score score : measured.scores()) {
            TimeScale scale = TimeScale.fitting(score.nanoseconds());
            times.add(List.of(
                    score.benchmark(),
                    Decimals.significant(score.nanoseconds() / scale.nanoseconds(), 3),
                    Decimals.significant(score.error() / scale.nanoseconds(), 2),
                    words.say(scale.unit()),
                    score.isTooNoisy() ? words.say("bench.too_noisy") : ""));
        }
        times.print(out);
        TextTable targets = new TextTable(List.of(
                words.say("bench.against_plain"),
                words.say("bench.times_faster"),
                words.say("bench.interval"),
                words.say("bench.target"),
                ""));
        for (Target target : Target.ALL) {
            measured.speedUp(target)
                    .ifPresent(speedUp -> targets.add(List.of(
                            words.say(target.title()),
                            Decimals.significant(speedUp.value(), 3),
                            interval(speedUp),
                            Integer.toString(target.times()),
                            speedUp.value() >= target.times() ? words.say("bench.met") : words.say("bench.missed"))));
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

    static void print(SpeedChange comparison, Terminal terminal) {
        Messages words = terminal.messages();
        PrintWriter out = terminal.out();
        out.println();
        out.println(comparison.byRatio() ? words.say("bench.by_ratio") : words.say("bench.by_time"));
        TextTable table = new TextTable(List.of(words.say("bench.benchmark"), words.say("bench.slower_by"), ""));
        for (SpeedChange.Change change : comparison.changes()) {
            String outcome = switch (change.outcome()) {
                case OK -> "ok";
                case WITHIN_NOISE -> words.say("bench.within_noise");
                case TOO_NOISY -> words.say("bench.too_noisy");
                case REGRESSION -> "REGRESSION";
            };
            table.add(List.of(change.benchmark(), Decimals.plain(Math.rint(10 * change.percent()) / 10), outcome));
        }
        table.print(out);
        if (!comparison.unmatched().isEmpty()) {
            terminal.println(Message.of("bench.not_compared", comparison.unmatched()));
        }
    }
}
