package org.gasattest.harness.internal.subject.plugin;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.jspecify.annotations.Nullable;

/** A description on its way from the child JVM, as JSON. It is never stored. */
record Declaration(String id, String source, Method.Input input, List<Component> components, List<Declared> scopes) {
    /** All that the child prints: one of the two. */
    record Reply(
            @Nullable Declaration declaration, @Nullable Flaw flaw) {}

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
        List<Property> properties =
                Stream.of(Property.values()).filter(method::gives).toList();
        if (properties.isEmpty()) {
            throw new Flaw.Found(Flaw.Kind.NO_PROPERTIES, "properties()");
        }
        return new Declaration(
                given(method.id(), "id()"),
                given(method.source(), "source()"),
                given(method.input(), "input()"),
                List.copyOf(method.components()),
                properties.stream()
                        .map(each -> Declared.of(each, given(method.scope(each), "scope()")))
                        .toList());
    }

    private static <T> T given(@Nullable T answer, String call) {
        if (answer == null) {
            throw new Flaw.Found(Flaw.Kind.NULL_ANSWER, call);
        }
        return answer;
    }

    PluginDescription toDescription() {
        Map<Property, Scope> byProperty = new EnumMap<>(Property.class);
        scopes.forEach(declared -> byProperty.put(declared.property(), declared.toScope()));
        Set<Component> known = EnumSet.noneOf(Component.class);
        known.addAll(components);
        return new PluginDescription(id, source, input, List.copyOf(byProperty.keySet()), known, byProperty);
    }
}
