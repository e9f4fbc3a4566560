package org.gasattest.harness.internal.attestation.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.units.Unit;
import org.gasattest.harness.internal.subject.external.PointRow;
import org.gasattest.harness.internal.subject.external.PointsTable;
import org.gasattest.harness.internal.subject.external.PointsTable.ValueColumn;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Controls;
import org.gasattest.reports.internal.record.Controls.Example;
import org.gasattest.reports.internal.record.Controls.ExampleGas;
import org.gasattest.reports.internal.record.Controls.Printed;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.text.Causes;
import org.gasattest.reports.internal.text.Notes;
import org.jspecify.annotations.Nullable;

/** Checks the reference against the control examples that a laboratory typed from its own copy of a standard. */
public final class ControlExamples {
    private static final int MOST_ROWS = 200;
    /** A workbook's number with fewer significant digits has probably lost zeros, and would check little. */
    private static final int LEAST_DIGITS_OF_NUMBER_CELL = 4;

    private static final int MOST_DIGITS = 20;

    private final Method reference;
    private final List<PointRow> rows = new ArrayList<>();
    private final List<Note> remarks = new ArrayList<>();

    private ControlExamples(Method reference) {
        this.reference = reference;
    }

    /**
     * Reads a table of points with a column for each printed property, and calculates every value by the reference.
     *
     * @throws BadInputException with the row, if a value is more than one unit of its last digit off
     */
    public static Controls check(Path file, String source, Method reference) {
        return new ControlExamples(reference).read(file, source);
    }

    /** The stored examples, calculated and compared anew. */
    public static Controls again(Controls stored, Method reference) {
        ControlExamples check = new ControlExamples(reference);
        return new Controls(
                stored.source(),
                stored.examples().stream()
                        .map(example -> check.calculated(example, Row.place(Message.just("controls"), example.row())))
                        .toList(),
                stored.remarks());
    }

    /** How a plan's examples were read, which the user should know before the work. */
    public static List<Message> remarksOf(Plan plan) {
        Controls controls = plan.paperwork().controls();
        return controls == null
                ? List.of()
                : controls.remarks().stream().map(Message::just).toList();
    }

    private Controls read(Path file, String source) {
        List<ValueColumn> columns;
        try (PointsTable table = PointsTable.open(file, OptionalDouble.empty(), false, reference)) {
            columns = table.valueColumns();
            requireColumns(file, columns);
            if (!table.hasGas()) {
                throw BadInputException.of("points.no_gas", file);
            }
            for (PointRow row : table) {
                if (rows.size() == MOST_ROWS) {
                    throw BadInputException.of("table.too_many_rows", file, MOST_ROWS);
                }
                rows.add(row);
            }
            remarks.addAll(table.notes());
        }
        if (rows.isEmpty()) {
            throw BadInputException.of("controls.no_rows", file);
        }
        List<Example> examples = rows.stream().map(row -> example(row, columns)).toList();
        return new Controls(source, examples, remarks.stream().distinct().toList());
    }

    private void requireColumns(Path file, List<ValueColumn> columns) {
        if (columns.isEmpty()) {
            throw BadInputException.of(
                    "controls.no_property",
                    file,
                    reference.properties().stream().sorted().map(Property::id).toList());
        }
        Set<Property> seen = EnumSet.noneOf(Property.class);
        for (ValueColumn column : columns) {
            if (!reference.gives(column.property())) {
                throw BadInputException.of(
                        "controls.not_calculated", file, column.property().id(), reference.id());
            }
            if (!seen.add(column.property())) {
                throw BadInputException.of(
                        "points.two_columns", file, column.property().id());
            }
        }
    }

    private Example example(PointRow point, List<ValueColumn> columns) {
        Row row = point.source();
        List<Printed> values = new ArrayList<>();
        boolean padded = false;
        for (ValueColumn column : columns) {
            if (!row.isEmpty(column.index())) {
                Unit unit = column.unit();
                BigDecimal printed = printed(row, column);
                padded |= printed.scale() > row.decimal(column.index()).scale();
                values.add(new Printed(
                        column.property(),
                        unit == null ? column.property().unit() : unit.symbol(),
                        printed.toPlainString(),
                        0));
            }
        }
        if (values.isEmpty()) {
            throw new BadInputException(Message.of("controls.no_value").at(row.place()));
        }
        Example typed = new Example(
                row.line(),
                point.pressure(),
                point.temperature(),
                stored(point.gas().orElseThrow()),
                values);
        try {
            return calculated(typed, row.place());
        } catch (BadInputException refused) {
            throw padded ? new BadInputException(refused.message().then(Message.of("controls.zeros_added"))) : refused;
        }
    }

