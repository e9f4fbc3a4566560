package org.gasattest.harness.internal.subject.modbus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.mapping.Register;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reference.Range;
import org.gasattest.reference.internal.text.Message;

/** Looks, by reading only, for another address, byte order or unit in which a device's numbers make sense. */
final class Misreadings {
    private static final List<Integer> SHIFTS = List.of(0, -1, 1);
    private static final int ORDERS = 4;
    private static final int LARGEST_POWER = 6;

    /** What a device may well hold when it is not under test, in our units. Any other input is a mole fraction. */
    private static final Map<String, Range> LIKELY = Map.of(
            InterfaceFile.PRESSURE, Range.of(0.05, 35),
            InterfaceFile.TEMPERATURE, Range.of(200, 400),
            InterfaceFile.STANDARD_DENSITY, Range.of(0.5, 1.5),
            InterfaceFile.HEATING_VALUE, Range.of(20, 60),
            InterfaceFile.RELATIVE_DENSITY, Range.of(0.4, 1.2));

    private static final Range LIKELY_FRACTION = Range.of(1e-6, 1);

    private final RegisterAccess device;
    private final Map<Register, List<Integer>> contents = new HashMap<>();

    Misreadings(RegisterAccess device) {
        this.device = device;
    }

    /** Reads the signals' registers, and those one address to either side. */
    void readAround(List<Signal> signals) throws DeviceFault {
        for (Signal signal : signals) {
            for (Signal moved : moved(signal)) {
                Register place = moved.place();
                contents.put(place.inOrder(""), List.of());
                Optional<DeviceFault> fault = DeviceFault.unlessSilence(
                        () -> device.readIfAllowed(place).ifPresent(words -> contents.put(place.inOrder(""), words)));
                // A neighbour is only a guess, and may be of another width.
                if (fault.isPresent() && place.equals(signal.place())) {
                    throw fault.get();
                }
            }
        }
    }

    /** An output may be in the other table too; an input can only be among the holding registers. */
    private static List<Signal> moved(Signal signal) {
        Register place = signal.place();
        Stream<Register.Bank> banks = signal.position() == 0
                ? Stream.of(place.bank())
                : Stream.of(place.bank(), Register.Bank.HOLDING, Register.Bank.INPUT);
        return banks.distinct()
                .flatMap(bank -> SHIFTS.stream().map(shift -> place.at(bank, place.address() + shift)))
                .filter(each -> each.address() >= 0 && each.end() <= Register.ADDRESSES)
                .map(signal::at)
                .toList();
    }

    /** Empty if the device refused. */
    List<Integer> words(Signal signal) {
        return contents.getOrDefault(signal.place().inOrder(""), List.of());
    }

    /** The signal in the usual order of this number, from 0 to 3; a single register has no order to get wrong. */
    static Signal inOrder(Signal signal, int order) {
        Register place = signal.place();
        return place.words() == 1
                ? signal
                : signal.at(
                        place.inOrder(Register.usualOrders(2 * place.words()).get(order)));
    }

    static List<Integer> orders() {
        return IntStream.range(0, ORDERS).boxed().toList();
    }

    /** The reading of an output that comes closest to what is expected, if that is close enough. */
    Optional<Message> ofOutput(Signal output, Expectation expected) {
        Stream<Signal> elsewhere = moved(output).stream()
                .flatMap(moved ->
                        Stream.concat(Stream.of(moved), orders().stream().map(order -> inOrder(moved, order))));
        return Stream.concat(elsewhere, output.inOtherUnits().stream())
                .filter(other -> expected.isMetBy(other, words(other)))
                .min(Comparator.comparingDouble(other -> Math.abs(expected.deviation(other, words(other)))))
                .map(other -> sentence(output, other))
                .or(() -> ofScale(output, expected));
    }

    private static Message sentence(Signal output, Signal other) {
        if (other.place().equals(output.place())) {
            return Message.of(
                    "modbus.wrong_output_unit", output.key(), other.unit().name());
        }
        if (other.place().bank() != output.place().bank()) {
            return Message.of(
                    "modbus.wrong_table",
                    output.key(),
                    other.place(),
                    other.place().order());
        }
        return other.place().address() == output.place().address()
                ? Message.of(
                        "modbus.wrong_output_order", output.key(), other.place().order())
                : Message.of(
                        "modbus.wrong_address",
                        output.key(),
                        other.place(),
                        other.place().order());
    }

    private Optional<Message> ofScale(Signal output, Expectation expected) {
        double ratio = 1 + expected.deviation(output, words(output)) / 100;
        return IntStream.rangeClosed(-LARGEST_POWER, LARGEST_POWER)
                .filter(power -> 100 * Math.abs(ratio * StrictMath.pow(10, power) - 1) <= expected.tolerance())
                .mapToObj(power -> Message.of(
                        "modbus.wrong_scale",
                        output.key(),
                        output.scale().scaleByPowerOfTen(power).toPlainString()))
                .findFirst();
    }

    /** What the inputs that the device held before the check say of the interface file. */
    List<Message> ofInputs(List<Signal> inputs) {
        long best = likely(inputs);
        List<Message> hints = ofUnits(inputs);
        for (int shift : SHIFTS) {
            List<Signal> moved = inputs.stream()
                    .map(each -> each.at(
                            each.place().at(each.place().bank(), each.place().address() + shift)))
                    .toList();
            if (likely(moved) > best) {
                best = likely(moved);
                hints = List.of(Message.of(
                        "modbus.unlikely_addresses",
                        inputs.get(0).key(),
                        moved.get(0).place()));
            }
        }
        for (int order : orders()) {
            long likely =
                    likely(inputs.stream().map(each -> inOrder(each, order)).toList());
            if (likely > best) {
                best = likely;
                hints = List.of(Message.of(
                        "modbus.unlikely_order",
                        Register.usualOrders(Float.BYTES).get(order)));
            }
        }
        return hints;
    }

    private List<Message> ofUnits(List<Signal> inputs) {
        List<Message> hints = new ArrayList<>();
        for (Signal input : inputs) {
            if (!words(input).isEmpty() && input.place().decode(words(input)) != 0 && !isLikely(input)) {
                input.inOtherUnits().stream()
                        .filter(this::isLikely)
                        .findFirst()
                        .ifPresent(other -> hints.add(Message.of(
                                "modbus.unlikely_unit",
                                input.key(),
                                input.place().show(words(input)),
                                other.unit().name())));
            }
        }
        return hints;
    }

    private long likely(List<Signal> inputs) {
        return inputs.stream().filter(this::isLikely).count();
    }

    /** A number next to 0 is what a wrong byte order makes of a round one, and says nothing. */
    private boolean isLikely(Signal input) {
        double number = words(input).isEmpty() ? 0 : input.place().decode(words(input));
        return Math.abs(number) >= LIKELY_FRACTION.min()
                && LIKELY.getOrDefault(input.key(), LIKELY_FRACTION).contains(input.value(number));
    }
}
