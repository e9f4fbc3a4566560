package org.gasattest.harness.internal.subject.external;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.gasattest.harness.internal.subject.mapping.InterfaceFile.PRESSURE;
import static org.gasattest.harness.internal.subject.mapping.InterfaceFile.TEMPERATURE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Reading;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A request as a person sees it, row by row, and the response that is typed to it. Rows count from 0. */
public final class RequestRows {
    /**
     * A column.
     *
     * @param key {@code p}, {@code T}, {@code rho_c}, or the id of a component, a further input or a property; or
     *     {@code p_read} or {@code T_read}
     * @param heading as in the request's files
     * @param unit empty for a pure number or a mole fraction
     */
    public record Field(String key, String heading, String unit) {}

    /** The digits of a measured value in a message. */
    private static final MathContext SHOWN = new MathContext(9);

    private static final int ATMOSPHERE_DIGITS = 7;

    private final Request request;
    private final RequestHeadings headings;
    private final List<Integer> taken;
    private final RequestLayout layout;
    private final RowIds ids;

    public RequestRows(Request request) {
        this.request = request;
        this.layout = RequestLayout.of(request);
        this.ids = new RowIds(request);
        this.headings = new RequestHeadings(request);
        this.taken = IntStream.range(0, layout.inputs().size())
                .filter(column -> layout.isTaken(layout.inputs().get(column)))
                .boxed()
                .toList();
    }

    public int size() {
        return request.size();
    }

    public String id(int row) {
        return ids.of(row);
    }

    /** The position of the row's gas in the test set, from 0. */
    public int gas(int row) {
        return request.blockOf(row);
    }

    /** Only those that the software takes. */
    public List<Field> inputs() {
        return taken.stream().map(layout.inputs()::get).toList();
    }

    /** One for each of the inputs, as the request's files have them, with a decimal point. */
    public List<String> values(int row) {
        return cells(request.blocks().get(gas(row))).apply(row - request.firstRows()[gas(row)]);
    }

    IntFunction<List<String>> cells(GasStates block) {
        IntFunction<List<String>> all = layout.cells(block);
        return state -> taken.stream().map(all.apply(state)::get).toList();
    }

    public List<Field> outputs() {
        return layout.outputs();
    }

    /** The columns for the state as the device measured it; empty unless the plan has {@code as_read}. */
    public List<Field> readings() {
        return layout.readings();
    }

    /** What is typed in a row: the readings, and then the outputs. */
    public List<Field> entries() {
        return Stream.concat(readings().stream(), outputs().stream()).toList();
    }

    RequestHeadings headings() {
        return headings;
    }

    /** In words, with the unit. */
    public String heading(Field field, Language language) {
        return headings.heading(field, language);
    }

    public String name(Field field, Language language) {
        return headings.name(field, language);
    }

    /** What the headings leave unsaid of the state. */
    public List<Message> conventions() {
        List<Message> lines = new ArrayList<>();
        if (headings.isGauge()) {
            lines.add(
                    Message.of("request.gauge", Decimals.significant(1000 * headings.atmosphere(), ATMOSPHERE_DIGITS)));
        } else if (request.hasStates()) {
            lines.add(Message.of("request.absolute"));
        }
        if (!readings().isEmpty()) {
            lines.add(Message.of("request.readings"));
        }
        return lines;
    }

    /** The requested pressure and temperature, in the sheet's units; nothing for a request without states. */
    Message state(int row) {
        if (!request.hasStates()) {
            return Message.NONE;
        }
        Reading asked = completed(row, new Reading(Double.NaN, Double.NaN));
        return state(
                layout.cell(column(PRESSURE), asked.pressure()), layout.cell(column(TEMPERATURE), asked.temperature()));
    }

    /** Any state, given in MPa and K, in the sheet's units. */
    private Message state(double pressure, double temperature) {
        return state(inSheetUnit(PRESSURE, pressure), inSheetUnit(TEMPERATURE, temperature));
    }

    private Message state(String pressure, String temperature) {
        Message unit = headings.unit(layout.inputs().get(column(PRESSURE)));
        return Message.of(
                "sheet.state",
                new BigDecimal(pressure),
                headings.isGauge() ? Message.of("sheet.gauge_unit", unit) : unit,
                new BigDecimal(temperature),
                headings.unit(layout.inputs().get(column(TEMPERATURE))));
    }

    private int column(String key) {
        return layout.inputs().stream().map(Field::key).toList().indexOf(key);
    }

