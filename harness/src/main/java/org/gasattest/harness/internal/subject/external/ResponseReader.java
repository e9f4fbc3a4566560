package org.gasattest.harness.internal.subject.external;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.ComponentColumns;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Column;
import org.gasattest.harness.internal.subject.exchange.Reading;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Point.Status;
import org.gasattest.reports.internal.text.Notes;

/** Reads one response into answers. */
final class ResponseReader {
    /** Who wrote the response. */
    enum Author {
        /** May add titles, totals and a signature, and can mend a cell that is refused. */
        PERSON,
        /** Must print the table and nothing else. */
        PROGRAM
    }

    private record Source(int index, ToDoubleFunction<BigDecimal> value, Column column) {}

    private static final int LONGEST_NOTE = 300;

    private final Request request;
    private final Author author;
    private final RowIds ids;
    private final ResponseColumns layout;
    private final ResponseOrigins origins;
    private final ReadingColumns readings;
    private final Map<Property, Source> sources = new EnumMap<>(Property.class);
    private final Set<Property> given = EnumSet.noneOf(Property.class);
    private final BitSet answered = new BitSet();
    private final CountedNotes faults = new CountedNotes();
    private final CountedNotes oddRows = new CountedNotes();
    private final List<Note> remarks = new ArrayList<>();
    private final List<UnknownUnit> unknownUnits = new ArrayList<>();
    private int noteColumn = -1;
    private boolean hasNote;
    private String foreignId = "";

    ResponseReader(Request request, Author author) {
        this.request = request;
        this.author = author;
        this.ids = new RowIds(request);
        this.layout = new ResponseColumns(request);
        this.origins = new ResponseOrigins(request);
        this.readings = new ReadingColumns(request);
    }

    /** If the table turns out to be unreadable midway, the answers so far are kept. */
    void read(Table table) {
        remarks.addAll(table.notes());
        RepeatedInputs echoes = new RepeatedInputs(table, request, layout);
        int idColumn = layout.idColumn(table);
        for (int i = 0; i < table.headings().size(); i++) {
            if (i != idColumn && !readings.takes(table, i) && !echoes.has(i)) {
                takeHeading(table, i);
            }
        }
        if (author == Author.PROGRAM) {
            table.top().subList(0, table.top().size() - 1).forEach(this::chatter);
        }

        List<Integer> state = echoes.renamedState();
        table.data().forEachOrdered(row -> {
            int requestRow = ids.rowOf(row.text(idColumn));
            if (requestRow < 0) {
                takeStranger(row, row.text(idColumn));
            } else if (answered.get(requestRow)) {
                faults.add(Notes.of("response.repeated_row", row.line(), row.text(idColumn)));
            } else {
                answered.set(requestRow);
                origins.add(requestRow, row, table.headings(), state);
                echoes.change(row, requestRow).ifPresent(faults::add);
                takeAnswers(table, row, requestRow);
                if (sources.values().stream()
                        .anyMatch(source -> source.column().status(requestRow) != Status.MISSING)) {
                    readings.take(row, requestRow);
                }
                takeNote(row, requestRow);
            }
        });
        for (UnknownUnit column : unknownUnits) {
            if (column.isCertain() || !given.contains(column.property())) {
                throw column.refusal().at(table.name());
            }
        }
    }

    private void takeHeading(Table table, int index) {
        String heading = table.headings().get(index);
        ResponseColumns.Output found = layout.output(table, index).orElse(null);
        if (found == null && AnswerHeadings.isNote(heading)) {
            noteColumn = index;
        } else if (found != null && request.properties().contains(found.property())) {
            Source earlier =
                    sources.put(found.property(), new Source(index, found.value(), new Column(request.size())));
            if (earlier != null) {
                throw BadInputException.of(
                        "response.two_columns",
                        table.name(),
                        CellText.shortened(table.headings().get(earlier.index())),
                        CellText.shortened(heading),
                        found.property().id());
            }
            if (!layout.asInCsv(heading).equals(found.property().id())) {
                remarks.add(Notes.of("response.heading", CellText.shortened(heading), found.property()));
            }
        } else if (!heading.isEmpty()) {
            layout.unknownUnit(heading).ifPresent(unknownUnits::add);
            remarks.add(ComponentColumns.columnLeftAside(heading));
        }
    }

