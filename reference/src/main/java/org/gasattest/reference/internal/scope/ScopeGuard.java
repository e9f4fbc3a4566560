package org.gasattest.reference.internal.scope;

import java.util.stream.Collectors;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.Scope;
import org.gasattest.reference.internal.text.Decimals;

/**
 * Refuses what is outside a method's scope, naming the value and the limit.
 *
 * @param method the id of the method, for messages
 */
public record ScopeGuard(String method) {
    public void requireState(Scope scope, double pressure, double temperature) {
        require("pressure", pressure, " MPa", scope.pressure());
        require("temperature", temperature, " K", scope.temperature());
    }

    public void requireLimits(Scope scope, Composition composition) {
        for (CompositionLimit limit : scope.compositionLimits()) {
            if (!limit.admits(composition)) {
                String present = limit.components().stream()
                        .filter(each -> limit.components().size() == 1 || composition.fraction(each) > 0)
                        .map(Component::id)
                        .collect(Collectors.joining(" + "));
                throw outside("the mole fraction of " + present + ",", limit.total(composition), "", limit.fraction());
            }
        }
    }

    /** The unit is empty, or starts with a space. */
    public void require(String quantity, double value, String unit, Range range) {
        if (!range.contains(value)) {
            throw outside(quantity, value, unit, range);
        }
    }

    public Composition requireComposition(Gas gas) {
        return gas.composition()
                .orElseThrow(() -> RefusalException.outOfScope(
                        gas.standardDensity().isPresent()
                                ? method + " needs the composition of the gas; a standard density is not enough"
                                : method + " needs the composition of the gas; a relative density is not enough"));
    }

    public RefusalException lacks(Property property) {
        return RefusalException.outOfScope(method + " does not calculate " + property.id());
    }

    private RefusalException outside(String quantity, double value, String unit, Range range) {
        if (Double.isNaN(value)) {
            return RefusalException.outOfScope(quantity + " is not a number");
        }
        double limit = value <= range.min() ? range.min() : range.max();
        String relation = value == limit ? " is on the excluded " : value < limit ? " is below the " : " is above the ";
        return RefusalException.outOfScope(quantity + " " + Decimals.plain(value) + unit + relation
                + Decimals.plain(limit) + unit + " limit of " + method);
    }
}
