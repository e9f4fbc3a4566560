package org.gasattest.harness.internal.input.gasfile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.reference.Note;

/** The layout of a chromatograph report or a quality passport: chooses the columns that hold a gas. */
final class ComponentPerRow {
    private final Table table;
    private final List<Row> rows;
    private final int names;
    private final List<Row> componentRows;

    ComponentPerRow(Table table, List<Row> rows, int names) {
        this.table = table;
        this.rows = rows;
        this.names = names;
        componentRows = rows.stream()
                .filter(row -> ComponentNames.isKnown(row.text(names)))
                .toList();
    }

    List<NamedGas> read(String fileName, boolean normalize) {
        int width =
                componentRows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        List<AmountColumn> numeric = IntStream.range(0, width)
                .filter(i -> componentRows.stream()
                        .anyMatch(row -> Analysis.amountIn(row.text(i)).isPresent()))
                .mapToObj(i -> new AmountColumn(rows, names, i))
                .toList();
        checkWidths(numeric);
        List<AmountColumn> results = numeric.stream()
                .filter(column -> !HeadingWords.isBesideTheResult(column.heading()))
                .toList();
        if (results.isEmpty()) {
            throw new BadInputException(table.name() + ": no column beside the components holds their amounts");
        }
        List<AmountColumn> chosen = choose(results);
        if (chosen.size() > 1
                && chosen.stream().anyMatch(column -> column.heading().isEmpty())) {
            throw new BadInputException(table.name() + ": several columns of numbers stand beside the components."
                    + " Give each a heading, such as 'mol %'.");
        }
        List<Note> leftAside = results.stream()
                .filter(column -> !chosen.contains(column) && column.basis() == Basis.UNSTATED)
                .filter(column -> !column.heading().isEmpty())
                .map(column -> ComponentColumns.columnLeftAside(column.heading()))
                .toList();
        List<NamedGas> gases = new ArrayList<>();
        for (AmountColumn column : chosen) {
            boolean alone = chosen.size() == 1;
            String place = table.name() + (alone ? "" : ", column " + CellText.quoted(column.heading()));
            gases.add(column.gas(alone ? fileName : column.heading(), place, normalize)
                    .withNotes(leftAside));
        }
        return gases;
    }

    /** Unquoted decimal commas would split each amount into two columns, the first of which may sum to 100. */
    private void checkWidths(List<AmountColumn> columns) {
        List<String> headings = columns.stream()
                .flatMap(column -> column.headingRow().stream())
                .max(Comparator.comparingInt(Row::line))
                .map(Row::cells)
                .orElse(List.of());
        if (!headings.isEmpty()) {
            componentRows.forEach(row -> table.fitting(row, headings));
        } else if (columns.size() > 1 && columns.get(columns.size() - 2).index() > names) {
            throw new BadInputException(table.name() + ": several columns of numbers stand beside the components."
                    + " Give each a heading, such as 'mol %'; with decimal commas, separate cells by semicolons.");
        }
    }

    /** Those on the most welcome basis. Of several, any that cannot be a gas by its sum is dropped. */
    private List<AmountColumn> choose(List<AmountColumn> results) {
        List<AmountColumn> eligible = results.stream()
                .filter(column -> column.basis() != Basis.UNSTATED || isPlausible(column))
                .toList();
        List<AmountColumn> pool = eligible.isEmpty() ? List.of(results.get(results.size() - 1)) : eligible;
        Basis best = pool.stream()
                .map(AmountColumn::basis)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return pool.stream().filter(column -> column.basis() == best).toList();
    }

    private boolean isPlausible(AmountColumn column) {
        List<BigDecimal> amounts = componentRows.stream()
                .flatMap(row -> Analysis.amountIn(row.text(column.index())).stream())
                .toList();
        BigDecimal sum = amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        // Natural gas is mostly one component; row numbers and uncertainties can reach the sum, but not that.
        return Sums.isPlausible(sum)
                && amounts.stream().anyMatch(amount -> amount.add(amount).compareTo(sum) >= 0);
    }
}
