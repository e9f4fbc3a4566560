package org.gasattest.harness.internal.calculator.calc;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.gasattest.candidates.errors.ErrorBudget;
import org.gasattest.reports.internal.text.Messages;
import org.gasattest.reports.internal.text.Numbers;

/** An array with an object for each row, one to a line. A missing number is null. */
final class JsonWriter implements RowWriter {
    private final ResultColumns layout;
    private final JsonGenerator json;
    private final String ending;

    JsonWriter(ResultColumns layout, Writer out, String ending) throws IOException {
        this.ending = ending;
        this.layout = layout;
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEntrySpacing(Separators.Spacing.AFTER);
        json = new JsonFactory().createGenerator(out);
        json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                .withArrayIndenter(new DefaultIndenter("  ", "\n"))
                .withObjectIndenter(DefaultPrettyPrinter.NopIndenter.instance));
        json.writeStartArray();
    }

    @Override
    public void write(ResultRow row) throws IOException {
        json.writeStartObject();
        for (int i = 0; i < layout.labels().size(); i++) {
            json.writeStringField(
                    layout.labels().get(i), ShownTable.text(row.labels().get(i), Messages.ENGLISH));
        }
        for (int i = 0; i < layout.fields().size(); i++) {
            number(layout.fields().get(i).key(), row.numbers()[i]);
        }
        if (!row.phase().isEmpty()) {
            json.writeStringField("phase", row.phase());
        }
        if (!layout.errors().isEmpty()) {
            errors(row.errors());
        }
        if (row.hasNote()) {
            json.writeStringField("note", Messages.ENGLISH.say(row.note()));
        }
        json.writeEndObject();
    }

    private void errors(Map<String, ErrorBudget> errors) throws IOException {
        json.writeObjectFieldStart("errors");
        for (String key : layout.errors()) {
            ErrorBudget budget = errors.get(key);
            if (budget != null) {
                budget(key, budget);
            }
        }
        json.writeEndObject();
    }

    private void budget(String key, ErrorBudget budget) throws IOException {
        json.writeObjectFieldStart(key);
        number("total", budget.total());
        number("method", budget.method().orElse(Double.NaN));
        numbers("inputs", budget.inputs());
        numbers("shares", budget.shares());
        json.writeStringField("source", budget.source());
        if (budget.byDerivatives().isPresent()) {
            budget("by_derivatives", budget.byDerivatives().get());
        }
        json.writeEndObject();
    }

    private void numbers(String key, Map<String, Double> numbers) throws IOException {
        json.writeObjectFieldStart(key);
        for (Map.Entry<String, Double> each : numbers.entrySet()) {
            number(each.getKey(), each.getValue());
        }
        json.writeEndObject();
    }

    private void number(String key, double value) throws IOException {
        json.writeFieldName(key);
        if (Double.isFinite(value)) {
            json.writeNumber(Numbers.exact(value));
        } else {
            json.writeNull();
        }
    }

    @Override
    public void finish() throws IOException {
        json.writeEndArray();
        json.writeRaw(ending);
        json.flush();
    }
}
