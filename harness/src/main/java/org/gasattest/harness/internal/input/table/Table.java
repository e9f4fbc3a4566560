package org.gasattest.harness.internal.input.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Notes;
import org.jspecify.annotations.Nullable;

/** A user's table in CSV, TSV, xlsx or ods, read once from top to bottom. Blank rows are skipped. */
public final class Table implements Iterable<Row>, AutoCloseable {
    /** So many rows are read ahead, to see which decimal mark the table uses. */
    private static final int ROWS_AHEAD = 200;

    /** In fewer columns, 1, 2, 3 may well be data. */
    private static final int NUMBERED_COLUMNS = 4;

    static final String ZIP_SIGNATURE = "PK\3\4";

    private final Message file;
    private final Message name;
    private final RowSource source;
    private final DecimalMarks marks;
    private final List<Row> top = new ArrayList<>();
    private final Deque<Row> ahead = new ArrayDeque<>();
    private final List<Note> notes;
    private List<String> headings = List.of();
    private int rowsRead;
    private @Nullable BadInputException laterFailure;

    private Table(Message file, RowSource source) {
        this.file = file;
        this.name = source.sheet()
                .map(sheet -> Message.of("table.sheet", file, sheet))
                .orElse(file);
        this.source = source;
        this.notes = new ArrayList<>(source.notes());
        this.marks = new DecimalMarks(source.delimiter());
    }

    /**
     * Reads up to the first row that {@code areHeadings} accepts.
     *
     * @param wanted what that row must have, for the message if there is none: "columns p and T"
     */
    public static Table open(Path file, Predicate<List<String>> areHeadings, Message wanted) {
        try {
            if (Files.size(file) > InputLimits.TABLE_BYTES) {
                throw InputLimits.tooLarge(file, InputLimits.TABLE_BYTES);
            }
            return open(RowLimit.checked(file), file, areHeadings, wanted);
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_read", file), failure);
        }
    }

    /**
     * As for a file, but each row is given as it comes, so the limit on rows is met only in its turn: see {@link RowLimit}.
     * The table closes the stream.
     *
     * @param origin a path, a name that the user gave, or a message such as "standard input"
     */
    public static Table open(InputStream in, Object origin, Predicate<List<String>> areHeadings, Message wanted) {
        Message name = Message.just(origin);
        AutoCloseable opened = in;
        try {
            Table table = new Table(name, source(new BufferedInputStream(in), name, areHeadings));
            opened = table;
            table.readTop(areHeadings, wanted);
            return table;
        } catch (IOException failure) {
            throw closing(opened, BadInputException.failed(Message.of("file.cannot_read", name), failure));
        } catch (BadInputException failure) {
            throw closing(opened, failure);
        }
    }

    private static BadInputException closing(AutoCloseable opened, BadInputException failure) {
        try {
            opened.close();
        } catch (Exception alsoFailed) {
            failure.addSuppressed(alsoFailed);
        }
        return failure;
    }

    /** The content decides the format: a file's extension is often wrong. */
    private static RowSource source(BufferedInputStream in, Message name, Predicate<List<String>> areHeadings)
            throws IOException {
        in.mark(4);
        String signature = new String(in.readNBytes(4), ISO_8859_1);
        in.reset();
        return switch (signature) {
            case ZIP_SIGNATURE -> WorkbookRows.open(in, name, areHeadings);
            case "\320\317\21\340" -> throw BadInputException.of("table.old_workbook", name);
            case "%PDF" -> throw BadInputException.of("table.pdf", name);
            default -> CsvRows.open(in, name, areHeadings);
        };
    }

    private void readTop(Predicate<List<String>> areHeadings, Message wanted) {
        while (headings.isEmpty()) {
            Row row = nextAsItStands();
            if (row == null || top.size() > InputLimits.TITLE_ROWS) {
                throw new BadInputException(
                        top.isEmpty() ? Message.of("file.empty", name) : noHeadings(wanted, row != null));
            }
            top.add(row);
            Row lower = ahead.peek();
            Optional<List<String>> joined =
                    lower == null ? Optional.empty() : TwoRowHeadings.joined(areHeadings, row.cells(), lower.cells());
            if (joined.isPresent()) {
                headings = joined.get();
                int line = ahead.remove().line();
                top.set(top.size() - 1, new Row(name, new RawRow(line, headings, new BitSet()), marks));
                notes.add(Notes.of("table.two_row_headings", row.line(), line));
            } else if (areHeadings.test(row.cells())) {
                headings = row.cells();
            }
        }
        Row below = ahead.peek();
        boolean hasUnits = false;
        if (below != null && UnitsRow.is(below.cells())) {
            hasUnits = true;
            headings = UnitsRow.join(headings, below);
        }
        ahead.stream()
                .skip(hasUnits ? 1 : 0)
                .findFirst()
                .filter(row -> row.numbersTheColumns(NUMBERED_COLUMNS))
                .ifPresent(row -> {
                    ahead.remove(row);
                    notes.add(row.leftAside());
                });
    }

