package org.gasattest.harness.internal.attestation.testset;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.text.Notes;

/** What the digits of a device's display allow: a value is asked for only if its rounding uses at most half the limit. */
final class Display {
    static final Display EXACT = new Display(Map.of());

    /** In percent, where the plan sets no limit: the least error that Table 1 gives. */
    private static final double WITHOUT_LIMIT = 0.2;

    /** So that a value whose rounding uses exactly half the limit is kept. */
    private static final double BINARY_SLACK = 1 + 1e-9;

    private static final int MOST_DIGITS = 30;

    private final Map<Property, Readout> readouts;

    /**
     * One property on the display.
     *
     * @param significant whether the count is of significant digits, and not of decimal places
     * @param zero the value that is shown as 0
     * @param unit the step in the value that is shown as a step of 1
     * @param limit in percent
     */
    private record Readout(int count, boolean significant, double zero, double unit, double limit) {
        boolean shows(double value, int digits) {
            return !(rounding(value, digits) > BINARY_SLACK * limit / 2);
        }

        double rounding(double value, int digits) {
            double shown = Math.abs((value - zero) / unit);
            double place = significant ? Math.floor(StrictMath.log10(shown)) + 1 - digits : -digits;
            return 100 * (StrictMath.pow(10, place) / 2) * Math.abs(unit / value);
        }

        int countFor(double value) {
            int digits = count;
            while (digits < MOST_DIGITS && !shows(value, digits)) {
                digits++;
            }
            return digits;
        }
    }

    private Display(Map<Property, Readout> readouts) {
        this.readouts = readouts;
    }

    static Display of(Plan plan, InterfaceFile units) {
        Map<Property, Readout> readouts = new EnumMap<>(Property.class);
        plan.decimals().forEach((property, count) -> readouts.put(property, readout(plan, units, property, count)));
        plan.digits().forEach((property, count) -> readouts.put(property, readout(plan, units, property, count)));
        return new Display(readouts);
    }

    private static Readout readout(Plan plan, InterfaceFile units, Property property, int count) {
        Signal output = units.outputs().get(property);
        double zero = output == null ? 0 : output.valueOfCell(BigDecimal.ZERO);
        double unit = output == null ? 1 : output.valueOfCell(BigDecimal.ONE) - zero;
        return new Readout(
                count,
                plan.digits().containsKey(property),
                zero,
                unit,
                limitOf(plan, property).orElse(WITHOUT_LIMIT));
    }

    /** The tighter one, if the plan has two. */
    private static Optional<Double> limitOf(Plan plan, Property property) {
        return Stream.concat(
                        SoftwareError.limitOn(plan, property).stream(),
                        Stream.ofNullable(plan.limits().get(property)))
                .min(Double::compare);
    }

    /** True too for NaN, which is not asked for. */
    boolean shows(Property property, double value) {
        Readout readout = readouts.get(property);
        return readout == null || readout.shows(value, readout.count);
    }

    /** In percent: the most that the display can move a value. */
    double rounding(Property property, double value) {
        Readout readout = readouts.get(property);
        return readout == null ? 0 : readout.rounding(value, readout.count);
    }

    /** For each property that has too few digits for a value of the test set: the count that would show them all. */
    Map<Property, Integer> lacking(TestSet testSet) {
        Map<Property, Integer> needed = new EnumMap<>(Property.class);
        readouts.forEach((property, readout) -> {
            if (testSet.scope().properties().contains(property)) {
                testSet.gases().stream()
                        .flatMapToDouble(gas -> gas.grid(property).references(property))
                        .mapToInt(readout::countFor)
                        .filter(count -> count > readout.count)
                        .forEach(count -> needed.merge(property, count, Math::max));
            }
        });
        return needed;
    }

    Message tooFew(Map<Property, Integer> needed) {
        List<Message> causes = new ArrayList<>();
        needed.forEach((property, count) -> {
            Readout readout = Objects.requireNonNull(readouts.get(property));
            causes.add(
                    readout.significant
                            ? Message.of("empty.few_digits", property, readout.count, readout.limit, count)
                            : Message.of("empty.few_decimals", property, readout.count, readout.limit, count));
        });
        return Message.of("empty.display").because(Message.joined("; ", causes));
    }

    /** What the display does to each property that it is given for. */
    List<Note> notes(TestScope scope, Map<Property, Integer> needed) {
        List<Note> notes = new ArrayList<>();
        readouts.forEach((property, readout) -> {
            if (!scope.properties().contains(property)) {
                notes.add(Notes.of("testset.display-unused", property));
                return;
            }
            notes.add(
                    limitOf(scope.plan(), property).isPresent()
                            ? Notes.of("testset.display", property, readout.limit / 2)
                            : Notes.of("testset.display-no-limit", property, readout.limit / 2));
            Integer count = needed.get(property);
            if (count != null) {
                notes.add(
                        readout.significant
                                ? Notes.of("warning.display-digits", property, readout.count, count)
                                : Notes.of("warning.display-decimals", property, readout.count, count));
            }
        });
        return notes;
    }
}
