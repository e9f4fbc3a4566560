package org.gasattest.harness.internal.subject.modbus;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.input.units.PropertyTerms;
import org.gasattest.harness.internal.subject.mapping.ModbusSettings;
import org.gasattest.harness.internal.subject.mapping.Register;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.text.Notes;

/**
 * Gives a device its inputs, and waits out its cycle of calculation. A reading has the numbers of the outputs'
 * registers, in the order in which they were given.
 */
final class CalculationCycle {
    /** Numbers that are closer count as one, so that a flickering last digit is neither a change nor unrest. */
    private static final double FLICKER = 1e-6;

    /** How long to wait for an output that has not changed. */
    enum Patience {
        /** The interface file's longest wait. */
        FULL,
        /** A few times the longest that the device has needed so far. */
        USUAL
    }

    private final DeviceControl device;
    private final ModbusSettings settings;
    private final DeviceThread thread;
    private final List<Signal> outputs;
    private Map<Register, List<Integer>> written = Map.of();
    private double[] last;
    private Duration slowest = Duration.ZERO;

    CalculationCycle(DeviceControl device, DeviceThread thread, List<Signal> outputs) throws DeviceFault {
        this.device = device;
        this.settings = device.vendor().modbus();
        this.thread = thread;
        this.outputs = outputs;
        this.last = read();
    }

    /** The reading before the next inputs. */
    double[] last() {
        return last;
    }

    /** The longest that results took, of those that were not there after the stated wait; else zero. */
    Duration slowest() {
        return slowest;
    }

    boolean holds(List<Signal> inputs, double[] values) {
        return contents(inputs, values).equals(written);
    }

    private static Map<Register, List<Integer>> contents(List<Signal> inputs, double[] values) {
        Map<Register, List<Integer>> contents = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            contents.put(
                    inputs.get(i).place(),
                    inputs.get(i).place().encode(inputs.get(i).number(values[i])));
        }
        return contents;
    }

    /** The steady reading for these inputs. An output in it that has not changed may be that of the state before. */
    double[] put(List<Signal> inputs, double[] values, Patience patience) throws DeviceFault {
        thread.pause(Duration.ZERO);
        written = contents(inputs, values);
        device.unlocked(() -> {
            List<Integer> count = device.count();
            int requests = device.put(written);
            if (device.showsInputsAtOnce()) {
                requireHeld(inputs);
            }
            device.start();
            double[] reading = settle(count, steadyFor(requests), patience);
            device.requireStarted();
            // A device may limit an input, or put a measurement in its place, only when its cycle comes round.
            requireHeld(inputs);
            last = reading;
        });
        return last;
    }

    /** The steady reading once the device has had all the time that it may need. */
    double[] afterLongestWait(List<Signal> inputs) throws DeviceFault {
        thread.pause(settings.longestWait());
        last = settle(List.of(), settings.pause(), Patience.USUAL);
        requireHeld(inputs);
        return last;
    }

    /** Between two writes a device may calculate with half a state, and show that result for a whole cycle. */
    private Duration steadyFor(int requests) {
        boolean mayBeHalf = requests > 1 && settings.start().isEmpty();
        if (mayBeHalf) {
            return settings.pause().plus(slowest.multipliedBy(3).dividedBy(2));
        }
        return settings.ready() != null && settings.ready().value() != null ? Duration.ZERO : settings.pause();
    }

    private void requireHeld(List<Signal> inputs) throws DeviceFault {
        Map<Register, List<Integer>> held = device.shown(inputs);
        for (Signal input : inputs) {
            List<Integer> sent = Objects.requireNonNull(written.get(input.place()));
            List<Integer> back = Objects.requireNonNull(held.get(input.place()));
            if (!isSame(input.place(), sent, back)) {
                throw DeviceFault.notTaken(Notes.of(
                        "device.input_changed",
                        input.key(),
                        input.place().show(sent),
                        input.place().show(back),
                        input.asShown().place()));
            }
        }
    }

    /** A device may keep a float in another unit or type, and so give it back with another last bit. */
    static boolean isSame(Register register, List<Integer> one, List<Integer> other) {
        double number = register.decode(one);
        return one.equals(other)
                || (register.type().isFloat()
                        && Double.isFinite(number)
                        && Math.abs(register.decode(other) - number) <= Signal.FLOAT_NOISE * Math.abs(number));
    }

    private double[] settle(List<Integer> count, Duration steadyFor, Patience patience) throws DeviceFault {
        long start = System.nanoTime();
        thread.pause(settings.pause());
        double[] shown = null;
        Duration since = Duration.ZERO;
        boolean late = false;
        for (boolean first = true; ; first = false) {
            Duration now = Duration.ofNanos(System.nanoTime() - start);
            double[] reading = device.isReady(count) ? read() : null;
            if (reading == null || shown == null || !alike(shown, reading)) {
                if (!first && now.compareTo(settings.longestWait()) > 0) {
                    throw new DeviceFault(reading == null ? notReady() : unsteady());
                }
                shown = reading;
                since = now;
                late = !first;
            } else if (now.minus(since).compareTo(steadyFor) >= 0 && now.compareTo(waitFor(reading, patience)) >= 0) {
                slowest = late ? Collections.max(List.of(slowest, since)) : slowest;
                return reading;
            }
            thread.pause(steadyFor.isZero() && reading != null && first ? Duration.ZERO : device.poll());
        }
    }

    /** Many a device shows 0 or NaN while it calculates, so that is no result yet. */
    private Duration waitFor(double[] reading, Patience patience) {
        Duration usual = Collections.min(
                List.of(settings.longestWait(), slowest.plus(settings.pause()).multipliedBy(3)));
        Duration wait = Duration.ZERO;
        for (int i = 0; i < reading.length; i++) {
            if (alike(reading[i], last[i])) {
                wait = patience == Patience.FULL ? settings.longestWait() : usual;
            } else if (!isResult(i, reading[i])) {
                return settings.longestWait();
            }
        }
        return wait;
    }

    boolean isResult(int output, double number) {
        Signal signal = outputs.get(output);
        return PropertyTerms.isAnswer(Property.byId(signal.key()).orElseThrow(), signal.value(number));
    }

    private double[] read() throws DeviceFault {
        Map<Register, List<Integer>> contents =
                device.registers().read(outputs.stream().map(Signal::place).toList());
        return outputs.stream()
                .map(Signal::place)
                .mapToDouble(each -> each.decode(Objects.requireNonNull(contents.get(each))))
                .toArray();
    }

    private static boolean alike(double[] one, double[] other) {
        return IntStream.range(0, one.length).allMatch(i -> alike(one[i], other[i]));
    }

    static boolean alike(double one, double other) {
        return Double.compare(one, other) == 0 || Math.abs(one - other) / Math.abs(one) <= FLICKER;
    }

    private Note notReady() {
        return Notes.of(
                "device.not_ready",
                Objects.requireNonNull(settings.ready()).register(),
                settings.longestWait().toMillis() / 1000.0);
    }

    private Note unsteady() {
        return Notes.of("device.unsteady", settings.longestWait().toMillis() / 1000.0);
    }
}
