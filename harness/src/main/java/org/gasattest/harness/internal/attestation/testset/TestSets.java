package org.gasattest.harness.internal.attestation.testset;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Range;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Plan;
import org.jspecify.annotations.Nullable;

/** Makes the test set that a plan asks for. */
public final class TestSets {
    /** In kg/m3. A range of standard density that is cut down by less is not worth a note. */
    private static final double DENSITY_SLACK = 0.005;

    private TestSets() {}

    public static TestSet of(TestScope scope) throws EmptyScopeException {
        Plan plan = scope.plan();
        if (!plan.gases().isEmpty()) {
            return ofOwnGases(scope);
        }
        Table3Draw draw = Table3Draw.within(scope);
        List<TestGas> gases = new ArrayList<>(draw.draw(plan.seed()));
        List<Note> notes =
                new ArrayList<>(narrowing(plan.rhoC(), draw.spaces()).stream().toList());
        Method.Input input = scope.subject()
                .map(Method::input)
                .orElse(Objects.requireNonNullElse(
                        plan.input(), scope.reference().input()));
        if (!plan.conformity() || input != Method.Input.COMPOSITION) {
            return new TestSet(scope, gases, notes);
        }
        ComponentGases added = new ComponentGases(scope, gases.get(0).asked().gas());
        for (Gas gas : added.gases()) {
            gases.add(TestGas.of(scope, gas, gases.size(), null, null)
                    .withNotes(ReferenceMethods.standardDensityNote(
                                    gas.composition().orElseThrow())
                            .stream()
                            .toList()));
        }
        notes.addAll(added.notes());
        return new TestSet(scope, gases, notes);
    }

    private static Optional<Note> narrowing(@Nullable Range planned, List<GasSpace> spaces) {
        Range reach = GasSpace.reachOf(spaces);
        return Optional.ofNullable(planned)
                .filter(asked -> reach.min() > asked.min() + DENSITY_SLACK || reach.max() < asked.max() - DENSITY_SLACK)
                .map(asked -> Note.of(
                        "scope.density-narrowed",
                        "Mixtures are drawn only from {0} kg/m3: Table 3 has no gas in scope in the rest of {1} kg/m3.",
                        reach,
                        asked));
    }

    /** The test set on mixtures that were drawn before. Any that the scope no longer admits is left out. */
    public static TestSet ofStored(TestScope scope, List<Mixture> mixtures) {
        List<TestGas> gases = new ArrayList<>();
        for (int position = 0; position < mixtures.size(); position++) {
            Mixture stored = mixtures.get(position);
            if (scope.objectionTo(stored.toGas()).isEmpty()) {
                gases.add(TestGas.of(scope, stored.toGas(), position, stored.name(), stored.band()));
            }
        }
        return new TestSet(scope, gases, List.of());
    }

    private static TestSet ofOwnGases(TestScope scope) throws EmptyScopeException {
        List<TestGas> gases = new ArrayList<>();
        for (Plan.OwnGas own : scope.plan().gases()) {
            Composition rounded = Parts.rounded(own.composition());
            Gas gas = withTypeableDensity(rounded);
            String objection = scope.objectionTo(gas).orElse(null);
            if (objection != null) {
                throw new EmptyScopeException("the gas '" + own.name() + "' is out of scope: " + objection);
            }
            TestGas placed = TestGas.of(scope, gas, gases.size(), own.name(), null);
            if (placed.fewestInScope() == 0) {
                throw new EmptyScopeException(
                        "the gas '" + own.name() + "' has no state in scope for one of the properties");
            }
            List<Note> notes = new ArrayList<>(own.notes());
            if (!rounded.equals(Composition.of(own.composition()))) {
                notes.add(Note.of("testset.rounded", "The mole fractions were rounded to six decimals."));
            }
            ReferenceMethods.standardDensityNote(rounded).ifPresent(notes::add);
            gases.add(placed.withNotes(notes));
        }
        if (scope.plan().sour() && gases.stream().noneMatch(gas -> gas.mixture().holdsHydrogenSulfide())) {
            throw new EmptyScopeException(
                    "sour gas is asked for, but none of the plan's own gases holds hydrogen sulfide");
        }
        return new TestSet(scope, gases, List.of());
    }

    static Gas withTypeableDensity(Composition composition) {
        return Gas.of(composition, Math.rint(ReferenceMethods.standardDensity(composition) * 1e6) / 1e6);
    }
}
