package org.gasattest.harness.internal.subject.plugin;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;

/** A description on its way from the child JVM, as JSON. It is never stored. */
record Declaration(String id, String source, Method.Input input, List<Component> components, List<Declared> scopes) {
    record Declared(
            Property property,
            Range pressure,
            Range temperature,
            Range standardDensity,
            List<CompositionLimit> limits,
            boolean sourGas,
            List<String> conditions) {
        static Declared of(Property property, Scope scope) {
            return new Declared(
                    property,
                    scope.pressure(),
                    scope.temperature(),
                    scope.standardDensity(),
                    scope.compositionLimits(),
                    scope.coversSourGas(),
                    scope.conditions());
        }

        Scope toScope() {
            Scope scope = Scope.of(pressure, temperature)
                    .withStandardDensity(standardDensity)
                    .withCompositionLimits(limits)
                    .withConditions(conditions);
            return sourGas ? scope.withSourGas() : scope;
        }
    }

    static Declaration of(Method method) {
        if (method.properties().isEmpty()) {
            throw new IllegalArgumentException("properties() is empty");
        }
        return new Declaration(
                Objects.requireNonNull(method.id(), "id() is null"),
                Objects.requireNonNull(method.source(), "source() is null"),
                Objects.requireNonNull(method.input(), "input() is null"),
                List.copyOf(method.components()),
                method.properties().stream()
                        .map(each -> Declared.of(each, Objects.requireNonNull(method.scope(each), "scope() is null")))
                        .toList());
    }

    PluginDescription toDescription() {
        Map<Property, Scope> byProperty = new EnumMap<>(Property.class);
        scopes.forEach(declared -> byProperty.put(declared.property(), declared.toScope()));
        Set<Component> known = EnumSet.noneOf(Component.class);
        known.addAll(components);
        return new PluginDescription(id, source, input, List.copyOf(byProperty.keySet()), known, byProperty);
    }
}
