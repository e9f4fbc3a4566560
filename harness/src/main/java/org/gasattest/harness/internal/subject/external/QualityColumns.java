package org.gasattest.harness.internal.subject.external;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.ComponentColumns;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.input.table.Vocabulary;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.ExtraInput;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.internal.text.Message;

/** The gas of each row of a table of points, for a method that takes a relative density, with or without a heating value. */
final class QualityColumns {
    private static final Vocabulary<String> PLAIN = new Vocabulary<String>()
            .with(InterfaceFile.HEATING_VALUE, "hs hs_MJ/m3 hs_МДж/м3")
            .with(InterfaceFile.RELATIVE_DENSITY, "relative_density относительная_плотность");

    private final Map<String, Integer> figures;
    private final ComponentColumns components;

    private QualityColumns(Map<String, Integer> figures, ComponentColumns components) {
        this.figures = figures;
        this.components = components;
    }

    /** Empty unless the table has such figures and the method takes them. Those at other reference conditions are refused. */
    static Optional<QualityColumns> find(Table table, Set<Integer> taken, Method method) {
        List<ExtraInput> wanted = method.extraInputs(Composition.of(Map.of(Component.METHANE, 1.0)));
        Map<String, Integer> figures = new LinkedHashMap<>();
        for (ExtraInput input : wanted) {
            for (int i = 0; i < table.headings().size(); i++) {
                if (holds(table, table.headings().get(i), input, method) && figures.put(input.id(), i) != null) {
                    throw new BadInputException(Message.todo(
                            table.name() + ": two columns give " + input.id() + ". Remove or rename one."));
                }
            }
        }
        if (figures.isEmpty()) {
            return Optional.empty();
        }
        Set<Integer> others = new HashSet<>(taken);
        others.addAll(figures.values());
        ComponentColumns components = new ComponentColumns(table.headings(), table.top(), others);
        List<Component> needed = method.input() == Method.Input.HEATING_VALUE
                ? List.of(Component.CARBON_DIOXIDE)
                : List.of(Component.NITROGEN, Component.CARBON_DIOXIDE);
        if (figures.size() < wanted.size() || needed.stream().anyMatch(each -> components.indexOf(each) < 0)) {
            throw new BadInputException(Message.todo(
                    table.name() + ": " + method.id() + " needs a whole composition, or one column each of "
                            + Stream.concat(
                                            wanted.stream().map(ExtraInput::id),
                                            needed.stream().map(Component::id))
                                    .collect(Collectors.joining(", "))));
        }
        return Optional.of(new QualityColumns(figures, components));
    }

    private static boolean holds(Table table, String heading, ExtraInput input, Method method) {
        if (heading.equalsIgnoreCase(input.heading())
                || PLAIN.meanings(heading).equals(Optional.of(List.of(input.id())))) {
            return true;
        }
        if (heading.toLowerCase(Locale.ROOT).startsWith(input.id() + "_")) {
            throw new BadInputException(Message.todo(table.name() + ": the column " + CellText.quoted(heading)
                    + " is in another unit or at other reference conditions than " + method.id() + " takes, which is "
                    + input.heading() + ". Give the table's conditions with --conditions, if the method allows."));
        }
        return false;
    }

    List<Integer> indexes() {
        return Stream.concat(figures.values().stream(), components.indexes().stream())
                .toList();
    }

    Gas gasIn(Row row) {
        double relativeDensity = row.number(Objects.requireNonNull(figures.get(InterfaceFile.RELATIVE_DENSITY)));
        double carbonDioxide = components.fraction(row, Component.CARBON_DIOXIDE);
        Integer heatingValue = figures.get(InterfaceFile.HEATING_VALUE);
        double hydrogen = components.indexOf(Component.HYDROGEN) < 0 ? 0 : components.fraction(row, Component.HYDROGEN);
        if (heatingValue == null && hydrogen > 0) {
            throw row.refusal(
                    components.indexOf(Component.HYDROGEN),
                    Message.todo("a method that takes only a relative density cannot be told of hydrogen"));
        }
        if (heatingValue == null) {
            return Gas.ofRelativeDensity(relativeDensity, components.fraction(row, Component.NITROGEN), carbonDioxide);
        }

        return Gas.ofHeatingValue(row.number(heatingValue), relativeDensity, carbonDioxide, hydrogen);
    }
}
