package org.gasattest.candidates.internal.bulk;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reference.internal.scope.ScopeGuard;
import org.gasattest.reference.internal.scope.ScopeGuard.Quantity;
import org.gasattest.reference.internal.text.EnglishList;
import org.gasattest.reference.internal.text.Message;

/**
 * One property of a method, and where it holds.
 *
 * @param heatingValue the range of the superior heating value by formula (52), in MJ/m3, if the method limits it
 */
public record Coverage(Property property, Scope scope, Optional<Range> heatingValue) {
    private static final Set<Component> NITROGEN = Set.of(Component.NITROGEN);
    private static final Set<Component> CARBON_DIOXIDE = Set.of(Component.CARBON_DIOXIDE);

    public static Coverage of(Property property, Scope scope) {
        return new Coverage(property, scope, Optional.empty());
    }

    /** Upper limits on the mole fractions of nitrogen and carbon dioxide. */
    public static List<CompositionLimit> inertLimits(double nitrogen, double carbonDioxide) {
        return List.of(
                CompositionLimit.atMost(nitrogen, Component.NITROGEN),
                CompositionLimit.atMost(carbonDioxide, Component.CARBON_DIOXIDE));
    }

    public Coverage withHeatingValue(Range range) {
        Message limits = Double.isFinite(range.max())
                ? Message.of("condition.formula_52", range)
                : Message.of("condition.formula_52_at_least", range.min());
        List<String> conditions = EnglishList.adding(scope.conditions(), limits);
        return new Coverage(property, scope.withConditions(conditions), Optional.of(range));
    }

    /** The same limits for another property. */
    public Coverage forProperty(Property other) {
        return new Coverage(other, scope, heatingValue);
    }

    /** The same limits, over another range of pressure. */
    public Coverage withPressure(Range pressure) {
        Scope narrowed = Scope.of(pressure, scope.temperature())
                .withStandardDensity(scope.standardDensity())
                .withCompositionLimits(scope.compositionLimits())
                .withConditions(scope.conditions());
        return new Coverage(property, narrowed, heatingValue);
    }

    /** Refuses a gas outside the scope. Without a composition, only nitrogen and carbon dioxide can be checked. */
    public void requireGas(ScopeGuard guard, Gas gas, BulkGas bulk) {
        Optional<Composition> composition = gas.composition();
        if (composition.isPresent()) {
            guard.requireLimits(scope, composition.get());
        } else {
            for (CompositionLimit limit : scope.compositionLimits()) {
                if (limit.components().equals(NITROGEN)) {
                    guard.requireFraction(Component.NITROGEN, bulk.nitrogen(), limit.fraction());
                } else if (limit.components().equals(CARBON_DIOXIDE)) {
                    guard.requireFraction(Component.CARBON_DIOXIDE, bulk.carbonDioxide(), limit.fraction());
                }
            }
        }
        guard.require(Quantity.STANDARD_DENSITY, bulk.standardDensity(), scope.standardDensity());
        heatingValue.ifPresent(range -> guard.require(Quantity.HEATING_VALUE, bulk.superiorHeatingValue(), range));
    }
}
