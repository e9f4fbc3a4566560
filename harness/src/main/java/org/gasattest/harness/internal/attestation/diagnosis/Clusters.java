package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.gasattest.harness.internal.attestation.verdict.Results;
import org.gasattest.reference.Note;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Point.Status;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.record.PropertyResult.Covered;

/** Says where one property's failures lie. */
final class Clusters {
    private static final int MOST_MIXTURES_NAMED = 12;

    private Clusters() {}

    /** The points past the limit on single deviations, or, if there are none, the worst tenth. */
    static Note ofDeviations(PropertyResult result, List<Point> compared, List<Mixture> mixtures) {
        Double limit = result.maxDeviation();
        List<Point> past = compared.stream()
                .filter(point -> limit != null && Math.abs(point.deviation()) > limit)
                .toList();
        if (!past.isEmpty()) {
            return Note.of(
                    "diagnosis.cluster",
                    "{0}: the points past the limit ({1} of {2}) lie at {3} MPa and {4} K, in {5}.",
                    arguments(past, compared.size(), mixtures));
        }
        List<Point> worst = compared.stream()
                .sorted(Comparator.comparingDouble(point -> -Math.abs(point.deviation())))
                .limit((compared.size() + 9) / 10)
                .toList();
        return Note.of(
                "diagnosis.worst-tenth",
                "{0}: the worst points ({1} of {2}) lie at {3} MPa and {4} K, in {5}.",
                arguments(worst, compared.size(), mixtures));
    }

    /** Empty if every point in scope was answered, or none was. */
    static List<Note> ofUnanswered(List<Point> points, List<Mixture> mixtures) {
        List<Point> asked =
                points.stream().filter(point -> point.status().isAsked()).toList();
        List<Point> unanswered = asked.stream()
                .filter(point -> point.status() != Status.COMPARED)
                .toList();
        List<Note> notes = new ArrayList<>();
        if (!unanswered.isEmpty() && unanswered.size() < asked.size()) {
            notes.add(Note.of(
                    "diagnosis.unanswered",
                    "{0}: the points with no usable answer ({1} of {2}) lie at {3} MPa and {4} K, in {5}.",
                    arguments(unanswered, asked.size(), mixtures)));
        }
        return notes;
    }

    private static Object[] arguments(List<Point> points, int total, List<Mixture> mixtures) {
        Covered extent = Results.covered(points, mixtures);
        List<String> ids = mixtures.stream()
                .map(Mixture::id)
                .filter(points.stream().map(Point::mixture).collect(Collectors.toSet())::contains)
                .toList();
        String named = ids.size() <= MOST_MIXTURES_NAMED
                ? String.join(", ", ids)
                : String.join(", ", ids.subList(0, MOST_MIXTURES_NAMED)) + ", ...";
        return new Object[] {
            points.get(0).property(),
            points.size(),
            total,
            inWords(extent.pressure()),
            inWords(extent.temperature()),
            named
        };
    }

    private static Object inWords(Range extent) {
        return extent.min() == extent.max() ? extent.min() : extent;
    }
}
