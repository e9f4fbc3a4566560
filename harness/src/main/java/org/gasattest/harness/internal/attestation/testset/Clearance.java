package org.gasattest.harness.internal.attestation.testset;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Range;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Plan.StateRanges;
import org.gasattest.reports.internal.text.Notes;

/**
 * Keeps the requested states so far inside the scope that a state which the device measures, within {@link
 * AsReadTolerance}, is in scope too, is gas if it must be, and is on the same branch of the method.
 */
final class Clearance {
    private static final double[] SIDES = {-1, 0, 1};

    private Clearance() {}

    static boolean isNeeded(TestScope scope) {
        return scope.hasStates() && !scope.plan().asRead().isEmpty();
    }

    private static double pressureShare(TestScope scope) {
        return isNeeded(scope) && scope.plan().asRead().contains(InterfaceFile.PRESSURE) ? AsReadTolerance.PRESSURE : 0;
    }

    private static double kelvins(TestScope scope) {
        return isNeeded(scope) && scope.plan().asRead().contains(InterfaceFile.TEMPERATURE)
                ? AsReadTolerance.TEMPERATURE
                : 0;
    }

    /** The pressures of a range that may be requested, with both ends; empty if it is too narrow. */
    static Optional<Range> pressures(TestScope scope, Range whole) {
        Range closed = scope.margins().pressures(GridLines.closed(whole));
        double share = pressureShare(scope);
        return share == 0
                ? Optional.of(closed)
                : inward(
                        closed.min() / (1 - share), closed.max() / (1 + share), closed.min() / 100, closed.max() / 100);
    }

    /** As {@link #pressures}. */
    static Optional<Range> temperatures(TestScope scope, Range whole) {
        Range closed = scope.margins().temperatures(GridLines.closed(whole));
        double kelvins = kelvins(scope);
        return kelvins == 0 ? Optional.of(closed) : inward(closed.min() + kelvins, closed.max() - kelvins, 0.01, 0.01);
    }

    /** Each end is rounded inward to a few digits. */
    private static Optional<Range> inward(double min, double max, double minResolution, double maxResolution) {
        double minScale = GridLines.scaleFor(minResolution);
        double maxScale = GridLines.scaleFor(maxResolution);
        double least = Math.ceil(min * minScale - 1e-9) / minScale;
        double most = Math.floor(max * maxScale + 1e-9) / maxScale;
        return least <= most ? Optional.of(Range.of(least, most)) : Optional.empty();
    }

    static void requireRoom(TestScope scope, StateRanges ranges) throws EmptyScopeException {
        if (pressures(scope, ranges.pressure()).isEmpty()) {
            throw new EmptyScopeException(
                    Message.of("empty.no_room_in_pressure", ranges.pressure(), 100 * AsReadTolerance.PRESSURE));
        }
        if (temperatures(scope, ranges.temperature()).isEmpty()) {
            throw new EmptyScopeException(
                    Message.of("empty.no_room_in_temperature", ranges.temperature(), AsReadTolerance.TEMPERATURE));
        }
    }

    /** Tries the corners, and the middles of the sides, of the rectangle in which a reading may lie. */
    static boolean surrounds(TestScope scope, Grid grid, int index) {
        State state = grid.state(index);
        // A reading on the very edge of a range must not fall outside it by the last bit.
        double reach = 1 - 1e-9;
        Set<State> around = new LinkedHashSet<>();
        for (double across : SIDES) {
            for (double up : SIDES) {
                around.add(new State(
                        state.pressure() * (1 + reach * across * pressureShare(scope)),
                        state.temperature() + reach * up * kelvins(scope)));
            }
        }
        Gas gas = grid.states().gas();
        for (Method method : scope.methods()) {
            PreparedMethod prepared = method.prepare(gas);
            if (around.stream()
                            .map(each -> prepared.branch(each.pressure(), each.temperature()))
                            .distinct()
                            .count()
                    > 1) {
                return false;
            }
        }
        Grid near = Grid.of(scope, grid.properties(), gas, around).clearOf(scope.margins());
        return grid.properties().stream()
                .filter(property -> Double.isFinite(grid.reference(property, index)))
                .allMatch(property -> near.references(property).count() == around.size());
    }

    static List<Note> notes(TestScope scope) {
        List<Note> notes = new ArrayList<>();
        if (pressureShare(scope) > 0) {
            notes.add(Notes.of(
                    "testset.clear-in-pressure",
                    100 * AsReadTolerance.PRESSURE,
                    pressures(scope, scope.hull(StateRanges::pressure)).orElseThrow()));
        }
        if (kelvins(scope) > 0) {
            notes.add(Notes.of(
                    "testset.clear-in-temperature",
                    AsReadTolerance.TEMPERATURE,
                    temperatures(scope, scope.hull(StateRanges::temperature)).orElseThrow()));
        }
        return notes;
    }
}
