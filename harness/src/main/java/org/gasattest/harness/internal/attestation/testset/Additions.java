package org.gasattest.harness.internal.attestation.testset;

import java.util.List;
import org.gasattest.reference.Component;
import org.gasattest.reference.Note;
import org.gasattest.reports.internal.text.Notes;

/** The gases that a conformity test adds, and notes on what they could not reach. */
record Additions(List<TestGas> gases, List<Note> notes) {
    static final Additions NONE = new Additions(List.of(), List.of());

    static Note leftOut(Component component) {
        return Notes.of("testset.component-left-out", component);
    }
}
