package org.gasattest.harness.internal.archive.gate;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.run.Comparison;
import org.gasattest.harness.internal.attestation.verdict.Results;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.stored.RecordJson;
import org.gasattest.reports.internal.text.Numbers;

/**
 * One subject in a baseline.
 *
 * @param plan the parts of the plan that fix the test set, each as text
 * @param mixtures kept so that a later run meets the same gases even if the reference equation has moved
 * @param figures in the order of the columns of {@code values}
 * @param values a line for each state: mixture, MPa, K, and a value or a dash for each property
 */
public record Snapshot(
        String name,
        Map<String, String> plan,
        List<Mixture> mixtures,
        Map<Property, Summary> figures,
        List<String> values) {
    static final String NO_VALUE = "-";

    /** Every property must have a combined error. */
    static Snapshot of(Comparison comparison) {
        Results results = new Results(comparison.plan(), comparison.testSet().mixtures());
        Map<Property, Summary> figures = new EnumMap<>(Property.class);
        Map<String, Map<Property, Double>> states = new LinkedHashMap<>();
        comparison.points().forEach((property, points) -> {
            figures.put(property, Summary.of(results.figures(property, points)).orElseThrow());
            for (Point point : Results.compared(points)) {
                states.computeIfAbsent(stateOf(point), fresh -> new EnumMap<>(Property.class))
                        .put(property, point.value());
            }
        });
        List<String> lines = new ArrayList<>();
        states.forEach((state, values) -> lines.add(state + " "
                + figures.keySet().stream()
                        .map(property -> values.containsKey(property) ? Decimals.plain(values.get(property)) : NO_VALUE)
                        .collect(Collectors.joining(" "))));
        return new Snapshot(
                comparison.testee().name(),
                designOf(comparison.plan()),
                comparison.testSet().mixtures(),
                figures,
                lines);
    }

    int testSet() {
        String number = plan.getOrDefault("test_set", "1");
        try {
            return Integer.parseInt(number);
        } catch (NumberFormatException malformed) {
            throw BadInputException.of("gate.test_set_not_a_number", number);
        }
    }

    static String stateOf(Point point) {
        return point.mixture() + " " + Decimals.plain(point.pressure()) + " " + Decimals.plain(point.temperature());
    }

    /** To the 12 digits that a baseline keeps. */
    static double stored(double value) {
        return Double.parseDouble(Decimals.plain(value));
    }

    /** Limits may change without a new baseline, and what is not set is left out. */
    static Map<String, String> designOf(Plan plan) {
        Map<String, String> design = new TreeMap<>();
        for (Map.Entry<String, JsonNode> entry : RecordJson.tree(plan).properties()) {
            JsonNode value = entry.getValue();
            if (!value.isNull() && !(value.isContainerNode() && value.isEmpty())) {
                design.put(entry.getKey(), inWords(value));
            }
        }
        design.keySet().removeAll(List.of("format", "limits", "max_deviation", "survey", "paperwork"));
        return design;
    }

    private static String inWords(JsonNode value) {
        if (!value.isContainerNode()) {
            return value.isFloatingPointNumber() ? Numbers.exact(value.doubleValue()) : value.asText();
        }
        Stream<String> parts = value.isArray()
                ? value.valueStream().map(Snapshot::inWords)
                : value.propertyStream()
                        .filter(member -> !member.getKey().equals("notes"))
                        .map(member -> member.getKey() + " " + inWords(member.getValue()));
        return parts.collect(Collectors.joining(", ", "(", ")"));
    }

    /**
     * The stored values of one property by state.
     *
     * @throws BadInputException if a line is malformed
     */
    Map<String, Double> valuesOf(Property property) {
        int column = 3 + List.copyOf(figures.keySet()).indexOf(property);
        Map<String, Double> byState = new LinkedHashMap<>();
        for (String line : values) {
            String[] cells = line.split(" ", -1);
            if (cells.length != 3 + figures.size()) {
                throw BadInputException.of("gate.line_of_wrong_length", line);
            }
            if (!cells[column].equals(NO_VALUE)) {
                if (!cells[column].matches("-?\\d+(\\.\\d+)?(E[-+]?\\d{1,2})?")) {
                    throw BadInputException.of("gate.line_not_numbers", line);
                }
                if (byState.put(cells[0] + " " + cells[1] + " " + cells[2], Double.valueOf(cells[column])) != null) {
                    throw BadInputException.of("gate.state_twice", line);
                }
            }
        }
        return byState;
    }
}
