package org.gasattest.harness.internal.input.gasfile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.ColumnName;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;

/** The layout of a chromatograph report or a quality passport: chooses the columns that hold a gas. */
final class ComponentPerRow {
    /** So many columns are compared in pairs. A file with more is a list of samples. */
    private static final int MOST_COMPARED = 6;

    private final Table table;
    private final int names;
    private final GasReading reading;
    private final List<Row> componentRows;
    private final List<AmountColumn> numeric;

    ComponentPerRow(Table table, List<Row> rows, int names, GasReading reading) {
        this.table = table;
        this.names = names;
        this.reading = reading;
        componentRows = rows.stream()
                .filter(row -> AmountColumn.namesAComponent(row, names))
                .toList();
        int width =
                componentRows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        numeric = IntStream.range(0, width)
                .filter(i -> componentRows.stream()
                        .anyMatch(row -> Analysis.amountIn(row.text(i)).isPresent()))
                .mapToObj(i -> new AmountColumn(rows, names, i))
                .toList();
    }

    /** The basis of the column that would be read. */
    Basis basis() {
        return choose(results()).stream()
                .findFirst()
                .map(AmountColumn::basisOfRows)
                .orElse(Basis.UNSTATED);
    }

    boolean hasTheNamedColumn() {
        return !ColumnName.matching(reading.column(), headings()).isEmpty();
    }

    List<NamedGas> read(String fileName) {
        checkWidths(numeric);
        List<AmountColumn> results = reading.column().isEmpty() ? results() : List.of(named());
        if (results.isEmpty()) {
            throw BadInputException.of("gasfile.no_amount_column", table.name(), Message.of("cure.gas_column"));
        }
        List<AmountColumn> chosen = choose(results);
        requireGasesOfTheirOwn(chosen);
        int traces = chosen.size() == 1 ? traces(results, chosen.get(0)) : -1;
        List<Note> leftAside = results.stream()
                .filter(column -> column.index() != traces)
                .filter(column -> !chosen.contains(column) && !column.heading().isEmpty())
                .filter(column -> column.basis() == Basis.UNSTATED
                        || column.basis() == chosen.get(0).basis())
                .map(column -> ComponentColumns.columnLeftAside(column.heading()))
                .toList();
        boolean several = chosen.size() > 1;
        List<String> gasNames = GasNames.distinct(
                chosen.size(),
                i -> several ? chosen.get(i).heading() : fileName,
                i -> chosen.get(i).labels(),
                i -> ColumnName.letter(chosen.get(i).index()));
        List<NamedGas> gases = new ArrayList<>();
        for (AmountColumn column : chosen) {
            String name = gasNames.get(gases.size());
            Message place =
                    several ? Message.of("gasfile.column", table.name(), CellText.shortened(name)) : table.name();
            gases.add(column.gas(name, place, reading, several, traces).withNotes(leftAside));
        }
        return gases;
    }

    /** The one column in ppm that stands beside the chosen one; -1 if there is none. */
    private static int traces(List<AmountColumn> results, AmountColumn chosen) {
        List<AmountColumn> found = results.stream()
                .filter(column -> column.index() != chosen.index() && HeadingWords.isPartsPerMillion(column.heading()))
                .filter(column -> column.basis() != Basis.MASS && !HeadingWords.isOtherUnit(column.heading()))
                .toList();
        return found.size() == 1 ? found.get(0).index() : -1;
    }

    private List<AmountColumn> results() {
        return numeric.stream()
                .filter(column -> !HeadingWords.isNeverAResult(column.heading()))
                .filter(column -> !HeadingWords.isSeldomAResult(column.heading())
                        || column.amounts().couldBeAGas())
                .filter(column -> !column.amounts().areMolarMasses())
                .toList();
    }

    /** Empty for a column without numbers. */
    private List<String> headings() {
        List<String> headings = new ArrayList<>();
        for (AmountColumn column : numeric) {
            headings.addAll(Collections.nCopies(column.index() - headings.size(), ""));
            headings.add(column.heading());
        }
        return headings;
    }

    private AmountColumn named() {
        int index = ColumnName.require(reading.column(), headings(), table.name());
        return numeric.stream()
                .filter(column -> column.index() == index)
                .findFirst()
                .orElseThrow(() -> BadInputException.of(
                        "gasfile.column_without_amounts", table.name(), CellText.shortened(reading.column())));
    }

    private void requireGasesOfTheirOwn(List<AmountColumn> chosen) {
        if (chosen.size() > 1
                && chosen.stream().anyMatch(column -> column.heading().isEmpty())) {
            throw BadInputException.of("gasfile.unheaded_columns", table.name(), Message.of("cure.gas_column"));
        }
        for (AmountColumn mass : chosen.size() > MOST_COMPARED ? List.<AmountColumn>of() : chosen) {
            for (AmountColumn moles : chosen) {
                if (mass.basis() == Basis.UNSTATED && mass.amounts().areMassFractionsOf(moles.amounts())) {
                    throw BadInputException.of(
                            "gasfile.mass_column",
                            table.name(),
                            CellText.shortened(mass.heading()),
                            CellText.shortened(moles.heading()),
                            Message.of("cure.gas_column"),
                            ColumnName.letter(moles.index()),
                            Message.of("cure.basis_mole"));
                }
            }
        }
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
        } else if (reading.column().isEmpty()
                && columns.size() > 1
                && columns.get(columns.size() - 2).index() > names) {
            throw BadInputException.of("gasfile.split_columns", table.name());
        }
    }

    /** Those on the most welcome basis. Of several, any that cannot be a gas by its sum is dropped. */
    private List<AmountColumn> choose(List<AmountColumn> results) {
        List<AmountColumn> pool = preferring(
                results,
                column -> column.basis() != Basis.UNSTATED || column.amounts().couldBeAGas(),
                results.subList(Math.max(results.size() - 1, 0), results.size()));
        Basis best = pool.stream()
                .map(AmountColumn::basis)
                .min(Basis.preferring(reading.basis()))
                .orElse(Basis.UNSTATED);
        pool = pool.stream().filter(column -> column.basis() == best).toList();
        pool = preferring(pool, column -> Sums.isNear(column.amounts().sum()), pool);
        List<AmountColumn> gases = pool;
        return preferring(gases, column -> gases.stream().noneMatch(other -> isNormalisedIn(column, other)), gases);
    }

    /** "Raw gas" may be a gas of its own, so where only one heading tells, the numbers must agree. */
    private static boolean isNormalisedIn(AmountColumn column, AmountColumn other) {
        int steps = other.stage() - column.stage();
        return steps > 1 || (steps == 1 && column.amounts().areProportionalTo(other.amounts()));
    }

    private static List<AmountColumn> preferring(
            List<AmountColumn> columns, Predicate<AmountColumn> welcome, List<AmountColumn> otherwise) {
        List<AmountColumn> found = columns.stream().filter(welcome).toList();
        return found.isEmpty() ? otherwise : found;
    }
}
