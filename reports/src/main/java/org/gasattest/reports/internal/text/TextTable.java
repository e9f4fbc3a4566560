package org.gasattest.reports.internal.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Columns of text for a terminal. A column of numbers is set to the right. */
public final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(List<String> headings) {
        add(headings);
    }

    /** A row has one cell for each heading. */
    public void add(List<String> cells) {
        rows.add(cells.stream().map(Printable::inTerminal).toList());
    }

    public void print(PrintWriter out) {
        int columns = rows.get(0).size();
        int[] widths = new int[columns];
        boolean[] holdsWords = new boolean[columns];
        for (int row = 0; row < rows.size(); row++) {
            for (int i = 0; i < columns; i++) {
                String cell = rows.get(row).get(i);
                widths[i] = Math.max(widths[i], cell.length());
                holdsWords[i] |= row > 0 && !cell.matches("[-−+]?(\\d+([.,]\\d+)?([eE][-−+]?\\d+)?)?");
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < columns; i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                line.append(holdsWords[i] ? row.get(i) + padding : padding + row.get(i))
                        .append("  ");
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
