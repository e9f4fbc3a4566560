package org.gasattest.reports.internal.certificate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gasattest.reference.StatedError;
import org.gasattest.reports.internal.page.Block;
import org.gasattest.reports.internal.plot.Cells;
import org.gasattest.reports.internal.plot.DeviationPlot;
import org.gasattest.reports.internal.plot.DeviationPlot.Series;
import org.gasattest.reports.internal.plot.Legend;
import org.gasattest.reports.internal.plot.Level;
import org.gasattest.reports.internal.plot.Pen;
import org.gasattest.reports.internal.plot.PhaseOverlay;
import org.gasattest.reports.internal.plot.StateMap;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** A figure for each property: deviation against pressure and against temperature, and the map over both. */
record PlotSection(AttestationRecord record, Wording words) {
    private static final int BANDS = 4;

    List<Block> blocks(List<Point> points) {
        List<Block> blocks = new ArrayList<>();
        for (PropertyResult result : record.results()) {
            List<Point> inScope = points.stream()
                    .filter(point ->
                            point.property() == result.property() && point.status() != Point.Status.OUT_OF_SCOPE)
                    .toList();
            List<Series> series = series(inScope);
            if (!series.isEmpty() && result.property().dependsOnState()) {
                blocks.add(figure(result, series, inScope));
            }
        }
        return blocks;
    }

    private Block figure(PropertyResult result, List<Series> series, List<Point> inScope) {
        Level bound = deviationLimit(result, words);
        if (bound == null) {
            bound = statedError(result);
        }
        List<Level> levels = new ArrayList<>();
        if (bound != null) {
            levels.add(bound);
        }
        Level combined = combinedLimit(result, words);
        if (combined != null) {
            levels.add(combined);
        }
        DeviationPlot plot = new DeviationPlot(series, levels, words);
        StateMap map = new StateMap(Cells.of(inScope), bound, words);
        PhaseOverlay phase = new PhaseOverlay(
                envelopes(series),
                inScope.stream()
                        .filter(point -> point.status() == Point.Status.NOT_GAS)
                        .toList());
        Legend legend = new Legend();
        plot.explainIn(legend);
        map.explainIn(legend);
        phase.explainIn(legend, map, words);
        return Block.Figure.of(
                words.say("caption.plots", words.name("property", result.property())),
                List.of(plot.againstPressure(), plot.againstTemperature(), map.toSvg(phase), legend.toSvg(words)));
    }

    /** Each with the mark of its mixture's series. */
    private List<PhaseOverlay.Envelope> envelopes(List<Series> series) {
        List<String> labels = series.stream().map(Series::label).toList();
        return record.mixtures().stream()
                .filter(mixture -> !mixture.envelope().isEmpty())
                .map(mixture -> new PhaseOverlay.Envelope(labels.indexOf(labelOf(mixture)), mixture.envelope()))
                .toList();
    }

    static @Nullable Level deviationLimit(PropertyResult result, Wording words) {
        return level(result.maxDeviation(), "plot.deviation_limit", Pen.DEVIATION_LIMIT, words);
    }

    static @Nullable Level combinedLimit(PropertyResult result, Wording words) {
        return level(result.limit(), "plot.combined_limit", Pen.COMBINED_LIMIT, words);
    }

    /** Only an error that is stated for every single point of the plot can be drawn across it. */
    private @Nullable Level statedError(PropertyResult result) {
        return record.findings().stream()
                .filter(finding -> finding.property() == result.property()
                        && finding.measure() == StatedError.Measure.LARGEST_DEVIATION
                        && finding.n() == result.figures().n())
                .findFirst()
                .map(finding -> level(finding.stated(), "plot.stated_error", Pen.STATED_ERROR, words))
                .orElse(null);
    }

    private static @Nullable Level level(@Nullable Double percent, String key, Pen pen, Wording words) {
        return percent == null
                ? null
                : new Level(percent, words.say(key, words.notation().exact(percent)), pen);
    }

    /** A series for each mixture, or for each band of Table 3 where the mixtures outnumber the marks. */
    private List<Series> series(List<Point> inScope) {
        Map<Integer, Series> inOrder = new TreeMap<>();
        Map<String, Series> ofMixture = new HashMap<>();
        for (Mixture mixture : record.mixtures()) {
            int place = hasFewMixtures() ? inOrder.size() : bandOf(mixture);
            String label = labelOf(mixture);
            ofMixture.put(mixture.id(), inOrder.computeIfAbsent(place, key -> new Series(label, new ArrayList<>())));
        }
        boolean any = false;
        for (Point point : inScope) {
            Series series = ofMixture.get(point.mixture());
            if (series != null && point.status() == Point.Status.COMPARED && Double.isFinite(point.deviation())) {
                series.points().add(point);
                any = true;
            }
        }
        return any ? List.copyOf(inOrder.values()) : List.of();
    }

    private static int bandOf(Mixture mixture) {
        Integer band = mixture.band();
        return band == null || band < 1 || band > BANDS ? BANDS + 1 : band;
    }

    private boolean hasFewMixtures() {
        return record.mixtures().size() <= DeviationPlot.MOST_SERIES;
    }

    private String labelOf(Mixture mixture) {
        if (hasFewMixtures()) {
            return mixture.id();
        }
        int band = bandOf(mixture);
        return band > BANDS ? words.say("plot.other_gases") : words.say("plot.band", Integer.toString(band));
    }
}
