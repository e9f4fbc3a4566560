package org.gasattest.harness.internal.subject.external;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.ComponentColumns;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.input.units.QuantityColumn;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reference.Component;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Notes;

/** The request's columns that a response repeats. If one was changed, the answers are to another question. */
final class RepeatedInputs {
    /** An echo may be rounded as C's %g and %f round it: to six digits, or to six decimals. */
    private static final double RELATIVE_TOLERANCE = 5e-6;

    private static final double ABSOLUTE_TOLERANCE = 5.01e-7;

    /** The input is a column of the layout. What is read is in our unit. */
    private record Echo(int column, int input, ToDoubleFunction<Row> read) {}

    private final List<Echo> echoes = new ArrayList<>();
    private final List<GasStates> blocks;
    private final int[] firstRows;
    private final List<String> headings;
    private final RequestLayout layout;
    private final Map<String, Signal> signals;
    private int lastBlock = -1;
    private double[] asked = new double[0];

    RepeatedInputs(Table table, Request request, ResponseColumns columns) {
        blocks = request.blocks().stream().filter(block -> block.size() > 0).toList();
        firstRows = new Request(blocks, List.of()).firstRows();
        headings = table.headings();
        layout = RequestLayout.of(request);
        signals = request.interfaceFile().inputs();
        for (int i = 0; i < headings.size(); i++) {
            addNamed(i, columns.inputOf(ResponseColumns.typed(table).get(i), layout));
        }
        if (signals.isEmpty()) {
            addOtherSpellings(table);
        }
    }

    private void addNamed(int column, int input) {
        if (input >= 0 && !signals.isEmpty()) {
            Signal signal = Objects.requireNonNull(
                    signals.get(layout.inputs().get(input).key()));
            echoes.add(new Echo(column, input, row -> signal.valueOfCell(row.decimal(column))));
        } else if (input >= 0) {
            echoes.add(new Echo(column, input, row -> row.number(column)));
        }
    }

    private void addOtherSpellings(Table table) {
        List<String> keys = layout.inputs().stream().map(RequestRows.Field::key).toList();
        add(Quantity.PRESSURE, keys.indexOf(InterfaceFile.PRESSURE));
        add(Quantity.TEMPERATURE, keys.indexOf(InterfaceFile.TEMPERATURE));
        add(Quantity.STANDARD_DENSITY, keys.indexOf(InterfaceFile.STANDARD_DENSITY));
        ComponentColumns components = new ComponentColumns(headings, table.top(), Set.of());
        for (Component component : Component.values()) {
            if (components.indexOf(component) >= 0) {
                add(new Echo(
                        components.indexOf(component),
                        keys.indexOf(component.id()),
                        row -> components.fraction(row, component)));
            }
        }
    }

    private void add(Quantity quantity, int input) {
        if (input >= 0) {
            QuantityColumn.allAbsolute(headings, quantity)
                    .forEach(column -> add(new Echo(column.index(), input, column::value)));
        }
    }

    /** A unit may stand below the heading, so what knows the whole heading prevails. */
    private void add(Echo echo) {
        echoes.removeIf(other -> other.column() == echo.column());
        echoes.add(echo);
    }

    /** The columns of p and T, if the response repeats both, and not under the request's own headings. */
    List<Integer> renamedState() {
        List<Echo> state = echoes.stream()
                .filter(echo -> echo.input() >= 0
                        && List.of(InterfaceFile.PRESSURE, InterfaceFile.TEMPERATURE)
                                .contains(layout.inputs().get(echo.input()).key()))
                .toList();
        boolean renamed = signals.isEmpty()
                && state.stream()
                        .anyMatch(echo -> !headings.get(echo.column())
                                .equals(layout.inputs().get(echo.input()).heading()));
        return renamed && state.stream().map(Echo::input).distinct().count() == 2
                ? state.stream().map(Echo::column).sorted().toList()
                : List.of();
    }

    boolean has(int column) {
        return echoes.stream().anyMatch(echo -> echo.column() == column);
    }

    /** The first input in the response's row that is not that of the request's row, as a note on a place. */
    Optional<Function<Message, Note>> change(Row row, int requestRow) {
        int found = Arrays.binarySearch(firstRows, requestRow);
        int block = found >= 0 ? found : -found - 2;
        if (block != lastBlock) {
            asked = layout.valuesOf(blocks.get(block).gas());
            lastBlock = block;
        }
        layout.putState(asked, blocks.get(block), requestRow - firstRows[block]);
        for (Echo echo : echoes) {
            // A component that has no column in the request is absent.
            double value = echo.input() < 0 ? 0 : asked[echo.input()];
            if (!row.hasNoValue(echo.column()) && !agrees(echo, row, value)) {
                return Optional.of(place -> Notes.about(
                        "answer.changed_input",
                        place,
                        CellText.shortened(headings.get(echo.column())),
                        CellText.shortened(row.text(echo.column())),
                        (echo.input() < 0
                                ? CellText.shortened(headings.get(echo.column()))
                                : layout.inputs().get(echo.input()).heading()),
                        signals.isEmpty() ? value : layout.cell(echo.input(), value)));
            }
        }
        return Optional.empty();
    }

    private static boolean agrees(Echo echo, Row row, double asked) {
        try {
            double difference = Math.abs(echo.read().applyAsDouble(row) - asked);
            return difference <= Math.max(ABSOLUTE_TOLERANCE, RELATIVE_TOLERANCE * asked);
        } catch (BadInputException notANumber) {
            return false;
        }
    }
}
