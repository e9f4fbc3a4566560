package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.reference.Component;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;
import org.gasattest.reference.State;
import org.gasattest.reports.internal.record.Point;

/**
 * A point that was asked, with its gas.
 *
 * @param previousGas the gas before this one in the request; for the first, the same
 * @param previousRow what was asked just before; for the first row, the same
 */
record Sample(Point point, Gas gas, Gas previousGas, Row previousRow) {
    /** One row of the request. */
    record Row(Gas gas, double pressure, double temperature) {}

    /** At most so many of the points, evenly thinned. */
    static List<Sample> of(TestSet testSet, List<Point> points, int most) {
        Map<String, Integer> positions = new HashMap<>();
        testSet.mixtures().forEach(mixture -> positions.put(mixture.id(), positions.size()));
        Map<Integer, Map<State, Integer>> rows = new HashMap<>();
        List<Sample> samples = new ArrayList<>();
        for (Point point : thinned(points, most)) {
            int position = Objects.requireNonNull(positions.get(point.mixture()));
            GasStates own = testSet.gases().get(position).asked();
            GasStates before = testSet.gases().get(Math.max(position - 1, 0)).asked();
            int row = rows.computeIfAbsent(position, absent -> rowsOf(own))
                    .getOrDefault(new State(point.pressure(), point.temperature()), 0);
            boolean opensGas = row == 0 && position > 0 && before.size() > 0;
            samples.add(new Sample(
                    point,
                    own.gas(),
                    before.gas(),
                    opensGas ? rowAt(before, before.size() - 1) : rowAt(own, Math.max(row - 1, 0))));
        }
        return samples;
    }

    static <T> List<T> thinned(List<T> all, int most) {
        int count = Math.min(all.size(), most);
        return IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
                .toList();
    }

    private static Map<State, Integer> rowsOf(GasStates states) {
        Map<State, Integer> rows = new HashMap<>();
        for (int i = 0; i < states.size(); i++) {
            rows.put(new State(states.pressures()[i], states.temperatures()[i]), i);
        }
        return rows;
    }

    private static Row rowAt(GasStates states, int row) {
        return new Row(states.gas(), states.pressures()[row], states.temperatures()[row]);
    }

    Property property() {
        return point.property();
    }

    double pressure() {
        return point.pressure();
    }

    double temperature() {
        return point.temperature();
    }

    double fraction(Component component) {
        return gas.composition().orElseThrow().fraction(component);
    }
}
