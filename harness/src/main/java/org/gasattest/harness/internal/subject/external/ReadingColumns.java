package org.gasattest.harness.internal.subject.external;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.input.units.QuantityColumn;
import org.gasattest.harness.internal.subject.exchange.Reading;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.external.RequestRows.Field;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a response that hold the state as the device measured it. A refusal waits for {@link #readings}, so
 * that a program's output is refused as a file is, and is not taken for garbage.
 */
final class ReadingColumns {
    private static final Pattern MARK = Pattern.compile("(?iu)(?<!\\p{L})((as[ _])?read|по прибору)(?!\\p{L})");

    private record Source(int index, ToDoubleFunction<Row> value) {}

    private final Request request;
    private final ResponseOrigins origins;
    private final Map<String, Source> sources = new HashMap<>();
    private final Map<Integer, Reading> readings = new HashMap<>();

    private @Nullable Table current;
    private Message refusal = Message.NONE;

    ReadingColumns(Request request, ResponseOrigins origins) {
        this.origins = origins;
        this.request = request;
    }

    /** Takes the column if it is one of readings. */
    boolean takes(Table table, int index) {
        String heading = table.headings().get(index);
        if (!table.equals(current)) {
            current = table;
            sources.clear();
        }
        for (Field field : request.asRead().keys().isEmpty()
                ? List.<Field>of()
                : origins.rows().readings()) {
            if (field.heading().equals(origins.rows().headings().own(heading))) {
                String key = RequestLayout.inputOf(field);
                return add(table, key, new Source(index, row -> origins.rows().inOurUnit(key, row.decimal(index))));
            }
        }
        return MARK.matcher(heading).find()
                && (takes(table, index, InterfaceFile.PRESSURE, Quantity.PRESSURE)
                        || takes(table, index, InterfaceFile.TEMPERATURE, Quantity.TEMPERATURE));
    }

    /** In any unit that the heading names. */
    private boolean takes(Table table, int index, String key, Quantity quantity) {
        String heading = table.headings().get(index);
        String plain = MARK.matcher(heading).replaceAll("");
        if (!QuantityColumn.names(plain, quantity)) {
            return false;
        }
        if (!request.asRead().keys().contains(key)) {
            refuse(Message.of("reading.not_planned", CellText.shortened(heading), key)
                    .at(table.name()));
            return true;
        }
        OptionalDouble atmosphere = origins.rows().headings().isGauge()
                ? OptionalDouble.of(origins.rows().headings().atmosphere())
                : OptionalDouble.empty();
        return add(table, key, new Source(index, QuantityColumn.at(table, index, plain, quantity, atmosphere)::value));
    }

    private boolean add(Table table, String key, Source source) {
        if (sources.put(key, source) != null) {
            refuse(Message.of("reading.two_columns", key).at(table.name()));
        }
        return true;
    }

    /** For a row that has an answer. */
    void take(Row row, int requestRow) {
        if (request.asRead().keys().isEmpty() || !refusal.equals(Message.NONE)) {
            return;
        }
        try {
            Reading read = new Reading(value(row, InterfaceFile.PRESSURE), value(row, InterfaceFile.TEMPERATURE));
            origins.rows().objectionTo(requestRow, read).ifPresent(objection -> refuse(objection.at(row.place())));
            Reading earlier = readings.put(requestRow, read);
            if (earlier != null && !earlier.equals(read)) {
                refuse(Message.of("response.two_readings", origins.rows().id(requestRow))
                        .at(row.place()));
            }
        } catch (BadInputException notANumber) {
            refuse(notANumber
                    .message()
                    .then(Message.of(
                            "reading.of_row",
                            origins.rows().id(requestRow),
                            origins.rows().state(requestRow))));
        }
    }

    private double value(Row row, String key) {
        Source source = sources.get(key);
        return source == null || row.isEmpty(source.index())
                ? Double.NaN
                : source.value().applyAsDouble(row);
    }

    private void refuse(Message why) {
        refusal = refusal.equals(Message.NONE) ? why : refusal;
    }

    /** By the request's rows, from 0. Throws the first refusal. */
    Map<Integer, Reading> readings() {
        if (!refusal.equals(Message.NONE)) {
            throw new BadInputException(refusal);
        }
        return readings;
    }
}
