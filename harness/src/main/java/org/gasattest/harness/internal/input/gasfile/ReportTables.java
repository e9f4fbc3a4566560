package org.gasattest.harness.internal.input.gasfile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.input.gasfile.ComponentNames.Meaning;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.reference.Note;
import org.gasattest.reports.internal.text.Notes;

/** A report may list its components again in a further table: on another basis, normalised, or for another sample. */
final class ReportTables {
    private static final int MOST_NOTES = 5;

    private ReportTables() {}

    /** Reads the first table, unless a later one states a more welcome basis or has the column that the user names. */
    static List<NamedGas> read(Table table, List<Row> rows, int names, String fileName, GasReading reading) {
        List<List<Row>> parts = split(rows, names);
        List<ComponentPerRow> tables = parts.stream()
                .map(part -> new ComponentPerRow(table, part, names, reading))
                .toList();
        int chosen = tables.size() == 1 ? 0 : choose(tables, reading);
        List<Note> others = IntStream.range(0, parts.size())
                .filter(i -> i != chosen)
                .limit(MOST_NOTES)
                .mapToObj(parts::get)
                .map(part -> Notes.of(
                        "gas.other_table",
                        part.get(0).line(),
                        part.get(part.size() - 1).line()))
                .toList();
        return tables.get(chosen).read(fileName).stream()
                .map(gas -> gas.withNotes(others))
                .toList();
    }

    private static int choose(List<ComponentPerRow> tables, GasReading reading) {
        if (!reading.column().isEmpty()) {
            return IntStream.range(0, tables.size())
                    .filter(i -> tables.get(i).hasTheNamedColumn())
                    .findFirst()
                    .orElse(0);
        }
        List<Basis> bases = tables.stream().map(ComponentPerRow::basis).toList();
        // A later table that states no basis may be under the headings of the first.
        return IntStream.range(0, tables.size())
                .filter(i -> i == 0 || bases.get(i) != Basis.UNSTATED)
                .boxed()
                .min(Comparator.comparing(bases::get, Basis.preferring(reading.basis())))
                .orElseThrow();
    }

    /** A new table begins at the text after which the first component comes again. */
    private static List<List<Row>> split(List<Row> rows, int names) {
        List<List<Row>> parts = new ArrayList<>();
        Meaning first = null;
        int start = 0;
        int pause = 0;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (first != null && isBody(rows.get(i - 1), names) && !isBody(row, names)) {
                pause = i;
            }
            if (AmountColumn.namesAComponent(row, names)) {
                Meaning meaning = ComponentNames.find(row.text(names)).orElseThrow();
                if (first == null) {
                    first = meaning;
                } else if (first.isSameAs(meaning) && pause > start) {
                    parts.add(rows.subList(start, pause));
                    start = pause;
                }
            }
        }
        parts.add(rows.subList(start, rows.size()));
        return parts;
    }

    private static boolean isBody(Row row, int names) {
        return AmountColumn.namesAComponent(row, names)
                || row.cells().stream()
                        .anyMatch(cell -> Analysis.amountIn(cell).isPresent() || HeadingWords.isNotFound(cell));
    }
}
