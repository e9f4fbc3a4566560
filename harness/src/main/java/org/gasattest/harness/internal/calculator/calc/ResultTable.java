package org.gasattest.harness.internal.calculator.calc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gasattest.candidates.errors.ErrorBudget;
import org.gasattest.harness.internal.calculator.calc.ResultColumns.Field;
import org.gasattest.reference.internal.text.Message;

/** Rows that are held in memory, with every digit. */
public record ResultTable(ResultColumns columns, List<ResultRow> rows) {
    public void write(Output out) throws IOException {
        RowWriter writer = out.open(columns);
        for (ResultRow row : rows) {
            writer.write(row);
        }
        writer.finish();
    }

    /** The values, then their errors if there are any. */
    public List<ShownTable> shown() {
        return rows.stream().allMatch(row -> row.errors().isEmpty()) ? List.of(values()) : List.of(values(), errors());
    }

    private ShownTable values() {
        boolean noted = rows.stream().anyMatch(ResultRow::hasNote);
        List<Object> headings = labelHeadings();
        columns.fields()
                .forEach(field -> headings.add(field.key() + (field.unit().isEmpty() ? "" : ", " + field.unit())));
        if (noted) {
            headings.add(Message.of("calc.column.note"));
        }
        List<List<Object>> lines = new ArrayList<>();
        for (ResultRow row : rows) {
            List<Object> cells = cells(row, columns.fields().size());
            if (noted) {
                cells.add(row.hasNote() ? row.note() : "");
            }
            lines.add(cells);
        }
        return new ShownTable("", headings, lines);
    }

    private ShownTable errors() {
        List<String> inputs = columns.fields().stream()
                .takeWhile(field -> field.decimals() == Field.AS_TYPED)
                .map(Field::key)
                .toList();
        List<Object> headings = labelHeadings();
        headings.addAll(inputs);
        headings.add(Message.of("calc.heading.property"));
        headings.addAll(ErrorText.headings(columns.printedErrors()));
        List<List<Object>> lines = new ArrayList<>();
        for (ResultRow row : rows) {
            for (String key : columns.errors()) {
                ErrorBudget budget = row.errors().get(key);
                if (budget != null) {
                    List<Object> cells = cells(row, inputs.size());
                    cells.add(key);
                    cells.addAll(ErrorText.cells(budget, columns.printedErrors()));
                    lines.add(cells);
                }
            }
        }
        return new ShownTable("", headings, lines);
    }

    private List<Object> labelHeadings() {
        List<Object> headings = new ArrayList<>();
        columns.labels().forEach(label -> headings.add(Message.of("calc.column." + label)));
        return headings;
    }

    /** The row's labels and its first numbers. */
    private List<Object> cells(ResultRow row, int numbers) {
        List<Object> cells = new ArrayList<>(row.labels());
        for (int i = 0; i < numbers; i++) {
            cells.add(columns.fields().get(i).text(row.numbers()[i]));
        }
        return cells;
    }
}
