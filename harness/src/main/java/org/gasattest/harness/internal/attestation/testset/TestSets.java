package org.gasattest.harness.internal.attestation.testset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.text.Notes;
import org.jspecify.annotations.Nullable;

/** Makes the test set that a plan asks for. */
public final class TestSets {
    /** In kg/m3. A range of standard density that is cut down by less is not worth a note. */
    private static final double DENSITY_SLACK = 0.005;

    private TestSets() {}

    private interface Maker {
        TestSet in(TestScope scope) throws EmptyScopeException;
    }

    public static TestSet of(TestScope scope) throws EmptyScopeException {
        return forDisplay(scope, TestSets::drawn);
    }

    /** The test is first made for a device that shows every digit. That tells whether the display cuts anything off. */
    private static TestSet forDisplay(TestScope scope, Maker maker) throws EmptyScopeException {
        TestSet testSet = CorrectorParts.acrossSwitch(maker.in(scope.withoutDisplay()), scope.display());
        Map<Property, Integer> needed = scope.display().lacking(testSet);
        List<Note> onDisplay = new ArrayList<>(scope.display().notes(scope, needed));
        if (!needed.isEmpty()) {
            try {
                testSet = CorrectorParts.acrossSwitch(maker.in(scope), scope.display());
            } catch (EmptyScopeException nothingLeft) {
                throw new EmptyScopeException(scope.display().tooFew(needed));
            }
            if (scope.hasStates()) {
                onDisplay.add(Notes.of(
                        "warning.display-range",
                        span(testSet, GasStates::pressures),
                        span(testSet, GasStates::temperatures)));
            }
        }
        return new TestSet(
                scope,
                testSet.gases(),
                Stream.of(testSet.notes(), scope.margins().notes(), Clearance.notes(scope), onDisplay)
                        .flatMap(List::stream)
                        .toList());
    }

    private static Range span(TestSet testSet, Function<GasStates, double[]> input) {
        double[] values = testSet.gases().stream()
                .flatMapToDouble(gas -> Arrays.stream(input.apply(gas.asked())))
                .sorted()
                .toArray();
        return values.length == 0
                ? Range.POSITIVE
                : Range.of(Decimals.shortly(values[0]), Decimals.shortly(values[values.length - 1]));
    }

    private static boolean isShortConformity(Plan plan) {
        return plan.isShort() && plan.conformity();
    }

    private static TestSet drawn(TestScope scope) throws EmptyScopeException {
        Plan plan = scope.plan();
        if (!plan.gases().isEmpty()) {
            return ofOwnGases(scope);
        }
        Table3Draw draw = Table3Draw.within(scope);
        List<TestGas> gases = new ArrayList<>(isShortConformity(plan) ? List.of() : draw.draw(plan.seed()));
        List<Note> notes =
                new ArrayList<>(narrowing(plan.rhoC(), draw.spaces()).stream().toList());
        if (plan.conformity()) {
            Additions added = plan.isShort()
                    ? ShortTest.forConformity(scope, draw)
                    : Revision.of(plan).forConformity(scope, draw, gases);
            gases.addAll(added.gases());
            notes.addAll(added.notes());
        }
        return Phases.described(new TestSet(scope, gases, notes));
    }

    private static Optional<Note> narrowing(@Nullable Range planned, List<GasSpace> spaces) {
        Range reach = GasSpace.reachOf(spaces);
        return Optional.ofNullable(planned)
                .filter(asked -> reach.min() > asked.min() + DENSITY_SLACK || reach.max() < asked.max() - DENSITY_SLACK)
                .map(asked -> Notes.of("scope.density-narrowed", reach, asked));
    }

    /**
     * The test set on mixtures that were drawn before. Any that the scope no longer admits is left out. The gases that
     * aim at a method are not drawn, so they are found anew.
     */
    public static TestSet ofStored(TestScope scope, List<Mixture> mixtures) throws EmptyScopeException {
        // The rows of a short conformity test are shared among all its gases, so it is made anew as a whole.
        return isShortConformity(scope.plan()) ? of(scope) : forDisplay(scope, each -> stored(each, mixtures));
    }

    private static TestSet stored(TestScope scope, List<Mixture> mixtures) throws EmptyScopeException {
        Plan plan = scope.plan();
        List<Mixture> drawn =
                mixtures.stream().filter(each -> each.purpose() == null).toList();
        List<TestGas> kept = new ArrayList<>();
        for (int position = 0; position < drawn.size(); position++) {
            Mixture stored = drawn.get(position);
            if (scope.objectionTo(stored.toGas()).isEmpty()) {
                kept.add(TestGas.of(scope, stored.toGas(), position, plan.seed(), stored.name(), stored.band()));
            }
        }
        List<TestGas> gases = new ArrayList<>(Revision.of(plan).withoutGaps(scope, kept));
        if (drawn.size() < mixtures.size()) {
            gases.addAll(ConformityGases.after(scope, Table3Draw.within(scope).witness(), drawn.size())
                    .gases());
        }
        return new TestSet(scope, gases, List.of());
    }

    private static TestSet ofOwnGases(TestScope scope) throws EmptyScopeException {
        List<TestGas> gases = new ArrayList<>();
        for (Plan.OwnGas own : scope.plan().gases()) {
            Composition rounded = PartsPerMillion.rounded(own.composition());
            Gas typeable = withTypeableDensity(rounded);
            Gas gas = scope.lattice()
                    .gas(typeable, held -> scope.objectionTo(held).isEmpty())
                    .orElse(typeable);
            Message objection = scope.objectionTo(gas).orElse(null);
            if (objection != null) {
                throw new EmptyScopeException(
                        Message.of("empty.own_gas_out_of_scope", own.name()).because(objection));
            }
            TestGas placed = TestGas.of(scope, gas, gases.size(), scope.plan().seed(), own.name(), null);
            if (placed.fewestInScope() == 0 && !placed.notGas().isEmpty()) {
                throw new EmptyScopeException(Message.of("empty.own_gas_not_gas", own.name()));
            }
            if (placed.fewestInScope() == 0) {
                throw new EmptyScopeException(Message.of("empty.own_gas_no_state", own.name()));
            }
            List<Note> notes = new ArrayList<>(own.notes());
            if (!rounded.equals(Composition.of(own.composition()))) {
                notes.add(Notes.of("testset.rounded"));
            }
            if (!rounded.equals(gas.composition().orElseThrow())) {
                notes.add(Notes.of("testset.as-held"));
            }
            ReferenceMethods.standardDensityNote(rounded).ifPresent(notes::add);
            gases.add(placed.withNotes(notes));
        }
        if (scope.plan().sour() && gases.stream().noneMatch(gas -> gas.mixture().holdsHydrogenSulfide())) {
            throw new EmptyScopeException(Message.of("empty.no_sour_own_gas"));
        }
        if (isShortConformity(scope.plan())) {
            Additions placed = ShortTest.withRows(scope, gases);
            return Phases.described(new TestSet(scope, placed.gases(), placed.notes()));
        }
        return Phases.described(new TestSet(scope, Revision.of(scope.plan()).withoutGaps(scope, gases), List.of()));
    }

    static Gas withTypeableDensity(Composition composition) {
        return Gas.of(composition, Math.rint(ReferenceMethods.standardDensity(composition) * 1e6) / 1e6);
    }
}
