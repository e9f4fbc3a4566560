package org.gasattest.harness.internal.subject.external;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.subject.exchange.Origins;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;

/** The row of a response that answers each row of the request, with the state as the sheet has it. */
final class ResponseOrigins implements Origins {
    /** Nobody types more, and a million repeated states would fill the memory. */
    private static final int MOST_STATES_KEPT = 20_000;

    private final Request request;
    private final int[] lines;
    private final Map<Integer, Message> repeatedStates = new HashMap<>();
    private @Nullable RequestRows rows;

    ResponseOrigins(Request request) {
        this.request = request;
        this.lines = new int[request.size()];
    }

    /** @param stateColumns those of the response that repeat p and T under headings other than the request's */
    void add(int requestRow, Row row, List<String> headings, List<Integer> stateColumns) {
        lines[requestRow] = row.line();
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

    Message place(int row) {
        String id = rows().id(row);
        Message place = lines[row] == 0 ? Message.of("origin.id", id) : Message.of("origin.row", lines[row], id);
        return request.hasStates() ? Message.of("origin.with_state", place, state(row)) : place;
    }

    private Message state(int row) {
        Message repeated = repeatedStates.get(row);
        return repeated != null ? repeated : rows().state(row);
    }

    /** Made when first needed, since it goes through the whole request. */
    private RequestRows rows() {
        if (rows == null) {
            rows = new RequestRows(request);
        }
        return rows;
    }
}
