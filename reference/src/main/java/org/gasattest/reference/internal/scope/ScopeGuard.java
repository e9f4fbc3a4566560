package org.gasattest.reference.internal.scope;

import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.Scope;
import org.gasattest.reference.internal.text.Message;

/**
 * Refuses what is outside a method's scope, naming the value and the limit.
 *
 * @param method the id of the method, for messages
 */
public record ScopeGuard(String method) {
    /** What a scope limits, besides the composition. */
    public enum Quantity {
        PRESSURE,
        TEMPERATURE,
        STANDARD_DENSITY,
        RELATIVE_DENSITY,
        HEATING_VALUE,
        HEATING_VALUE_AT_60F;

        private Message words() {
            return switch (this) {
                case PRESSURE -> Message.of("quantity.pressure");
                case TEMPERATURE -> Message.of("quantity.temperature");
                case STANDARD_DENSITY -> Message.of("quantity.standard_density");
                case RELATIVE_DENSITY -> Message.of("quantity.relative_density");
                case HEATING_VALUE -> Message.of("quantity.heating_value");
                case HEATING_VALUE_AT_60F -> Message.of("quantity.heating_value_at_60f");
            };
        }

        private Message withUnit(double value) {
            return switch (this) {
                case PRESSURE -> Message.of("quantity.in_mpa", value);
                case TEMPERATURE -> Message.of("quantity.in_kelvins", value);
                case STANDARD_DENSITY -> Message.of("quantity.in_kg_per_m3", value);
                case RELATIVE_DENSITY -> Message.just(value);
                case HEATING_VALUE, HEATING_VALUE_AT_60F -> Message.of("quantity.in_mj_per_m3", value);
            };
        }
    }

    public void requireState(Scope scope, double pressure, double temperature) {
        require(Quantity.PRESSURE, pressure, scope.pressure());
        require(Quantity.TEMPERATURE, temperature, scope.temperature());
    }

    public void requireLimits(Scope scope, Composition composition) {
        for (CompositionLimit limit : scope.compositionLimits()) {
            if (!limit.admits(composition)) {
                String present = limit.components().stream()
                        .filter(each -> limit.components().size() == 1 || composition.fraction(each) > 0)
                        .map(Component::id)
                        .collect(Collectors.joining(" + "));
                throw fractionOutside(present, limit.total(composition), limit.fraction());
            }
        }
    }

    public void require(Quantity quantity, double value, Range range) {
        if (!range.contains(value)) {
            throw outside(quantity.words(), quantity::withUnit, value, range);
        }
    }

    public void requireFraction(Component component, double fraction, Range range) {
        if (!range.contains(fraction)) {
            throw fractionOutside(component.id(), fraction, range);
        }
    }

    public Composition requireComposition(Gas gas) {
        return gas.composition()
                .orElseThrow(() -> RefusalException.outOfScopeBy(
                        gas.standardDensity().isPresent()
                                ? Message.of("refusal.standard_density_not_enough", method)
                                : Message.of("refusal.relative_density_not_enough", method)));
    }

    public RefusalException lacks(Property property) {
        return RefusalException.outOfScopeBy(Message.of("refusal.lacks_property", method, property.id()));
    }

    /** For a state inside the ranges of the scope, at which the formulas give no number. */
    public RefusalException gap(double pressure, double temperature, Message why) {
        return RefusalException.outOfScopeBy(Message.of("refusal.state_outside", pressure, temperature, method)
                .because(why));
    }

    private RefusalException fractionOutside(String components, double fraction, Range range) {
        return outside(Message.of("quantity.mole_fraction", components), Message::just, fraction, range);
    }

    private RefusalException outside(Message quantity, DoubleFunction<Message> withUnit, double value, Range range) {
        if (Double.isNaN(value)) {
            return RefusalException.outOfScopeBy(Message.of("refusal.not_a_number", quantity));
        }
        double limit = value <= range.min() ? range.min() : range.max();
        Message given = withUnit.apply(value);
        Message allowed = withUnit.apply(limit);
        if (value == limit) {
            return RefusalException.outOfScopeBy(Message.of("refusal.on_limit", quantity, given, allowed, method));
        }
        return RefusalException.outOfScopeBy(
                value < limit
                        ? Message.of("refusal.below_limit", quantity, given, allowed, method)
                        : Message.of("refusal.above_limit", quantity, given, allowed, method));
    }
}
