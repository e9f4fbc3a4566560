package org.gasattest.benchmarks.internal.trend;

import static org.gasattest.reports.internal.text.Printable.inMarkup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.gasattest.benchmarks.internal.history.Estimate;
import org.gasattest.benchmarks.internal.history.History;
import org.gasattest.benchmarks.internal.history.Machine;
import org.gasattest.benchmarks.internal.history.Measurements;
import org.gasattest.benchmarks.internal.history.Run;
import org.gasattest.benchmarks.internal.history.Score;
import org.gasattest.benchmarks.internal.history.Target;
import org.gasattest.reports.internal.text.Messages;

/** A self-contained page with a chart for each speed-up and each time. */
public final class TrendPage {
    private static final int RUNS_SHOWN = 60;
    private static final int COLOURS = 5;
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
            <title>gasattest benchmarks</title>
            <style>
            body { font: 15px/1.4 system-ui, sans-serif; color: #222; max-width: 76em; margin: 2em auto; padding: 0 1em }
            section { display: grid; grid-template-columns: repeat(auto-fill, minmax(22em, 1fr)); gap: 1.5em }
            figure { margin: 0; display: grid; align-content: space-between }
            figcaption { font-size: 14px } b { float: right }
            svg text { font-size: 11px; fill: #555 } circle { fill: currentColor }
            .grid { stroke: #ddd } .target { stroke: #222; stroke-dasharray: 5 4 }
            .join { stroke: currentColor; opacity: .4 } .error { stroke: currentColor; stroke-width: 2 }
            .m0 { color: #0062a3 } .m1 { color: #c45500 } .m2 { color: #007f5c } .m3 { color: #a8447f } .m4 { color: #555 }
            table { border-collapse: collapse } th, td { text-align: left; padding: .2em 1.2em .2em 0 }
            </style></head><body>
            <h1>gasattest benchmarks</h1>
            <p>Runs go from left to right, coloured by machine. Bars are 99.9 % confidence intervals.</p>
            """;

    private final List<Run> runs;
    private final int first;
    private final List<Machine> machines;

    private TrendPage(History history) {
        runs = history.runs();
        first = Math.max(1, runs.size() - RUNS_SHOWN + 1);
        machines = shown().stream().map(Run::machine).distinct().toList();
    }

    public static String html(History history) {
        return new TrendPage(history).html();
    }

    private List<Run> shown() {
        return runs.subList(first - 1, runs.size());
    }

    private String html() {
        StringBuilder page = new StringBuilder(HEAD);
        page.append("<h2>Speed-up over the plain implementation</h2>\n")
                .append("<p>Higher is better. The dashed line is the target.</p>\n<section>\n");
        for (Target target : Target.ALL) {
            page.append(chart(
                    Messages.ENGLISH.say(target.title()),
                    "times",
                    run -> run.speedUp(target),
                    OptionalDouble.of(target.times())));
        }
        page.append("</section>\n<h2>Time of one operation</h2>\n")
                .append("<p>Lower is better. Compare only dots of one colour.</p>\n<section>\n");
        List<Score> scores =
                shown().stream().flatMap(run -> run.scores().stream()).toList();
        for (String name :
                scores.stream().map(Score::benchmark).distinct().sorted().toList()) {
            TimeScale scale = TimeScale.fitting(
                    new Measurements(scores, null).time(name).orElseThrow().value());
            page.append(chart(
                    name,
                    Messages.ENGLISH.say(scale.unit()),
                    run -> run.time(name).map(scale::convert),
                    OptionalDouble.empty()));
        }
        page.append("</section>\n<h2>Runs</h2>\n<table>\n")
                .append("<tr><th>Run</th><th>Time</th><th>Commit</th><th>Mode</th><th>Machine</th></tr>\n");
        for (int number = runs.size(); number >= first; number--) {
            page.append(row(number, runs.get(number - 1)));
        }
        return page.append("</table>\n</body></html>\n").toString();
    }

    private String chart(
            String title, String unit, Function<Measurements, Optional<Estimate>> figure, OptionalDouble target) {
        List<Chart.Dot> dots = new ArrayList<>();
        for (int number = first; number <= runs.size(); number++) {
            Run run = runs.get(number - 1);
            Optional<Estimate> estimate = figure.apply(run.measurements());
            if (estimate.isPresent()) {
                dots.add(new Chart.Dot(number, estimate.get(), colour(run)));
            }
        }
        return dots.isEmpty() ? "" : new Chart(title, unit, dots, target).html(first, runs.size());
    }

    private String row(int number, Run run) {
        return "<tr><td>" + number + "</td><td>" + inMarkup(run.time()) + "</td><td>" + inMarkup(run.commit())
                + "</td><td>" + (run.quick() ? "quick" : "full") + "</td><td class=\"" + colour(run) + "\">"
                + inMarkup(run.machine().description()) + "</td></tr>\n";
    }

    private String colour(Run run) {
        return "m" + machines.indexOf(run.machine()) % COLOURS;
    }
}
