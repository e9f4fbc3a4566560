package org.gasattest.reports.internal.plot;

import java.util.ArrayList;
import java.util.List;
import org.gasattest.reports.internal.record.PropertySurvey.Spread;
import org.gasattest.reports.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** A histogram of the combined error over many sets of mixtures, with this certificate's set and the limit. */
public final class SpreadPlot {
    private static final String BAR = "#b3cbe2";
    private static final Pen BAR_EDGE = new Pen("#41719f", 0.5, "");
    private static final Pen OWN = new Pen(Svg.INK, 1.8, "");
    private static final double THINNEST_BAR = 1.5;

    /** A shorter axis would have ticks at fractions of a set. */
    private static final int SHORTEST_COUNT_AXIS = 5;

    private SpreadPlot() {}

    /** The plot and its legend. */
    public static List<String> of(Spread spread, @Nullable Level limit, Wording words) {
        List<Level> levels = new ArrayList<>();
        Double own = spread.ownCombined();
        if (own != null) {
            String figure = words.notation().percent(own, limit == null ? null : limit.percent());
            levels.add(new Level(own, words.say("plot.own_set", figure), OWN));
        }
        if (limit != null) {
            levels.add(limit);
        }
        Frame frame = frame(spread, levels, words);
        Svg svg = new Svg();
        frame.drawGrid(svg);
        Outline bars = bars(spread, frame);
        svg.fill(bars, BAR);
        svg.stroke(bars, BAR_EDGE);
        levels.forEach(level -> svg.stroke(frame.vertical(level.percent()), level.pen()));
        Legend legend = new Legend();
        legend.swatch(BAR, Sign.NONE, words.say("plot.sets_in_bin"));
        legend.levels(levels);
        return List.of(frame.finish(svg, words.notation(), words.say("survey.spread")), legend.toSvg(words));
    }

    private static Frame frame(Spread spread, List<Level> levels, Wording words) {
        double min = levels.stream().mapToDouble(Level::percent).reduce(spread.min(), Math::min);
        double max = levels.stream().mapToDouble(Level::percent).reduce(spread.max(), Math::max);
        int tallest = spread.histogram().stream().reduce(SHORTEST_COUNT_AXIS, Math::max);
        return new Frame(
                Axis.around(words.say("column.combined"), min, max),
                Axis.exactly(words.say("column.sets"), 0, tallest * 1.08));
    }

    private static Outline bars(Spread spread, Frame frame) {
        Outline bars = new Outline();
        double start = frame.x(spread.min());
        double width = (frame.x(spread.max()) - start) / spread.histogram().size();
        for (int bin = 0; bin < spread.histogram().size(); bin++) {
            int count = spread.histogram().get(bin);
            double left = start + bin * width;
            if (count > 0) {
                bars.box(left, Frame.BOTTOM, left + Math.max(width, THINNEST_BAR), frame.y(count));
            }
        }
        return bars;
    }
}
