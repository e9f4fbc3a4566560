package org.gasattest.reports.internal.plot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.text.Wording;

/** Deviations against pressure or temperature, with a mark for each series and lines at plus and minus each level. */
public record DeviationPlot(List<Series> series, List<Level> levels, Wording words) {
    /** As many series as there are kinds of mark. */
    public static final int MOST_SERIES = Marker.values().length;

    static final List<Marker> MARKERS = List.of(Marker.values());
    private static final int MOST_MARKS = 250;
    private static final int SHORT_LABEL = 12;

    /** Compared points that share a mark. */
    public record Series(String label, List<Point> points) {}

    public String againstPressure() {
        return against(words.say("column.pressure"), Point::pressure);
    }

    public String againstTemperature() {
        return against(words.say("column.temperature"), Point::temperature);
    }

    public void explainIn(Legend legend) {
        legend.heading(words.say("plot.legend.marks"));
        int columns = series.stream().allMatch(each -> each.label().length() <= SHORT_LABEL) ? 3 : 2;
        for (int i = 0; i < series.size(); i++) {
            legend.marker(MARKERS.get(i), series.get(i).label(), columns);
        }
        legend.levels(levels);
        if (levels.stream().anyMatch(level -> level.pen().equals(Pen.COMBINED_LIMIT))) {
            legend.remark(words.say("plot.combined_limit_remark"));
        }
    }

    private String against(String title, ToDoubleFunction<Point> quantity) {
        Frame frame = frame(title, quantity);
        Svg svg = new Svg();
        frame.drawGrid(svg);
        svg.stroke(frame.horizontal(0), Pen.FRAME);
        for (int i = 0; i < series.size(); i++) {
            Marker marker = MARKERS.get(i);
            Outline marks = new Outline();
            for (Point point : thinned(series.get(i).points(), frame, quantity)) {
                marker.addTo(marks, frame.x(quantity.applyAsDouble(point)), frame.y(point.deviation()));
            }
            svg.stroke(marks, marker.pen());
        }
        for (Level level : levels) {
            svg.stroke(frame.horizontal(level.percent()), level.pen());
            svg.stroke(frame.horizontal(-level.percent()), level.pen());
        }
        return frame.finish(svg, words.notation(), frame.up().title() + "; " + title);
    }

    private Frame frame(String title, ToDoubleFunction<Point> quantity) {
        DoubleSummaryStatistics across = new DoubleSummaryStatistics();
        DoubleSummaryStatistics up = new DoubleSummaryStatistics();
        up.accept(0);
        for (Series each : series) {
            for (Point point : each.points()) {
                across.accept(quantity.applyAsDouble(point));
                up.accept(point.deviation());
            }
        }
        for (Level level : levels) {
            up.accept(level.percent());
            up.accept(-level.percent());
        }
        return new Frame(
                Axis.around(title, across.getMin(), across.getMax()),
                Axis.around(words.say("column.deviation"), up.getMin(), up.getMax()));
    }

    /** The largest deviation in each cell of the finest grid that leaves few enough marks, so no outlier is lost. */
    private static Collection<Point> thinned(List<Point> points, Frame frame, ToDoubleFunction<Point> quantity) {
        Collection<Point> kept = points;
        for (double cell = 1; ; cell *= 1.5) {
            Map<Integer, Point> worst = new LinkedHashMap<>();
            for (Point point : kept) {
                int column = (int) (frame.x(quantity.applyAsDouble(point)) / cell);
                int key = column * Frame.HEIGHT + (int) (frame.y(point.deviation()) / cell);
                Point other = worst.get(key);
                if (other == null || Math.abs(point.deviation()) > Math.abs(other.deviation())) {
                    worst.put(key, point);
                }
            }
            kept = new ArrayList<>(worst.values());
            if (kept.size() <= MOST_MARKS) {
                return kept;
            }
        }
    }
}