    /** A reading may have more decimals than the input can be given. */
    private String inSheetUnit(String key, double value) {
        Signal signal = request.interfaceFile().inputs().get(key);
        BigDecimal number =
                signal == null ? Numbers.decimal(value) : signal.unit().fromOurs(value);
        if (signal != null && signal.register() == null) {
            number = number.subtract(signal.offset()).divide(signal.scale(), SHOWN);
        }
        return number.round(SHOWN).stripTrailingZeros().toPlainString();
    }

    double inOurUnit(String key, BigDecimal cell) {
        Signal signal = request.interfaceFile().inputs().get(key);
        return signal == null ? NumberText.toDouble(cell) : signal.valueOfCell(cell);
    }

    /** With the requested value in place of each that is not read. */
    private Reading completed(int row, Reading read) {
        GasStates block = request.blocks().get(gas(row));
        int state = row - request.firstRows()[gas(row)];
        return new Reading(
                isRead(PRESSURE, read) ? read.pressure() : block.pressures()[state],
                isRead(TEMPERATURE, read) ? read.temperature() : block.temperatures()[state]);
    }

    private boolean isRead(String key, Reading read) {
        return request.asRead().keys().contains(key)
                && !Double.isNaN(key.equals(PRESSURE) ? read.pressure() : read.temperature());
    }

    /** The state at which an answered row is judged. Refuses a reading that is missing or will not do. */
    public Reading accepted(int row, @Nullable Reading read) {
        Reading given = read == null ? new Reading(Double.NaN, Double.NaN) : read;
        objectionTo(row, given).ifPresent(objection -> {
            throw new BadInputException(objection);
        });
        return completed(row, given);
    }

    Optional<Message> objectionTo(int row, Reading read) {
        return readings().stream()
                .filter(field -> !isRead(RequestLayout.inputOf(field), read))
                .findFirst()
                .map(field -> Message.of("reading.missing", id(row), state(row), field.heading()))
                .or(() -> objectionToState(row, completed(row, read)));
    }

    private Optional<Message> objectionToState(int row, Reading state) {
        return request.asRead()
                .objectionTo(row, state.pressure(), state.temperature())
                .map(why -> Message.of(
                                "reading.refused", id(row), state(row), state(state.pressure(), state.temperature()))
                        .because(why));
    }

    /** Why one typed reading will not do, with the rest of the state as requested. Empty for any other entry. */
    public Optional<Message> objectionToReading(int row, String key, String typed) {
        if (typed.isBlank() || readings().stream().map(Field::key).noneMatch(key::equals)) {
            return Optional.empty();
        }
        BigDecimal number = new BigDecimal(cell(typed));
        Reading read = key.equals(RequestLayout.PRESSURE_READ)
                ? new Reading(inOurUnit(PRESSURE, number), Double.NaN)
                : new Reading(Double.NaN, inOurUnit(TEMPERATURE, number));
        return objectionToState(row, completed(row, read));
    }

    /** A typed answer as a response holds it. A single comma is a decimal mark, and an empty cell stays empty. */
    public static String cell(String typed) {
        return typed.isBlank()
                ? ""
                : NumberText.read(typed.strip())
                        .orElseThrow(() -> BadInputException.of("number.not_a_number", CellText.shortened(typed)))
                        .toString();
    }

    /** Replaces the file by a response of these rows, each with one cell for each of the entries. */
    public void writeResponse(Path file, Map<Integer, List<String>> typed) {
        StringBuilder text = new StringBuilder();
        try {
            CSVFormat.RFC4180.printRecord(text, responseHeadings().toArray());
            for (Map.Entry<Integer, List<String>> row : new TreeMap<>(typed).entrySet()) {
                Stream<String> cells = row.getValue().stream().map(RequestRows::cell);
                CSVFormat.RFC4180.printRecord(
                        text, Stream.concat(Stream.of(id(row.getKey())), cells).toArray());
            }
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        WholeFile.replace(file, text.toString().getBytes(UTF_8));
    }

    private List<String> responseHeadings() {
        return Stream.concat(
                        Stream.of(request.interfaceFile().style().id()),
                        entries().stream().map(Field::heading))
                .toList();
    }

    /** The rows of a file that {@link #writeResponse} wrote. One that was since given other columns is refused. */
    public SortedMap<Integer, List<String>> typedIn(Path file) {
        List<String> columns = responseHeadings();
        SortedMap<Integer, List<String>> typed = new TreeMap<>();
        try (Table table = Table.open(file, columns::equals, Message.just(columns))) {
            for (Row row : table) {
                int number = ids.rowOf(row.text(0));
                if (number < 0 || typed.containsKey(number)) {
                    throw row.refusal(0, Message.of("response.bad_id"));
                }
                typed.put(
                        number,
                        IntStream.range(1, columns.size()).mapToObj(row::text).toList());
            }
        }
        return typed;
    }
}
