package org.gasattest.harness.internal.input.table;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The visible sheets of a workbook in one file format, read in order. */
interface Sheets extends Closeable {
    /** Turns to the next sheet and gives its name; null after the last. */
    @Nullable
    String nextSheet() throws IOException;

    /** Null after the sheet's last row. Blank rows may be left out. */
    @Nullable
    RawRow nextRow() throws IOException;

    /** Leaves the sheet's other rows unread, but refuses a sheet that has too many. */
    default void skipRest() throws IOException {}

    /** Goes back to before the first sheet. */
    void rewind() throws IOException;

    /** So far, with the gaps that had to be filled. */
    long cellsRead();
}
