package org.gasattest.harness.internal.input.table;

import static org.gasattest.harness.internal.input.table.OdsMarkup.OFFICE;
import static org.gasattest.harness.internal.input.table.OdsMarkup.STYLE;
import static org.gasattest.harness.internal.input.table.OdsMarkup.TABLE;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipFile;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;

/** The sheets of an OpenDocument spreadsheet (ods), as LibreOffice saves it: ODF 1.3, part 3, section 9. */
final class OdsSheets implements Sheets {
    static final String CONTENT = "content.xml";

    /** LibreOffice marks a formula's error here, and may store 0 as its value. */
    private static final String CALC = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";

    private static final String ROW_REPEATS = "number-rows-repeated";
    private static final int LAST_COLUMN = 16_384;
    private static final int MOST_HIDDEN_STYLES = 10_000;
    private static final Set<String> NUMBERS = Set.of("float", "currency", "percentage");

    private record Cell(String text, boolean isNumber) {}

    private final ZipFile zip;
    private final Message name;
    private final Set<String> hiddenStyles = new HashSet<>();
    private @Nullable OdsMarkup markup;
    private int spreadsheetDepth;
    private boolean inSheet;
    private long line;
    private RawRow row = new RawRow(0, List.of(), new BitSet());
    private long repeatsLeft;
    private long cellsRead;
    private long charactersRead;

    OdsSheets(Path file, Message name) throws IOException {
        this.zip = new ZipFile(file.toFile());
        this.name = name;
    }

