package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.verdict.OneNoteForAll;
import org.gasattest.harness.internal.attestation.verdict.Results;
import org.gasattest.harness.internal.subject.exchange.Origins;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Point.Status;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.text.Notes;
import org.gasattest.reports.internal.text.Percent;

/** Explains each property by itself: its deviations, the largest first, and apart from them its unanswered points. */
public final class Diagnosis {

    private final TestSet testSet;
    private final Origins origins;
    private final Model reference;
    private final List<List<Note>> onDeviations = new ArrayList<>();
    private final List<List<Note>> onUnanswered = new ArrayList<>();
    private final List<Note> places = new ArrayList<>();

    private Diagnosis(TestSet testSet, Origins origins) {
        this.testSet = testSet;
        this.origins = origins;
        this.reference = new Model(testSet.scope().reference());
    }

    public static Diagnosis of(
            TestSet testSet, Map<Property, List<Point>> points, List<PropertyResult> results, Origins origins) {
        Diagnosis diagnosis = new Diagnosis(testSet, origins);
        for (PropertyResult result : largestFirst(results)) {
            List<Point> all = Objects.requireNonNull(points.get(result.property()));
            diagnosis.explainDeviations(result, all);
            if (result.missing() + result.errors() > 0) {
                diagnosis.placeFirstMissing(result.property(), all);
                diagnosis.onUnanswered.add(new Unanswered(testSet, all).notes(diagnosis.reference));
            }
        }
        return diagnosis;
    }

    /** Those that have any answer. Deviations of one order of magnitude keep the order of their properties. */
    public static List<PropertyResult> largestFirst(List<PropertyResult> results) {
        return results.stream()
                .filter(result -> result.figures().n() > 0)
                .sorted(Comparator.comparingDouble(result -> -Math.floor(StrictMath.log10(Math.max(
                        Culprits.EXACT, Objects.requireNonNull(result.figures().maxAbs()))))))
                .toList();
    }

    /** The rows of the response to look at. A repeated run does not know them, so they are stored as remarks. */
    public List<Note> places() {
        return places;
    }

    public List<Note> notes() {
        return Stream.of(onDeviations, onUnanswered)
                .flatMap(accounts -> toldOnce(accounts).stream())
                .toList();
    }

    /** Properties whose accounts are the same in every word are told of together. */
    private static List<Note> toldOnce(List<List<Note>> accounts) {
        List<List<List<Note>>> groups = new ArrayList<>();
        for (List<Note> account : accounts) {
            groups.stream()
                    .filter(group -> group.get(0).size() == account.size()
                            && merged(List.of(group.get(0), account)).size() == account.size())
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(account), () -> groups.add(new ArrayList<>(List.of(account))));
        }
        return groups.stream().flatMap(group -> merged(group).stream()).toList();
    }

    private static List<Note> merged(List<List<Note>> group) {
        return IntStream.range(0, group.get(0).size())
                .mapToObj(
                        line -> group.stream().map(account -> account.get(line)).toList())
                .flatMap(alike -> OneNoteForAll.of(alike).stream())
                .toList();
    }

    private void explainDeviations(PropertyResult result, List<Point> all) {
        Demands demands = new Demands(testSet, result);
        List<Point> compared = Results.compared(all);
        // A built-in method deviates by its nature, not by a slip.
        boolean isBuiltIn = testSet.scope().subject().isPresent();
        if (demands.areMetByTheAnswers()) {
            if (!isBuiltIn && testSet.scope().plan().conformity()) {
                onDeviations.add(new PassingPattern(testSet, compared).notes(reference));
            }
            return;
        }
        Property property = result.property();
        placeLargest(result, all);
        DeviationCauses causes = new DeviationCauses(testSet, demands, reference);
        if (isBuiltIn) {
            onDeviations.add(causes.where(compared));
            return;
        }
        List<Model> others = causes.otherMethods();
        Optional<RowShift> shift = RowShift.find(testSet, all, reference, others);
        shift.ifPresent(
                found -> origins.of(found.firstRow()).ifPresent(place -> places.add(found.at(place, property))));
        onDeviations.add(
                shift.isPresent() ? List.of(Notes.of("diagnosis.wrong-rows", property)) : causes.of(compared, others));
    }

    private void placeLargest(PropertyResult result, List<Point> all) {
        int largest = all.indexOf(Results.worst(all).orElseThrow());
        String figure = Percent.beside(all.get(largest).deviation(), result.maxDeviation());
        origins.of(testSet.rowsOfPoints(result.property())[largest])
                .ifPresent(
                        place -> places.add(Notes.about("answer.suspect.largest", place, result.property(), figure)));
    }

    private void placeFirstMissing(Property property, List<Point> all) {
        IntStream.range(0, all.size())
                .filter(i -> all.get(i).status() == Status.MISSING)
                .limit(1)
                .forEach(i -> origins.of(testSet.rowsOfPoints(property)[i])
                        .ifPresent(place -> places.add(Notes.about("answer.suspect.missing", place, property))));
    }
}
