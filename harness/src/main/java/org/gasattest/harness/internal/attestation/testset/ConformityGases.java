package org.gasattest.harness.internal.attestation.testset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gasattest.reference.Component;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reports.internal.text.Notes;

/** What test set 2 adds to a conformity test. Nothing here depends on the seed, so neither does what it catches. */
final class ConformityGases {
    private ConformityGases() {}

    /**
     * The added gases, each with its states.
     *
     * @param fallback any gas in scope
     * @param drawn how many mixtures stand before them in the set
     */
    static Additions after(TestScope scope, Gas fallback, int drawn) {
        Optional<CorrectorParts> parts = CorrectorParts.of(scope);
        if (parts.isPresent()) {
            return parts.get().after(fallback, drawn);
        }
        boolean takesComposition = scope.reference().input() == Method.Input.COMPOSITION;
        if (takesComposition && scope.input() != Method.Input.COMPOSITION) {
            return Additions.NONE;
        }
        List<AimedGas> aimed = takesComposition ? RichGases.of(scope, fallback) : CornerGases.of(scope);
        List<Grid> grids = aimed.parallelStream()
                .map(each -> EdgeStates.of(scope, each.gas(), each.states()))
                .toList();
        List<TestGas> gases = new ArrayList<>();
        Set<Component> absent = scope.sentComponents();
        for (int i = 0; i < grids.size(); i++) {
            AimedGas each = aimed.get(i);
            boolean isTested = grids.get(i).fewestInScope() > 0;
            if (isTested) {
                gases.add(TestGas.aimed(grids.get(i), drawn + gases.size(), each.purpose()));
            }
            // The scope holds the components of a gas that is left out for the display's digits too.
            if (isTested
                    || EdgeStates.of(scope.withoutDisplay(), each.gas(), each.states())
                                    .fewestInScope()
                            > 0) {
                absent.removeAll(
                        each.gas().composition().orElseThrow().fractions().keySet());
            }
        }
        List<Note> notes =
                new ArrayList<>(absent.stream().map(Additions::leftOut).toList());
        notes.addAll(notesOn(scope, gases));
        return new Additions(gases, notes);
    }

    static List<Note> notesOn(TestScope scope, List<TestGas> gases) {
        List<Note> notes = new ArrayList<>();
        if (scope.reference().input() == Method.Input.COMPOSITION) {
            scope.plan().components().stream()
                    .filter(component -> !scope.sentComponents().contains(component))
                    .forEach(component -> notes.add(Notes.of(
                            "testset.component-undefined",
                            component,
                            scope.reference().id())));
        }
        if (scope.hasStates() && gases.stream().anyMatch(ConformityGases::isBeyondTheEquation)) {
            notes.add(Notes.of("testset.formula-16"));
        }
        return notes;
    }

    private static boolean isBeyondTheEquation(TestGas gas) {
        return ReferenceMethods.standardDensityNote(
                        gas.asked().gas().composition().orElseThrow())
                .isPresent();
    }
}
