package org.gasattest.harness.internal.subject.external;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.ComponentColumns;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.input.units.QuantityColumn;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.reference.Component;
import org.gasattest.reference.Note;

/** The request's columns that a response repeats. If one was changed, the answers are to another question. */
final class Echoes {
    /** An echo may be rounded as C's %g and %f round it: to six digits, or to six decimals. */
    private static final double RELATIVE_TOLERANCE = 5e-6;

    private static final double ABSOLUTE_TOLERANCE = 5.01e-7;

    private record Echo(int column, ToDoubleFunction<Row> read, ToDoubleBiFunction<GasStates, Integer> asked) {}

    private final List<Echo> echoes = new ArrayList<>();
    private final List<GasStates> blocks;
    private final int[] firstRows;
    private final List<String> headings;

    Echoes(Table table, Request request) {
        blocks = request.blocks().stream().filter(block -> block.size() > 0).toList();
        firstRows = new Request(blocks, List.of()).firstRows();
        headings = table.headings();
        add(Quantity.PRESSURE, (block, i) -> block.pressures()[i]);
        add(Quantity.TEMPERATURE, (block, i) -> block.temperatures()[i]);
        add(
                Quantity.STANDARD_DENSITY,
                (block, i) -> block.gas().standardDensity().orElseThrow());
        ComponentColumns components = new ComponentColumns(headings, table.top(), Set.of());
        for (Component component : Component.values()) {
            if (components.indexOf(component) >= 0) {
                echoes.add(new Echo(
                        components.indexOf(component),
                        row -> components.fraction(row, component),
                        (block, i) -> block.gas().composition().orElseThrow().fraction(component)));
            }
        }
    }

    private void add(Quantity quantity, ToDoubleBiFunction<GasStates, Integer> asked) {
        for (QuantityColumn column : QuantityColumn.allAbsolute(headings, quantity)) {
            echoes.add(new Echo(column.index(), column::value, asked));
        }
    }

    boolean has(int column) {
        return echoes.stream().anyMatch(echo -> echo.column() == column);
    }

    /** The first input in the response's row that is not that of the request's row. */
    Optional<Note> change(Row row, int requestRow) {
        int found = Arrays.binarySearch(firstRows, requestRow);
        int block = found >= 0 ? found : -found - 2;
        for (Echo echo : echoes) {
            double asked = echo.asked().applyAsDouble(blocks.get(block), requestRow - firstRows[block]);
            if (!row.isEmpty(echo.column()) && !agrees(echo, row, asked)) {
                return Optional.of(Note.of(
                        "response.changed_input",
                        "Row {0} of the response gives {1} as '{2}', but the request has {3}.",
                        row.line(),
                        CellText.shortened(headings.get(echo.column())),
                        CellText.shortened(row.text(echo.column())),
                        asked));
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
