package org.gasattest.harness.internal.attestation.testset;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.reference.State;

/**
 * States that cover a range evenly, from cold to warm. The temperature rises after every few states while the pressure
 * stays, so one input changes from row to row. The pressures are multiples of the golden ratio, so few come twice.
 *
 * @param pressureShift from 0 to 1, as a share of the range
 * @param temperatureShift from 0 to 1, as a share of the step between isotherms
 */
record Sweep(KeypadRounding keypad, double pressureShift, double temperatureShift) {
    static final double GOLDEN = 0.6180339887498949;

    /** The four corners, and a state between the warm or the cold two and the rest. */
    private static final int EDGE_STATES = 6;

    /** So many states; but the corners of the range are always among them. */
    List<State> withCorners(int count) {
        if (!keypad.isPlane()) {
            return Stream.of(List.of(at(0, 0)), line(count - 2), List.of(at(1, 1)))
                    .flatMap(List::stream)
                    .toList();
        }
        List<State> inner = inside(Math.max(0, count - EDGE_STATES));
        List<State> states = new ArrayList<>(List.of(at(0, 0), at(1, 0)));
        if (!inner.isEmpty()) {
            states.add(new State(inner.get(0).pressure(), keypad.temperatureAt(0)));
            states.addAll(inner);
            states.add(new State(inner.get(inner.size() - 1).pressure(), keypad.temperatureAt(1)));
        }
        states.addAll(List.of(at(1, 1), at(0, 1)));
        return states;
    }

    /** So many states with one corner, by turns. All four in each of a few states would weigh too much in the statistics. */
    List<State> withCorner(int count, int turn) {
        List<State> states = new ArrayList<>(inside(count - 1));
        boolean isWarm = turn % 4 >= 2;
        states.add(isWarm ? states.size() : 0, at((turn + 1) % 2, isWarm ? 1 : 0));
        return states;
    }

    List<State> inside(int count) {
        return keypad.isPlane() ? stairs(count, keypad::pressureAt) : line(count);
    }

    /** With as many states in each decade of pressure. */
    List<State> logarithmic(int count) {
        return stairs(count, keypad::pressureAtLog);
    }

    private List<State> stairs(int count, DoubleUnaryOperator pressureAt) {
        int isotherms = Math.max(1, (int) Math.rint(Math.min(count / 2.0, 2 * Math.sqrt(count))));
        List<State> states = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            int isotherm = (int) ((long) i * isotherms / count);
            states.add(new State(
                    pressureAt.applyAsDouble(fraction(pressureShift + (i - isotherm) * GOLDEN)),
                    keypad.temperatureAt((isotherm + temperatureShift) / isotherms)));
        }
        return states;
    }

    private List<State> line(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> at((i + temperatureShift) / count, (i + temperatureShift) / count))
                .toList();
    }

    private State at(double pressureShare, double temperatureShare) {
        return new State(keypad.pressureAt(pressureShare), keypad.temperatureAt(temperatureShare));
    }

    static double fraction(double turns) {
        return turns - Math.floor(turns);
    }
}
