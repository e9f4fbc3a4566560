package org.gasattest.harness.internal.subject.modbus;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.external.RequestLayout;
import org.gasattest.harness.internal.subject.mapping.Register;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reference.Component;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.SubjectIdentity.DeviceValue;

/**
 * Sends a device one state, to try an interface file before the long run. If the results are not as expected, the same
 * state goes to the same registers in other byte orders and units, until they are.
 */
public final class StateCheck {
    private static final int DIGITS = 8;

    /** Another reading of the interface file, and what to say if it is the right one. */
    private record Variant(List<Signal> inputs, List<Signal> outputs, Message hint) {}

    private final Device device;
    private final DeviceSession session;
    private final DeviceThread thread;
    private final List<Signal> inputs;
    private final double[] values;
    private final List<Expectation> expected;
    private final List<Signal> outputs;
    private final Misreadings before;
    private final Misreadings after;
    private final List<Note> faults = new ArrayList<>();
    private final List<Message> hints = new ArrayList<>();
    private CalculationCycle.Patience patience = CalculationCycle.Patience.FULL;
    private boolean hintsExplainAll;

    private StateCheck(
            Device device, DeviceSession session, DeviceThread thread, double[] values, List<Expectation> expected) {
        this.device = device;
        this.session = session;
        this.thread = thread;
        this.inputs = List.copyOf(device.interfaceFile().inputs().values());
        this.values = values;
        this.expected = expected;
        this.outputs = expected.stream()
                .map(each ->
                        Objects.requireNonNull(device.interfaceFile().outputs().get(each.property())))
                .toList();
        this.before = new Misreadings(session.registers());
        this.after = new Misreadings(session.registers());
    }

    /** The expected properties must be outputs of the device. */
    public static CheckedState of(Device device, Request request, int row, List<Expectation> expected) {
        double[] values = RequestLayout.of(request).values(row);
        return DeviceThread.run(device.address(), thread -> {
            try (DeviceSession session = DeviceSession.to(device)) {
                session.connect();
                return new StateCheck(device, session, thread, values, expected).run();
            }
        });
    }

    private CheckedState run() {
        List<DeviceValue> firmware = List.of();
        try {
            before.readAround(shownInputs());
            firmware = session.firmware(device.settings());
            faults.addAll(session.inTestMode(firmware, this::send));
            if (shownInputs().stream().allMatch(each -> before.words(each).isEmpty())) {
                hints.add(Message.of("modbus.inputs_unreadable"));
            } else if (faults.stream().anyMatch(each -> each.code().startsWith("device.illegal_"))) {
                hints.add(Message.of("modbus.fewer_registers"));
            }
        } catch (DeviceFault fault) {
            session.addressThatAnswers()
                    .ifPresentOrElse(
                            other -> hints.add(Message.of("modbus.other_framing", other)),
                            () -> faults.add(fault.note()));
        }
        session.remarks().forEach(remark -> hints.add(Message.just(remark)));
        List<CheckedState.Input> sent =
                IntStream.range(0, inputs.size()).mapToObj(this::input).toList();
        List<CheckedState.Output> got =
                IntStream.range(0, outputs.size()).mapToObj(this::output).toList();
        CheckedState state = new CheckedState(firmware, sent, got, faults, hints);
        if (state.isSound() || hintsExplainAll) {
            return state;
        }
        return new CheckedState(
                firmware,
                sent,
                got,
                faults,
                Stream.concat(hints.stream(), before.ofInputs(shownInputs()).stream())
                        .toList());
    }

    private List<Signal> shownInputs() {
        return inputs.stream().map(Signal::asShown).toList();
    }

