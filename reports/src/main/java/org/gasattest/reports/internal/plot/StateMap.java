package org.gasattest.reports.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gasattest.reports.internal.text.Numbers;
import org.gasattest.reports.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** A map over pressure and temperature, darker where the deviation is larger. Cells beyond a bound are struck. */
public final class StateMap {
    private static final List<String> SHADES = List.of("#e3ecf5", "#b3cbe2", "#7ba3c9", "#41719f", "#173a5e");
    private static final List<String> SHADES_ABOUT_BOUND =
            List.of("#e3ecf5", "#bdd2e6", "#8fb1d2", "#b5483c", "#5e1010");

    /** The first shade beyond a bound. */
    private static final int OVER = 3;

    private static final double HALF_STRIP = 5;
    private static final double SMALLEST_SCALE = 1e-290;

    private final Cells cells;
    private final @Nullable Level bound;
    private final Wording words;
    private final List<String> shades;

    /** The upper end of each shade but the last. */
    private final List<Double> steps;

    public StateMap(Cells cells, @Nullable Level bound, Wording words) {
        this.cells = cells;
        this.bound = bound;
        this.words = words;
        shades = bound == null ? SHADES : SHADES_ABOUT_BOUND;
        steps = bound == null ? stepsBelow(cells.max()) : stepsAbout(bound.percent(), cells.max());
    }

    /** The last step rises with the largest deviation, so that a map far beyond its bound still has two shades. */
    private static List<Double> stepsAbout(double bound, double largest) {
        double twice = Math.min(Double.MAX_VALUE, 2 * bound);
        double last = largest < SMALLEST_SCALE
                ? twice
                : Math.max(twice, Axis.roundUp(largest / 4).doubleValue());
        return List.of(bound / 4, bound / 2, bound, last);
    }

    /** The four round values, of the series 1, 2, 5, next below the largest deviation. */
    private static List<Double> stepsBelow(double largest) {
        if (largest < SMALLEST_SCALE) {
            return List.of(largest);
        }
        List<Double> steps = new ArrayList<>();
        double step = Axis.roundUp(largest).doubleValue();
        while (steps.size() < SHADES.size() - 1) {
            step = Axis.roundUp(step / 3).doubleValue();
            steps.add(0, step);
        }
        return steps;
    }

    Frame frame() {
        double[] p = cells.pressures;
        double[] t = cells.temperatures;
        return new Frame(
                Axis.exactly(words.say("column.pressure"), p[0], p[p.length - 1]),
                Axis.exactly(words.say("column.temperature"), t[0], t[t.length - 1]));
    }

    public String toSvg() {
        return toSvg(new PhaseOverlay(List.of(), List.of()));
    }

    public String toSvg(PhaseOverlay phase) {
        double[] p = cells.pressures;
        double[] t = cells.temperatures;
        Frame frame = frame();
        List<Outline> areas = Stream.generate(Outline::new).limit(shades.size()).toList();
        List<Runnable> signs = new ArrayList<>();
        Svg svg = new Svg();
        for (int row = 0; row < t.length - 1; row++) {
            for (int column = 0; column < p.length - 1; column++) {
                double x1 = frame.x(p[column]) - widerBy(p);
                double x2 = frame.x(p[column + 1]) + widerBy(p);
                double y1 = frame.y(t[row]) + widerBy(t);
                double y2 = frame.y(t[row + 1]) - widerBy(t);
                double size = cells.largest[row][column];
                int shade = shadeOf(size);
                if (!Double.isNaN(size)) {
                    areas.get(shade).box(x1, y1, x2, y2);
                }
                Sign sign = cells.unanswered[row][column] ? Sign.UNANSWERED : signOf(shade);
                signs.add(() -> sign.draw(svg, x1, y1, x2, y2));
            }
        }
        for (int shade = 0; shade < shades.size(); shade++) {
            svg.fill(areas.get(shade), shades.get(shade));
        }
        phase.draw(svg, frame);
        signs.forEach(Runnable::run);
        return frame.finish(svg, words.notation(), words.say("plot.legend.map"));
    }

    /** A range of one value is drawn as a narrow strip, which claims no more than was tested. */
    private static double widerBy(double[] edges) {
        return edges[0] == edges[edges.length - 1] ? HALF_STRIP : 0;
    }

    private int shadeOf(double size) {
        int shade = 0;
        while (shade < steps.size() && size > steps.get(shade)) {
            shade++;
        }
        return shade;
    }

    private Sign signOf(int shade) {
        return bound != null && shade >= OVER ? Sign.OVER_LIMIT : Sign.NONE;
    }

    public void explainIn(Legend legend) {
        legend.heading(words.say("plot.legend.map"));
        for (int shade = 0; shade < steps.size(); shade++) {
            legend.swatch(shades.get(shade), signOf(shade), words.say("plot.up_to", step(shade)));
        }
        if (steps.size() > 1) {
            int last = steps.size();
            legend.swatch(shades.get(last), signOf(last), words.say("plot.above", step(last - 1)));
        }
        legend.swatch(Svg.WHITE, Sign.NONE, words.say("plot.no_points"));
        if (Stream.of(cells.unanswered).anyMatch(StateMap::anyOf)) {
            legend.swatch(Svg.WHITE, Sign.UNANSWERED, words.say("plot.unanswered"));
        }
        if (bound != null) {
            legend.heading(words.say("plot.struck", words.notation().exact(bound.percent())));
        }
    }

    private String step(int index) {
        return words.notation().number(Numbers.exact(steps.get(index)));
    }

    private static boolean anyOf(boolean[] flags) {
        for (boolean flag : flags) {
            if (flag) {
                return true;
            }
        }
        return false;
    }
}