    /** Text counts as it was typed. A workbook's number has lost its last zeros, so it gets the most decimals of its column. */
    private BigDecimal printed(Row row, ValueColumn column) {
        int index = column.index();
        BigDecimal typed = row.decimal(index);
        if (Math.abs(typed.scale()) > MOST_DIGITS || typed.precision() > MOST_DIGITS) {
            throw row.notANumber(index);
        }
        List<BigDecimal> all = rows.stream()
                .map(PointRow::source)
                .filter(each -> !each.isEmpty(index))
                .map(each -> each.decimal(index))
                .toList();
        if (!row.isNumberCell(index)) {
            if (all.stream()
                    .anyMatch(other -> other.scale() > typed.scale() && other.precision() > typed.precision())) {
                remarks.add(Notes.of(
                        "controls.fewer-digits", row.line(), column.property().id()));
            }
            return typed;
        }
        int decimals = all.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
        BigDecimal padded = typed.setScale(Math.min(decimals, MOST_DIGITS), RoundingMode.UNNECESSARY);
        if (padded.precision() < LEAST_DIGITS_OF_NUMBER_CELL) {
            throw row.refusal(index, Message.of("controls.few_digits", typed));
        }
        remarks.add(Notes.of("controls.number-cells", column.property().id(), decimals));
        return padded;
    }

    private Example calculated(Example example, Message place) {
        List<Printed> values = new ArrayList<>();
        for (Printed given : example.values()) {
            Printed value =
                    new Printed(given.property(), given.unit(), given.printed(), valueAt(example, given, place));
            if (!value.agrees()) {
                throw new BadInputException(Message.of(
                                "controls.disagrees",
                                value.property().id(),
                                new BigDecimal(value.printed()),
                                reference.id(),
                                value.shown(),
                                value.tolerance())
                        .at(place));
            }
            values.add(value);
        }
        return new Example(example.row(), example.pressure(), example.temperature(), example.gas(), values);
    }

    /** In the unit of the printed value. */
    private double valueAt(Example example, Printed given, Message place) {
        double size = Unit.allFor(given.property().unit()).stream()
                .filter(unit -> unit.symbol().equals(given.unit()))
                .mapToDouble(unit -> NumberText.toDouble(unit.toOurs(BigDecimal.ONE)))
                .findFirst()
                .orElse(1);
        try {
            return reference
                            .prepare(gasOf(example.gas()))
                            .value(given.property(), example.pressure(), example.temperature())
                    / size;
        } catch (RefusalException refused) {
            throw new BadInputException(Message.of("controls.refused", reference.id())
                    .because(Causes.of(refused))
                    .at(place));
        }
    }

    private ExampleGas stored(Gas gas) {
        Map<Component, Double> fractions = new EnumMap<>(Component.class);
        if (gas.composition().isPresent()) {
            fractions.putAll(gas.composition().orElseThrow().fractions());
        } else {
            fractions.put(Component.CARBON_DIOXIDE, gas.carbonDioxide());
            if (gas.heatingValue().isPresent()) {
                fractions.put(Component.HYDROGEN, gas.hydrogen());
            } else {
                fractions.put(Component.NITROGEN, gas.nitrogen());
            }
        }
        // Where the reference calculates the standard density, that column is a printed value and no input.
        boolean givesDensity = reference.properties().contains(Property.RHO_C);
        return new ExampleGas(
                fractions,
                givesDensity ? null : orNull(gas.standardDensity()),
                orNull(gas.heatingValue()),
                orNull(gas.relativeDensity()));
    }

    private static @Nullable Double orNull(OptionalDouble figure) {
        return figure.isPresent() ? figure.getAsDouble() : null;
    }

    private static Gas gasOf(ExampleGas gas) {
        Map<Component, Double> fractions = gas.fractions();
        double nitrogen = fractions.getOrDefault(Component.NITROGEN, 0.0);
        double carbonDioxide = fractions.getOrDefault(Component.CARBON_DIOXIDE, 0.0);
        Double relativeDensity = gas.relativeDensity();
        Double heatingValue = gas.heatingValue();
        Double rhoC = gas.rhoC();
        if (relativeDensity != null) {
            return heatingValue == null
                    ? Gas.ofRelativeDensity(relativeDensity, nitrogen, carbonDioxide)
                    : Gas.ofHeatingValue(
                            heatingValue,
                            relativeDensity,
                            carbonDioxide,
                            fractions.getOrDefault(Component.HYDROGEN, 0.0));
        }
        if (rhoC == null) {
            return Gas.of(Composition.of(fractions));
        }
        return Set.of(Component.NITROGEN, Component.CARBON_DIOXIDE).containsAll(fractions.keySet())
                ? Gas.of(rhoC, nitrogen, carbonDioxide)
                : Gas.of(Composition.of(fractions), rhoC);
    }
}
