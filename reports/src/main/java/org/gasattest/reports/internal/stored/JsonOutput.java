package org.gasattest.reports.internal.stored;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.record.Versioned;
import org.gasattest.reports.internal.text.Ids;
import org.gasattest.reports.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Writes record classes with Jackson's streaming generator, which starts far sooner than an object mapper. */
final class JsonOutput {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final Separators SEPARATORS = Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    private static final DefaultIndenter INDENTER = new DefaultIndenter("  ", "\n");

    private final JsonGenerator json;
    private final int format;

    private JsonOutput(JsonGenerator json, int format) {
        this.format = format;
        this.json = json;
    }

    static byte[] bytesOf(@Nullable Object part) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(SEPARATORS)
                    .withObjectIndenter(INDENTER)
                    .withArrayIndenter(INDENTER));
            new JsonOutput(json, Integer.MAX_VALUE).value(part);
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void value(@Nullable Object value) throws IOException {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof String text) {
            json.writeString(text);
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof Double number) {
            number(number);
        } else if (value instanceof Integer || value instanceof Long) {
            json.writeNumber(((Number) value).longValue());
        } else if (value instanceof Enum<?> constant) {
            json.writeString(Ids.of(constant));
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                value(item);
            }
            json.writeEndArray();
        } else {
            json.writeStartObject();
            (value instanceof Versioned part ? new JsonOutput(json, part.format()) : this).members(value);
            json.writeEndObject();
        }
    }

    private void number(double number) throws IOException {
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException("JSON cannot hold " + number + " at "
                    + json.getOutputContext().pathAsPointer());
        }
        json.writeNumber(Numbers.exact(number));
    }

    private void members(Object object) throws IOException {
        if (object instanceof Range range) {
            range(range);
        } else if (object instanceof Map<?, ?> map) {
            // Sorted, so that the kind of map cannot change the bytes.
            for (Map.Entry<?, ?> entry : new TreeMap<>(map).entrySet()) {
                Object key = entry.getKey();
                member(key instanceof Enum<?> constant ? Ids.of(constant) : key.toString(), entry.getValue());
            }
        } else {
            for (Key key : Key.allOf(object.getClass())) {
                Object value = key.valueIn(object);
                if (key.unwrapped() && value != null) {
                    members(value);
                } else if (key.isIn(format)) {
                    member(key.name(), value);
                }
            }
        }
    }

    private void range(Range range) throws IOException {
        member("min", range.min());
        member("max", range.max() == Double.POSITIVE_INFINITY ? null : range.max());
        if (!range.includesMin()) {
            member("includes_min", false);
        }
        if (!range.includesMax()) {
            member("includes_max", false);
        }
    }

    private void member(String name, @Nullable Object value) throws IOException {
        json.writeFieldName(name);
        value(value);
    }
}
