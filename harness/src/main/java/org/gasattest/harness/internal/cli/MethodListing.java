package org.gasattest.harness.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gasattest.harness.internal.calculator.calc.ShownTable;
import org.gasattest.harness.internal.cli.console.Terminal;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reference.StatedError;
import org.gasattest.reference.internal.text.EnglishList;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Ids;

/** Describes methods to a person. */
final class MethodListing {
    private MethodListing() {}

    /** A line for each method and scope. */
    static void printSummary(List<Method> methods, Terminal terminal) {
        List<List<Object>> rows = new ArrayList<>();
        for (Method method : methods) {
            List<Object> name = List.of(method.id(), role(method), input(method));
            for (List<Property> alike : byScope(method)) {
                Scope scope = method.scope(alike.get(0));
                List<Object> cells = new ArrayList<>(name);
                cells.addAll(
                        alike.get(0).dependsOnState()
                                ? List.of(
                                        scope.pressure().toString(),
                                        scope.temperature().toString(),
                                        ids(alike))
                                : List.of("", "", Message.of("methods.quality_figures")));
                rows.add(cells);
                name = List.of("", "", "");
            }
        }
        List<Message> headings = List.of(
                Message.of("calc.column.method"),
                Message.of("methods.heading.role"),
                Message.of("methods.heading.input"),
                Message.of("methods.heading.pressure"),
                Message.of("methods.heading.temperature"),
                Message.of("methods.heading.properties"));
        new ShownTable("", headings, rows).print(terminal.messages(), terminal.out());
        terminal.out().println();
        for (Method method : methods) {
            BuiltInMethods.otherName(method)
                    .ifPresent(name -> terminal.println(Message.of("methods.either_name", name, method.id())));
        }
        terminal.println(Message.of("methods.symbols"));
        terminal.println(Message.of("methods.see_details"));
    }

    static void printDetails(Method method, Terminal terminal) {
        terminal.println(Message.of("methods.title", method.id(), role(method)));
        terminal.println(Message.of("methods.source", method.source()));
        BuiltInMethods.otherName(method).ifPresent(name -> terminal.println(Message.of("methods.other_name", name)));
        terminal.println(Message.of("methods.input", input(method)));
        method.referenceConditions()
                .ifPresent(conditions -> terminal.println(Message.of(
                        BuiltInMethods.takesConditions(method)
                                ? "methods.default_conditions"
                                : "methods.fixed_conditions",
                        conditions)));
        if (method.input() == Method.Input.COMPOSITION && method.ownComponents().size() < Component.values().length) {
            terminal.println(Message.of("methods.own_components", method.ownComponents()));
        }
        if (!method.optionalProperties().isEmpty()) {
            terminal.println(Message.of(
                    "methods.optional",
                    ids(method.optionalProperties().stream().sorted().toList())));
        }
        PrintWriter out = terminal.out();
        for (List<Property> alike : byScope(method)) {
            out.println();
            terminal.println(Message.of("methods.scope", ids(alike)));
            Scope scope = method.scope(alike.get(0));
            (alike.get(0).dependsOnState() ? limits(scope) : EnglishList.messages(scope.conditions()))
                    .forEach(limit -> out.println("  " + terminal.say(limit)));
        }
        out.println();
        terminal.println(
                Message.of(method.statedErrors().isEmpty() ? "methods.no_stated_errors" : "methods.stated_errors"));
        method.statedErrors()
                .forEach(stated -> out.println("  " + terminal.say(claim(stated, method.scope(stated.property())))));
        if (!method.notes().isEmpty()) {
            out.println();
            terminal.println(Message.of("methods.notes"));
            method.notes().forEach(note -> out.println("  - " + terminal.say(Message.just(note))));
        }
    }

    private static Message claim(StatedError stated, Scope whole) {
        List<Message> narrower = new ArrayList<>(limits(stated.scope()));
        narrower.removeAll(limits(whole));
        Message bound = Message.of(
                "methods.bound." + Ids.of(stated.measure()), stated.property().id(), stated.percent());
        return narrower.isEmpty()
                ? Message.of("methods.claim", bound, stated.source())
                : Message.of("methods.narrower_claim", bound, narrower, stated.source());
    }

    private static List<List<Property>> byScope(Method method) {
        Map<List<Message>, List<Property>> groups = new LinkedHashMap<>();
        method.properties().stream()
                .sorted()
                .forEach(property -> groups.computeIfAbsent(limits(method.scope(property)), key -> new ArrayList<>())
                        .add(property));
        return List.copyOf(groups.values());
    }

    private static List<Message> limits(Scope scope) {
        List<Message> lines = new ArrayList<>();
        lines.add(Message.of("methods.limit.pressure", scope.pressure()));
        lines.add(Message.of("methods.limit.temperature", scope.temperature()));
        if (!scope.standardDensity().equals(Range.POSITIVE)) {
            lines.add(Message.of("methods.limit.density", scope.standardDensity()));
        }
        for (CompositionLimit limit : scope.compositionLimits()) {
            lines.add(
                    Message.of("methods.limit.fraction", limit.fraction(), Message.joined(" + ", limit.components())));
        }
        lines.addAll(EnglishList.messages(scope.conditions()));
        return lines;
    }

    private static Message role(Method method) {
        return Message.of(BuiltInMethods.isCandidate(method) ? "methods.candidate" : "methods.reference");
    }

    private static Message input(Method method) {
        return switch (method.input()) {
            case COMPOSITION -> Message.of("methods.composition");
            case STANDARD_DENSITY -> Message.just("rho_c, N2, CO2");
            case HEATING_VALUE ->
                Message.just(method.ownComponents().contains(Component.HYDROGEN) ? "Hs, d, CO2, H2" : "Hs, d, CO2");
            case RELATIVE_DENSITY -> Message.just("d, N2, CO2");
        };
    }

    private static String ids(List<Property> properties) {
        return properties.stream().map(Property::id).collect(Collectors.joining(", "));
    }
}
