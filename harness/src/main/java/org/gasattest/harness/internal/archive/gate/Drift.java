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
import org.gasattest.reference.internal.text.Message;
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
                asStored.add(Deviations.withValue(point, was));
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
    Message inWords() {
        if (isNone()) {
            return Message.of("gate.unmoved", before.n());
        }
        List<Message> parts = new ArrayList<>();
        if (!gone.isEmpty()) {
            String[] first = gone.keySet().iterator().next().split(" ", -1);
            parts.add(Message.of("gate.points_gone", gone.size(), before.n(), first[0], first[1], first[2]));
        } else if (referenceMoved) {
            parts.add(Message.of("gate.reference_moved"));
        }
        if (!moves.isEmpty()) {
            parts.addAll(movesInWords());
        }
        after.ifPresent(now -> parts.add(Message.of(
                "gate.figures_moved",
                figure(before.combined()),
                figure(now.combined()),
                figure(before.maxAbs()),
                figure(now.maxAbs()))));
        return Message.joined("; ", parts);
    }

    private List<Message> movesInWords() {
        Move largest =
                moves.stream().max(Comparator.comparingDouble(Move::relative)).orElseThrow();
        Covered extent = Results.covered(
                moves.stream().map(Move::now).toList(), comparison.testSet().mixtures());
        Point point = largest.now;
        return List.of(
                Message.of(
                        "gate.values_moved",
                        moves.size(),
                        before.n(),
                        scientific(tolerance),
                        extent.pressure(),
                        extent.temperature()),
                Message.of(
                        "gate.largest_move",
                        scientific(largest.relative()),
                        largest.was,
                        point.value(),
                        point.mixture(),
                        point.pressure(),
                        point.temperature()));
    }

    private static String figure(double percent) {
        return Decimals.significant(percent, 7);
    }

    private static String scientific(double value) {
        return String.format(Locale.ROOT, "%.1e", value);
    }
}
