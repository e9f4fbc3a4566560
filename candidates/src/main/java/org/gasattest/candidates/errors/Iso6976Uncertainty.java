package org.gasattest.candidates.errors;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gasattest.candidates.quality.Iso6976;
import org.gasattest.reference.Composition;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.text.Message;

/** The standard uncertainty of a figure of ISO 6976:2016, in percent and split into its parts. */
public final class Iso6976Uncertainty {
    private Iso6976Uncertainty() {}

    /**
     * Takes the errors of the components as independent standard uncertainties. The method's own part is that of the
     * standard's constants. Empty for a figure that is 0.
     *
     * @throws RefusalException as {@link Iso6976#of} does
     */
    public static Optional<ErrorBudget> of(
            Composition composition, ReferenceConditions conditions, Iso6976.Figure figure, InputErrors errors) {
        Iso6976 gas = Iso6976.of(composition, conditions);
        double value = gas.value(figure);
        if (value == 0) {
            return Optional.empty();
        }
        double ofConstants = gas.uncertainty(figure, Map.of());
        Map<String, Double> inputs = new LinkedHashMap<>();
        composition
                .fractions()
                .forEach((component, fraction) -> errors.of(component.id()).ifPresent(percent -> {
                    double together = gas.uncertainty(figure, Map.of(component, fraction * percent / 100));
                    inputs.put(
                            component.id(),
                            100 * Math.sqrt((together - ofConstants) * (together + ofConstants)) / value);
                }));
        return Optional.of(new ErrorBudget(
                OptionalDouble.of(100 * ofConstants / value), inputs, Message.of("budget.standard_uncertainty")));
    }
}
