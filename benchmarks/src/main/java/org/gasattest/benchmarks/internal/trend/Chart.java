package org.gasattest.benchmarks.internal.trend;

import static org.gasattest.reports.internal.text.Printable.inMarkup;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.gasattest.benchmarks.internal.history.Estimate;
import org.gasattest.reference.internal.text.Decimals;

/**
 * One figure over the runs, with error bars, as inline SVG. Its axis starts at zero.
 *
 * @param target a level to mark with a dashed line
 */
record Chart(String title, String unit, List<Dot> dots, OptionalDouble target) {
    private static final double LEFT = 46;
    private static final double RIGHT = 350;
    private static final double TOP = 10;
    private static final double BOTTOM = 140;

    /**
     * One run's figure.
     *
     * @param run its number in the history, from 1
     * @param colour the style class of its machine; only dots of one colour are joined
     */
    record Dot(int run, Estimate estimate, String colour) {}

    String html(int firstRun, int lastRun) {
        Estimate latest = dots.get(dots.size() - 1).estimate();
        double step = gridStep();
        double top = step * Math.ceil(reach() / step);
        Axes axes = new Axes(firstRun, lastRun, top);
        StringBuilder svg = new StringBuilder();
        for (int i = 0; i * step < top + step / 2; i++) {
            double y = axes.y(i * step);
            svg.append(line("grid", LEFT, y, RIGHT, y))
                    .append(label("end", LEFT - 5, y + 4, Decimals.significant(i * step, 3)));
        }
        int runsPerLabel = (lastRun - firstRun) / 8 + 1;
        for (int run = lastRun; run >= firstRun; run -= runsPerLabel) {
            svg.append(label("middle", axes.x(run), BOTTOM + 16, Integer.toString(run)));
        }
        target.ifPresent(level -> svg.append(line("target", LEFT, axes.y(level), RIGHT, axes.y(level))));
        for (int i = 0; i < dots.size(); i++) {
            svg.append(dot(i, axes));
        }
        return "<figure><figcaption>" + inMarkup(title) + " <b>" + Decimals.significant(latest.value(), 3) + " "
                + unit + "</b></figcaption><svg viewBox=\"0 0 360 162\" role=\"img\" aria-label=\""
                + inMarkup(title) + "\">" + svg + "</svg></figure>\n";
    }

    /** The highest level to show. A very long error bar is cut off, so that it does not flatten the rest. */
    private double reach() {
        double reach = target.orElse(0);
        for (Dot dot : dots) {
            reach = Math.max(reach, Math.min(dot.estimate.high(), 2 * dot.estimate.value()));
        }
        return reach;
    }

    private double gridStep() {
        double rough = reach() / 5;
        double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
        return decade * (rough <= 2 * decade ? 2 : rough <= 5 * decade ? 5 : 10);
    }

    private String dot(int index, Axes axes) {
        Dot dot = dots.get(index);
        double x = axes.x(dot.run);
        double y = axes.y(dot.estimate.value());
        String join = dots.subList(0, index).stream()
                .filter(earlier -> earlier.colour.equals(dot.colour))
                .reduce((earlier, later) -> later)
                .map(previous -> line("join", axes.x(previous.run), axes.y(previous.estimate.value()), x, y))
                .orElse("");
        return "<g class=\"" + dot.colour + "\"><title>run " + dot.run + ": "
                + Decimals.significant(dot.estimate.value(), 3) + " " + unit + "</title>" + join
                + line("error", x, axes.y(dot.estimate.low()), x, axes.y(dot.estimate.high()))
                + String.format(Locale.ROOT, "<circle cx=\"%d\" cy=\"%d\" r=\"3\"/></g>", Math.round(x), Math.round(y));
    }

    private static String line(String style, double x1, double y1, double x2, double y2) {
        return String.format(
                Locale.ROOT,
                "<path class=\"%s\" d=\"M%d %dL%d %d\"/>",
                style,
                Math.round(x1),
                Math.round(y1),
                Math.round(x2),
                Math.round(y2));
    }

    private static String label(String anchor, double x, double y, String text) {
        return String.format(
                Locale.ROOT,
                "<text text-anchor=\"%s\" x=\"%d\" y=\"%d\">%s</text>",
                anchor,
                Math.round(x),
                Math.round(y),
                text);
    }

    private record Axes(int firstRun, int lastRun, double top) {
        double x(int run) {
            return LEFT + (RIGHT - LEFT) * (run - firstRun + 0.5) / (lastRun - firstRun + 1);
        }

        double y(double value) {
            return BOTTOM - (BOTTOM - TOP) * Math.min(1, value / top);
        }
    }
}
