package org.gasattest.harness.internal.subject.external;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.ComponentColumns;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.ExtraInput;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;

/** The gas of each row of a table of points, for a method that takes a relative density, with or without a heating value. */
final class QualityColumns {
    private static final Map<String, String> NAMES = Map.of(
            InterfaceFile.HEATING_VALUE,
            "hs",
            InterfaceFile.RELATIVE_DENSITY,
            "relative_density относительная_плотность");

    private record Figure(int index, PropertyHeading heading) {
        double valueIn(Row row) {
            return heading.value(row.decimal(index));
        }
    }

    private final Map<String, Figure> figures;
    private final ComponentColumns components;

    private QualityColumns(Map<String, Figure> figures, ComponentColumns components) {
        this.figures = figures;
        this.components = components;
    }

    /** Empty unless the table has such figures and the method takes them. Those at other reference conditions are refused. */
    static Optional<QualityColumns> find(Table table, Set<Integer> taken, Method method) {
        List<ExtraInput> wanted = method.extraInputs(Composition.of(Map.of(Component.METHANE, 1.0)));
        Map<String, Figure> figures = new LinkedHashMap<>();
        for (ExtraInput input : wanted) {
            for (int i = 0; i < table.headings().size(); i++) {
                Optional<PropertyHeading> heading = read(table, table.headings().get(i), input, method);
                if (heading.isPresent() && figures.put(input.id(), new Figure(i, heading.get())) != null) {
                    throw BadInputException.of("points.two_columns", table.name(), input.id());
                }
            }
        }
        if (figures.isEmpty()) {
            return Optional.empty();
        }
        Set<Integer> others = new HashSet<>(taken);
        figures.values().forEach(figure -> others.add(figure.index()));
        ComponentColumns components = new ComponentColumns(table.headings(), table.top(), others);
        List<Component> needed = method.input() == Method.Input.HEATING_VALUE
                ? List.of(Component.CARBON_DIOXIDE)
                : List.of(Component.NITROGEN, Component.CARBON_DIOXIDE);
        if (figures.size() < wanted.size() || needed.stream().anyMatch(each -> components.indexOf(each) < 0)) {
            throw BadInputException.of(
                    "points.figures_missing",
                    table.name(),
                    method.id(),
                    Stream.concat(
                                    wanted.stream().map(ExtraInput::id),
                                    needed.stream().map(Component::id))
                            .toList());
        }
        return Optional.of(new QualityColumns(figures, components));
    }

    private static Optional<PropertyHeading> read(Table table, String heading, ExtraInput input, Method method) {
        Property property = input.id().equals(InterfaceFile.HEATING_VALUE)
                ? Property.SUPERIOR_HEATING_VALUE
                : Property.RELATIVE_DENSITY;
        // After the id and the unit, our own heading has the reference conditions, as in hs_MJ_m3_25C_0C.
        String conditions =
                input.heading().substring((input.id() + (input.unit().isEmpty() ? "" : "_" + input.unit())).length());
        Optional<PropertyHeading> found = PropertyHeading.read(
                (heading.endsWith("(" + input.heading() + ")") ? input.heading() : heading)
                        .replaceFirst("(?i)" + Pattern.quote(conditions) + "$", ""),
                property,
                Objects.requireNonNull(NAMES.get(input.id())));
        if (found.isEmpty() && heading.toLowerCase(Locale.ROOT).startsWith(input.id() + "_")) {
            throw BadInputException.of(
                    "points.other_conditions", table.name(), CellText.shortened(heading), method.id(), input.heading());
        }
        return found;
    }

    List<Integer> indexes() {
        return Stream.concat(figures.values().stream().map(Figure::index), components.indexes().stream())
                .toList();
    }

    Gas gasIn(Row row) {
        double relativeDensity = Objects.requireNonNull(figures.get(InterfaceFile.RELATIVE_DENSITY))
                .valueIn(row);
        double carbonDioxide = components.fraction(row, Component.CARBON_DIOXIDE);
        Figure heatingValue = figures.get(InterfaceFile.HEATING_VALUE);
        double hydrogen = components.indexOf(Component.HYDROGEN) < 0 ? 0 : components.fraction(row, Component.HYDROGEN);
        if (heatingValue == null && hydrogen > 0) {
            throw row.refusal(components.indexOf(Component.HYDROGEN), Message.of("points.hydrogen"));
        }
        if (heatingValue == null) {
            return Gas.ofRelativeDensity(relativeDensity, components.fraction(row, Component.NITROGEN), carbonDioxide);
        }

        return Gas.ofHeatingValue(heatingValue.valueIn(row), relativeDensity, carbonDioxide, hydrogen);
    }
}
