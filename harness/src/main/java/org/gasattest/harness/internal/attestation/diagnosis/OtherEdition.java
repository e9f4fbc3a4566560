package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.verdict.Deviations;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.text.Notes;

/** Recognises a program of one edition of ISO 6976 that is tested as the other. */
final class OtherEdition {

    private static final Map<String, String> OTHER =
            Map.of("iso-6976-2016", "iso-6976-1995", "iso-6976-1995", "iso-6976-2016");

    /** The edition of 1995 allows rounded tables, so its programs are only this many times nearer to it than to the other. */
    private static final double NEARER = 3;

    private static final double MOST_GASES = 0.75;
    private static final int FEWEST_GASES = 5;

    private OtherEdition() {}

    /** Judged on the gases that both editions take, and on which they differ noticeably. */
    static Optional<Note> of(TestScope scope, List<Sample> samples) {
        Property property = samples.get(0).property();
        return Optional.ofNullable(OTHER.get(scope.reference().id()))
                .flatMap(id -> Model.planned(BuiltInMethods.byId(id), scope.plan()))
                .filter(other -> follows(other, samples))
                .map(other -> Notes.of(
                        "diagnosis.other-edition", property, other.method().id()));
    }

    private static boolean follows(Model other, List<Sample> samples) {
        int telling = 0;
        int nearer = 0;
        double largest = 0;
        double left = 0;
        for (Sample at : samples) {
            Point point = at.point();
            double theirs = other.value(at.property(), at);
            if (Math.abs(Deviations.percent(theirs, point.reference())) > Culprits.DROP * Culprits.EXACT) {
                double off = Math.abs(Deviations.percent(point.value(), theirs));
                telling++;
                nearer += NEARER * off < Math.abs(point.deviation()) ? 1 : 0;
                largest = Math.max(largest, Math.abs(point.deviation()));
                left = Math.max(left, off);
            }
        }
        return telling >= FEWEST_GASES && nearer >= MOST_GASES * telling && NEARER * left < largest;
    }
}
