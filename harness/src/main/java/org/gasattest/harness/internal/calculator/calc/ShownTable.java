package org.gasattest.harness.internal.calculator.calc;

import java.io.PrintWriter;
import java.util.List;
import org.gasattest.reports.internal.text.Printable;
import org.gasattest.reports.internal.text.TextTable;

/**
 * Results as a person is shown them, rounded. Any cell may hold a user's own text.
 *
 * @param title the name of a gas, where there are several and each has its own tables; otherwise empty
 */
public record ShownTable(String title, List<String> headings, List<List<String>> rows) {
    /** In aligned columns, with an empty line between tables. */
    public static void print(List<ShownTable> tables, PrintWriter out) {
        for (int i = 0; i < tables.size(); i++) {
            if (i > 0) {
                out.println();
            }
            tables.get(i).print(out);
        }
    }

    private void print(PrintWriter out) {
        if (!title.isEmpty()) {
            out.println(Printable.inTerminal(title));
        }
        TextTable table = new TextTable(headings);
        rows.forEach(table::add);
        table.print(out);
    }
}
