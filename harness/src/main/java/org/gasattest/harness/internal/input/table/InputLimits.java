package org.gasattest.harness.internal.input.table;

import org.gasattest.harness.internal.failure.BadInputException;

/** The limits on what is read. docs/input-files.md states them. */
public final class InputLimits {
    public static final int MEGABYTE = 1 << 20;

    public static final long TABLE_BYTES = 1024L * MEGABYTE;
    public static final int ROWS = 2_000_000;
    static final int COLUMNS = 1024;
    public static final int LINE_CHARACTERS = 65_536;

    /** The headings must stand within so many rows that are not blank. */
    static final int TITLE_ROWS = 100;

    /** Of those that have the headings. */
    static final int SHEETS = 1000;

    static final long WORKBOOK_BYTES = 128L * MEGABYTE;
    static final long UNPACKED_WORKBOOK_BYTES = 1024L * MEGABYTE;

    /** The gaps in a row count too: a tiny file can make the library fill every row up to the last column. */
    static final long WORKBOOK_CELLS = 100_000_000;

    /** Of a workbook's parts other than sheets, which are held in memory. */
    static final long UNPACKED_TEXT_BYTES = 64L * MEGABYTE;

    static final int TEXT_FILE_BYTES = MEGABYTE;

    private InputLimits() {}

    static BadInputException tooLarge(Object what, long limit) {
        return BadInputException.of("file.too_large_mb", what, limit / MEGABYTE);
    }
}
