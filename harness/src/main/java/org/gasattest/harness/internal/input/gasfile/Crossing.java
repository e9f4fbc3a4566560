package org.gasattest.harness.internal.input.gasfile;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.input.table.Row;

/**
 * A table that names components both along a row and down a column, since its gases have names such as "High N2".
 *
 * @param names the column that names the most components
 * @param below the rows under the headings
 */
record Crossing(Row headings, int names, List<Row> below) {
    /** The gases lie the way in which more of the sums are whole. Failing that, they lie across the longer list of components. */
    boolean hasGasesInColumns() {
        List<Integer> columns = IntStream.range(0, headings.cells().size())
                .filter(column -> column != names && ComponentNames.isKnown(headings.text(column)))
                .boxed()
                .toList();
        List<Row> rows = below.stream()
                .filter(row -> AmountColumn.namesAComponent(row, names))
                .toList();
        if (rows.size() < 2 || columns.isEmpty()) {
            return false;
        }
        long wholeColumns = columns.stream()
                .filter(column -> isAGas(rows.stream().map(row -> row.text(column))))
                .count();
        long wholeRows = rows.stream()
                .filter(row -> isAGas(columns.stream().map(row::text)))
                .count();
        long lead = wholeColumns * rows.size() - wholeRows * columns.size();
        return lead == 0 ? rows.size() > columns.size() : lead > 0;
    }

    private static boolean isAGas(Stream<String> cells) {
        return Sums.isPlausible(
                cells.flatMap(cell -> Analysis.amountIn(cell).stream()).reduce(BigDecimal.ZERO, BigDecimal::add));
    }
}
