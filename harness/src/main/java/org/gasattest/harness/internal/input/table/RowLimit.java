package org.gasattest.harness.internal.input.table;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;

/**
 * Counts the rows of a text before any is used, so that a table past the limit is refused in seconds, and not after two
 * million calculations. The rows of a workbook are counted as its markup is checked.
 */
public final class RowLimit {
    private final Message name;
    private int rows;
    private int rowLength;
    private boolean atCellStart = true;
    private boolean quoted;
    private boolean afterQuote;
    private char last;

    private RowLimit(Message name) {
        this.name = name;
    }

    static BadInputException passedBy(Message table) {
        return BadInputException.of("table.too_many_rows", table, InputLimits.ROWS);
    }

    /** The content of a file that is within the limit. */
    static InputStream checked(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return checked(Files.newInputStream(file), Message.just(file));
        }
        // A row has at least one byte.
        if (Files.size(file) > InputLimits.ROWS) {
            try (InputStream in = Files.newInputStream(file)) {
                new RowLimit(Message.just(file)).count(in, Files.size(file));
            }
        }
        return Files.newInputStream(file);
    }

    /** The same bytes, once they are known to be within the limit. A pipe is read only once, so a long one is kept in a file. */
    public static InputStream checked(InputStream in, Message name) {
        try {
            byte[] start = in.readNBytes(InputLimits.ROWS + 1);
            if (start.length <= InputLimits.ROWS) {
                in.close();
                return new ByteArrayInputStream(start);
            }
            return kept(new SequenceInputStream(new ByteArrayInputStream(start), in), name);
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_read", name), failure);
        }
    }

    private static InputStream kept(InputStream in, Message name) throws IOException {
        FileChannel copy = FileChannel.open(Files.createTempFile("gasattest-", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
        try {
            new RowLimit(name).count(new Copying(in, Channels.newOutputStream(copy)), Long.MAX_VALUE);
            return new SequenceInputStream(Channels.newInputStream(copy.position(0)), in);
        } catch (IOException | BadInputException failure) {
            try (in;
                    copy) {
                throw failure;
            }
        }
    }

    /** It gives up where the text breaks another limit, which the table's reader then names with its place. */
    private void count(InputStream in, long bytes) throws IOException {
        BufferedReader text = new BufferedReader(new DecodingReader(in));
        String start = CsvRows.peek(text);
        if (start.startsWith(Table.ZIP_SIGNATURE)) {
            return;
        }
        rows = CsvRows.declaresDelimiter(start) ? -1 : 0;
        char[] buffer = new char[InputLimits.LINE_CHARACTERS];
        long total = 0;
        for (int size = text.read(buffer); size >= 0; size = text.read(buffer)) {
            take(buffer, size);
            total += size;
            if (rows + (rowLength > 0 ? 1 : 0) > InputLimits.ROWS) {
                throw passedBy(name);
            }
            boolean restFits = bytes - total < InputLimits.ROWS - rows - 1L;
            if (restFits || rowLength > BoundedReader.ROW_CHARACTERS || total > InputLimits.TABLE_BYTES) {
                return;
            }
        }
    }

    /** A line break within quotation marks ends no row: RFC 4180. The delimiter is not yet known, so any may begin a cell. */
    private void take(char[] text, int size) {
        for (int i = 0; i < size; i++) {
            char next = text[i];
            rowLength++;
            if (quoted) {
                quoted = next != '"';
                afterQuote = !quoted;
            } else if (next == '\n' || next == '\r') {
                rows += next == '\n' && last == '\r' ? 0 : 1;
                rowLength = 0;
                atCellStart = true;
            } else {
                quoted = next == '"' && (atCellStart || afterQuote);
                afterQuote = false;
                atCellStart = next == ',' || next == ';' || next == '\t' || next == '|' || (atCellStart && next == ' ');
            }
            last = next;
        }
    }

    /** Writes down all that is read. */
    private static final class Copying extends InputStream {
        private final InputStream in;
        private final OutputStream copy;

        Copying(InputStream in, OutputStream copy) {
            this.in = in;
            this.copy = copy;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = in.read(target, offset, length);
            copy.write(target, offset, Math.max(count, 0));
            return count;
        }
    }
}
