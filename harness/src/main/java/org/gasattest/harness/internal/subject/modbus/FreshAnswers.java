package org.gasattest.harness.internal.subject.modbus;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.external.RequestLayout;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reports.internal.text.Notes;

/**
 * Takes a result only once it was seen to follow from its inputs. A result that equals the one before may be right or
 * stale. So the device is then led to a distant state and back, and must follow both ways.
 */
final class FreshAnswers {
    /** How far two answers to one state may differ, as those of a solver that starts from its last root do. */
    private static final double REPEATABLE = 2e-5;

    private static final int CANDIDATES = 16;
    private static final int DETOURS = 3;

    /** Of all inputs, the pressure moves a property most. */
    private static final double PRESSURE_WEIGHT = 20;

    private final CalculationCycle cycle;
    private final RequestLayout layout;
    private final List<Signal> inputs;
    private final List<Signal> outputs;
    private final List<double[]> candidates;
    private final double longestWait;
    private CalculationCycle.Patience patience = CalculationCycle.Patience.FULL;

    FreshAnswers(CalculationCycle cycle, Request request, RequestLayout layout, List<Signal> outputs) {
        this.cycle = cycle;
        this.layout = layout;
        this.inputs = List.copyOf(request.interfaceFile().inputs().values());
        this.outputs = outputs;
        this.longestWait = request.interfaceFile().modbus().longestWait().toMillis() / 1000.0;
        this.candidates = IntStream.range(0, CANDIDATES)
                .map(i -> (int) ((request.size() - 1L) * i / (CANDIDATES - 1)))
                .distinct()
                .mapToObj(layout::values)
                .toList();
    }

    /** Before the run: a state, another and the first again. That also shows how long the device takes. */
    void rehearse(int row) throws DeviceFault {
        double[] values = layout.values(row);
        double[] first = reading(values);
        boolean answers = hasResult(first);
        for (double[] other : detours(values).stream().limit(1).toList()) {
            answers |= hasResult(reading(other));
        }
        if (!answers) {
            throw new DeviceFault(Notes.of("device.no_results", longestWait));
        }
        if (!repeats(inOurUnits(first), inOurUnits(reading(values)))) {
            throw lagging();
        }
        patience = CalculationCycle.Patience.USUAL;
    }

    private boolean hasResult(double[] reading) {
        return IntStream.range(0, reading.length).anyMatch(i -> cycle.isResult(i, reading[i]));
    }

    /** In our units; NaN where the device has no result. */
    double[] to(int row) throws DeviceFault {
        return inOurUnits(reading(layout.values(row)));
    }

    private double[] inOurUnits(double[] reading) {
        return IntStream.range(0, reading.length)
                .mapToDouble(i -> cycle.isResult(i, reading[i]) ? outputs.get(i).value(reading[i]) : Double.NaN)
                .toArray();
    }

    private double[] reading(double[] values) throws DeviceFault {
        double[] before = cycle.last();
        if (cycle.holds(inputs, values)) {
            return before;
        }
        double[] reading = cycle.put(inputs, values, patience);
        List<Integer> doubtful =
                unchanged(IntStream.range(0, reading.length).boxed().toList(), before, reading);
        if (doubtful.isEmpty()) {
            return reading;
        }
        for (double[] other : detours(values)) {
            doubtful = doubtful.isEmpty()
                    ? doubtful
                    : unchanged(doubtful, reading, cycle.put(inputs, other, CalculationCycle.Patience.FULL));
        }
        if (!doubtful.isEmpty()) {
            throw new DeviceFault(
                    Notes.of("device.stale", outputs.get(doubtful.get(0)).key(), longestWait));
        }
        double[] again = cycle.put(inputs, values, CalculationCycle.Patience.FULL);
        if (repeats(inOurUnits(reading), inOurUnits(again))) {
            return again;
        }
        if (patience == CalculationCycle.Patience.FULL) {
            throw lagging();
        }
        // It was slower than ever before. Let it finish, and be patient from now on.
        patience = CalculationCycle.Patience.FULL;
        return cycle.afterLongestWait(inputs);
    }

    private List<Integer> unchanged(List<Integer> among, double[] before, double[] after) {
        return among.stream()
                .filter(i -> cycle.isResult(i, after[i]) && CalculationCycle.alike(before[i], after[i]))
                .toList();
    }

    /** The states of the request that are the farthest from this one. */
    private List<double[]> detours(double[] values) {
        return candidates.stream()
                .filter(other -> !Arrays.equals(other, values))
                .sorted(Comparator.comparingDouble(other -> -distance(values, other)))
                .limit(DETOURS)
                .toList();
    }

    private double distance(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .filter(i -> one[i] != other[i])
                .mapToDouble(i -> Math.abs(one[i] - other[i])
                        / (one[i] + other[i])
                        * (inputs.get(i).key().equals(InterfaceFile.PRESSURE) ? PRESSURE_WEIGHT : 1))
                .sum();
    }

    /** Whether two answers in our units are the same, as far as a device can be held to that. */
    boolean repeats(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .allMatch(i -> Double.compare(one[i], other[i]) == 0
                        || repeats(one[i], other[i], outputs.get(i).step()));
    }

    static boolean repeats(double first, double second, double step) {
        return Math.abs(first - second) <= REPEATABLE * Math.abs(first) + step;
    }

    private DeviceFault lagging() {
        return new DeviceFault(Notes.of("device.lagging", longestWait));
    }
}
