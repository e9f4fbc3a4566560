package org.gasattest.harness.internal.calculator.calc;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;

/** A table is rounded for a person. The other two have every digit. */
public enum OutputFormat {
    TABLE,
    CSV,
    JSON;

    public RowWriter open(ResultColumns layout, Writer out) throws IOException {
        return switch (this) {
            case TABLE -> new TableWriter(layout, new PrintWriter(out));
            case CSV -> new CsvWriter(layout, out);
            case JSON -> new JsonWriter(layout, out, "\n");
        };
    }

    /** A JSON array that is a value inside the caller's own object. */
    public static RowWriter openNestedJson(ResultColumns layout, Writer out) throws IOException {
        return new JsonWriter(layout, out, "");
    }
}
