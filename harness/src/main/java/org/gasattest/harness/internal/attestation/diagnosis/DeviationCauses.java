package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.text.Notes;
import org.gasattest.reports.internal.text.Percent;

/**
 * Explains one property's deviations. Large ones would hide small ones, and many small ones would hide a few large ones,
 * so gases whose components set them apart are told of first, and the rest is then explained without them.
 */
final class DeviationCauses {

    private static final int MOST_LAYERS = 3;

    /** The largest deviations are those within this factor of the very largest. */
    private static final double LARGEST = 10;

    private final TestSet testSet;
    private final Demands demands;
    private final Property property;
    private final Model reference;

    DeviationCauses(TestSet testSet, Demands demands, Model reference) {
        this.testSet = testSet;
        this.demands = demands;
        this.property = demands.property();
        this.reference = reference;
    }

    /** The other built-in methods that give the property. The one that the plan declares comes first. */
    List<Model> otherMethods() {
        Plan plan = testSet.scope().plan();
        return BuiltInMethods.all().stream()
                .filter(method -> !method.id().equals(reference.method().id()) && method.gives(property))
                .sorted(Comparator.comparing(method -> !method.id().equals(plan.scopeOf())))
                .flatMap(method -> Model.planned(method, plan).stream())
                .toList();
    }

    List<Note> of(List<Point> compared, List<Model> otherMethods) {
        List<Sample> rest = Sample.of(testSet, compared, compared.size());
        List<Note> notes = new ArrayList<>();
        for (int layer = 0; layer < MOST_LAYERS; layer++) {
            List<Note> known = new Explanation(demands, rest).among(reference, otherMethods);
            if (!known.isEmpty()) {
                notes.addAll(known);
                return notes;
            }
            Optional<Culprits> culprits = Culprits.among(rest, reference.method());
            if (culprits.isEmpty()) {
                notes.addAll(where(rest.stream().map(Sample::point).toList()));
                break;
            }
            notes.add(culprits.get().note(property));
            rest = rest.stream().filter(at -> !culprits.get().areIn(at.gas())).toList();
            if (demands.keepsLimits() || demands.areMetBy(rest, at -> at.point().value())) {
                break;
            }
            notes.add(
                    layer < MOST_LAYERS - 1
                            ? Notes.of("diagnosis.rest", property)
                            : Notes.of("diagnosis.still-more", property));
        }
        notes.add(0, Notes.of("diagnosis.unknown", property));
        return notes;
    }

    /** What a few far larger deviations have in common, if there are such, and then what all the failing points have. */
    List<Note> where(List<Point> compared) {
        double[] sizes = compared.stream()
                .mapToDouble(point -> Math.abs(point.deviation()))
                .sorted()
                .toArray();
        double largest = sizes[sizes.length - 1];
        // With no single deviation past a limit, the worst tenth counts as failing.
        double failing = demands.brokenBy(largest).map(Math::nextUp).orElse(sizes[sizes.length * 9 / 10]);
        Clusters all = Clusters.of(testSet, compared, point -> Math.abs(point.deviation()) >= failing);
        List<Note> notes = new ArrayList<>();
        double large = Double.parseDouble(Percent.of(largest / LARGEST));
        if (large > LARGEST * failing) {
            Clusters few = Clusters.of(testSet, compared, point -> Math.abs(point.deviation()) > large);
            if (2 * few.failing().size() < all.failing().size()) {
                notes.addAll(few.inPhrases(
                        reference,
                        (count, among) -> Notes.of("diagnosis.largest-where", property, count, among, large)));
            }
        }
        notes.addAll(all.notes(reference));
        return notes;
    }
}
