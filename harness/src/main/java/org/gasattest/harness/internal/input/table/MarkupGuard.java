package org.gasattest.harness.internal.input.table;

import java.io.IOException;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;

/**
 * Watches a workbook's XML for the two things that make the library run out of memory on a small file: a huge cell, and
 * a cell far beyond the last column, for which it would make room by hundreds of millions of empty ones. It counts the
 * rows too, since the library would take many times as long.
 */
final class MarkupGuard {
    /** What stands before the quotation mark that opens a cell's address. */
    private static final Ending ADDRESS = Ending.of(" r=");

    /** The type of a cell that holds a date as ISO 8601 text, but for the closing quotation mark. */
    private static final Ending DATE_TYPE = Ending.of(" t=\"d");

    private static final Ending XLSX_ROW = Ending.of("<row");
    private static final Ending XLSX_ROW_WITH_PREFIX = Ending.of(":row");
    private static final Ending ODS_ROW = Ending.of("able-row");
    private static final Ending ODS_SHEET = Ending.of(":table");
    private static final int MOST_COLUMN_LETTERS = 3;

    /** Up to eight characters, packed as the last bytes read are. */
    private record Ending(long bytes, long mask) {
        static Ending of(String text) {
            return new Ending(
                    text.chars().asLongStream().reduce(0, (bytes, next) -> bytes << 8 | next),
                    -1L >>> (64 - 8 * text.length()));
        }

        boolean ends(long lastBytes) {
            return (lastBytes & mask) == bytes;
        }
    }

    private final Message name;
    private long lastBytes;
    private long position;
    private long lastTag;
    private boolean inTag;
    private boolean inName;
    private boolean inAddress;
    private int letters;
    private int rows;

    MarkupGuard(Message name) {
        this.name = name;
    }

    /** Whether one of the bytes ended {@code t="d"}, a type of cell that the library does not know. */
    boolean take(byte[] bytes, int count) throws IOException {
        boolean endedDateType = false;
        long last = lastBytes;
        for (int i = 0; i < count; i++) {
            byte next = bytes[i];
            // A gigabyte may pass here, and most of it is letters, which change nothing.
            if (next <= '>' || inAddress) {
                endedDateType |= take(next, last, position + i);
            }
            last = last << 8 | (next & 0xFF);
        }
        lastBytes = last;
        position += count;
        requireTagBefore(position);
        return endedDateType;
    }

    private boolean take(byte next, long before, long at) throws IOException {
        if (inName && (next <= ' ' || next == '>' || next == '/')) {
            inName = false;
            countRow(before);
        }
        if (next == '"') {
            inAddress = inTag && ADDRESS.ends(before);
            letters = 0;
            return inTag && DATE_TYPE.ends(before);
        }
        if (inAddress && (next < '0' || next > '9') && ++letters > MOST_COLUMN_LETTERS) {
            throw new IOException("a cell lies beyond the last column");
        }
        if (next == '<') {
            requireTagBefore(at);
            lastTag = at;
            inTag = true;
            inName = true;
        } else if (next == '>') {
            inTag = false;
        }
        return false;
    }

    private void requireTagBefore(long end) {
        if (end - lastTag - 1 > InputLimits.MEGABYTE) {
            throw BadInputException.of("workbook.cell_too_large", name);
        }
    }

    /** The name in a closing tag ends at its slash, and so is none of these. */
    private void countRow(long element) {
        if (ODS_SHEET.ends(element)) {
            rows = 0;
        } else if ((XLSX_ROW.ends(element) || XLSX_ROW_WITH_PREFIX.ends(element) || ODS_ROW.ends(element))
                && ++rows > InputLimits.ROWS) {
            throw RowLimit.passedBy(name);
        }
    }
}
