package org.gasattest.harness.internal.input.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The sheets of an xlsx workbook. */
final class XlsxSheets implements Sheets {
    private final ReadableWorkbook workbook;
    private Iterator<Sheet> sheets = Collections.emptyIterator();
    private Stream<org.dhatim.fastexcel.reader.Row> sheetRows = Stream.empty();
    private Iterator<org.dhatim.fastexcel.reader.Row> rows = Collections.emptyIterator();
    private final WorkbookCells cells;
    private long cellsRead;

    XlsxSheets(Path file) throws IOException {
        workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
        cells = new WorkbookCells(workbook.isDate1904());
    }

    @Override
    public void rewind() {
        sheets = workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .iterator();
    }

    @Override
    public @Nullable String nextSheet() throws IOException {
        if (!sheets.hasNext()) {
            return null;
        }
        Sheet sheet = sheets.next();
        sheetRows.close();
        sheetRows = sheet.openStream();
        rows = sheetRows.iterator();
        return Objects.requireNonNullElse(sheet.getName(), "");
    }

    @Override
    public @Nullable RawRow nextRow() {
        if (!rows.hasNext()) {
            return null;
        }
        org.dhatim.fastexcel.reader.Row row = rows.next();
        cellsRead += row.getCellCount();
        return cells.of(row);
    }

    @Override
    public long cellsRead() {
        return cellsRead;
    }

    @Override
    public void close() throws IOException {
        try (workbook) {
            sheetRows.close();
        }
    }
}
