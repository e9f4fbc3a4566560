package org.gasattest.harness.internal.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Notes;
import org.jspecify.annotations.Nullable;

/** The rows of the visible sheets of a workbook that have the headings, one sheet at a time. */
final class WorkbookRows implements RowSource {
    private record Fitting(int position, String name) {}

    private final Path copy;
    private final Message name;
    private final List<Fitting> fitting = new ArrayList<>();
    private @Nullable Sheets opened;
    private int position = -1;
    private int current;

    private WorkbookRows(Path copy, Message name) {
        this.copy = copy;
        this.name = name;
    }

    static WorkbookRows open(InputStream in, Message name, Predicate<List<String>> areHeadings) throws IOException {
        WorkbookRows source = new WorkbookRows(Files.createTempFile("gasattest-", ".xlsx"), name);
        try (in) {
            WorkbookFile.copy(in, source.copy, name);
            source.findSheets(areHeadings);
            return source;
        } catch (IOException | RuntimeException failure) {
            source.close();
            throw failure;
        }
    }

    private void findSheets(Predicate<List<String>> areHeadings) {
        try {
            WorkbookFile.prepare(copy, name);
            opened = OdsSheets.isOne(copy) ? new OdsSheets(copy, name) : new XlsxSheets(copy);
            sheets().rewind();
            int count = 0;
            // If no sheet has the headings, the refusal is of one that may have them lower down.
            int unfinished = -1;
            for (String sheet = sheets().nextSheet(); sheet != null; sheet = sheets().nextSheet(), count++) {
                int headings = skipToHeadings(areHeadings, 1);
                unfinished = unfinished < 0 && headings < 0 ? count : unfinished;
                if (headings > 0) {
                    fitting.add(new Fitting(count, CellText.shortened(CellText.clean(sheet))));
                    sheets().skipRest();
                }
                if (fitting.size() > InputLimits.SHEETS) {
                    throw BadInputException.of("workbook.too_many_sheets", name, InputLimits.SHEETS);
                }
            }
            sheets().rewind();
            turnTo(fitting.isEmpty() ? Math.max(unfinished, 0) : fitting.get(0).position());
        } catch (IOException | RuntimeException failure) {
            throw damaged(failure);
        }
    }

    private Sheets sheets() {
        return Objects.requireNonNull(opened);
    }

    private void turnTo(int wanted) throws IOException {
        for (; position < wanted; position++) {
            if (sheets().nextSheet() == null) {
                throw new IOException("no visible sheet");
            }
        }
    }

    @Override
    public Optional<String> sheet() {
        return fitting.size() > 1 ? Optional.of(fitting.get(current).name()) : Optional.empty();
    }

    @Override
    public boolean nextSheet() {
        if (current + 1 >= fitting.size()) {
            return false;
        }
        try {
            turnTo(fitting.get(++current).position());
            return true;
        } catch (IOException | RuntimeException failure) {
            throw damaged(failure);
        }
    }

    @Override
    public @Nullable RawRow next() {
        try {
            RawRow row = sheets().nextRow();
            if (sheets().cellsRead() > InputLimits.WORKBOOK_CELLS) {
                throw BadInputException.of("workbook.too_many_cells", name, InputLimits.WORKBOOK_CELLS);
            }
            return row;
        } catch (IOException | RuntimeException failure) {
            throw damaged(failure);
        }
    }

    /** The libraries report a damaged file by whatever exception they run into. */
    private BadInputException damaged(Exception failure) {
        return failure instanceof BadInputException explained
                ? explained
                : BadInputException.of("workbook.damaged", name);
    }

    @Override
    public char delimiter() {
        return 0;
    }

    /** For a reader that takes one sheet only. */
    @Override
    public List<Note> notes() {
        return current + 1 < fitting.size()
                ? List.of(Notes.of(
                        "table.first_sheet",
                        fitting.get(current).name(),
                        fitting.get(current + 1).name()))
                : List.of();
    }

    @Override
    public void close() throws IOException {
        try {
            if (opened != null) {
                opened.close();
            }
        } finally {
            Files.deleteIfExists(copy);
        }
    }
}
