package org.gasattest.harness.internal.archive.gate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gasattest.harness.internal.attestation.run.Comparison;
import org.gasattest.harness.internal.attestation.verdict.Deviations;
import org.gasattest.harness.internal.attestation.verdict.Results;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.PropertyResult.Covered;

/** How one property of one subject differs from its baseline. */
final class Drift {
    /** In percent: more than the rounding of stored values to 12 digits can move a figure. */
    private static final double ROUNDING_SLACK = 1e-8;

    private final Comparison comparison;
    private final double tolerance;
    private final Summary before;
    private final Optional<Summary> after;
    private final Map<String, Double> gone;
    private final List<Move> moves = new ArrayList<>();
    private final boolean referenceMoved;

    private record Move(Point now, double was) {
        double relative() {
            return Math.abs(Snapshot.stored(now.value()) - was) / Math.max(Math.abs(was), Double.MIN_NORMAL);
        }
    }

    Drift(Snapshot snapshot, Comparison comparison, Property property, double tolerance) {
        this.comparison = comparison;
        this.tolerance = tolerance;
        this.before = Objects.requireNonNull(snapshot.figures().get(property));
        this.gone = new LinkedHashMap<>(snapshot.valuesOf(property));
        List<Point> compared = Results.compared(comparison.points().getOrDefault(property, List.of()));
        List<Point> asStored = new ArrayList<>();
        for (Point point : compared) {
            Double was = gone.remove(Snapshot.stateOf(point));
            if (was != null) {
                asStored.add(withValue(point, was));
                Optional.of(new Move(point, was))
                        .filter(move -> move.relative() > tolerance)
                        .ifPresent(moves::add);
            }
        }
        Results results = new Results(comparison.plan(), comparison.testSet().mixtures());
        this.after = Summary.of(results.figures(property, compared));
        // The stored values give the stored figures again only if the reference is where it was.
        double slack = 200 * tolerance + ROUNDING_SLACK * (1 + before.maxAbs() / 100);
        this.referenceMoved = Summary.of(results.figures(property, asStored))
                .filter(again -> again.n() == before.n() && again.isCloseTo(before, slack))
                .isEmpty();
    }

    private static Point withValue(Point point, double value) {
        return new Point(
                point.mixture(),
                point.pressure(),
                point.temperature(),
                point.property(),
                point.reference(),
                value,
                Deviations.percent(value, point.reference()),
                point.status());
    }

    boolean isNone() {
        return gone.isEmpty() && moves.isEmpty() && !referenceMoved;
    }

    /** Only a reference that stayed put, and is not the subject itself, can tell that a change is for the better. */
    boolean isImprovement() {
        return gone.isEmpty()
                && !referenceMoved
                && !comparison
                        .testSet()
                        .scope()
                        .subject()
                        .equals(Optional.of(comparison.testSet().scope().reference()))
                && after.filter(now -> now.isNoWorseThan(before, ROUNDING_SLACK))
                        .isPresent();
    }

    /** What moved, where, and what that did to the combined error. */
    String inWords() {
        if (isNone()) {
            return before.n() + " values are as in the baseline";
        }
        List<String> parts = new ArrayList<>();
        if (!gone.isEmpty()) {
            String[] first = gone.keySet().iterator().next().split(" ", -1);
            parts.add(gone.size() + " of " + before.n() + " points have gone, the first in " + first[0] + " at "
                    + first[1] + " MPa and " + first[2] + " K");
        } else if (referenceMoved) {
            parts.add(
                    "the stored values no longer give the stored figures: the reference has moved, or the baseline was edited");
        }
        if (!moves.isEmpty()) {
            parts.add(movesInWords());
        }
        after.ifPresent(now -> parts.add("the combined error went from " + Decimals.significant(before.combined(), 7)
                + " % to " + Decimals.significant(now.combined(), 7) + " %, and the largest deviation from "
                + Decimals.significant(before.maxAbs(), 7) + " % to " + Decimals.significant(now.maxAbs(), 7) + " %"));
        return String.join("; ", parts);
    }

    private String movesInWords() {
        Move largest =
                moves.stream().max(Comparator.comparingDouble(Move::relative)).orElseThrow();
        Covered extent = Results.covered(
                moves.stream().map(Move::now).toList(), comparison.testSet().mixtures());
        return moves.size() + " of " + before.n() + " values moved by more than " + scientific(tolerance) + ", within "
                + extent.pressure() + " MPa and " + extent.temperature() + " K; the largest move is "
                + scientific(largest.relative()) + ", from " + Decimals.plain(largest.was) + " to "
                + Decimals.plain(largest.now.value()) + ", in " + largest.now.mixture() + " at "
                + Decimals.plain(largest.now.pressure()) + " MPa and " + Decimals.plain(largest.now.temperature())
                + " K";
    }

    private static String scientific(double value) {
        return String.format(Locale.ROOT, "%.1e", value);
    }
}
