package org.gasattest.harness.internal.subject.mapping;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Range;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Numbers;

/**
 * The inputs that a vendor's software can hold exactly. A test set is made of these alone, so the reference is
 * evaluated at what the software was given, and that can be repeated from the interface file without the software.
 */
public final class ExactInputs {
    /** In MPa. From 0.1 MPa up, a conformity test needs pressures that are at most 30 % apart. */
    private static final double COARSEST_PRESSURE = 0.01;

    private static final double COARSEST_STANDARD_DENSITY = 0.001;
    private static final double COARSEST_FRACTION = 0.0001;
    private static final double COARSEST_SHARE_OF_RANGE = 0.01;

    /** Mole fractions and standard densities of test gases have at most six decimals. */
    private static final int DECIMALS = 6;

    private static final double HALF_A_DECIMAL = 0.5e-6;

    /** Where a rounded value may lie, to be tried in this order. */
    private enum Side {
        EITHER,
        BELOW,
        ABOVE;

        Range of(double value) {
            return Range.of(this == ABOVE ? value : 0, this == BELOW ? value : Double.MAX_VALUE);
        }
    }

    private final Map<String, Signal> inputs;

    ExactInputs(Map<String, Signal> inputs) {
        this.inputs = inputs;
    }

    /** Refuses inputs whose steps would leave gaps in the test. The ranges are in MPa and K. */
    public void requireFineEnough(Range pressure, Range temperature) {
        for (Signal input : inputs.values()) {
            double coarsest = switch (input.key()) {
                case InterfaceFile.PRESSURE -> Math.min(COARSEST_PRESSURE, coarsestIn(pressure));
                case InterfaceFile.TEMPERATURE -> coarsestIn(temperature);
                case InterfaceFile.STANDARD_DENSITY -> COARSEST_STANDARD_DENSITY;
                default -> Component.byId(input.key()).isPresent() ? COARSEST_FRACTION : Double.POSITIVE_INFINITY;
            };
            if (input.step() > coarsest * (1 + 1e-9)) {
                throw BadInputException.of(
                        "interface.too_coarse", input.key(), inUnit(input, input.step()), inUnit(input, coarsest));
            }
        }
    }

    private static double coarsestIn(Range range) {
        return range.min() == range.max()
                ? Double.POSITIVE_INFINITY
                : COARSEST_SHARE_OF_RANGE * (range.max() - range.min());
    }

    private static Message inUnit(Signal input, double step) {
        BigDecimal number =
                new BigDecimal(Decimals.significant(step / input.unit().size(), 3));
        String unit = input.unit().name();
        return unit.isEmpty() ? Message.just(number) : Message.joined(" ", List.of(number, unit));
    }

    /** The held pressure in MPa, inside the range, that is the shortest to type within the slack, or else the nearest. */
    public double pressure(double wanted, double slack, Range within) {
        return state(InterfaceFile.PRESSURE, wanted, slack, within);
    }

    /** As {@link #pressure}, in K. */
    public double temperature(double wanted, double slack, Range within) {
        return state(InterfaceFile.TEMPERATURE, wanted, slack, within);
    }

    private double state(String key, double wanted, double slack, Range within) {
        Signal input = inputs.get(key);
        // A range that is a single point may lie between two held values. Writing the request checks how far off it is.
        return input == null ? wanted : input.shortest(wanted, slack, within).orElse(wanted);
    }

    /** The nearest held gas that is admitted, with a standard density that is true to its composition. */
    public Optional<Gas> gas(Gas wanted, Predicate<Gas> admitted) {
        if (inputs.isEmpty()) {
            return Optional.of(wanted).filter(admitted);
        }
        return Stream.of(Side.values())
                .flatMap(side -> held(wanted.composition().orElseThrow().fractions(), side).stream())
                .distinct()
                .flatMap(held -> Stream.of(Side.values()).flatMap(side -> withDensity(wanted, held, side).stream()))
                .filter(admitted)
                .findFirst();
    }

    /** The largest component makes up the sum. */
    private Optional<Composition> held(Map<Component, Double> fractions, Side side) {
        Component largest = Collections.max(fractions.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        Map<Component, Double> held = new EnumMap<>(Component.class);
        BigDecimal rest = BigDecimal.ONE;
        for (Map.Entry<Component, Double> entry : fractions.entrySet()) {
            if (entry.getKey() != largest) {
                double fraction = state(entry.getKey().id(), entry.getValue(), 0, side.of(entry.getValue()));
                held.put(entry.getKey(), fraction);
                rest = rest.subtract(Numbers.decimal(fraction));
            }
        }
        held.put(largest, NumberText.toDouble(rest));
        return rest.signum() > 0 ? Optional.of(Composition.of(held)) : Optional.empty();
    }

    private Optional<Gas> withDensity(Gas wanted, Composition held, Side side) {
        double stated = wanted.standardDensity().orElseThrow();
        Composition first = wanted.composition().orElseThrow();
        // The stated density is the composition's but for its own rounding, which is kept.
        ToDoubleFunction<Composition> density = each -> each.equals(first)
                ? stated
                : stated + ReferenceMethods.standardDensity(each) - ReferenceMethods.standardDensity(first);
        Signal input = inputs.get(InterfaceFile.STANDARD_DENSITY);
        boolean takesComposition = inputs.containsKey(Component.METHANE.id());
        if (input == null || (takesComposition && held.fraction(Component.ETHANE) == 0)) {
            double own = rounded(density.applyAsDouble(held));
            return Optional.of(Gas.of(held, state(InterfaceFile.STANDARD_DENSITY, own, HALF_A_DECIMAL, side.of(own))));
        }
        double slack = NumberText.toDouble(
                BigDecimal.valueOf(5, Math.max(4, Numbers.decimal(stated).scale()) + 1));
        double target = input.shortest(stated, slack, side.of(stated)).orElse(stated);
        return fitted(held, density, target).filter(fit -> target > 0).map(fit -> Gas.of(fit, target));
    }

    /** Trades methane for ethane, in which the density is all but linear, until the gas has this density. */
    private Optional<Composition> fitted(Composition start, ToDoubleFunction<Composition> density, double target) {
        double lack = target - density.applyAsDouble(start);
        if (Math.abs(lack) <= HALF_A_DECIMAL) {
            return Optional.of(start);
        }
        double trial = 1e-3;
        return withMoreEthane(start, trial)
                .map(richer -> (density.applyAsDouble(Composition.of(richer)) - density.applyAsDouble(start)) / trial)
                .flatMap(slope -> withMoreEthane(start, rounded(lack / slope)))
                .flatMap(fractions -> held(fractions, Side.EITHER));
    }

    private static Optional<Map<Component, Double>> withMoreEthane(Composition composition, double more) {
        double ethane = rounded(composition.fraction(Component.ETHANE) + more);
        double methane = composition.fraction(Component.METHANE) + composition.fraction(Component.ETHANE) - ethane;
        Map<Component, Double> fractions = new EnumMap<>(composition.fractions());
        fractions.put(Component.ETHANE, ethane);
        fractions.put(Component.METHANE, methane);
        return ethane >= 0 && methane >= 0 ? Optional.of(fractions) : Optional.empty();
    }

    private static double rounded(double value) {
        return NumberText.toDouble(Numbers.decimal(value).setScale(DECIMALS, RoundingMode.HALF_EVEN));
    }
}
