package org.gasattest.harness.internal.calculator.calc;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Aligned columns, a page at a time. Errors follow each page in a table of their own. */
final class TableWriter implements RowWriter {
    private static final int PAGE_ROWS = 10_000;

    private final ResultColumns layout;
    private final Output out;
    private final List<ResultRow> page = new ArrayList<>();

    TableWriter(ResultColumns layout, Output out) {
        this.layout = layout;
        this.out = out;
    }

    @Override
    public void write(ResultRow row) {
        if (page.size() == PAGE_ROWS) {
            finish();
            new PrintWriter(out.writer()).println();
        }
        page.add(row);
    }

    @Override
    public void finish() {
        out.print(new ResultTable(layout, page).shown());
        page.clear();
    }
}
