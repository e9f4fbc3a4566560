package org.gasattest.harness.internal.attestation.testset;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.reference.Component;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Defaults;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.text.Notes;
import org.jspecify.annotations.Nullable;

/**
 * What each value of a plan's {@code test_set} means. A released one never changes by a bit. The methods here are
 * those of the newest set, and an earlier one overrides what it does otherwise.
 */
public enum Revision {
    /** Release 1.0.0: the same even grids for every seed, in any phase. */
    FIRST(1) {
        @Override
        Set<Property> properties(Method method) {
            return ReleasedLists.propertiesOfFirst(method);
        }

        @Override
        public boolean takesUnnamed(Method method) {
            return SECOND.takesUnnamed(method);
        }

        @Override
        Set<Component> ownComponents(Method method) {
            return SECOND.ownComponents(method);
        }

        @Override
        List<Grid> grids(TestScope scope, Gas gas, int position, long seed) {
            return EvenGrids.of(scope, gas, position);
        }

        @Override
        List<TestGas> withoutGaps(TestScope scope, List<TestGas> gases) {
            return gases;
        }

        @Override
        Additions forConformity(TestScope scope, Table3Draw draw, List<TestGas> drawn) {
            return ComponentGases.after(scope, drawn);
        }

        @Override
        public boolean countsSetsLostToAFault() {
            return true;
        }

        @Override
        public boolean isAdjustable() {
            return false;
        }

        @Override
        boolean keepsMargins() {
            return false;
        }

        @Override
        boolean defersPhaseInScan() {
            return false;
        }

        @Override
        public boolean solvesForPeak() {
            return false;
        }

        @Override
        public Optional<Note> unexamined() {
            return Optional.of(Notes.of("testset.first-unexamined"));
        }
    },

    /** Release 1.1.0: states that follow the seed and leave no gap, and gases that aim at the method. */
    SECOND(2) {
        @Override
        Set<Property> properties(Method method) {
            return ReleasedLists.propertiesOfSecond(method);
        }

        @Override
        public boolean takesUnnamed(Method method) {
            return !ReleasedLists.released(method).isEmpty();
        }

        @Override
        Set<Component> ownComponents(Method method) {
            return ReleasedLists.ownComponentsOfSecond(method);
        }

        @Override
        boolean closesWidestGapsFirst() {
            return false;
        }

        @Override
        boolean keepsMargins() {
            return false;
        }

        @Override
        boolean defersPhaseInScan() {
            return false;
        }

        @Override
        public boolean solvesForPeak() {
            return false;
        }
    },
    /** The second, with the properties and components of today, and with {@link Margins}. */
    THIRD(3);

    public static final Revision NEWEST = THIRD;

    private final int number;

    Revision(int number) {
        this.number = number;
    }

    /** The number must be from 1 to that of {@link #NEWEST}. */
    public static Revision of(int number) {
        for (Revision revision : values()) {
            if (revision.number == number) {
                return revision;
            }
        }
        throw new IllegalArgumentException("there is no test set " + number);
    }

    public static Revision of(Plan plan) {
        return of(plan.testSet());
    }

    public int number() {
        return number;
    }

    /** What this set knows of the methods of a run. The subject is null for external software. */
    public Defaults.MethodLists lists(Plan plan, Method reference, @Nullable Method subject) {
        Set<Property> shared = EnumSet.allOf(Property.class);
        Stream.of(reference, subject, plan.scopeOf() == null ? null : PlannedMethods.byId(plan.scopeOf(), plan))
                .filter(Objects::nonNull)
                .forEach(method -> shared.retainAll(properties(method)));
        return new Defaults.MethodLists(
                List.copyOf(shared), ownComponents(reference).stream().sorted().toList());
    }

    Set<Component> ownComponents(Method method) {
        return method.ownComponents();
    }

    Set<Property> properties(Method method) {
        return Stream.of(Property.values()).filter(method::gives).collect(Collectors.toSet());
    }

    /** Whether a run of all the built-in methods includes this one. A later method must not fail a stored gate. */
    public boolean takesUnnamed(Method method) {
        return true;
    }

    /** Whether it can ask for a property of this method. */
    public boolean knows(Method method, Property property) {
        return properties(method).contains(property);
    }

    /** The states of a gas at a position in the set, from 0. */
    List<Grid> grids(TestScope scope, Gas gas, int position, long seed) {
        return SweptGrids.of(scope, gas, position, seed);
    }

    List<TestGas> withoutGaps(TestScope scope, List<TestGas> gases) {
        return Gaps.closed(scope, gases);
    }

    /** What a conformity test adds to the gases of Table 3. */
    Additions forConformity(TestScope scope, Table3Draw draw, List<TestGas> drawn) {
        return ConformityGases.after(scope, draw.witness(), drawn.size());
    }

    /** Whether a survey takes other sets of mixtures to have failed if the subject crashed or hung over them. */
    public boolean countsSetsLostToAFault() {
        return false;
    }

    /** Whether a survey's scan of a built-in method tests the phase only of a state that would change a result. */
    boolean defersPhaseInScan() {
        return true;
    }

    /** Whether a survey calculates the peak of its local model, and does not search for it. */
    public boolean solvesForPeak() {
        return true;
    }

    /** Whether it can leave out states by their phase, keep to a vendor's components, and follow an interface file. */
    public boolean isAdjustable() {
        return true;
    }

    /** Whether it asks only what every faithful program must answer. */
    boolean keepsMargins() {
        return true;
    }

    /** Whether the gases between the corners of a scope go to the widest gaps first. */
    boolean closesWidestGapsFirst() {
        return true;
    }

    /** What a reader of a result must know that this set does not examine. */
    public Optional<Note> unexamined() {
        return Optional.empty();
    }
}
