package org.gasattest.harness.internal.input.table;

import java.util.BitSet;

/** Decides whether 1,234 or 1.234 is a decimal, by the marks that the table's other numbers have. */
final class DecimalMarks {
    private final BitSet columnsWithPoints = new BitSet();
    private final BitSet columnsWithCommas = new BitSet();
    private final char delimiter;

    DecimalMarks(char delimiter) {
        this.delimiter = delimiter;
    }

    void learnFrom(RawRow row) {
        for (int column = 0; column < row.cells().size(); column++) {
            String text = row.cells().get(column);
            int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
            if (mark >= 0
                    && !row.numeric().get(column)
                    && !NumberText.mayBeThousands(text)
                    && NumberText.read(text).isPresent()) {
                (text.charAt(mark) == '.' ? columnsWithPoints : columnsWithCommas).set(column);
            }
        }
    }

    /** The number's own column speaks first, then the whole table, then the custom of the delimiter. */
    boolean isDecimalMark(char mark, int column) {
        BitSet same = mark == '.' ? columnsWithPoints : columnsWithCommas;
        BitSet other = mark == '.' ? columnsWithCommas : columnsWithPoints;
        if (same.get(column) || other.get(column)) {
            return same.get(column);
        }
        if (!same.isEmpty() || !other.isEmpty()) {
            return !same.isEmpty();
        }
        return mark == '.' || delimiter == ';';
    }
}
