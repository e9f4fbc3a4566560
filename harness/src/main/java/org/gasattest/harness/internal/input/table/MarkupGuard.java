package org.gasattest.harness.internal.input.table;

import java.io.IOException;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;

/**
 * Watches a workbook's XML for the two things that make the library run out of memory on a small file: a huge cell, and
 * a cell far beyond the last column, for which it would make room by hundreds of millions of empty ones.
 */
final class MarkupGuard {
    /** The attribute that holds a cell's address, as the last four bytes read. */
    private static final int ADDRESS = ' ' << 24 | 'r' << 16 | '=' << 8 | '"';

    /** The type of a cell that holds a date as ISO 8601 text, but for the closing quotation mark. */
    private static final int DATE_TYPE = 't' << 24 | '=' << 16 | '"' << 8 | 'd';

    private static final int MOST_COLUMN_LETTERS = 3;

    private final Message name;
    private int lastBytes;
    private int beforeLast;
    private int sinceTag;
    private boolean inTag;
    private boolean inAddress;
    private int letters;
    private boolean endedDateType;

    MarkupGuard(Message name) {
        this.name = name;
    }

    /** Whether the last byte ended {@code t="d"}, a type of cell that the library does not know. */
    boolean endedDateType() {
        return endedDateType;
    }

    void take(byte next) throws IOException {
        sinceTag = next == '<' ? 0 : sinceTag + 1;
        if (sinceTag > InputLimits.MEGABYTE) {
            throw BadInputException.of("workbook.cell_too_large", name);
        }
        inTag = next == '<' || (inTag && next != '>');
        inAddress &= next != '"';
        if (inAddress && !Character.isDigit(next) && ++letters > MOST_COLUMN_LETTERS) {
            throw new IOException("a cell lies beyond the last column");
        }
        endedDateType = inTag && next == '"' && lastBytes == DATE_TYPE && beforeLast == ' ';
        beforeLast = lastBytes >>> 24;
        lastBytes = lastBytes << 8 | (next & 0xFF);
        if (inTag && lastBytes == ADDRESS) {
            inAddress = true;
            letters = 0;
        }
    }
}
