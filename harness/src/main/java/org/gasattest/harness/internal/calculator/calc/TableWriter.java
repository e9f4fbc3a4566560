package org.gasattest.harness.internal.calculator.calc;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.gasattest.candidates.errors.ErrorBudget;
import org.gasattest.harness.internal.calculator.calc.ResultColumns.Field;
import org.gasattest.reports.internal.text.TextTable;

/** Aligned columns, a page at a time. Errors follow each page in a table of their own. */
final class TableWriter implements RowWriter {
    private static final int PAGE_ROWS = 10_000;

    private final ResultColumns layout;
    private final PrintWriter out;
    private final List<ResultRow> page = new ArrayList<>();

    TableWriter(ResultColumns layout, PrintWriter out) {
        this.layout = layout;
        this.out = out;
    }

    @Override
    public void write(ResultRow row) {
        if (page.size() == PAGE_ROWS) {
            finish();
            out.println();
        }
        page.add(row);
    }

    @Override
    public void finish() {
        printValues();
        if (page.stream().anyMatch(row -> !row.errors().isEmpty())) {
            out.println();
            printErrors();
        }
        page.clear();
    }

    private void printValues() {
        List<String> headings = new ArrayList<>(layout.labels());
        layout.fields()
                .forEach(field -> headings.add(field.key() + (field.unit().isEmpty() ? "" : ", " + field.unit())));
        headings.add(page.stream().anyMatch(row -> !row.note().isEmpty()) ? "note" : "");
        TextTable table = new TextTable(headings);
        for (ResultRow row : page) {
            List<String> cells = cells(row, layout.fields().size());
            cells.add(row.note());
            table.add(cells);
        }
        table.print(out);
    }

    private void printErrors() {
        List<String> inputs = layout.fields().stream()
                .takeWhile(field -> field.decimals() == Field.AS_TYPED)
                .map(Field::key)
                .toList();
        List<String> headings = new ArrayList<>(layout.labels());
        headings.addAll(inputs);
        headings.add("property");
        headings.addAll(ErrorText.HEADINGS);
        TextTable table = new TextTable(headings);
        for (ResultRow row : page) {
            for (String key : layout.errors()) {
                ErrorBudget budget = row.errors().get(key);
                if (budget != null) {
                    List<String> cells = cells(row, inputs.size());
                    cells.add(key);
                    cells.addAll(ErrorText.cells(budget));
                    table.add(cells);
                }
            }
        }
        table.print(out);
    }

    /** The row's labels and its first numbers. */
    private List<String> cells(ResultRow row, int numbers) {
        List<String> cells = new ArrayList<>(row.labels());
        for (int i = 0; i < numbers; i++) {
            cells.add(layout.fields().get(i).text(row.numbers()[i]));
        }
        return cells;
    }
}
