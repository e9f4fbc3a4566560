package org.gasattest.candidates.errors;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.reference.Component;
import org.gasattest.reference.internal.text.Message;

/** Gathers the terms of a printed error formula: for each input that has an error, a factor times that error. */
final class Terms {
    private final InputErrors errors;
    private final Map<String, Double> terms = new LinkedHashMap<>();

    Terms(InputErrors errors) {
        this.errors = errors;
    }

    Terms add(String input, double factor) {
        errors.of(input).ifPresent(percent -> terms.put(input, Math.abs(factor * percent)));
        return this;
    }

    /** The three terms of a gas without composition; each factor is multiplied by the value of its input. */
    Terms addGas(BulkGas gas, double standardDensity, double nitrogen, double carbonDioxide) {
        return add(InputErrors.STANDARD_DENSITY, standardDensity * gas.standardDensity())
                .add(Component.NITROGEN.id(), nitrogen * gas.nitrogen())
                .add(Component.CARBON_DIOXIDE.id(), carbonDioxide * gas.carbonDioxide());
    }

    /** The formulas are named by their numbers, or by a {@link #span} of them. */
    ErrorBudget budget(OptionalDouble method, Object formulas) {
        return new ErrorBudget(method, terms, Message.of("budget.formulas", formulas));
    }

    static Message span(int first, int last) {
        return Message.of("budget.span", first, last);
    }
}
