package org.gasattest.harness.internal.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Notes;
import org.jspecify.annotations.Nullable;

/** The rows of the first visible sheet of an xlsx workbook that has the headings. */
final class WorkbookRows implements RowSource {
    private final Path copy;
    private final Message name;
    private final List<Note> notes = new ArrayList<>();
    private @Nullable ReadableWorkbook workbook;
    private Stream<RawRow> sheetRows = Stream.empty();
    private Iterator<RawRow> rows = Collections.emptyIterator();
    private long cellsRead;

    private WorkbookRows(Path copy, Message name) {
        this.copy = copy;
        this.name = name;
    }

    static WorkbookRows open(InputStream in, Message name, Predicate<List<String>> areHeadings) throws IOException {
        WorkbookRows source = new WorkbookRows(Files.createTempFile("gasattest-", ".xlsx"), name);
        try (in) {
            WorkbookFile.copy(in, source.copy, name);
            source.chooseSheet(areHeadings);
            return source;
        } catch (IOException | RuntimeException failure) {
            source.close();
            throw failure;
        }
    }

    private void chooseSheet(Predicate<List<String>> areHeadings) {
        try {
            WorkbookFile.prepare(copy, name);
            ReadableWorkbook opened = new ReadableWorkbook(copy.toFile(), new ReadingOptions(true, true));
            workbook = opened;
            WorkbookCells cells = new WorkbookCells(opened.isDate1904());
            List<Sheet> visible = opened.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
            List<Sheet> fitting = new ArrayList<>();
            for (Sheet sheet : visible) {
                turnTo(sheet, cells);
                if (skipToHeadings(areHeadings) > 0) {
                    fitting.add(sheet);
                }
            }
            turnTo((fitting.isEmpty() ? visible : fitting).get(0), cells);
            if (fitting.size() > 1) {
                notes.add(Notes.of(
                        "table.first_sheet",
                        fitting.get(0).getName(),
                        fitting.get(1).getName()));
            }
        } catch (IOException | RuntimeException failure) {
            throw damaged(failure);
        }
    }

    private void turnTo(Sheet sheet, WorkbookCells cells) throws IOException {
        sheetRows.close();
        sheetRows = sheet.openStream().map(this::counted).map(cells::of);
        rows = sheetRows.iterator();
    }

    private org.dhatim.fastexcel.reader.Row counted(org.dhatim.fastexcel.reader.Row row) {
        cellsRead += row.getCellCount();
        if (cellsRead > InputLimits.WORKBOOK_CELLS) {
            throw BadInputException.of("workbook.too_many_cells", name, InputLimits.WORKBOOK_CELLS);
        }
        return row;
    }

    @Override
    public @Nullable RawRow next() {
        try {
            return rows.hasNext() ? rows.next() : null;
        } catch (RuntimeException failure) {
            throw damaged(failure);
        }
    }

    /** The library reports a damaged file by whatever exception it runs into. */
    private BadInputException damaged(Exception failure) {
        return failure instanceof BadInputException explained
                ? explained
                : BadInputException.of("workbook.damaged", name);
    }

    @Override
    public char delimiter() {
        return 0;
    }

    @Override
    public List<Note> notes() {
        return notes;
    }

    @Override
    public void close() throws IOException {
        try {
            sheetRows.close();
            if (workbook != null) {
                workbook.close();
            }
        } finally {
            Files.deleteIfExists(copy);
        }
    }
}