    private Message noHeadings(Message wanted, boolean hasMoreRows) {
        String first = String.join(
                String.valueOf(source.delimiter() == 0 ? ',' : source.delimiter()),
                top.get(0).cells());
        long characters = top.stream()
                .flatMap(row -> row.cells().stream())
                .mapToLong(cell -> cell.length() + 1)
                .sum();
        Message limit = hasMoreRows
                ? Message.of("table.search_ended", InputLimits.TITLE_ROWS)
                : source.delimiter() != 0 && characters > InputLimits.LINE_CHARACTERS
                        ? Message.of("table.delimiter_search_ended", InputLimits.LINE_CHARACTERS)
                        : Message.NONE;
        Message fact = Message.of("table.no_headings", name, wanted, CellText.shortened(first));
        return Message.NONE.equals(limit) ? fact : Message.joined(" ", List.of(fact, limit));
    }

    public Message name() {
        return name;
    }

    /** The name of the sheet, if several sheets of a workbook have the headings. */
    public Optional<String> sheet() {
        return source.sheet();
    }

    /** The table on the next such sheet. This one can then be read no further, and to close either closes both. */
    public Optional<Table> onNextSheet(Predicate<List<String>> areHeadings, Message wanted) {
        if (!source.nextSheet()) {
            return Optional.empty();
        }
        Table next = new Table(file, source);
        next.readTop(areHeadings, wanted);
        return Optional.of(next);
    }

    /** With the units of the row below them, if it is a row of units. */
    public List<String> headings() {
        return headings;
    }

    /** The titles and, last, the row of headings. */
    public List<Row> top() {
        return top;
    }

    /** What the user should know of how the file was read. */
    public List<Note> notes() {
        Stream<Note> guessed =
                source.codePage().filter(CodePage::isWestern).stream().map(page -> Notes.of("table.western"));
        return Stream.concat(notes.stream(), guessed).toList();
    }

    /** Whether commas split the row into more cells than the headings have, as unquoted decimal commas do. */
    public boolean isTooWide(Row row, List<String> heads) {
        if (source.delimiter() != ',' || row.cells().size() <= heads.size()) {
            return false;
        }
        int named = heads.size();
        while (named > 0 && heads.get(named - 1).isEmpty()) {
            named--;
        }
        return row.cells().stream().skip(named).anyMatch(cell -> !cell.isEmpty());
    }

    /** Refuses a row that {@link #isTooWide}. */
    public Row fitting(Row row, List<String> heads) {
        if (isTooWide(row, heads)) {
            throw BadInputException.of(
                    "table.too_wide", row.place(), row.cells().size(), heads.size());
        }
        return row;
    }

    /** The rows of data. One that is too wide is refused. */
    @Override
    public Iterator<Row> iterator() {
        Predicate<Row> isData = startData();
        // Not by a stream, whose iterator costs more than the reading of a row.
        return new Iterator<>() {
            private @Nullable Row next;

            @Override
            public boolean hasNext() {
                while (next == null) {
                    Row row = nextAsItStands();
                    if (row == null) {
                        return false;
                    }
                    next = isData.test(row) ? fitting(row, headings) : null;
                }
                return true;
            }

            @Override
            public Row next() {
                Row row = hasNext() ? next : null;
                if (row == null) {
                    throw new NoSuchElementException();
                }
                next = null;
                return row;
            }
        };
    }

    /** The rows of data, however wide: without the row of units, and without headings repeated on each page. */
    public Stream<Row> data() {
        Predicate<Row> isData = startData();
        return rest().filter(isData);
    }

    /** Takes the row of units, and tells which of the later rows repeat neither it nor the headings. */
    private Predicate<Row> startData() {
        Row first = ahead.peek();
        List<String> units =
                first != null && UnitsRow.is(first.cells()) ? ahead.remove().cells() : List.of();
        List<String> repeated = top.get(top.size() - 1).cells();
        return row -> !row.reads(repeated) && !row.reads(units);
    }

    /** The first rows below the headings, up to about 200, without taking them. Call it before reading on. */
    public List<Row> preview() {
        return List.copyOf(ahead);
    }

    /** Every row below the headings. */
    public Stream<Row> rest() {
        return Stream.generate(this::nextAsItStands).takeWhile(Objects::nonNull);
    }

    /** A failure that is met while reading ahead waits for its turn, so that the rows before it are not lost. */
    private @Nullable Row nextAsItStands() {
        try {
            boolean more = laterFailure == null;
            while (more && ahead.size() < (headings.isEmpty() ? ROWS_AHEAD : 1)) {
                more = take(source.next());
            }
        } catch (IOException failure) {
            laterFailure = BadInputException.failed(Message.of("file.cannot_read", name), failure);
        } catch (BadInputException failure) {
            laterFailure = failure;
        }
        if (ahead.isEmpty() && laterFailure != null) {
            throw laterFailure;
        }
        return ahead.poll();
    }

    private boolean take(@Nullable RawRow raw) {
        if (raw == null) {
            return false;
        }
        if (++rowsRead > InputLimits.ROWS) {
            throw RowLimit.passedBy(name);
        }
        if (!raw.isBlank()) {
            RawRow narrow = raw.withinTheLimit(name);
            if (headings.isEmpty()) {
                marks.learnFrom(narrow);
            }
            ahead.add(new Row(name, narrow, marks));
        }
        return true;
    }

    @Override
    public void close() {
        try {
            source.close();
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_read", name), failure);
        }
    }
}
