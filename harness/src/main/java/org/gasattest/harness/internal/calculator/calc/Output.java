package org.gasattest.harness.internal.calculator.calc;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.gasattest.reports.internal.text.Messages;

/**
 * Where results go, and in what form.
 *
 * @param messages the words of a table. CSV and JSON are the same in every language
 */
public record Output(OutputFormat format, Messages messages, Writer writer) {
    public RowWriter open(ResultColumns layout) throws IOException {
        return switch (format) {
            case TABLE -> new TableWriter(layout, this);
            case CSV -> new CsvWriter(layout, writer);
            case JSON -> new JsonWriter(layout, writer, "\n");
        };
    }

    /** A JSON array that is a value inside the caller's own object. */
    public RowWriter openNestedJson(ResultColumns layout) throws IOException {
        return new JsonWriter(layout, writer, "");
    }

    /** In aligned columns, with an empty line between tables. */
    public void print(List<ShownTable> tables) {
        PrintWriter out = new PrintWriter(writer);
        for (int i = 0; i < tables.size(); i++) {
            if (i > 0) {
                out.println();
            }
            tables.get(i).print(messages, out);
        }
    }
}
