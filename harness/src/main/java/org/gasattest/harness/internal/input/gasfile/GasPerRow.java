package org.gasattest.harness.internal.input.gasfile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.input.table.UnitsRow;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;

/** The layout with components as headings and a gas in each row. */
final class GasPerRow {
    private static final Pattern NAME_HEADING = HeadingWords.pattern(
            "sample|name|^gas$|^id$|mixture|\\bwell|probe|проб|образ|зразок|наимен|назва|^газ$|смесь|скважин|свердловин");
    private static final Pattern LABEL_HEADING =
            HeadingWords.pattern("station|stream|point|line|hour|^no\\.?$|№|номер|пункт|точка|нитка|час|stelle");

    private static final int MOST_NOTES = 5;

    private GasPerRow() {}

    /**
     * Reads the gases.
     *
     * @param top the rows down to the headings
     * @param below the other rows
     */
    static List<NamedGas> read(Table table, List<Row> top, List<Row> below, String fileName, GasReading reading) {
        if (!reading.column().isEmpty()) {
            throw BadInputException.of("gasfile.column_of_rows", table.name(), Message.of("cure.gas_column"));
        }
        List<String> typed = top.get(top.size() - 1).cells();
        boolean hasUnits = !below.isEmpty() && UnitsRow.is(below.get(0).cells());
        List<String> headings = hasUnits ? UnitsRow.join(typed, below.get(0)) : typed;
        List<Row> rows = below.stream()
                .skip(hasUnits ? 1 : 0)
                .filter(row -> !row.cells().equals(typed))
                .toList();
        List<Integer> labels = labelColumns(headings, rows);
        int names = nameColumn(headings, rows);
        ComponentColumns columns = new ComponentColumns(headings, top, Set.of(names), reading.basis());
        List<Note> skipped = new ArrayList<>();
        Map<Row, Basis> gasRows = gasRows(rows, columns, labels, skipped);
        if (reading.basis() == Basis.UNSTATED && gasRows.containsValue(Basis.UNSTATED)) {
            for (int i = rows.size() - 1; i >= 0 && isRemark(rows.get(i), columns); i--) {
                Basis.requireNoneIn(rows.get(i));
            }
        }
        gasRows.keySet().forEach(columns::learnFrom);
        List<String> gasNames = names(List.copyOf(gasRows.keySet()), names, labels, fileName);
        List<NamedGas> gases = new ArrayList<>();
        gasRows.forEach((row, basis) ->
                gases.add(columns.gasIn(table.fitting(row, headings), gasNames.get(gases.size()), basis, reading)
                        .withNotes(skipped.subList(0, Math.min(skipped.size(), MOST_NOTES)))));
        return gases;
    }

    /** Each with its basis, which a cell of the row or a title between the rows may state. */
    private static Map<Row, Basis> gasRows(
            List<Row> rows, ComponentColumns columns, List<Integer> labels, List<Note> skipped) {
        Map<Row, Basis> found = new LinkedHashMap<>();
        Basis section = columns.basis();
        for (Row row : rows) {
            List<String> texts = labels.stream().map(row::text).toList();
            if (isRemark(row, columns)) {
                section = Basis.inTitle(row.cells()).or(section);
                skipped.add(row.leftAside());
            } else if (row.isTotal()
                    || (texts.stream().anyMatch(HeadingWords::isNeverAResult) && !Sums.isWhole(columns.sumIn(row)))) {
                skipped.add(row.leftAside());
            } else {
                found.put(row, Basis.inCells(texts).or(section));
            }
        }
        List<Row> byMass = found.keySet().stream()
                .filter(row -> found.get(row) == Basis.MASS)
                .toList();
        if (byMass.size() < found.size()) {
            byMass.forEach(row -> skipped.add(0, row.leftAside()));
            byMass.forEach(found::remove);
        }
        return found;
    }

    /** By the column of names; if two are then alike, by every label; and failing that, with the row's number. */
    private static List<String> names(List<Row> rows, int names, List<Integer> labels, String fileName) {
        List<Integer> telling = labels.stream()
                .filter(i -> i == names
                        || rows.stream().map(row -> row.text(i)).distinct().count() > 1)
                .toList();
        return GasNames.distinct(
                rows.size(),
                i -> rows.get(i).isEmpty(names)
                        ? textIn(rows.get(i), labels).orElse(fileName + (rows.size() == 1 ? "" : "-" + (i + 1)))
                        : rows.get(i).text(names),
                i -> telling.stream().map(rows.get(i)::text).toList(),
                i -> String.valueOf(rows.get(i).line()));
    }

    /** Such as "Average" in a column of days. */
    private static Optional<String> textIn(Row row, List<Integer> labels) {
        return labels.stream()
                .limit(1)
                .map(row::text)
                .filter(text -> text.chars().anyMatch(Character::isLetter))
                .findFirst();
    }

    /** The columns of text, and those of numbers that are headed as a label. */
    private static List<Integer> labelColumns(List<String> headings, List<Row> rows) {
        return IntStream.range(0, headings.size())
                .filter(i -> !ComponentNames.isKnown(headings.get(i)))
                .filter(i -> NAME_HEADING.matcher(headings.get(i)).find()
                        || LABEL_HEADING.matcher(headings.get(i)).find()
                        || rows.stream()
                                .anyMatch(row -> !row.isEmpty(i)
                                        && Analysis.amountIn(row.text(i)).isEmpty()))
                .boxed()
                .toList();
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
