package org.gasattest.harness.internal.input.table;

import java.util.BitSet;
import java.util.List;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;

/**
 * A row as its file holds it.
 *
 * @param number from 1, as a spreadsheet shows it
 * @param numeric the cells that a workbook holds as numbers, whose point is beyond doubt
 */
record RawRow(int number, List<String> cells, BitSet numeric) {
    /** Excel may write empty cells up to the sheet's edge, and those are dropped. */
    RawRow withinTheLimit(Message table) {
        if (cells.size() <= InputLimits.COLUMNS) {
            return this;
        }
        if (cells.stream().skip(InputLimits.COLUMNS).anyMatch(cell -> !cell.isEmpty())) {
            throw BadInputException.of("table.too_many_columns", Row.place(table, number), InputLimits.COLUMNS);
        }
        return new RawRow(number, List.copyOf(cells.subList(0, InputLimits.COLUMNS)), numeric);
    }

    /** A table copied from a chat or a manual may still have its code fence. */
    boolean isBlank() {
        for (String cell : cells) {
            if (!cell.isEmpty() && !cell.startsWith("```")) {
                return false;
            }
        }
        return true;
    }
}