    static boolean isOne(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.getEntry(CONTENT) != null;
        }
    }

    private OdsMarkup xml() {
        return Objects.requireNonNull(markup);
    }

    /** Whether a sheet is hidden is told by its style, and the styles come first. */
    @Override
    public void rewind() throws IOException {
        if (markup != null) {
            markup.close();
        }
        markup = new OdsMarkup(zip.getInputStream(zip.getEntry(CONTENT)));
        String style = "";
        while (xml().nextWithin(0)) {
            if (xml().is(OFFICE, "spreadsheet")) {
                spreadsheetDepth = xml().depth();
                return;
            } else if (xml().is(STYLE, "style")) {
                style = xml().attribute(STYLE, "name");
            } else if (xml().is(STYLE, "table-properties")
                    && xml().attribute(TABLE, "display").equals("false")) {
                hiddenStyles.add(CellText.shortened(style));
            }
            if (hiddenStyles.size() > MOST_HIDDEN_STYLES) {
                break;
            }
        }
        throw new IOException("no spreadsheet");
    }

    @Override
    public @Nullable String nextSheet() throws IOException {
        line = 0;
        repeatsLeft = 0;
        while (xml().nextWithin(spreadsheetDepth)) {
            inSheet = xml().depth() == spreadsheetDepth + 1
                    && xml().is(TABLE, "table")
                    && !hiddenStyles.contains(CellText.shortened(xml().attribute(TABLE, "style-name")));
            if (inSheet) {
                return xml().attribute(TABLE, "name");
            }
            xml().skip();
        }
        return null;
    }

    /** Blank rows are only counted: a sheet ends with a million of them. */
    @Override
    public @Nullable RawRow nextRow() throws IOException {
        while (repeatsLeft == 0 && turnToRow()) {
            long repeats = repeats(ROW_REPEATS);
            row = readRow(repeats);
            line += row.cells().isEmpty() ? repeats : 0;
            repeatsLeft = row.cells().isEmpty() ? 0 : repeats;
        }
        return repeatsLeft == 0 ? null : repeatedRow();
    }

    /** One element may stand for millions of rows. Only one that passes the limit is read, to see if it is blank. */
    @Override
    public void skipRest() throws IOException {
        line += repeatsLeft;
        repeatsLeft = 0;
        while (turnToRow()) {
            long repeats = repeats(ROW_REPEATS);
            if (line + repeats > InputLimits.ROWS) {
                row = readRow(repeats);
            } else {
                xml().skip();
            }
            line += repeats;
        }
    }

    /** False after the sheet's last row. */
    private boolean turnToRow() throws IOException {
        while (inSheet) {
            inSheet = xml().nextWithin(spreadsheetDepth + 1);
            if (inSheet && xml().is(TABLE, "table-row")) {
                return true;
            } else if (inSheet && xml().is(TABLE, "shapes")) {
                xml().skip();
            }
        }
        return false;
    }

    private RawRow repeatedRow() {
        repeatsLeft--;
        line++;
        cellsRead += row.cells().size();
        charactersRead += row.cells().stream().mapToLong(String::length).sum();
        if (charactersRead > InputLimits.UNPACKED_WORKBOOK_BYTES) {
            throw BadInputException.of(
                    "workbook.too_large_unpacked", name, InputLimits.UNPACKED_WORKBOOK_BYTES / InputLimits.MEGABYTE);
        }
        return new RawRow((int) line, row.cells(), row.numeric());
    }

    private RawRow readRow(long repeats) throws IOException {
        List<String> cells = new ArrayList<>();
        BitSet numeric = new BitSet();
        long column = 0;
        long characters = 0;
        for (int depth = xml().depth(); xml().nextWithin(depth); ) {
            long end = column + repeats("number-columns-repeated");
            Cell cell = readCell();
            if (!cell.text().isEmpty()) {
                if (end > LAST_COLUMN) {
                    throw new IOException("a cell lies beyond the last column");
                }
                characters += (end - column) * cell.text().length();
                if (characters > InputLimits.MEGABYTE) {
                    throw BadInputException.of(
                            "table.line_too_long",
                            Row.place(name, (int) Math.min(line, InputLimits.ROWS) + 1),
                            InputLimits.MEGABYTE);
                }
                cells.addAll(Collections.nCopies((int) column - cells.size(), ""));
                cells.addAll(Collections.nCopies((int) (end - column), cell.text()));
                numeric.set((int) column, (int) end, cell.isNumber());
            }
            column = end;
        }
        if (!cells.isEmpty() && line + repeats > InputLimits.ROWS) {
            throw RowLimit.passedBy(name);
        }
        return new RawRow(0, cells, numeric);
    }

    private long repeats(String attribute) throws IOException {
        String stated = xml().attribute(TABLE, attribute);
        int count = stated.isEmpty() ? 1 : Integer.parseInt(stated);
        if (count < 1) {
            throw new IOException("a count of repeats is not positive");
        }
        return count;
    }

    /** A cell that a merged one covers may hold an old value, which nobody sees. */
    private Cell readCell() throws IOException {
        if (!xml().is(TABLE, "table-cell")) {
            xml().skip();
            return new Cell("", false);
        }
        String type =
                xml().attribute(CALC, "value-type").equals("error") ? "error" : xml().attribute(OFFICE, "value-type");
        String stored = xml().attribute(
                        OFFICE,
                        type.equals("date") || type.equals("time") || type.equals("string")
                                ? type + "-value"
                                : "value");
        String formula = xml().attribute(TABLE, "formula");
        String shown = xml().text(name);
        if (NUMBERS.contains(type)) {
            Optional<BigDecimal> number = NumberText.read(stored);
            return new Cell(
                    number.map(value -> WorkbookCells.number(value, type.equals("percentage")))
                            .orElse("#NUM!"),
                    number.isPresent());
        }
        return new Cell(
                switch (type) {
                    case "date" -> date(stored);
                    case "time" -> time(Duration.parse(stored));
                    case "error" -> shown.isEmpty() || NumberText.read(shown).isPresent() ? "#VALUE!" : shown;
                    case "string" -> stored.isEmpty() ? shown : CellText.clean(stored);
                    // A formula that was never calculated has no value, which is not the same as an empty cell.
                    default ->
                        formula.isEmpty() || !shown.isEmpty()
                                ? shown
                                : CellText.clean(formula.replaceFirst("^\\w*:?=?", "="));
                },
                false);
    }

    /** As a date of an xlsx workbook is written. */
    private static String date(String iso) {
        return CellText.clean(
                iso.contains("T") ? iso.replace('T', ' ').replaceFirst("(?<=:\\d\\d):00$", "") : iso + " 00:00");
    }

    private static String time(Duration stored) {
        Duration time = stored.abs().plusMillis(500);
        return String.format(Locale.ROOT, "%02d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart())
                .replaceFirst(":00$", "");
    }

    @Override
    public long cellsRead() {
        return cellsRead;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
