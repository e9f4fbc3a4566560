package org.gasattest.harness.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reference.StatedError;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reports.internal.text.TextTable;

/** Describes methods to a person. */
public final class MethodListing {
    private MethodListing() {}

    /** A line for each method and scope. */
    public static void printSummary(List<Method> methods, PrintWriter out) {
        TextTable table = new TextTable(List.of("method", "role", "input", "p, MPa", "T, K", "properties"));
        for (Method method : methods) {
            List<String> name = List.of(method.id(), role(method), input(method));
            for (List<Property> alike : byScope(method)) {
                Scope scope = method.scope(alike.get(0));
                List<String> cells = new ArrayList<>(name);
                cells.addAll(
                        alike.get(0).dependsOnState()
                                ? List.of(
                                        scope.pressure().toString(),
                                        scope.temperature().toString(),
                                        ids(alike))
                                : List.of("", "", "heating values, rho_c, Wobbe index and others"));
                table.add(cells);
                name = List.of("", "", "");
            }
        }
        table.print(out);
        out.println();
        for (Method method : methods) {
            BuiltInMethods.otherName(method)
                    .ifPresent(name -> out.println(name + " is " + method.id() + "; either name works."));
        }
    }

    public static void printDetails(Method method, PrintWriter out) {
        out.println(method.id() + " (" + role(method) + ")");
        out.println("Source: " + method.source());
        BuiltInMethods.otherName(method).ifPresent(name -> out.println("Also known as: " + name));
        out.println("Input: " + input(method));
        method.referenceConditions()
                .ifPresent(conditions -> out.println(
                        BuiltInMethods.takesConditions(method)
                                ? "Reference conditions: " + conditions + ", unless --conditions gives others"
                                : "Reference conditions: always " + conditions));
        if (method.input() == Method.Input.COMPOSITION && method.ownComponents().size() < Component.values().length) {
            out.println("Components of its own standard: "
                    + method.ownComponents().stream().map(Component::id).collect(Collectors.joining(", ")));
        }
        for (List<Property> alike : byScope(method)) {
            out.println();
            out.println("Scope of " + ids(alike) + ":");
            Scope scope = method.scope(alike.get(0));
            (alike.get(0).dependsOnState() ? limits(scope) : scope.conditions())
                    .forEach(limit -> out.println("  " + limit));
        }
        out.println();
        out.println(method.statedErrors().isEmpty() ? "Stated errors: none known" : "Stated errors:");
        method.statedErrors().forEach(stated -> out.println("  " + claim(stated, method.scope(stated.property()))));
        if (!method.notes().isEmpty()) {
            out.println();
            out.println("Notes:");
            method.notes().forEach(note -> out.println("  - " + note.text()));
        }
    }

    private static String claim(StatedError stated, Scope whole) {
        List<String> narrower = new ArrayList<>(limits(stated.scope()));
        narrower.removeAll(limits(whole));
        return stated.property().id() + " " + Decimals.plain(stated.percent()) + " %"
                + (stated.measure() == StatedError.Measure.CONFIDENCE_95 ? " at 95 % confidence" : " at most")
                + (narrower.isEmpty() ? "" : ", for " + String.join(", ", narrower))
                + " (" + stated.source() + ")";
    }

    private static List<List<Property>> byScope(Method method) {
        Map<List<String>, List<Property>> groups = new LinkedHashMap<>();
        method.properties().stream()
                .sorted()
                .forEach(property -> groups.computeIfAbsent(limits(method.scope(property)), key -> new ArrayList<>())
                        .add(property));
        return List.copyOf(groups.values());
    }

    private static List<String> limits(Scope scope) {
        List<String> lines = new ArrayList<>();
        lines.add("pressure " + scope.pressure() + " MPa");
        lines.add("temperature " + scope.temperature() + " K");
        if (!scope.standardDensity().equals(Range.POSITIVE)) {
            lines.add("standard density " + scope.standardDensity() + " kg/m3");
        }
        for (CompositionLimit limit : scope.compositionLimits()) {
            lines.add("mole fraction " + limit.fraction() + " of "
                    + limit.components().stream().map(Component::id).collect(Collectors.joining(" + ")));
        }
        lines.addAll(scope.conditions());
        return lines;
    }

    private static String role(Method method) {
        return BuiltInMethods.isCandidate(method) ? "candidate" : "reference";
    }

    private static String input(Method method) {
        return switch (method.input()) {
            case COMPOSITION -> "composition";
            case STANDARD_DENSITY -> "rho_c, N2, CO2";
            case HEATING_VALUE -> method.ownComponents().contains(Component.HYDROGEN) ? "Hs, d, CO2, H2" : "Hs, d, CO2";
            case RELATIVE_DENSITY -> "d, N2, CO2";
        };
    }

    private static String ids(List<Property> properties) {
        return properties.stream().map(Property::id).collect(Collectors.joining(", "));
    }
}
