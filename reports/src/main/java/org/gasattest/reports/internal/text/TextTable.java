package org.gasattest.reports.internal.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Columns of text for a terminal. A column of numbers is set to the right. */
public final class TextTable {
    private static final Pattern NUMBER = Pattern.compile("[-−+]?(\\d+([.,]\\d+)?([eE][-−+]?\\d+)?)?");

    private final List<String[]> rows = new ArrayList<>();

    public TextTable(List<String> headings) {
        add(headings);
    }

    /** A row has one cell for each heading. */
    public void add(List<String> cells) {
        String[] row = new String[cells.size()];
        for (int i = 0; i < row.length; i++) {
            row[i] = Printable.inTerminal(cells.get(i));
        }
        rows.add(row);
    }

    public void print(PrintWriter out) {
        int columns = rows.get(0).length;
        int[] widths = new int[columns];
        boolean[] holdsWords = new boolean[columns];
        for (int row = 0; row < rows.size(); row++) {
            for (int i = 0; i < columns; i++) {
                String cell = rows.get(row)[i];
                widths[i] = Math.max(widths[i], cell.length());
                holdsWords[i] = holdsWords[i] || (row > 0 && !isNumber(cell));
            }
        }
        for (String[] row : rows) {
            out.println(line(row, widths, holdsWords));
        }
    }

    private static String line(String[] row, int[] widths, boolean[] holdsWords) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < row.length; i++) {
            String padding = " ".repeat(widths[i] - row[i].length());
            line.append(holdsWords[i] ? row[i] : padding)
                    .append(holdsWords[i] ? padding : row[i])
                    .append("  ");
        }
        return line.toString().stripTrailing();
    }

    /** A log has a million cells, nearly all of them digits with a point, which the pattern need not see. */
    private static boolean isNumber(String cell) {
        int point = cell.indexOf('.');
        for (int i = 0; i < cell.length(); i++) {
            boolean plain =
                    i == point ? i > 0 && i < cell.length() - 1 : cell.charAt(i) >= '0' && cell.charAt(i) <= '9';
            if (!plain) {
                return NUMBER.matcher(cell).matches();
            }
        }
        return true;
    }
}
