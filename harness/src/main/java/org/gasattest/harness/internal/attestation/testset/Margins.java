package org.gasattest.harness.internal.attestation.testset;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reference.internal.scope.UsualAlgorithm;
import org.gasattest.reports.internal.record.Plan.StateRanges;
import org.gasattest.reports.internal.text.Notes;

/**
 * Keeps a test to what every faithful program of a method must answer. Such a program checks the method's limits in its
 * own units and arithmetic, and solves the equation by the usual algorithm.
 */
final class Margins {

    /** Up to 1200 psia, and 32 to 130 F. */
    private static final StateRanges OF_AGA8_GROSS = new StateRanges(Range.of(0, 8.27), Range.of(273.2, 327.5));

    /** Where a standard states its limits in other units than MPa absolute and K, the ends are rounded inwards. */
    private static final Map<String, StateRanges> IN_OTHER_UNITS = Map.of(
            "aga8-gross-1",
            OF_AGA8_GROSS,
            "aga8-gross-2",
            OF_AGA8_GROSS,
            // -23 to 65 degrees Celsius.
            "sgerg-88",
            new StateRanges(Range.POSITIVE, Range.of(250.2, 338.1)),
            "gost-r-70927-2023",
            new StateRanges(Range.of(0, CorrectorParts.COLD_PRESSURE), Range.POSITIVE));

    /** In MPa and K. In binary, -23.15 + 273.15 is less than 250, so an input with another zero stays off a limit. */
    private static final Map<String, Double> OFF_CONVERTED_LIMIT =
            Map.of(InterfaceFile.PRESSURE, 1e-6, InterfaceFile.TEMPERATURE, 0.01);

    /** In mole fraction: the last digit that a keypad takes. */
    private static final double IN_FRACTION = 1e-4;

    private final TestScope scope;
    private final List<Method> implemented;

    Margins(TestScope scope) {
        this.scope = scope;
        this.implemented = Revision.of(scope.plan()).keepsMargins()
                ? Stream.concat(
                                Stream.of(scope.reference())
                                        .filter(each -> scope.plan().conformity()),
                                scope.declared().stream())
                        .toList()
                : List.of();
    }

    boolean areKept() {
        return !implemented.isEmpty();
    }

    /** The part of a closed range that may be asked; all of it, if it lies wholly in the margin. */
    Range pressures(Range range) {
        return toAsk(range, InterfaceFile.PRESSURE, StateRanges::pressure, Scope::pressure);
    }

    /** As {@link #pressures}. */
    Range temperatures(Range range) {
        return toAsk(range, InterfaceFile.TEMPERATURE, StateRanges::temperature, Scope::temperature);
    }

    private Range toAsk(
            Range range, String key, Function<StateRanges, Range> ofStated, Function<Scope, Range> ofScope) {
        for (Method method : implemented) {
            StateRanges stated = IN_OTHER_UNITS.get(method.id());
            range = stated == null
                    ? range
                    : range.intersect(ofStated.apply(stated)).orElse(range);
            for (Property property : scope.properties()) {
                range = offConverted(range, ofScope.apply(method.scope(property)), key);
            }
        }
        return range;
    }

    private Range offConverted(Range range, Range limits, String key) {
        Signal input = scope.interfaceFile().inputs().get(key);
        if (input == null || input.value(0.0) == 0 || range.min() == range.max()) {
            return range;
        }
        double room = Objects.requireNonNull(OFF_CONVERTED_LIMIT.get(key));
        double min = range.min() == limits.min() ? range.min() + room : range.min();
        double max = range.max() == limits.max() ? range.max() - room : range.max();
        return min <= max ? Range.of(min, max) : range;
    }

    /** The mole fractions that a gas at a corner of the scope may have of one component. */
    Range fractions(Component component) {
        Range range = scope.fractions(component);
        return areKept() && range.max() < 1 && range.max() - range.min() > 2 * IN_FRACTION
                ? Range.of(range.min(), range.max() - IN_FRACTION)
                : range;
    }

    /**
     * Which of the states lie in a margin.
     *
     * @param values a row for each property, with NaN where it is not tested
     */
    boolean[] tooClose(List<Property> properties, GasStates states, double[][] values) {
        boolean[] close = new boolean[states.size()];
        for (Method method : implemented) {
            Optional<NearbyInputs> nearby = around(method, states.gas());
            if (nearby.isEmpty()) {
                Arrays.fill(close, true);
                return close;
            }
            for (int i = 0; i < close.length; i++) {
                close[i] |= CorrectorParts.isOnSwitch(method, states.temperatures()[i]);
            }
            for (List<Property> alike : scope.propertiesByRange()) {
                List<Property> watched =
                        alike.stream().filter(properties::contains).toList();
                StateRanges whole = scope.ranges(alike.get(0));
                nearby.get()
                        .markUnsafe(
                                watched,
                                watched.stream()
                                        .map(each -> values[properties.indexOf(each)])
                                        .toArray(double[][]::new),
                                states,
                                new StateRanges(
                                        pressures(GridLines.closed(whole.pressure())),
                                        temperatures(GridLines.closed(whole.temperature()))),
                                close);
            }
        }
        return close;
    }

    /** False for a gas that lies in a margin at every state. */
    boolean admit(Gas gas) {
        return implemented.stream().allMatch(method -> around(method, gas).isPresent());
    }

    private Optional<NearbyInputs> around(Method method, Gas gas) {
        // The laboratory has chosen a plan's own gases, so they may lie on a limit.
        boolean choosesGases = scope.plan().gases().isEmpty();
        return NearbyInputs.of(method, gas, choosesGases)
                .filter(nearby ->
                        !choosesGases || !isOnALimit(method, gas.composition().orElseThrow()));
    }

    /** A program that adds or normalises fractions in binary may find such a gas to be beyond the limit. */
    private boolean isOnALimit(Method method, Composition composition) {
        return scope.properties().stream()
                .map(method::scope)
                .distinct()
                .flatMap(each -> each.compositionLimits().stream())
                .anyMatch(limit -> {
                    double total = limit.total(composition);
                    return total > 0
                            && total < 1
                            && (total == limit.fraction().min()
                                    || total == limit.fraction().max());
                });
    }

    List<Note> notes() {
        return implemented.stream()
                .filter(method -> scope.hasStates())
                .map(method -> Notes.of(
                        method instanceof UsualAlgorithm ? "testset.margins-of-sgerg" : "testset.margins", method.id()))
                .distinct()
                .toList();
    }
}
