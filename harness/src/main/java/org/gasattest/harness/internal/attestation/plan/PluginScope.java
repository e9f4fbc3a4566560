package org.gasattest.harness.internal.attestation.plan;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reports.internal.record.Plan.StateRanges;
import org.jspecify.annotations.Nullable;

/**
 * What a plug-in says of its scope, narrowed to what the plan asks.
 *
 * @param limited the properties on which the plan sets a limit
 */
record PluginScope(Method reference, Map<Property, Scope> scopes, Declared asked, Set<Property> limited) {
    /** @param drawsGases whether the gases come from Table 3, and not from the plan */
    Declared declared(boolean drawsGases) {
        Set<Property> tested = EnumSet.noneOf(Property.class);
        tested.addAll(asked.properties());
        if (tested.isEmpty()) {
            scopes.keySet().stream().filter(reference::gives).forEach(tested::add);
            if (tested.removeIf(each -> each.isOptional() && !limited.contains(each)) && tested.isEmpty()) {
                throw BadInputException.of(
                        "plan.plugin_has_only_optional",
                        scopes.keySet().stream().map(Property::id).toList());
            }
            // A property that the user did not list is not required where the plan does not reach it.
            if (tested.stream().anyMatch(property -> reaches(property))) {
                tested.removeIf(property -> !reaches(property));
            }
        }
        if (tested.isEmpty()) {
            throw BadInputException.of("plan.plugin_has_no_property", reference.id());
        }
        Map<Property, StateRanges> ranges = new EnumMap<>(Property.class);
        List<CompositionLimit> ownLimits = new ArrayList<>();
        Range density = Objects.requireNonNullElse(asked.rhoC(), Range.POSITIVE);
        boolean coversSour = true;
        for (Property property : tested) {
            Scope scope = scopes.get(property);
            if (scope == null) {
                throw BadInputException.of("plan.plugin_lacks_property", property.id());
            }
            ranges.put(property, new StateRanges(bounded(scope.pressure()), bounded(scope.temperature())));
            ownLimits.addAll(scope.compositionLimits());
            coversSour &= scope.coversSourGas() && reference.scope(property).coversSourGas();
            density = density.intersect(scope.standardDensity())
                    .orElseThrow(() ->
                            BadInputException.of("plan.plugin_has_no_gas", scope.standardDensity(), property.id()));
        }
        // Table 3 has no hydrogen sulfide up to 0.70 kg/m3.
        boolean withSour =
                asked.sour() || (coversSour && drawsGases && density.max() > 0.70 + PlanLimits.NARROWEST_DENSITY_RANGE);
        Range ownDensity = density.equals(Range.POSITIVE) ? null : bounded(density);
        return new Declared(
                asked.input(),
                tested,
                asked.pressure(),
                asked.temperature(),
                ownDensity,
                ranges,
                ownLimits,
                withSour,
                asked.components(),
                null);
    }

    private boolean reaches(Property property) {
        Scope own = Objects.requireNonNull(scopes.get(property));
        return overlap(own.pressure(), reference.scope(property).pressure(), asked.pressure())
                && overlap(own.temperature(), reference.scope(property).temperature(), asked.temperature());
    }

    private static boolean overlap(Range one, Range other, @Nullable Range planned) {
        return one.intersect(other)
                .flatMap(Objects.requireNonNullElse(planned, Range.POSITIVE)::intersect)
                .isPresent();
    }

    /** JSON has no infinity, and no reference reaches this far. */
    private static Range bounded(Range range) {
        return Range.of(0, 1e6)
                .intersect(range)
                .orElseThrow(() -> BadInputException.of("plan.plugin_range_unusable", range));
    }
}
