package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.verdict.Deviations;
import org.gasattest.harness.internal.attestation.verdict.GrossError;
import org.gasattest.harness.internal.attestation.verdict.Limits;
import org.gasattest.harness.internal.attestation.verdict.OneNoteForAll;
import org.gasattest.harness.internal.attestation.verdict.Results;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.subject.exchange.Origins;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Figures;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Point.Status;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.text.Notes;
import org.gasattest.reports.internal.text.Percent;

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

    private final Origins origins;
    private final List<Note> places = new ArrayList<>();

    private Diagnosis(TestSet testSet, Origins origins) {
        this.testSet = testSet;
        this.origins = origins;
        this.reference = new Model(testSet.scope().reference());
    }

    public static Diagnosis of(
            TestSet testSet, Map<Property, List<Point>> points, List<PropertyResult> results, Origins origins) {
        Diagnosis diagnosis = new Diagnosis(testSet, origins);
        for (PropertyResult result : results) {
            List<Point> all = Objects.requireNonNull(points.get(result.property()));
            diagnosis.onDeviations(result, all);
            if (result.missing() + result.errors() > 0 && result.figures().n() > 0) {
                diagnosis.placeFirstMissing(result.property(), all);
                diagnosis.onUnanswered(result.property(), all);
            }
        }
        return diagnosis;
    }

    /** The rows of the response to look at. A repeated run does not know them, so they are stored as remarks. */
    public List<Note> places() {
        return places;
    }

    private void placeLargest(Property property, List<Point> all) {
        int largest = IntStream.range(0, all.size())
                .filter(i -> all.get(i).status() == Status.COMPARED)
                .reduce((best, next) -> Math.abs(all.get(next).deviation())
                                > Math.abs(all.get(best).deviation())
                        ? next
                        : best)
                .orElseThrow();
        double deviation = all.get(largest).deviation();
        String figure = (deviation < 0 ? "-" : "")
                + Percent.beside(
                        Math.abs(deviation),
                        Limits.of(testSet.scope().plan(), property).maxDeviation());
        origins.of(testSet.rowsOfPoints(property)[largest])
                .ifPresent(place -> places.add(Notes.about("answer.suspect.largest", place, property, figure)));
    }

    private void placeFirstMissing(Property property, List<Point> all) {
        IntStream.range(0, all.size())
                .filter(i -> all.get(i).status() == Status.MISSING)
                .limit(1)
                .forEach(i -> origins.of(testSet.rowsOfPoints(property)[i])
                        .ifPresent(place -> places.add(Notes.about("answer.suspect.missing", place, property))));
    }

    private void onDeviations(PropertyResult result, List<Point> all) {
        Plan plan = testSet.scope().plan();
        Property property = result.property();
        if (Limits.of(plan, property).brokenBy(result.figures()).isEmpty()
                && GrossError.of(plan, result).isEmpty()) {
            return;
        }
        List<Point> compared = Results.compared(all);
        placeLargest(property, all);
        List<Note> explained = isBuiltIn() ? List.of() : explain(result, all, compared);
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

    private List<Note> explain(PropertyResult result, List<Point> all, List<Point> compared) {
        Property property = result.property();
        List<Model> others = BuiltInMethods.all().stream()
                .filter(method -> !method.id().equals(reference.method().id())
                        && method.properties().contains(property))
                .map(Model::new)
                .toList();
        Optional<RowShift> shift = RowShift.find(testSet, all, reference, others);
        if (shift.isPresent()) {
            origins.of(shift.get().firstRow())
                    .ifPresent(place -> places.add(shift.get().at(place, property)));
            return List.of(Notes.of("diagnosis.wrong-rows", property));
        }
        return new Explanation(
                        property,
                        Sample.of(testSet, compared, MOST_SAMPLES),
                        reference.method(),
                        mended -> wouldPass(result, compared, mended))
                .among(reference, others);
    }

    /** Whether the answers, so mended, would keep the limits and have no gross error. */
    private boolean wouldPass(PropertyResult result, List<Point> compared, ToDoubleFunction<Sample> mended) {
        List<Point> points = new ArrayList<>();
        for (Sample sample : Sample.of(testSet, compared, compared.size())) {
            Point at = sample.point();
            double value = mended.applyAsDouble(sample);
            double deviation = Deviations.percent(value, at.reference());
            points.add(
                    Double.isNaN(deviation)
                            ? at
                            : new Point(
                                    at.mixture(),
                                    at.pressure(),
                                    at.temperature(),
                                    at.property(),
                                    at.reference(),
                                    value,
                                    deviation,
                                    at.status()));
        }
        Plan plan = testSet.scope().plan();
        Figures figures = new Results(plan, testSet.mixtures()).figures(result.property(), points);
        double combined = Objects.requireNonNullElse(figures.combined(), 0.0);
        return Limits.of(plan, result.property()).brokenBy(figures).isEmpty()
                && GrossError.of(plan, result)
                        .filter(gross -> combined > gross.threshold())
                        .isEmpty();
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

    public List<Note> notes() {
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
