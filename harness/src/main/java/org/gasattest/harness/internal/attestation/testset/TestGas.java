package org.gasattest.harness.internal.attestation.testset;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.State;
import org.gasattest.reports.internal.record.Mixture;
import org.jspecify.annotations.Nullable;

/** A mixture with its grids, and the states of them that a subject is asked, each once. */
public final class TestGas {
    private final Mixture mixture;
    private final List<Grid> grids;
    private final List<int[]> rows = new ArrayList<>();
    private final GasStates asked;
    private final List<Note> notes;

    private TestGas(Mixture mixture, Gas gas, List<Grid> grids, List<Note> notes) {
        this.mixture = mixture;
        this.notes = notes;
        this.grids = grids;
        Map<State, Integer> rowOfState = new LinkedHashMap<>();
        for (Grid grid : grids) {
            GasStates states = grid.states();
            int[] rowsOfGrid = new int[states.size()];
            for (int i = 0; i < rowsOfGrid.length; i++) {
                State state = new State(states.pressures()[i], states.temperatures()[i]);
                rowsOfGrid[i] = grid.isAsked(i) ? rowOfState.computeIfAbsent(state, fresh -> rowOfState.size()) : -1;
            }
            rows.add(rowsOfGrid);
        }
        this.asked = new GasStates(
                gas,
                rowOfState.keySet().stream().mapToDouble(State::pressure).toArray(),
                rowOfState.keySet().stream().mapToDouble(State::temperature).toArray());
    }

    /** The same, with the rows of {@link #asked()} at other states. */
    TestGas(TestGas requested, GasStates measured) {
        this.mixture = requested.mixture;
        this.notes = requested.notes;
        this.grids = requested.grids;
        this.rows.addAll(requested.rows);
        this.asked = measured;
    }

    /** The gas must be in scope. Its position in the set, from 0, gives it its id. */
    static TestGas of(
            TestScope scope, Gas gas, int position, long seed, @Nullable String name, @Nullable Integer band) {
        Mixture mixture = new Mixture(
                idAt(position),
                name,
                band,
                gas.standardDensity().orElseThrow(),
                gas.composition().orElseThrow().fractions());
        return new TestGas(mixture, gas, Revision.of(scope.plan()).grids(scope, gas, position, seed), List.of());
    }

    static TestGas aimed(Grid grid, int position, Note purpose) {
        Gas gas = grid.states().gas();
        Mixture mixture = new Mixture(
                idAt(position),
                null,
                null,
                gas.standardDensity().orElseThrow(),
                gas.composition().orElseThrow().fractions(),
                purpose,
                List.of());
        return new TestGas(mixture, gas, List.of(grid), List.of());
    }

    /** The id of the mixture at a position in the set, from 0. */
    public static String idAt(int position) {
        return "M" + (position + 1);
    }

    /** The same gas at another position in the set, and at other states. */
    TestGas at(int position, Grid grid) {
        Mixture moved = new Mixture(
                idAt(position),
                mixture.name(),
                mixture.band(),
                mixture.rhoC(),
                mixture.composition(),
                mixture.purpose(),
                List.of());
        return new TestGas(moved, asked.gas(), List.of(grid), notes);
    }

    TestGas withNotes(List<Note> onReading) {
        return new TestGas(mixture, asked.gas(), grids, onReading);
    }

    /** The further states join the grid that has the same properties. */
    TestGas withMore(Grid further) {
        List<Grid> joined = grids.stream()
                .map(grid -> grid.properties().equals(further.properties()) ? grid.followedBy(further) : grid)
                .toList();
        return new TestGas(mixture, asked.gas(), joined, notes);
    }

    TestGas withEnvelope(List<Mixture.Vertex> envelope) {
        Mixture mapped = new Mixture(
                mixture.id(),
                mixture.name(),
                mixture.band(),
                mixture.rhoC(),
                mixture.composition(),
                mixture.purpose(),
                envelope);
        return new TestGas(mapped, asked.gas(), grids, notes);
    }

    /** The states that are left out for their phase, each once. */
    List<State> notGas() {
        return grids.stream().flatMap(Grid::notGas).distinct().toList();
    }

    /** How a gas of the plan's own was read and rounded. */
    public List<Note> notes() {
        return notes;
    }

    public Mixture mixture() {
        return mixture;
    }

    public GasStates asked() {
        return asked;
    }

    public Grid grid(Property property) {
        return grids.stream()
                .filter(grid -> grid.properties().contains(property))
                .findFirst()
                .orElseThrow();
    }

    /** The row within {@link #asked()} of a state of a grid that is in scope. */
    public int row(Grid grid, int state) {
        return rows.get(grids.indexOf(grid))[state];
    }

    /** The count of states in scope, for the property that has the fewest. */
    public int fewestInScope() {
        return grids.stream().mapToInt(Grid::fewestInScope).min().orElseThrow();
    }
}
