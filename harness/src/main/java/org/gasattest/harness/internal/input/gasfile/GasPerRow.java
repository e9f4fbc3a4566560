package org.gasattest.harness.internal.input.gasfile;

import static java.util.stream.Collectors.partitioningBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.input.table.UnitsRow;
import org.gasattest.reference.Note;

/** The layout with components as headings and a gas in each row. */
final class GasPerRow {
    private static final Pattern NAME_HEADING =
            HeadingWords.pattern("sample|name|^gas$|^id$|mixture|\\bwell|проб|образ|наимен|назван|^газ$|смесь|скважин");

    private static final int MOST_NOTES = 5;

    private GasPerRow() {}

    /**
     * Reads the gases.
     *
     * @param top the rows down to the headings
     * @param below the other rows
     */
    static List<NamedGas> read(Table table, List<Row> top, List<Row> below, String fileName, boolean normalize) {
        List<String> typed = top.get(top.size() - 1).cells();
        boolean hasUnits = !below.isEmpty() && UnitsRow.is(below.get(0).cells());
        List<String> headings = hasUnits ? UnitsRow.join(typed, below.get(0)) : typed;
        List<Row> rows = below.stream()
                .skip(hasUnits ? 1 : 0)
                .filter(row -> !row.cells().equals(typed))
                .toList();
        int names = nameColumn(headings, rows);
        ComponentColumns columns = new ComponentColumns(headings, top, Set.of(names));
        Map<Boolean, List<Row>> byKind =
                rows.stream().collect(partitioningBy(row -> row.isTotal() || isRemark(row, columns)));
        List<Row> gasRows = byKind.getOrDefault(false, List.of());
        List<Note> skipped = byKind.getOrDefault(true, List.of()).stream()
                .limit(MOST_NOTES)
                .map(Row::leftAside)
                .toList();
        List<NamedGas> gases = new ArrayList<>();
        for (Row row : gasRows) {
            String unnamed = gasRows.size() == 1 ? fileName : fileName + "-" + (gases.size() + 1);
            String name = row.isEmpty(names) ? unnamed : row.text(names);
            gases.add(
                    columns.gasIn(table.fitting(row, headings), name, normalize).withNotes(skipped));
        }
        return gases;
    }

    /** A signature or a footnote below the table. */
    private static boolean isRemark(Row row, ComponentColumns columns) {
        return columns.indexes().stream()
                        .noneMatch(i -> Analysis.amountIn(row.text(i)).isPresent())
                && columns.indexes().stream().filter(i -> !row.isEmpty(i)).count() <= 1;
    }

    /** The column that is headed as a name, or else the first that holds text; -1 if there is none. */
    private static int nameColumn(List<String> headings, List<Row> rows) {
        int[] others = IntStream.range(0, headings.size())
                .filter(i -> !ComponentNames.isKnown(headings.get(i)))
                .filter(i -> rows.stream().anyMatch(row -> !row.isEmpty(i)))
                .toArray();
        IntStream headed = IntStream.of(others)
                .filter(i -> NAME_HEADING.matcher(headings.get(i)).find());
        IntStream texts = IntStream.of(others)
                .filter(i -> rows.stream()
                        .allMatch(row -> Analysis.amountIn(row.text(i)).isEmpty()));
        return IntStream.concat(headed, texts).findFirst().orElse(-1);
    }
}
