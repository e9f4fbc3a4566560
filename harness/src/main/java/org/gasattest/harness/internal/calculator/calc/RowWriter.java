package org.gasattest.harness.internal.calculator.calc;

import java.io.IOException;

/** Writes rows as they come, in bounded memory. */
public interface RowWriter {
    void write(ResultRow row) throws IOException;

    /** Ends the output. The stream stays open. */
    void finish() throws IOException;
}
