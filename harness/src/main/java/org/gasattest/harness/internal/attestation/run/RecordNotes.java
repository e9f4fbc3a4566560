package org.gasattest.harness.internal.attestation.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gasattest.harness.internal.attestation.testset.ReferenceValues;
import org.gasattest.harness.internal.attestation.testset.TestGas;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.verdict.Assessment;
import org.gasattest.harness.internal.attestation.verdict.Section6;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.AttestationRecord.MixtureNote;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.text.Notes;
import org.gasattest.reports.internal.text.Wording;

/** Gathers what a reader of the record should know of how it came about. */
final class RecordNotes {
    private RecordNotes() {}

    static List<Note> onRun(Comparison comparison, Assessment assessment) {
        TestScope scope = comparison.testSet().scope();
        List<Note> notes = new ArrayList<>(scope.notes());
        notes.addAll(comparison.testSet().notes());
        notes.removeAll(comparison.testSet().warnings());
        for (PropertyResult result : assessment.results()) {
            if (result.outOfScope() > 0) {
                notes.add(Notes.of("scope.points-left-out", result.property(), result.outOfScope()));
            }
        }
        if (!scope.plan().conformity() && Section6.isItsReference(scope.plan().reference())) {
            if (!Collections.disjoint(comparison.points().keySet(), List.of(Property.Z, Property.K))) {
                notes.add(Notes.of("section6.z-and-k"));
            }
            if (comparison.points().containsKey(Property.CONVERSION_FACTOR)) {
                notes.add(Notes.of("section6.conversion-factor"));
            }
        }
        if (scope.plan().survey() != null && ReferenceValues.defersPhaseInScan(scope)) {
            notes.add(Notes.of("survey.phase-deferred"));
        }
        scope.methods().forEach(method -> notes.addAll(method.notes()));
        return notes.stream().distinct().toList();
    }

    static List<MixtureNote> onMixtures(TestSet testSet, Wording words) {
        List<MixtureNote> notes = new ArrayList<>();
        for (TestGas gas : testSet.gases()) {
            List<Note> ofGas = new ArrayList<>(gas.notes());
            testSet.scope()
                    .methods()
                    .forEach(method ->
                            ofGas.addAll(method.prepare(gas.asked().gas()).notes()));
            ofGas.stream()
                    .distinct()
                    .forEach(note -> notes.add(new MixtureNote(gas.mixture().id(), words.stored(note))));
        }
        return notes;
    }
}
