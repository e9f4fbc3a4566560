package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.verdict.GrossError;
import org.gasattest.harness.internal.attestation.verdict.Limits;
import org.gasattest.harness.internal.attestation.verdict.OneNoteForAll;
import org.gasattest.harness.internal.attestation.verdict.Results;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Point.Status;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.text.Notes;

/** For whatever failed: the known fault that explains it, or else what divides the failing points from the others. */
public final class Diagnosis {
    /** Known faults are tried on about this many points, which is plenty to tell them apart. */
    private static final int MOST_SAMPLES = 2000;

    private static final int MOST_POINTS_DIVIDED = 20_000;

    private final TestSet testSet;
    private final Model reference;
    private final List<Note> known = new ArrayList<>();
    private final List<Clusters> deviating = new ArrayList<>();
    private final List<Clusters> unanswered = new ArrayList<>();

    private Diagnosis(TestSet testSet) {
        this.testSet = testSet;
        this.reference = new Model(testSet.scope().reference());
    }

    public static List<Note> of(TestSet testSet, Map<Property, List<Point>> points, List<PropertyResult> results) {
        Diagnosis diagnosis = new Diagnosis(testSet);
        for (PropertyResult result : results) {
            List<Point> all = Objects.requireNonNull(points.get(result.property()));
            diagnosis.onDeviations(result, all);
            if (result.missing() + result.errors() > 0 && result.figures().n() > 0) {
                diagnosis.onUnanswered(result.property(), all);
            }
        }
        return diagnosis.notes();
    }

    private void onDeviations(PropertyResult result, List<Point> all) {
        Plan plan = testSet.scope().plan();
        Property property = result.property();
        if (Limits.of(plan, property).brokenBy(result.figures()).isEmpty()
                && GrossError.of(plan, result).isEmpty()) {
            return;
        }
        List<Point> compared = Results.compared(all);
        List<Note> explained = isBuiltIn() ? List.of() : explain(property, compared);
        known.addAll(explained);
        if (explained.isEmpty()) {
            double threshold = threshold(result, compared);
            deviating.add(clusters(property, compared, point -> Math.abs(point.deviation()) >= threshold));
        }
    }

    /** A built-in method deviates by its nature, not by a slip. */
    private boolean isBuiltIn() {
        return testSet.scope().subject().isPresent();
    }

    /** The least deviation that counts as failing: past a limit, or else among the worst tenth. */
    private double threshold(PropertyResult result, List<Point> compared) {
        double[] sizes = compared.stream()
                .mapToDouble(point -> Math.abs(point.deviation()))
                .sorted()
                .toArray();
        return Stream.of(
                        result.maxDeviation(),
                        result.limit(),
                        GrossError.of(testSet.scope().plan(), result)
                                .map(GrossError::threshold)
                                .orElse(null))
                .filter(limit -> limit != null && sizes[sizes.length - 1] > limit)
                .findFirst()
                .map(Math::nextUp)
                .orElse(sizes[sizes.length * 9 / 10]);
    }

    private List<Note> explain(Property property, List<Point> compared) {
        List<Model> others = BuiltInMethods.all().stream()
                .filter(method -> !method.id().equals(reference.method().id())
                        && method.properties().contains(property))
                .map(Model::new)
                .toList();
        return new Explanation(property, Sample.of(testSet, compared, MOST_SAMPLES), reference.method())
                .among(reference, others);
    }

    private void onUnanswered(Property property, List<Point> all) {
        Clusters found = clusters(
                property,
                all.stream().filter(point -> point.status().isAsked()).toList(),
                point -> point.status() != Status.COMPARED);
        if (isNegativeCubeRoot(found)) {
            known.add(Notes.of("diagnosis.cube-root", property));
        } else {
            unanswered.add(found);
        }
    }

    /** Tried for every reference, since a program of GERG-91 meets the same states in a test by section 6. */
    private boolean isNegativeCubeRoot(Clusters found) {
        boolean hasOwnRoot = found.all().stream().map(reference::branch).anyMatch(Diagnosis::isNegative);
        Model virial = hasOwnRoot ? reference : new Model(BuiltInMethods.byId("gerg-91"));
        long negative = found.all().stream()
                .map(virial::branch)
                .filter(Diagnosis::isNegative)
                .count();
        return found.failing().stream().map(virial::branch).allMatch(Diagnosis::isNegative)
                && 2L * found.failing().size() > negative;
    }

    private static boolean isNegative(Optional<Note> branch) {
        return branch.filter(note -> note.code().equals("branch.cube-root-negative"))
                .isPresent();
    }

    /** A large run is thinned, failing and passing points alike; if that leaves no failing one, the first stands in. */
    private Clusters clusters(Property property, List<Point> points, Predicate<Point> fails) {
        List<Sample> all = new ArrayList<>(Sample.of(testSet, points, MOST_POINTS_DIVIDED));
        if (all.stream().map(Sample::point).noneMatch(fails)) {
            all.addAll(Sample.of(testSet, points.stream().filter(fails).toList(), 1));
        }
        return new Clusters(
                testSet,
                List.of(property),
                all,
                all.stream().filter(at -> fails.test(at.point())).toList());
    }

    private List<Note> notes() {
        List<Note> notes = new ArrayList<>(OneNoteForAll.of(known));
        for (Clusters group : Clusters.merged(deviating)) {
            if (!isBuiltIn()) {
                notes.add(Notes.of("diagnosis.unknown", group.named()));
            }
            notes.addAll(group.notes(reference));
        }
        // A fault that moves the answers may also push a few states out of the method, which would then be blamed.
        for (Clusters group : notes.isEmpty() ? Clusters.merged(unanswered) : List.<Clusters>of()) {
            notes.add(Notes.of("diagnosis.some-unanswered", group.named()));
            notes.addAll(group.notes(reference));
        }
        return notes;
    }
}
