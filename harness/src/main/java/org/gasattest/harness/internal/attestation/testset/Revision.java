package org.gasattest.harness.internal.attestation.testset;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.text.Notes;

/** What each value of a plan's {@code test_set} means. A released one never changes by a bit. */
public enum Revision {
    /** Release 1.0.0: the same even grids for every seed, in any phase. */
    FIRST(1) {
        @Override
        Set<Property> properties(Method method) {
            return FirstRelease.properties(method);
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
        public Optional<Note> unexamined() {
            return Optional.of(Notes.of("testset.first-unexamined"));
        }
    },

    /** Release 1.1.0: states that follow the seed and leave no gap, and gases that aim at the method. */
    SECOND(2) {
        @Override
        Set<Property> properties(Method method) {
            return method.properties();
        }

        @Override
        List<Grid> grids(TestScope scope, Gas gas, int position, long seed) {
            return SweptGrids.of(scope, gas, position, seed);
        }

        @Override
        List<TestGas> withoutGaps(TestScope scope, List<TestGas> gases) {
            return Gaps.closed(scope, gases);
        }

        @Override
        Additions forConformity(TestScope scope, Table3Draw draw, List<TestGas> drawn) {
            return ConformityGases.after(scope, draw.witness(), drawn.size());
        }

        @Override
        public boolean countsSetsLostToAFault() {
            return false;
        }

        @Override
        public boolean isAdjustable() {
            return true;
        }

        @Override
        public Optional<Note> unexamined() {
            return Optional.empty();
        }
    };

    public static final Revision NEWEST = SECOND;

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

    /** The properties of a method that this set knows. */
    abstract Set<Property> properties(Method method);

    /** The states of a gas at a position in the set, from 0. */
    abstract List<Grid> grids(TestScope scope, Gas gas, int position, long seed);

    abstract List<TestGas> withoutGaps(TestScope scope, List<TestGas> gases);

    /** What a conformity test adds to the gases of Table 3. */
    abstract Additions forConformity(TestScope scope, Table3Draw draw, List<TestGas> drawn);

    /** Whether a survey takes other sets of mixtures to have failed if the subject crashed or hung over them. */
    public abstract boolean countsSetsLostToAFault();

    /** Whether it can leave out states by their phase, keep to a vendor's components, and follow an interface file. */
    public abstract boolean isAdjustable();

    /** What a reader of a result must know that this set does not examine. */
    public abstract Optional<Note> unexamined();
}
