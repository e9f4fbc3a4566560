package org.gasattest.harness.internal.calculator.calc;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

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
        ShownTable.print(new ResultTable(layout, page).shown(), out);
        page.clear();
    }
}
