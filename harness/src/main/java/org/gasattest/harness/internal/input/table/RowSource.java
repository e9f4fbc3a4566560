package org.gasattest.harness.internal.input.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.gasattest.reference.Note;
import org.jspecify.annotations.Nullable;

/** The rows of one file format, from the first. */
interface RowSource extends Closeable {
    /** The next row, blank or not; null after the last. */
    @Nullable
    RawRow next() throws IOException;

    /** What separates cells; 0 in a workbook. */
    char delimiter();

    /** Of text; empty for a workbook. */
    default Optional<CodePage> codePage() {
        return Optional.empty();
    }

    default List<Note> notes() {
        return List.of();
    }

    /** The name of the sheet that is being read, if several have the headings. */
    default Optional<String> sheet() {
        return Optional.empty();
    }

    /** Turns to the next sheet that has the headings, if there is one. */
    default boolean nextSheet() {
        return false;
    }

    /** Reads on to the first row of headings, and gives its number; 0 if there is none, and -1 if the search met its limit. */
    default int skipToHeadings(Predicate<List<String>> areHeadings, int leastCells) throws IOException {
        int titles = 0;
        List<String> above = List.of();
        for (RawRow row = next(); row != null; row = next()) {
            if (!row.isBlank()) {
                if (titles > InputLimits.TITLE_ROWS) {
                    return -1;
                }
                if ((row.cells().size() >= leastCells && areHeadings.test(row.cells()))
                        || TwoRowHeadings.joined(areHeadings, above, row.cells())
                                .isPresent()) {
                    return row.number();
                }
                titles++;
                above = row.cells();
            }
        }
        return 0;
    }
}
