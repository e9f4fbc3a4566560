package org.gasattest.harness.internal.attestation.plan;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.record.Plan.StateRanges;
import org.jspecify.annotations.Nullable;

/** The parts of a plan that depend on the subject: what it takes and gives, and where it holds. */
record Declared(
        Method.@Nullable Input input,
        Set<Property> properties,
        @Nullable Range pressure,
        @Nullable Range temperature,
        @Nullable Range rhoC,
        Map<Property, StateRanges> propertyRanges,
        List<CompositionLimit> compositionLimits,
        boolean sour,
        Set<Component> components,
        @Nullable String interfaceText) {

    Declared over(@Nullable Range pressures, @Nullable Range temperatures) {
        return new Declared(
                input,
                properties,
                pressures,
                temperatures,
                rhoC,
                propertyRanges,
                compositionLimits,
                sour,
                components,
                interfaceText);
    }

    /** An interface file fills in what the plan leaves unsaid. The plan may ask for less than it has, but not for more. */
    Declared through(String text, Method reference) {
        InterfaceFile file = InterfaceFile.of(text);
        Set<Property> given = new TreeSet<>(file.properties());
        Set<Component> taken = new TreeSet<>(file.components());
        properties.stream()
                .filter(property -> !given.isEmpty() && !given.contains(property))
                .findFirst()
                .ifPresent(property -> {
                    throw BadInputException.of("plan.interface_lacks_output", property.id());
                });
        components.stream()
                .filter(component -> !taken.isEmpty() && !taken.contains(component))
                .findFirst()
                .ifPresent(component -> {
                    throw BadInputException.of("plan.interface_lacks_input", component.id());
                });
        if (given.removeIf(property -> !reference.gives(property)) && given.isEmpty()) {
            throw BadInputException.of("plan.interface_has_no_output", reference.id());
        }
        return new Declared(
                input == null ? file.input().orElse(null) : input,
                properties.isEmpty() ? given : properties,
                pressure,
                temperature,
                rhoC,
                propertyRanges,
                compositionLimits,
                sour,
                components.isEmpty() ? taken : components,
                text);
    }
}
