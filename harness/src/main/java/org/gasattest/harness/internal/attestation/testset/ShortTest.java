package org.gasattest.harness.internal.attestation.testset;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.reference.Component;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.text.Notes;

/** The test that a person can type: its sizes, and how its gases and rows are put together. */
public final class ShortTest {
    /** By section 6. */
    private static final int MIXTURES = 5;

    private static final int ROWS = 100;

    /** For conformity to a method that takes no composition. */
    private static final int BULK_GASES = 8;

    private static final int BULK_ROWS = 50;

    /** For conformity to one that does. */
    private static final int COMPOSITION_GASES = 12;

    private static final int COMPOSITION_ROWS = 60;

    private ShortTest() {}

    /** Of Table 3. A conformity test takes more only where its scope has few gases that aim at the method. */
    public static int mixtures(boolean conformity) {
        return conformity ? 1 : MIXTURES;
    }

    /** In a conformity test this is the least that a mixture of Table 3 must have room for. */
    public static int pointsPerMixture(boolean conformity, int mixtures) {
        return conformity ? COMPOSITION_ROWS / COMPOSITION_GASES : Math.max(1, ROWS / mixtures);
    }

    public static int mostGases(Plan plan) {
        return isBulk(plan) ? BULK_GASES : COMPOSITION_GASES;
    }

    private static boolean isBulk(Plan plan) {
        return plan.conformity() && PlannedMethods.byId(plan.reference(), plan).input() != Method.Input.COMPOSITION;
    }

    /** A mixture of Table 3, as a pipeline might carry, and then the gases that aim at the method. */
    static Additions forConformity(TestScope scope, Table3Draw draw) throws EmptyScopeException {
        Plan plan = scope.plan();
        int most = mostGases(plan);
        RandomGenerator random = new MersenneTwister(plan.seed());
        List<AimedGas> aimed = List.of();
        if (isBulk(plan)) {
            aimed = CorrectorParts.of(scope)
                    .map(parts -> parts.few(random))
                    .orElseGet(() -> CornerGases.few(scope, random));
        } else if (scope.input() == Method.Input.COMPOSITION) {
            aimed = Blends.of(scope, RichGases.baseOf(scope, draw.witness()), most - 1, random);
        }
        List<TestGas> added = new ArrayList<>();
        for (AimedGas each : aimed.stream().limit(most - 1L).toList()) {
            Grid any = ShortRows.any(scope, each.gas());
            if (any.states().size() > 0) {
                added.add(TestGas.aimed(any, 0, each.purpose()));
            }
        }
        List<TestGas> gases = new ArrayList<>(draw.draw(plan.seed(), most - added.size()));
        gases.addAll(added);
        List<Note> notes = new ArrayList<>(ConformityGases.notesOn(scope, added));
        Additions placed = withRows(scope, gases);
        notes.addAll(placed.notes());
        return new Additions(placed.gases(), notes);
    }

    /** The same gases with the rows of a short conformity test shared among them, and what such a test misses. */
    static Additions withRows(TestScope scope, List<TestGas> gases) throws EmptyScopeException {
        int rows = isBulk(scope.plan()) ? BULK_ROWS : COMPOSITION_ROWS;
        List<Gas> given = gases.stream().map(gas -> gas.asked().gas()).toList();
        List<Grid> grids = CorrectorParts.of(scope)
                .map(parts -> parts.shortRows(given, rows))
                .orElseGet(() -> ShortRows.of(scope, given, rows));
        List<TestGas> placed = new ArrayList<>();
        for (int i = 0; i < grids.size(); i++) {
            TestGas gas = gases.get(i);
            placed.add(gas.at(i, grids.get(i).states().size() > 0 ? grids.get(i) : oneRow(scope, gas)));
        }
        for (Property property : scope.properties()) {
            if (placed.stream()
                    .allMatch(gas ->
                            gas.grid(property).references(property).findAny().isEmpty())) {
                throw new EmptyScopeException(Message.of("empty.short_no_row", property));
            }
        }
        return new Additions(placed, isBulk(scope.plan()) ? List.of() : lost(scope, placed));
    }

    /** For a gas whose states in scope are so few that the search for rows met none. */
    private static Grid oneRow(TestScope scope, TestGas gas) {
        GasStates asked = gas.asked();
        return Grid.toAsk(
                scope,
                scope.properties(),
                asked.gas(),
                List.of(new State(asked.pressures()[0], asked.temperatures()[0])));
    }

    private static List<Note> lost(TestScope scope, List<TestGas> gases) {
        List<Component> components = scope.sentComponents().stream()
                .filter(each -> scope.fractions(each).max() > 0)
                .toList();
        int pairs = 0;
        int apart = 0;
        for (int i = 0; i < components.size(); i++) {
            for (Component second : components.subList(0, i)) {
                pairs++;
                apart += isHeld(gases, List.of(components.get(i), second)) ? 0 : 1;
            }
        }
        List<Note> notes = new ArrayList<>(List.of(Notes.of("warning.short-composition", gases.size())));
        if (apart > 0) {
            notes.add(Notes.of("warning.short-pairs", apart, pairs));
        }
        String absent = components.stream()
                .filter(each -> !isHeld(gases, List.of(each)))
                .map(Component::id)
                .collect(Collectors.joining(", "));
        if (!absent.isEmpty()) {
            notes.add(Notes.of("warning.short-components", absent));
        }
        return notes;
    }

    private static boolean isHeld(List<TestGas> gases, List<Component> together) {
        return gases.stream()
                .map(gas -> gas.asked().gas().composition().orElseThrow())
                .anyMatch(composition -> together.stream().allMatch(each -> composition.fraction(each) > 0));
    }
}