    private void send() throws DeviceFault {
        // Outputs that the device will not give must not keep the state from being sent: their neighbours may tell.
        after.readAround(outputs);
        CalculationCycle cycle = new CalculationCycle(
                session.control(),
                thread,
                outputs.stream().filter(each -> !after.words(each).isEmpty()).toList());
        double[] earlier = cycle.last();
        Optional<DeviceFault> fault =
                DeviceFault.unlessSilence(() -> cycle.put(inputs, values, CalculationCycle.Patience.FULL));
        fault.ifPresent(each -> faults.add(each.note()));
        after.readAround(Stream.concat(shownInputs().stream(), outputs.stream()).toList());
        patience = cycle.slowest().isZero() ? CalculationCycle.Patience.USUAL : CalculationCycle.Patience.FULL;
        if (!cycle.slowest().isZero()) {
            hints.add(Message.of("modbus.needs_longer", cycle.slowest().toMillis() / 1000.0));
        }
        List<Integer> unexplained = new ArrayList<>();
        for (int i = 0; i < outputs.size(); i++) {
            if (!output(i).agrees()) {
                Optional<Message> hint = after.ofOutput(outputs.get(i), expected.get(i));
                hint.ifPresent(hints::add);
                unexplained.addAll(hint.isEmpty() ? List.of(i) : List.of());
            }
        }
        hintsExplainAll = unexplained.isEmpty() || tryVariants(unexplained);
        if (!hintsExplainAll && fault.isEmpty() && earlier.length > 0 && Arrays.equals(earlier, cycle.last())) {
            hints.add(Message.of("modbus.results_unchanged"));
        }
    }

    private boolean tryVariants(List<Integer> wrong) throws DeviceFault {
        device.notes().accept(Message.of("modbus.trying_variants"));
        for (Variant variant : variants()) {
            List<Signal> watched = wrong.stream().map(variant.outputs::get).toList();
            boolean fits = IntStream.range(0, values.length)
                    .allMatch(i -> variant.inputs
                            .get(i)
                            .place()
                            .fits(variant.inputs.get(i).number(values[i])));
            if (fits
                    && DeviceFault.unlessSilence(() -> new CalculationCycle(session.control(), thread, watched)
                                    .put(variant.inputs, values, patience))
                            .isEmpty()) {
                Map<Register, List<Integer>> read = session.registers()
                        .read(watched.stream().map(Signal::place).toList());
                if (wrong.stream()
                        .allMatch(i -> expected.get(i)
                                .isMetBy(
                                        variant.outputs.get(i),
                                        read.getOrDefault(variant.outputs.get(i).place(), List.of())))) {
                    hints.add(variant.hint);
                    return true;
                }
            }
        }
        return false;
    }

    private List<Variant> variants() {
        List<Variant> variants = new ArrayList<>();
        for (int order : Misreadings.orders()) {
            UnaryOperator<List<Signal>> reordered = signals -> signals.stream()
                    .map(each -> Misreadings.inOrder(each, order))
                    .toList();
            variants.add(new Variant(
                    reordered.apply(inputs),
                    reordered.apply(outputs),
                    Message.of(
                            "modbus.wrong_order",
                            Register.usualOrders(Float.BYTES).get(order))));
        }
        List<Signal> components = inputs.stream()
                .filter(each -> Component.byId(each.key()).isPresent())
                .toList();
        for (Signal input : inputs) {
            // The components are likely to share one unit, so they change together.
            List<Signal> group = components.contains(input) ? components : List.of(input);
            for (Signal other : group.get(0).equals(input) ? input.inOtherUnits() : List.<Signal>of()) {
                String unit = other.unit().name();
                variants.add(new Variant(
                        inputs.stream()
                                .map(each -> group.contains(each) ? inUnit(each, unit) : each)
                                .toList(),
                        outputs,
                        Message.of(
                                "modbus.wrong_input_unit",
                                group.stream().map(Signal::key).toList(),
                                unit)));
            }
        }
        variants.removeIf(variant -> variant.inputs.equals(inputs));
        return variants;
    }

    private static Signal inUnit(Signal signal, String unit) {
        return signal.inOtherUnits().stream()
                .filter(other -> other.unit().name().equals(unit))
                .findFirst()
                .orElse(signal);
    }

    private CheckedState.Input input(int i) {
        Signal input = inputs.get(i);
        List<Integer> words = input.place().encode(input.number(values[i]));
        return new CheckedState.Input(
                input, shown(input.asShown(), before), input.place().show(words), words, shown(input.asShown(), after));
    }

    private CheckedState.Output output(int i) {
        Signal output = outputs.get(i);
        Expectation wanted = expected.get(i);
        return new CheckedState.Output(
                output,
                shown(output, after),
                after.words(output),
                output.number(wanted.value())
                        .round(new MathContext(DIGITS))
                        .stripTrailingZeros()
                        .toPlainString(),
                wanted.deviation(output, after.words(output)),
                wanted.tolerance());
    }

    private static String shown(Signal signal, Misreadings reading) {
        return reading.words(signal).isEmpty() ? "" : signal.place().show(reading.words(signal));
    }
}
