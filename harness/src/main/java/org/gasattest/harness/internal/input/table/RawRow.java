package org.gasattest.harness.internal.input.table;

import java.util.BitSet;
import java.util.List;

/**
 * A row as its file holds it.
 *
 * @param number from 1, as a spreadsheet shows it
 * @param numeric the cells that a workbook holds as numbers, whose point is beyond doubt
 */
record RawRow(int number, List<String> cells, BitSet numeric) {
    /** A table copied from a chat or a manual may still have its code fence. */
    boolean isBlank() {
        for (String cell : cells) {
            if (!cell.isEmpty() && !cell.startsWith("```")) {
                return false;
            }
        }
        return true;
    }
}
