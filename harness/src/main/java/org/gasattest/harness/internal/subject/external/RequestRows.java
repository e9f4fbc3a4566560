package org.gasattest.harness.internal.subject.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.reference.internal.text.Message;

/** A request as a person sees it, row by row, and the response that is typed to it. Rows count from 0. */
public final class RequestRows {
    /**
     * A column.
     *
     * @param key {@code p}, {@code T}, {@code rho_c}, or the id of a component, a further input or a property
     * @param heading as in the request's files
     * @param unit empty for a pure number or a mole fraction
     */
    public record Field(String key, String heading, String unit) {}

    private final Request request;
    private final RequestLayout layout;
    private final RowIds ids;

    public RequestRows(Request request) {
        this.request = request;
        this.layout = RequestLayout.of(request);
        this.ids = new RowIds(request);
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

    public List<Field> inputs() {
        return layout.inputs();
    }

    /** One for each of the inputs, as the request's files have them, with a decimal point. */
    public List<String> values(int row) {
        return layout.cells(request.blocks().get(gas(row))).apply(row - request.firstRows()[gas(row)]);
    }

    public List<Field> outputs() {
        return layout.outputs();
    }

    /** A typed answer as a response holds it. A single comma is a decimal mark, and an empty cell stays empty. */
    public static String cell(String typed) {
        return typed.isBlank()
                ? ""
                : NumberText.read(typed.strip())
                        .orElseThrow(() -> BadInputException.of("number.not_a_number", CellText.shortened(typed)))
                        .toString();
    }

    /** Replaces the file by a response of these rows, each with one cell for each of the outputs. */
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
                        outputs().stream().map(Field::heading))
                .toList();
    }

    /** The rows of a file that {@link #writeResponse} wrote. One that was since given other columns is refused. */
    public SortedMap<Integer, List<String>> typedIn(Path file) {
        List<String> headings = responseHeadings();
        SortedMap<Integer, List<String>> typed = new TreeMap<>();
        try (Table table = Table.open(file, headings::equals, Message.just(headings))) {
            for (Row row : table) {
                int number = ids.rowOf(row.text(0));
                if (number < 0 || typed.containsKey(number)) {
                    throw row.refusal(0, Message.of("response.bad_id"));
                }
                typed.put(
                        number,
                        IntStream.range(1, headings.size()).mapToObj(row::text).toList());
            }
        }
        return typed;
    }
}
