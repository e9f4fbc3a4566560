package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.verdict.Limits;
import org.gasattest.harness.internal.attestation.verdict.Results;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.PropertyResult;

/** For each property that failed: the known fault that explains it, or else where the failures cluster. */
public final class Diagnosis {
    /** A larger run is thinned to about this many points, which is plenty to tell faults apart. */
    private static final int MOST_SAMPLES = 2000;

    private Diagnosis() {}

    public static List<Note> of(TestSet testSet, Map<Property, List<Point>> points, List<PropertyResult> results) {
        TestScope scope = testSet.scope();
        List<Note> notes = new ArrayList<>();
        for (PropertyResult result : results) {
            Property property = result.property();
            List<Point> all = Objects.requireNonNull(points.get(property));
            if (!Limits.of(scope.plan(), property).brokenBy(result.figures()).isEmpty()) {
                List<Point> compared = Results.compared(all);
                // A built-in method deviates by its nature, not by a slip.
                List<Note> explained = scope.subject().isPresent() ? List.of() : explain(testSet, property, compared);
                if (explained.isEmpty() && scope.subject().isEmpty()) {
                    notes.add(Note.of("diagnosis.unknown", "{0}: no known fault explains the deviations.", property));
                }
                notes.addAll(
                        explained.isEmpty()
                                ? List.of(Clusters.ofDeviations(result, compared, testSet.mixtures()))
                                : explained);
            }
            notes.addAll(Clusters.ofUnanswered(all, testSet.mixtures()));
        }
        return notes;
    }

    private static List<Note> explain(TestSet testSet, Property property, List<Point> compared) {
        String reference = testSet.scope().reference().id();
        List<Model> others = BuiltInMethods.all().stream()
                .filter(method ->
                        !method.id().equals(reference) && method.properties().contains(property))
                .map(Model::new)
                .toList();
        return new Explanation(property, samples(testSet.mixtures(), compared))
                .among(new Model(testSet.scope().reference()), others);
    }

    private static List<Sample> samples(List<Mixture> mixtures, List<Point> compared) {
        List<Gas> gases = mixtures.stream().map(Mixture::toGas).toList();
        Map<String, Integer> positions = new HashMap<>();
        mixtures.forEach(mixture -> positions.put(mixture.id(), positions.size()));
        int count = Math.min(compared.size(), MOST_SAMPLES);
        return IntStream.range(0, count)
                .mapToObj(i -> compared.get((int) ((long) i * compared.size() / count)))
                .map(point -> {
                    int position = Objects.requireNonNull(positions.get(point.mixture()));
                    return new Sample(point, gases.get(position), gases.get(Math.max(position - 1, 0)));
                })
                .toList();
    }
}
