package org.gasattest.harness.internal.attestation.testset;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.equations.ReferenceMethods;

/**
 * What test set 1 adds to a conformity test: every component that the reference knows. Table 3 has eight components
 * and no isomers, so it would miss a wrong helium constant or swapped butanes.
 */
final class ComponentGases {
    private static final int COMPONENTS_PER_GAS = 3;

    /** Holds the main components, so that their binary constants with the added ones count too. */
    private static final Map<Component, Double> BASE = Map.of(
            Component.METHANE, 0.935,
            Component.ETHANE, 0.03,
            Component.PROPANE, 0.005,
            Component.NITROGEN, 0.02,
            Component.CARBON_DIOXIDE, 0.01);

    private final TestScope scope;
    private final List<Gas> gases = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();

    /** The fallback is a gas in scope, for a scope that excludes the usual base. */
    private ComponentGases(TestScope scope, Gas fallback) {
        this.scope = scope;
        Gas base = inScope(Composition.of(BASE)).orElse(fallback);
        List<Component> added = ReleasedLists.componentsOfFirst(scope.reference()).stream()
                .filter(each -> !BASE.containsKey(each))
                .toList();
        int count = (added.size() + COMPONENTS_PER_GAS - 1) / COMPONENTS_PER_GAS;
        // Isomers are neighbours in the list, so dealing the list out puts them into different gases.
        for (int first = 0; first < count; first++) {
            Gas gas = base;
            for (int i = first; i < added.size(); i += count) {
                gas = withOrApart(gas, base, added.get(i));
            }
            if (!gas.equals(base)) {
                gases.add(gas);
            }
        }
    }

    static Additions after(TestScope scope, List<TestGas> drawn) {
        if (scope.input() != Method.Input.COMPOSITION) {
            return Additions.NONE;
        }
        ComponentGases found = new ComponentGases(scope, drawn.get(0).asked().gas());
        List<TestGas> added = new ArrayList<>();
        for (Gas gas : found.gases) {
            added.add(TestGas.of(
                            scope,
                            gas,
                            drawn.size() + added.size(),
                            scope.plan().seed(),
                            null,
                            null)
                    .withNotes(ReferenceMethods.standardDensityNote(
                                    gas.composition().orElseThrow())
                            .stream()
                            .toList()));
        }
        return new Additions(added, found.notes);
    }

    private Gas withOrApart(Gas gas, Gas base, Component component) {
        Optional<Gas> together = withMostOf(gas, component);
        if (together.isEmpty()) {
            withMostOf(base, component).ifPresentOrElse(gases::add, () -> notes.add(Additions.leftOut(component)));
        }
        return together.orElse(gas);
    }

    private Optional<Gas> withMostOf(Gas gas, Component component) {
        for (double parts = PartsPerMillion.of(usualMost(component)); parts >= 10; parts = Math.floor(parts * 0.7)) {
            Optional<Gas> richer =
                    inScope(PartsPerMillion.replacingMethane(gas.composition().orElseThrow(), component, parts));
            if (richer.isPresent()) {
                return richer;
            }
        }
        return Optional.empty();
    }

    /** The project's choice: enough to show a wrong constant, and no more than a pipeline might carry. */
    private static double usualMost(Component component) {
        return switch (component) {
            case HYDROGEN -> 0.09;
            case HYDROGEN_SULFIDE, HELIUM, CARBON_MONOXIDE, OXYGEN, ARGON -> 0.03;
            case N_BUTANE, ISOBUTANE -> 0.014;
            case N_HEXANE, N_HEPTANE, BENZENE, TOLUENE -> 0.001;
            case N_OCTANE, N_NONANE, N_DECANE -> 0.0005;
            case WATER, AMMONIA, METHANOL, METHYL_MERCAPTAN, SULFUR_DIOXIDE -> 0.00015;
            default -> 0.004;
        };
    }

    private Optional<Gas> inScope(Composition composition) {
        return Optional.of(TestSets.withTypeableDensity(composition))
                .filter(gas -> scope.objectionTo(gas).isEmpty());
    }
}
