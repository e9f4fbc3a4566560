package org.gasattest.candidates.errors;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.gasattest.reference.Component;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.BadArgumentException;
import org.gasattest.reference.internal.text.Message;

/**
 * The relative errors of measured inputs, in percent of each value. That of temperature is of the temperature in K, and
 * that of a component is of its mole fraction. An input with no error given counts as exact. Immutable. Each {@code
 * with} method throws {@link IllegalArgumentException} for an error that is not from 0 to 100.
 */
public final class InputErrors {
    /** Every input is exact. */
    public static final InputErrors NONE = new InputErrors(Map.of());

    static final String PRESSURE = "p";
    static final String TEMPERATURE = "T";
    static final String STANDARD_DENSITY = "rho_c";
    static final String HEATING_VALUE = "hs";
    static final String RELATIVE_DENSITY = "relative_density";

    private static final String COMPOSITION = "composition";

    /** Keeps a method's error for a property apart from the error of an input with the same name. */
    private static final String METHOD = "method.";

    private final Map<String, Double> percents;

    private InputErrors(Map<String, Double> percents) {
        this.percents = percents;
    }

    /** With the error of absolute pressure. */
    public InputErrors withPressure(double percent) {
        return with(PRESSURE, percent);
    }

    /** With the error of temperature in K. */
    public InputErrors withTemperature(double percent) {
        return with(TEMPERATURE, percent);
    }

    /** With the error of standard density. */
    public InputErrors withStandardDensity(double percent) {
        return with(STANDARD_DENSITY, percent);
    }

    /** With the error of the superior heating value, for a method that takes one. */
    public InputErrors withHeatingValue(double percent) {
        return with(HEATING_VALUE, percent);
    }

    /** With the error of relative density, for a method that takes one. */
    public InputErrors withRelativeDensity(double percent) {
        return with(RELATIVE_DENSITY, percent);
    }

    /** With the error of one component's mole fraction. */
    public InputErrors withComponent(Component component, double percent) {
        return with(component.id(), percent);
    }

    /** With the error of every mole fraction that has none of its own. */
    public InputErrors withComposition(double percent) {
        return with(COMPOSITION, percent);
    }

    /** With the method's own error for a property, such as an attestation found. It replaces a stated one. */
    public InputErrors withMethod(Property property, double percent) {
        return with(METHOD + property.id(), percent, Message.of("argument.method_error", property.id(), percent));
    }

    private InputErrors with(String input, double percent) {
        return with(input, percent, Message.of("argument.input_error", input, percent));
    }

    private InputErrors with(String input, double percent, Message ifOutOfRange) {
        if (!(percent >= 0 && percent <= 100)) {
            throw new BadArgumentException(ifOutOfRange);
        }
        Map<String, Double> more = new HashMap<>(percents);
        more.put(input, percent);
        return new InputErrors(more);
    }

    /** The error of an input as {@link ErrorBudget#inputs()} names it. */
    OptionalDouble of(String input) {
        Double percent = percents.get(input);
        if (percent == null && Component.byId(input).isPresent()) {
            percent = percents.get(COMPOSITION);
        }
        return percent == null ? OptionalDouble.empty() : OptionalDouble.of(percent);
    }

    OptionalDouble ofMethod(Property property) {
        return of(METHOD + property.id());
    }
}
