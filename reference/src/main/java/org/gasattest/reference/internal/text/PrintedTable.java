package org.gasattest.reference.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringTokenizer;

/** Reads constants that the source code lays out as a table: a line of headings, then cells parted by spaces. */
public final class PrintedTable {
    private static final String BLANK = "-";

    private PrintedTable() {}

    /** The rows below the headings. */
    public static List<Row> rows(String table) {
        List<String> lines = split(table, "\n");
        List<String> headings = split(lines.get(0), " ");
        List<Row> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            List<String> cells = split(line, " ");
            if (cells.size() != headings.size()) {
                throw new IllegalArgumentException("the row '" + line + "' does not fit the headings " + headings);
            }
            rows.add(new Row(headings, cells));
        }
        return List.copyOf(rows);
    }

    private static List<String> split(String text, String separator) {
        List<String> parts = new ArrayList<>();
        StringTokenizer tokens = new StringTokenizer(text, separator);
        while (tokens.hasMoreTokens()) {
            parts.add(tokens.nextToken());
        }
        return List.copyOf(parts);
    }

    /** One row, whose cells are found by heading. A dash is a blank cell. */
    public record Row(List<String> headings, List<String> cells) {
        public String text(String heading) {
            return cells.get(headings.indexOf(heading));
        }

        public double number(String heading) {
            return Double.parseDouble(text(heading));
        }

        public OptionalDouble optional(String heading) {
            return text(heading).equals(BLANK) ? OptionalDouble.empty() : OptionalDouble.of(number(heading));
        }
    }
}
