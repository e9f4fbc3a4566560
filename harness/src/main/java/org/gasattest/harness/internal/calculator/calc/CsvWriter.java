package org.gasattest.harness.internal.calculator.calc;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.gasattest.candidates.errors.ErrorBudget;
import org.gasattest.reports.internal.text.Numbers;

/** CSV with the same columns whatever the rows hold. */
final class CsvWriter implements RowWriter {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private final ResultColumns layout;
    private final Writer out;

    CsvWriter(ResultColumns layout, Writer out) throws IOException {
        this.layout = layout;
        this.out = out;
        List<String> headings = new ArrayList<>(layout.labels());
        layout.fields().forEach(field -> headings.add(field.key()));
        layout.errors().forEach(key -> headings.addAll(List.of(key + "_error", key + "_shares")));
        headings.add("note");
        FORMAT.printRecord(out, headings.toArray());
    }

    @Override
    public void write(ResultRow row) throws IOException {
        List<String> cells = new ArrayList<>();
        row.labels().forEach(label -> cells.add(asText(label)));
        for (double number : row.numbers()) {
            cells.add(Double.isFinite(number) ? Numbers.exact(number) : "");
        }
        for (String key : layout.errors()) {
            ErrorBudget budget = row.errors().get(key);
            cells.add(budget == null ? "" : Numbers.exact(budget.total()));
            cells.add(budget == null ? "" : ErrorText.shares(budget));
        }
        cells.add(asText(row.note()));
        FORMAT.printRecord(out, cells.toArray());
    }

    /** A spreadsheet would run a cell that starts like a formula. */
    private static String asText(String text) {
        return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }
}
