package org.gasattest.reports.internal.pdf;

import java.awt.geom.Point2D;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Whether two pages paint the same marks in the same order. Versions of the layout library round the height of a line
 * differently, so a page may drift up or down a little. Marks at about one height must drift together, so that none
 * can be moved onto another. All measures are in points.
 */
final class MarkComparison {
    private static final double EXACT = 0.1;
    private static final double SIDEWAYS_OF_DRAWING = 1;
    private static final double MOST_DRIFT = 4;
    private static final double BAND = 6;
    private static final double DRIFT_WITHIN_BAND = 0.75;

    private final Map<Long, DoubleSummaryStatistics> driftByBand = new HashMap<>();

    private MarkComparison() {}

    static boolean holds(List<Mark> expected, List<Mark> received) {
        MarkComparison likeness = new MarkComparison();
        return expected.size() == received.size()
                && IntStream.range(0, expected.size()).allMatch(i -> likeness.alike(expected.get(i), received.get(i)));
    }

    static boolean areClose(double[] first, double[] second) {
        return first.length == second.length
                && IntStream.range(0, first.length).allMatch(i -> Math.abs(first[i] - second[i]) <= EXACT);
    }

    private boolean alike(Mark wanted, Mark found) {
        double sideways = wanted.text().isEmpty() ? SIDEWAYS_OF_DRAWING : EXACT;
        return wanted.look().equals(found.look())
                && wanted.text().equals(found.text())
                && areClose(wanted.sizes(), found.sizes())
                && wanted.points().size() == found.points().size()
                && IntStream.range(0, wanted.points().size())
                        .allMatch(i ->
                                isNear(wanted.points().get(i), found.points().get(i), sideways));
    }

    /** Each point counts in two bands, so that neighbours always share one. */
    private boolean isNear(Point2D wanted, Point2D found, double sideways) {
        double drift = found.getY() - wanted.getY();
        long band = Math.round(wanted.getY() / BAND);
        return Math.abs(found.getX() - wanted.getX()) <= sideways
                && Math.abs(drift) <= MOST_DRIFT
                && fits(band, drift)
                && fits(band + 1, drift);
    }

    private boolean fits(long band, double drift) {
        DoubleSummaryStatistics drifts = driftByBand.computeIfAbsent(band, key -> new DoubleSummaryStatistics());
        drifts.accept(drift);
        return drifts.getMax() - drifts.getMin() <= DRIFT_WITHIN_BAND;
    }
}
