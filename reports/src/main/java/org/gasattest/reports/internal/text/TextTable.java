package org.gasattest.reports.internal.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Columns of text for a terminal. A column of numbers is set to the right. */
public final class TextTable {
    private static final int GAP = 2;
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
        char[] line = new char[Arrays.stream(widths).sum() + GAP * columns];
        for (String[] row : rows) {
            out.write(line, 0, set(row, widths, holdsWords, line));
            out.println();
        }
    }

    /** Sets the cells into the line, and gives its length without the space at its end. */
    private static int set(String[] row, int[] widths, boolean[] holdsWords, char[] line) {
        Arrays.fill(line, ' ');
        int start = 0;
        for (int i = 0; i < widths.length; i++) {
            int length = row[i].length();
            row[i].getChars(0, length, line, holdsWords[i] ? start : start + widths[i] - length);
            start += widths[i] + GAP;
        }
        while (start > 0 && Character.isWhitespace(line[start - 1])) {
            start--;
        }
        return start;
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
