package org.gasattest.harness.internal.input.table;

import java.io.IOException;
import java.io.Reader;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;

/** Enforces the limits on text before the CSV parser can gather too much of it. */
final class BoundedReader extends Reader {
    /** A row may span lines inside quotes, and the parser reads ahead. */
    static final int ROW_CHARACTERS = 4 * InputLimits.LINE_CHARACTERS;

    private final Reader text;
    private final Message name;
    private long total;
    private long rowStart;
    private int rows;
    private int lineLength;

    BoundedReader(Reader text, Message name) {
        this.text = text;
        this.name = name;
    }

    void rowEnded() {
        rowStart = total;
        rows++;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        int count = text.read(target, offset, length);
        for (int i = offset; i < offset + count; i++) {
            lineLength = target[i] == '\n' || target[i] == '\r' ? 0 : lineLength + 1;
            if (lineLength > InputLimits.LINE_CHARACTERS) {
                throw BadInputException.of(
                        "table.line_too_long", Row.place(name, rows + 1), InputLimits.LINE_CHARACTERS);
            }
        }
        total += Math.max(count, 0);
        if (total > InputLimits.TABLE_BYTES) {
            throw InputLimits.tooLarge(name, InputLimits.TABLE_BYTES);
        }
        if (total - rowStart > ROW_CHARACTERS) {
            throw unclosedQuote();
        }
        return count;
    }

    BadInputException unclosedQuote() {
        return BadInputException.of("table.unclosed_quote", Row.place(name, rows + 1));
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
