package org.gasattest.benchmarks.internal.suite;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Range;
import org.gasattest.reference.State;

/** The gas and the states that the benchmarks share. Each call gets another pressure and another temperature. */
final class Workload {
    static final int STATES = 4096;

    /** Eight components that no equation lumps, of standard density 0.78 kg/m3. */
    static final Composition GAS = Composition.of(Map.of(
            Component.METHANE, 0.88,
            Component.ETHANE, 0.04,
            Component.PROPANE, 0.015,
            Component.N_BUTANE, 0.005,
            Component.ISOBUTANE, 0.01,
            Component.NITROGEN, 0.025,
            Component.CARBON_DIOXIDE, 0.015,
            Component.HYDROGEN_SULFIDE, 0.01));

    static final Range PRESSURE = Range.of(0.1, 12);
    static final Range TEMPERATURE = Range.of(250, 340);

    final double[] pressures = new double[STATES];
    final double[] temperatures = new double[STATES];
    private int next;

    Workload() {
        this(PRESSURE, TEMPERATURE, state -> true);
    }

    Workload(Range pressure, Range temperature, Predicate<State> wanted) {
        Random random = new Random(1);
        List<State> states = Stream.generate(() -> new State(
                        random.nextDouble(pressure.min(), pressure.max()),
                        random.nextDouble(temperature.min(), temperature.max())))
                .limit(10L * STATES)
                .filter(wanted)
                .limit(STATES)
                .toList();
        for (int i = 0; i < STATES; i++) {
            pressures[i] = states.get(i).pressure();
            temperatures[i] = states.get(i).temperature();
        }
    }

    /** The index of the next state. */
    int next() {
        next = (next + 1) & (STATES - 1);
        return next;
    }
}
