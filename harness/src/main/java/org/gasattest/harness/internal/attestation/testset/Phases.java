package org.gasattest.harness.internal.attestation.testset;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.helmholtz.Roster;
import org.gasattest.reference.internal.vnic.VnicMethod;
import org.gasattest.reference.phase.Phase;
import org.gasattest.reference.phase.PhaseDiagram;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Plan.StateRanges;
import org.gasattest.reports.internal.text.Notes;

/** Tells the reader of a result what the rule on phase did to a test set. */
final class Phases {
    private Phases() {}

    /** The same set with notes on the states left out, and the two-phase region of each gas that covers the range. */
    static TestSet described(TestSet testSet) {
        TestScope scope = testSet.scope();
        List<Note> notes = new ArrayList<>(testSet.notes());
        if (!scope.keepsToGas()) {
            if (scope.isBlindToComposition() && Revision.of(scope.plan()).isAdjustable()) {
                notes.add(Notes.of("testset.phase-kept", scope.reference().id()));
            }
            return new TestSet(scope, testSet.gases(), notes);
        }
        notes.addAll(leftOut(testSet.gases()));
        List<TestGas> gases = testSet.gases().parallelStream()
                .map(gas -> gas.mixture().purpose() == null ? gas.withEnvelope(envelope(scope, gas)) : gas)
                .toList();
        return new TestSet(scope, gases, notes);
    }

    private static List<Note> leftOut(List<TestGas> gases) {
        int condensed = 0;
        int untold = 0;
        for (TestGas gas : gases) {
            PhaseDiagram diagram = diagramOf(gas.asked().gas());
            for (State state : gas.notGas()) {
                if (diagram.phase(state.pressure(), state.temperature()) == Phase.UNKNOWN) {
                    untold++;
                } else {
                    condensed++;
                }
            }
        }
        List<Note> notes = new ArrayList<>();
        if (condensed > 0) {
            notes.add(Notes.of("testset.not-gas", condensed));
        }
        if (untold > 0) {
            notes.add(Notes.of("testset.phase-untold", untold));
        }
        return notes;
    }

    private static List<Mixture.Vertex> envelope(TestScope scope, TestGas gas) {
        return diagramOf(gas.asked().gas())
                .outline(scope.hull(StateRanges::pressure), scope.hull(StateRanges::temperature))
                .stream()
                .map(state -> new Mixture.Vertex(state.pressure(), state.temperature()))
                .toList();
    }

    /**
     * GOST 30319.3-96 admits 1 % of components that GERG-2008 lacks, which is twice what {@code gerg-2008} does. Such a
     * gas is told by the same rule: each counts as the nearest of the 21.
     */
    static PhaseDiagram diagramOf(Gas gas) {
        Composition composition = gas.composition().orElseThrow();
        PhaseDiagram diagram = PhaseDiagram.of(composition);
        if (diagram.isKnown() || !VnicMethod.canLump(composition)) {
            return diagram;
        }
        double[] fractions = Roster.fractions(composition);
        Map<Component, Double> hosts = new EnumMap<>(Component.class);
        for (int i = 0; i < fractions.length; i++) {
            hosts.put(Roster.COMPONENTS.get(i), fractions[i]);
        }
        return PhaseDiagram.of(Composition.of(hosts));
    }
}
