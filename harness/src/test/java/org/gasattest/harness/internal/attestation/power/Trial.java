package org.gasattest.harness.internal.attestation.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.attestation.run.Comparison;
import org.gasattest.harness.internal.attestation.run.NamedSubject;
import org.gasattest.harness.internal.attestation.testset.TestGas;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.verdict.Deviations;
import org.gasattest.harness.internal.attestation.verdict.Results;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.State;
import org.gasattest.reports.internal.record.Point;

/** One gas at some states, with the right values: a row for each property, NaN where it is not judged. */
record Trial(Gas gas, List<Property> properties, double[] pressures, double[] temperatures, double[][] right) {
    /** The largest deviation of a method, in percent, and whether it left a state unanswered. */
    record Outcome(double largest, boolean unanswered, String where) {}

    /** The gases of a test set, with the very points that its verdict rests on. */
    static List<Trial> of(TestSet testSet) {
        List<Property> properties = testSet.scope().properties();
        Comparison exact =
                Comparison.of(testSet, NamedSubject.builtIn(testSet.scope().reference()));
        Map<String, List<Point>> byMixture = exact.points().values().stream()
                .flatMap(points -> Results.compared(points).stream())
                .collect(Collectors.groupingBy(Point::mixture));
        List<Trial> trials = new ArrayList<>();
        for (TestGas gas : testSet.gases()) {
            GasStates asked = gas.asked();
            List<State> states = IntStream.range(0, asked.size())
                    .mapToObj(i -> new State(asked.pressures()[i], asked.temperatures()[i]))
                    .toList();
            double[][] right = new double[properties.size()][asked.size()];
            Arrays.stream(right).forEach(row -> Arrays.fill(row, Double.NaN));
            byMixture
                    .getOrDefault(gas.mixture().id(), List.of())
                    .forEach(point -> right[properties.indexOf(point.property())][
                                    states.indexOf(new State(point.pressure(), point.temperature()))] =
                            point.reference());
            trials.add(new Trial(asked.gas(), properties, asked.pressures(), asked.temperatures(), right));
        }
        return trials;
    }

    /** Equal for trials that ask the same, as many of different seeds do. */
    List<Object> key() {
        return List.of(gas, Arrays.toString(pressures), Arrays.toString(temperatures));
    }

    Outcome tryOn(Method method) {
        return tryOn(method, value -> value);
    }

    Outcome tryOn(Method method, DoubleUnaryOperator display) {
        double[][] values = new double[properties.size()][pressures.length];
        try {
            method.prepare(gas).fill(properties, pressures, temperatures, values);
        } catch (RuntimeException refused) {
            return new Outcome(0, true, "");
        }
        double largest = 0;
        boolean unanswered = false;
        int[] worst = new int[2];
        for (int j = 0; j < values.length; j++) {
            for (int i = 0; i < pressures.length; i++) {
                double size = Math.abs(
                        Deviations.percent(properties.get(j), display.applyAsDouble(values[j][i]), right[j][i]));
                unanswered |= Double.isNaN(size) && !Double.isNaN(right[j][i]);
                if (size > largest) {
                    largest = size;
                    worst = new int[] {j, i};
                }
            }
        }
        return new Outcome(
                largest,
                unanswered,
                properties.get(worst[0]).id() + " at " + (float) pressures[worst[1]] + " MPa, "
                        + (float) temperatures[worst[1]] + " K");
    }
}
