package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.verdict.Results;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Point.Status;
import org.gasattest.reports.internal.text.Notes;

/** Explains one property's points that have no usable answer, whatever the answers at the others are. */
final class Unanswered {

    private final TestSet testSet;
    private final Property property;
    private final List<Point> all;
    private final List<Point> asked;

    /** Some of the points have an answer, and some have none. */
    Unanswered(TestSet testSet, List<Point> all) {
        this.testSet = testSet;
        this.property = all.get(0).property();
        this.all = all;
        this.asked = all.stream().filter(point -> point.status().isAsked()).toList();
    }

    private static boolean lacksAnswer(Point point) {
        return point.status().lacksAnswer();
    }

    List<Note> notes(Model reference) {
        Clusters found = Clusters.of(testSet, asked, Unanswered::lacksAnswer);
        if (isNegativeCubeRoot(found, reference)) {
            return List.of(Notes.of("diagnosis.cube-root", property));
        }
        Optional<Note> stop = stop();
        if (stop.isPresent()) {
            return List.of(stop.get());
        }
        OwnLimits limits = new OwnLimits(testSet.scope(), Sample.of(testSet, asked, asked.size()));
        if (!limits.areFound()) {
            return where(found, reference);
        }
        List<Note> notes = new ArrayList<>(limits.notes());
        List<Point> within = limits.pointsWithin();
        if (within.stream().anyMatch(Unanswered::lacksAnswer)) {
            notes.add(Notes.of("diagnosis.unanswered-within", property));
            notes.addAll(where(Clusters.of(testSet, within, Unanswered::lacksAnswer), reference));
        }
        return notes;
    }

    private List<Note> where(Clusters found, Model reference) {
        List<Note> notes = found.inPhrases(
                reference, (count, among) -> Notes.of("diagnosis.unanswered-where", property, count, among));
        return notes.isEmpty()
                ? List.of(Notes.of(
                        "diagnosis.unanswered-throughout",
                        property,
                        found.failing().size(),
                        found.all().size()))
                : notes;
    }

    /** After a crash, the gases that were never reached would pass for limits of the software. */
    private Optional<Note> stop() {
        int[] rows = testSet.rowsOfPoints(property);
        int firstLacking = Integer.MAX_VALUE;
        int lastAnswered = 0;
        for (int i = 0; i < rows.length; i++) {
            if (lacksAnswer(all.get(i))) {
                firstLacking = Math.min(firstLacking, rows[i]);
            } else {
                lastAnswered = Math.max(lastAnswered, rows[i]);
            }
        }
        return firstLacking > lastAnswered && Results.count(all, Status.ERROR) == 0
                ? Optional.of(Notes.of(
                        "diagnosis.answers-stop",
                        property,
                        lastAnswered + 1,
                        testSet.request().size()))
                : Optional.empty();
    }

    /** Tried for every reference, since a program of GERG-91 meets the same states in a test by section 6. */
    private static boolean isNegativeCubeRoot(Clusters found, Model reference) {
        boolean hasOwnRoot = found.all().stream().map(reference::branch).anyMatch(Unanswered::isNegative);
        Model virial = hasOwnRoot ? reference : new Model(BuiltInMethods.byId("gerg-91"));
        long negative = found.all().stream()
                .map(virial::branch)
                .filter(Unanswered::isNegative)
                .count();
        return found.failing().stream().map(virial::branch).allMatch(Unanswered::isNegative)
                && 2L * found.failing().size() > negative;
    }

    private static boolean isNegative(Optional<Note> branch) {
        return branch.filter(note -> note.code().equals("branch.cube-root-negative"))
                .isPresent();
    }
}
