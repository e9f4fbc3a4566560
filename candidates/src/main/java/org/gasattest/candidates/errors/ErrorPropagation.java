package org.gasattest.candidates.errors;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.candidates.internal.compressibility.GostR70927;
import org.gasattest.candidates.internal.corrector.AnnexB;
import org.gasattest.candidates.internal.corrector.Corrector;
import org.gasattest.candidates.internal.correlation.Gost30319Part1;
import org.gasattest.candidates.quality.GasQuality;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.ExtraInput;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.StatedError;
import org.gasattest.reference.internal.substance.VolumeConversion;
import org.gasattest.reference.internal.text.Message;

/**
 * The errors of a method's results for one gas, given those of its inputs. The correlations of GOST 30319.1-96 use that
 * standard's own formulas, GOST R 70927-2023 uses its 5.3, and every other method section 5 of GOST 30319.3-96 as
 * amended. Immutable, and safe to share between threads.
 */
public final class ErrorPropagation {
    private final Method method;
    private final Gas gas;
    private final double standardDensity;
    private final InputErrors errors;
    private final PreparedMethod prepared;
    private final Differences<PreparedMethod> differences;
    private final List<StatedError> statedForGas;

    private ErrorPropagation(Method method, Gas gas, InputErrors errors) {
        this.method = method;
        this.prepared = method.prepare(gas);
        this.gas = gas;
        this.standardDensity =
                gas.relativeDensity().isPresent() ? Double.NaN : BulkGas.of(gas).standardDensity();
        this.errors = errors;
        this.differences = differences(method, prepared, gas, errors);
        this.statedForGas = method.statedErrors().stream()
                .filter(stated -> gas.composition()
                        .map(composition -> stated.scope().containsGas(composition, standardDensity))
                        .orElse(stated.scope().standardDensity().contains(standardDensity)))
                .toList();
    }

    private static Differences<PreparedMethod> differences(
            Method method, PreparedMethod prepared, Gas gas, InputErrors errors) {
        Differences<PreparedMethod> differences = new Differences<>(errors, method::prepare);
        differences.move(InputErrors.PRESSURE, f -> (property, p, t) -> prepared.value(property, p * f, t));
        differences.move(InputErrors.TEMPERATURE, f -> (property, p, t) -> prepared.value(property, p, t * f));
        Optional<Composition> composition = gas.composition();
        boolean withHydrogen = method.ownComponents().contains(Component.HYDROGEN);
        if (method.input() == Method.Input.STANDARD_DENSITY) {
            differences.moveStandardDensityAndInerts(BulkGas.of(gas));
        } else if (composition.isEmpty()) {
            differences.moveGrossFigures(gas, withHydrogen);
        } else if (method.extraInputs(composition.get()).stream()
                .anyMatch(input -> errors.of(input.id()).isPresent())) {
            differences.moveGrossFigures(grossFigures(method, gas, withHydrogen), withHydrogen);
        } else {
            differences.moveComponents(composition.get());
        }
        return differences;
    }

    /** The figures that the method takes from a composition. Relative density is the last of them. */
    private static Gas grossFigures(Method method, Gas gas, boolean withHydrogen) {
        List<ExtraInput> inputs = method.extraInputs(gas.composition().orElseThrow());
        double first = inputs.get(0).value();
        return method.input() == Method.Input.RELATIVE_DENSITY
                ? Gas.ofRelativeDensity(first, gas.nitrogen(), gas.carbonDioxide())
                : Gas.ofHeatingValue(
                        first, inputs.get(1).value(), gas.carbonDioxide(), withHydrogen ? gas.hydrogen() : 0);
    }

    /**
     * Prepares the method for the gas and for its small changes. Where a method takes a standard density that was
     * calculated from a composition, and its error is not given, that error comes from those of the components by
     * formulas (21) to (23) of GOST 30319.1-96. A heating value and a relative density that are calculated from a
     * composition move with its components, unless the error of either is given.
     *
     * @throws RefusalException if the method refuses the gas
     */
    public static ErrorPropagation of(Method method, Gas gas, InputErrors errors) {
        if (method.input() != Method.Input.STANDARD_DENSITY) {
            // The method ignores a given standard density, so that must not choose among its stated errors.
            return new ErrorPropagation(method, gas.composition().map(Gas::of).orElse(gas), errors);
        }
        if (gas.composition().isEmpty()
                || gas.standardDensity().isPresent()
                || errors.of(InputErrors.STANDARD_DENSITY).isPresent()) {
            return new ErrorPropagation(method, gas, errors);
        }
        Optional<ErrorBudget> derived = QualityErrors.of(GasQuality.of(gas), GasQuality.Figure.RHO_C, errors)
                .filter(budget -> !budget.inputs().isEmpty());
        return new ErrorPropagation(
                method,
                gas,
                derived.map(budget -> errors.withStandardDensity(Math.min(budget.total(), 100)))
                        .orElse(errors));
    }

    /**
     * The error of one property at an absolute pressure in MPa and a temperature in K.
     *
     * @throws RefusalException where the method gives no value, or an input's error leaves its scope on both sides
     */
    public ErrorBudget at(Property property, double pressure, double temperature) {
        double value = prepared.value(property, pressure, temperature);
        ToDoubleFunction<PreparedMethod> result = shifted -> shifted.value(property, pressure, temperature);
        if (method instanceof Gost30319Part1 correlations) {
            ErrorBudget printed = new CorrelationErrors(
                            correlations.compressibility(),
                            new BulkGas(standardDensity, gas.nitrogen(), gas.carbonDioxide()),
                            errors)
                    .at(property, pressure, temperature, value);
            return differences.beside(printed, result, value);
        }
        boolean lowTemperatures =
                method instanceof GostR70927 || (method instanceof Corrector && AnnexB.isCold(temperature));
        ErrorBudget budget = new ErrorBudget(
                ownError(property, pressure, temperature),
                differences.of(result, value),
                lowTemperatures ? Message.of("budget.two_digits") : ErrorBudget.SECTION_5);
        return lowTemperatures ? budget.withTotalInTwoDigits() : budget;
    }

    /** Where two claims cover a point, the smaller is the one made for the narrower scope. */
    private OptionalDouble ownError(Property property, double pressure, double temperature) {
        OptionalDouble given = errors.ofMethod(property);
        if (given.isPresent()) {
            return given;
        }
        Set<Property> alike =
                VolumeConversion.FOLLOW_FROM_Z.contains(property) ? VolumeConversion.FOLLOW_FROM_Z : Set.of(property);
        return statedForGas.stream()
                .filter(stated -> alike.contains(stated.property()))
                .filter(stated -> stated.scope().containsState(pressure, temperature))
                .mapToDouble(StatedError::percent)
                .min();
    }
}
