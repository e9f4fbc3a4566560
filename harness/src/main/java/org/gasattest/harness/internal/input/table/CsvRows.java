package org.gasattest.harness.internal.input.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;

/** The rows of delimited text. */
final class CsvRows implements RowSource {
    /** What a delimiter reveals. A stray tab can split off one heading, but not the row below too. */
    private enum Fit {
        NONE,
        HEADINGS,
        HEADINGS_AND_DATA
    }

    /** In order of trust: a comma may also be part of a number or a heading. */
    private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|');

    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([\t;,|])\"?[\t;, ]*\\R");
    private static final BitSet NO_NUMERIC_CELLS = new BitSet();

    private final BoundedReader text;
    private final char delimiter;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private @Nullable DecodingReader decoder;

    private CsvRows(Reader reader, Message name, char delimiter) throws IOException {
        this.text = new BoundedReader(reader, name);
        this.delimiter = delimiter;
        parser = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get()
                .parse(text);
        records = parser.iterator();
    }

    /** The delimiter is the one that the file declares, or else the first that fits best. */
    static CsvRows open(InputStream in, Message name, Predicate<List<String>> areHeadings) throws IOException {
        DecodingReader decoder = new DecodingReader(in);
        CsvRows rows = split(new BufferedReader(decoder), name, areHeadings);
        rows.decoder = decoder;
        return rows;
    }

    private static CsvRows split(BufferedReader reader, Message name, Predicate<List<String>> areHeadings)
            throws IOException {
        String sample = peek(reader);
        Matcher declaration = DECLARATION.matcher(sample);
        if (declaration.lookingAt()) {
            CsvRows rows = new CsvRows(reader, name, declaration.group(1).charAt(0));
            rows.next();
            return rows;
        }
        char best = ',';
        Fit bestFit = Fit.NONE;
        for (char delimiter : DELIMITERS) {
            Fit fit = sample.indexOf(delimiter) < 0 ? Fit.NONE : fit(sample, delimiter, areHeadings);
            if (fit.compareTo(bestFit) > 0) {
                best = delimiter;
                bestFit = fit;
            }
        }
        return new CsvRows(reader, name, best);
    }

    static boolean declaresDelimiter(String start) {
        return DECLARATION.matcher(start).lookingAt();
    }

    /** The first characters, which stay to be read. */
    static String peek(BufferedReader reader) throws IOException {
        char[] sample = new char[InputLimits.LINE_CHARACTERS];
        reader.mark(sample.length + 1);
        int size = 0;
        int count = 0;
        while (count >= 0 && size < sample.length) {
            size += count;
            count = reader.read(sample, size, sample.length - size);
        }
        reader.reset();
        return new String(sample, 0, size);
    }

    private static Fit fit(String sample, char delimiter, Predicate<List<String>> areHeadings) throws IOException {
        Fit fit = Fit.NONE;
        try (CsvRows rows = new CsvRows(new StringReader(sample), Message.NONE, delimiter)) {
            if (rows.skipToHeadings(areHeadings, 2) > 0) {
                fit = Fit.HEADINGS;
                RawRow below = rows.next();
                while (below != null && below.isBlank()) {
                    below = rows.next();
                }
                fit = below != null && below.cells().size() > 1 ? Fit.HEADINGS_AND_DATA : fit;
            }
            return fit;
        } catch (BadInputException unreadableFromHereOn) {
            return fit;
        }
    }

    @Override
    public @Nullable RawRow next() throws IOException {
        try {
            if (!records.hasNext()) {
                return null;
            }
        } catch (UncheckedIOException failure) {
            if (failure.getCause() instanceof CSVException) {
                throw text.unclosedQuote();
            }
            throw failure.getCause();
        }
        CSVRecord found = records.next();
        text.rowEnded();
        String[] cells = found.values();
        for (int i = 0; i < cells.length; i++) {
            cells[i] = CellText.clean(cells[i]);
        }
        return new RawRow((int) found.getRecordNumber(), Arrays.asList(cells), NO_NUMERIC_CELLS);
    }

    @Override
    public Optional<CodePage> codePage() {
        return Optional.ofNullable(decoder).map(DecodingReader::codePage);
    }

    @Override
    public char delimiter() {
        return delimiter;
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
