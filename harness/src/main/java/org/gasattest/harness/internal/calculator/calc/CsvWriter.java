package org.gasattest.harness.internal.calculator.calc;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.gasattest.candidates.errors.ErrorBudget;
import org.gasattest.reports.internal.text.Messages;
import org.gasattest.reports.internal.text.Numbers;

/** CSV with the same columns whatever the rows hold. */
final class CsvWriter implements RowWriter {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private final ResultColumns layout;
    private final Writer out;
    private final List<String> compared;

    CsvWriter(ResultColumns layout, Writer out) throws IOException {
        this.layout = layout;
        this.out = out;
        this.compared = layout.printedErrors() ? layout.errors() : List.of();
        List<String> headings = new ArrayList<>(layout.labels());
        layout.fields().forEach(field -> headings.add(field.key()));
        layout.errors().forEach(key -> headings.addAll(List.of(key + "_error", key + "_shares")));
        headings.add("note");
        // These follow the note, so that a reader who counts columns finds the others in their places.
        compared.forEach(
                key -> headings.addAll(List.of(key + "_error_by_derivatives", key + "_shares_by_derivatives")));
        FORMAT.printRecord(out, headings.toArray());
    }

    @Override
    public void write(ResultRow row) throws IOException {
        List<String> cells = new ArrayList<>();
        row.labels().forEach(label -> cells.add(asText(ShownTable.text(label, Messages.ENGLISH))));
        for (double number : row.numbers()) {
            cells.add(Double.isFinite(number) ? Numbers.exact(number) : "");
        }
        for (String key : layout.errors()) {
            addError(Optional.ofNullable(row.errors().get(key)), cells);
        }
        cells.add(row.hasNote() ? asText(Messages.ENGLISH.say(row.note())) : "");
        for (String key : compared) {
            addError(Optional.ofNullable(row.errors().get(key)).flatMap(ErrorBudget::byDerivatives), cells);
        }
        // One write a row: the library would make a stream of the cells, and write each in pieces.
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < cells.size(); i++) {
            FORMAT.print(cells.get(i), line, i == 0);
        }
        out.write(line.append('\n').toString());
    }

    private static void addError(Optional<ErrorBudget> budget, List<String> cells) {
        cells.add(budget.map(each -> Numbers.exact(each.total())).orElse(""));
        cells.add(budget.map(ErrorText::shares).orElse(""));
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
