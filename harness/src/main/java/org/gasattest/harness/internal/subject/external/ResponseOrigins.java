package org.gasattest.harness.internal.subject.external;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.subject.exchange.Origins;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;

/** The row of a response that answers each row of the request, with the state as the sheet has it. */
final class ResponseOrigins implements Origins {
    /** Nobody types more, and a million repeated states would fill the memory. */
    private static final int MOST_STATES_KEPT = 20_000;

    private static final class Sheet {
        private final String name;
        private final int[] lines;
        private final BitSet answered = new BitSet();

        Sheet(String name, int rows) {
            this.name = name;
            this.lines = new int[rows];
        }

        Message place(int line) {
            return name.isEmpty() ? Message.of("origin.row", line) : Message.of("origin.sheet_row", name, line);
        }
    }

    private final Request request;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Map<Integer, Message> repeatedStates = new HashMap<>();
    private @Nullable RequestRows rows;

    ResponseOrigins(Request request) {
        this.request = request;
    }

    void turnTo(Table table) {
        sheets.add(new Sheet(table.sheet().orElse(""), request.size()));
    }

    private Sheet current() {
        return sheets.get(sheets.size() - 1);
    }

    /** Whether the sheet that is being read has had this id. */
    boolean has(int requestRow) {
        return current().lines[requestRow] > 0;
    }

    void markAnswered(int requestRow) {
        current().answered.set(requestRow);
    }

    /** Empty unless the workbook has several sheets with the headings. */
    List<String> sheetsWithAnswers() {
        return sheets.stream()
                .filter(sheet -> !sheet.name.isEmpty() && !sheet.answered.isEmpty())
                .map(sheet -> sheet.name)
                .toList();
    }

    /** @param stateColumns those of the response that repeat p and T under headings other than the request's */
    void add(int requestRow, Row row, List<String> headings, List<Integer> stateColumns) {
        current().lines[requestRow] = row.line();
        if (!stateColumns.isEmpty()
                && requestRow < MOST_STATES_KEPT
                && stateColumns.stream().noneMatch(row::isEmpty)) {
            repeatedStates.put(
                    requestRow,
                    Message.joined(
                            "; ",
                            stateColumns.stream()
                                    .map(i -> Message.of(
                                            "origin.cell",
                                            CellText.shortened(headings.get(i)),
                                            CellText.shortened(row.text(i))))
                                    .toList()));
        }
    }

    @Override
    public Optional<Message> of(int row) {
        return Optional.of(place(row));
    }

    /** Every sheet that has an answer in that row; failing that, the last that has its id. */
    Message place(int row) {
        List<Sheet> withId =
                sheets.stream().filter(sheet -> sheet.lines[row] > 0).toList();
        List<Sheet> answering =
                withId.stream().filter(sheet -> sheet.answered.get(row)).toList();
        List<Sheet> named =
                answering.isEmpty() && !withId.isEmpty() ? List.of(withId.get(withId.size() - 1)) : answering;
        return named.isEmpty()
                ? idAndState(row)
                : at(named.stream().map(sheet -> sheet.place(sheet.lines[row])).toList(), row);
    }

    /** Of a row of the sheet that is being read. */
    Message place(Row row, int requestRow) {
        return at(List.of(current().place(row.line())), requestRow);
    }

    private Message at(List<Message> lines, int row) {
        return Message.joined(", ", List.of(Message.joined("; ", lines), idAndState(row)));
    }

    Message idAndState(int row) {
        Message id = Message.of("origin.id", rows().id(row));
        return request.hasStates() ? Message.of("origin.with_state", id, state(row)) : id;
    }

    private Message state(int row) {
        Message repeated = repeatedStates.get(row);
        return repeated != null ? repeated : rows().state(row);
    }

    /** Made when first needed, since it goes through the whole request. */
    RequestRows rows() {
        if (rows == null) {
            rows = new RequestRows(request);
        }
        return rows;
    }
}