    private void takeStranger(Row row, String id) {
        boolean hasNumbers = sources.values().stream()
                .anyMatch(source -> NumberText.read(row.text(source.index())).isPresent());
        if (ids.isOfAnotherRequest(id)) {
            foreignId = id;
        }
        if (RowIds.looksLikeOne(id) || (hasNumbers && !row.isTotal())) {
            faults.add(Notes.of("response.unknown_row", row.line(), CellText.shortened(id)));
        } else if (author == Author.PROGRAM) {
            chatter(row);
        } else {
            oddRows.add(row.leftAside());
        }
    }

    private void chatter(Row row) {
        faults.add(Notes.of("response.chatter", row.line(), row.summary()));
    }

    private void takeAnswers(Table table, Row row, int requestRow) {
        if (author == Author.PERSON) {
            table.fitting(row, table.headings());
        }
        boolean tooWide = table.isTooWide(row, table.headings());
        if (tooWide) {
            faults.add(Notes.of("response.too_wide", row.line()));
        }
        sources.forEach((property, source) -> {
            if (tooWide) {
                given.add(property);
                source.column().mark(requestRow, Status.ERROR);
            } else if (!row.isEmpty(source.index())) {
                given.add(property);
                source.column().set(requestRow, value(row, property, source));
            }
        });
    }

    /** No property can be 0 or less; that is how many devices say that they have no answer. */
    private double value(Row row, Property property, Source source) {
        double value =
                number(row, source.index()).map(source.value()::applyAsDouble).orElse(Double.NaN);
        if (value > 0) {
            return value;
        }
        oddRows.add(
                Notes.of("response.not_a_number", row.line(), property, CellText.shortened(row.text(source.index()))));
        return Double.NaN;
    }

    /** Keeps the first reason that the subject gives for a row without an answer. */
    private void takeNote(Row row, int requestRow) {
        if (!hasNote
                && !row.isEmpty(noteColumn)
                && sources.values().stream()
                        .anyMatch(source -> source.column().status(requestRow) != Status.COMPARED)) {
            hasNote = true;
            remarks.add(Notes.of("response.note", row.line(), CellText.shortened(row.text(noteColumn), LONGEST_NOTE)));
        }
    }

    private Optional<BigDecimal> number(Row row, int column) {
        try {
            Optional<BigDecimal> number = row.findDecimal(column);
            if (number.isEmpty() && row.isDate(column)) {
                throw row.notANumber(column);
            }
            return number;
        } catch (BadInputException dateOrAmbiguous) {
            if (author == Author.PERSON) {
                throw dateOrAmbiguous;
            }
            return Optional.empty();
        }
    }

    /** Refuses a response to another request. */
    Answers answers(Message origin) {
        Map<Integer, Reading> measured = readings.readings();
        if (answered.isEmpty() && !foreignId.isEmpty()) {
            throw BadInputException.of("response.other_request", origin, foreignId, ids.of(0));
        }
        Map<Property, Column> columns = new EnumMap<>(Property.class);
        sources.forEach((property, source) -> {
            // A person leaves the workbook's spare columns empty, but a program chose its headings itself.
            if (given.contains(property) || (author == Author.PROGRAM && !given.isEmpty())) {
                columns.put(property, source.column());
            }
        });
        List<Note> allFaults = faults.notes();
        if (columns.isEmpty()) {
            allFaults.add(Notes.of("response.no_answers"));
        }
        return new Answers(
                columns,
                allFaults,
                Stream.concat(remarks.stream(), oddRows.notes().stream()).toList(),
                origins,
                measured);
    }
}
