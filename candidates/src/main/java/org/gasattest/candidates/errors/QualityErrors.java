package org.gasattest.candidates.errors;

import static java.lang.Math.sqrt;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.candidates.internal.standard.AlkaneFormulas;
import org.gasattest.candidates.quality.GasQuality;
import org.gasattest.candidates.quality.GasQuality.Figure;
import org.gasattest.candidates.quality.PureGas;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.text.Message;

/** The error formulas of sections 3 and 7 of GOST 30319.1-96, as printed, each with the derivatives beside it. */
public final class QualityErrors {
    /** The error of a measured compression factor in formula (23), in percent. */
    private static final double MEASURED_Z = 0.05;

    /** The root of the first term of formula (55). */
    private static final double HEATING_VALUE_FORMULAS = 0.2;

    private QualityErrors() {}

    /**
     * The error of standard density by (21) to (23), of z_c by (22) or (25), or of a heating value by (54) or (55).
     * Empty for a figure that the standard has no error formula for.
     */
    public static Optional<ErrorBudget> of(GasQuality quality, Figure figure, InputErrors errors) {
        Optional<Composition> composition = quality.gas().composition();
        Differences<GasQuality> differences = new Differences<>(errors, GasQuality::of);
        Optional<ErrorBudget> printed = composition.isPresent()
                ? fromComposition(quality, composition.get(), figure, errors)
                : fromStandardDensity(BulkGas.of(quality.gas()), figure, errors);
        return printed.map(budget -> {
            composition.ifPresentOrElse(
                    differences::moveComponents,
                    () -> differences.moveStandardDensityAndInerts(BulkGas.of(quality.gas())));
            return differences.beside(budget, shifted -> shifted.value(figure), quality.value(figure));
        });
    }

    /**
     * The error of a pure gas's density by formula (6): formula (8). The errors of its standard density and of z_c are
     * those of Table 1, unless the first is given. That of z is given by {@link InputErrors#withMethod}.
     *
     * @throws RefusalException if Table 1 gives no error for the gas
     */
    public static ErrorBudget ofDensity(PureGas gas, InputErrors errors) {
        double table1 = gas.compressionFactorError()
                .orElseThrow(() -> RefusalException.outOfScopeBy(Message.of("refusal.no_error_in_table")));
        double standardDensity = errors.of(InputErrors.STANDARD_DENSITY).orElse(table1);
        return new Terms(errors.withStandardDensity(standardDensity))
                .add(InputErrors.PRESSURE, 1)
                .add(InputErrors.TEMPERATURE, 1)
                .add(InputErrors.STANDARD_DENSITY, 1)
                .budget(
                        OptionalDouble.of(
                                rootOfSquares(errors.ofMethod(Property.Z).orElse(0), table1)),
                        "(8)");
    }

    private static Optional<ErrorBudget> fromComposition(
            GasQuality quality, Composition composition, Figure figure, InputErrors errors) {
        double zc = quality.value(Figure.Z_C);
        ToDoubleFunction<Component> formula21 =
                each -> 0.6 / quality.value(Figure.RHO_C) * AlkaneFormulas.densityWeight(each);
        ToDoubleFunction<Component> formula22 =
                each -> 0.09 * sqrt(1 - zc) / zc * AlkaneFormulas.compressionFactorWeight(each);
        return switch (figure) {
            case RHO_C ->
                Optional.of(terms(
                                composition,
                                errors,
                                each -> rootOfSquares(formula21.applyAsDouble(each), formula22.applyAsDouble(each)))
                        .budget(OptionalDouble.of(MEASURED_Z), Terms.span(21, 23)));
            case Z_C -> Optional.of(terms(composition, errors, formula22).budget(OptionalDouble.empty(), "(22)"));
            case SUPERIOR_HEATING_VALUE ->
                formula54(quality, composition, figure, errors, PureGas::superiorHeatingValue);
            case INFERIOR_HEATING_VALUE ->
                formula54(quality, composition, figure, errors, PureGas::inferiorHeatingValue);
            default -> Optional.empty();
        };
    }

    /** Its factor, z_c over the sum of x H, is the reciprocal of the heating value. */
    private static Optional<ErrorBudget> formula54(
            GasQuality quality,
            Composition composition,
            Figure figure,
            InputErrors errors,
            ToDoubleFunction<PureGas> heat) {
        double mixture = quality.value(figure);
        if (mixture == 0) {
            return Optional.empty();
        }
        return Optional.of(terms(composition, errors, each -> heat.applyAsDouble(PureGas.of(each)) / mixture)
                .budget(OptionalDouble.empty(), "(54)"));
    }

    private static Terms terms(Composition composition, InputErrors errors, ToDoubleFunction<Component> weight) {
        Terms terms = new Terms(errors);
        for (Map.Entry<Component, Double> each : composition.fractions().entrySet()) {
            terms.add(each.getKey().id(), weight.applyAsDouble(each.getKey()) * each.getValue());
        }
        return terms;
    }

    private static Optional<ErrorBudget> fromStandardDensity(BulkGas gas, Figure figure, InputErrors errors) {
        double zc = gas.standardCompressionFactor();
        double factor = 0.3 * sqrt(1 - zc) / zc;
        return switch (figure) {
            case Z_C ->
                Optional.of(new Terms(errors)
                        .addGas(gas, factor, factor * sqrt(0.72), factor * sqrt(0.6))
                        .budget(OptionalDouble.empty(), "(25)"));
            case SUPERIOR_HEATING_VALUE, INFERIOR_HEATING_VALUE ->
                Optional.of(new Terms(errors)
                        .addGas(gas, sqrt(0.1), sqrt(0.4), 1)
                        .budget(OptionalDouble.of(HEATING_VALUE_FORMULAS), "(55)"));
            default -> Optional.empty();
        };
    }

    private static double rootOfSquares(double a, double b) {
        return sqrt(a * a + b * b);
    }
}
