package org.gasattest.harness.internal.subject.external;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.ComponentColumns;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.input.units.PropertyTerms;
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

    /** Each costs a pass over all the answers. */
    private static final int MOST_UNLABELLED_ROWS = 20;

    private final Request request;
    private final Author author;
    private final RowIds ids;
    private final ResponseColumns layout;
    private final ResponseOrigins origins;
    private final ReadingColumns readings;
    /** Of the sheet that is being read. */
    private final Map<Property, Source> sources = new EnumMap<>(Property.class);

    private final Set<Property> given = EnumSet.noneOf(Property.class);
    private final Map<Property, Column> columns = new EnumMap<>(Property.class);
    private final CountedNotes faults = new CountedNotes();
    private final CountedNotes oddRows = new CountedNotes();
    private final List<Note> remarks = new ArrayList<>();
    private final List<UnknownUnit> unknownUnits = new ArrayList<>();
    private int noteColumn = -1;
    private int unlabelledRows;
    private boolean hasNote;
    private boolean hasOwnId;
    private String foreignId = "";

    ResponseReader(Request request, Author author) {
        this.request = request;
        this.author = author;
        this.ids = new RowIds(request);
        this.layout = new ResponseColumns(request);
        this.origins = new ResponseOrigins(request);
        this.readings = new ReadingColumns(request, origins);
    }

    /** Reads one sheet. If the table turns out to be unreadable midway, the answers so far are kept. */
    void read(Table table) {
        int idColumn = layout.idColumn(table);
        if (table.sheet().isPresent() && isOfNoUse(table, idColumn)) {
            remarks.add(Notes.of("response.sheet_left_aside", table.sheet().get()));
            return;
        }
        // Every sheet is read here, so none is left aside for being the second.
        table.notes().stream()
                .filter(note -> !note.code().equals("table.first_sheet"))
                .forEach(remarks::add);
        origins.turnTo(table);
        sources.clear();
        noteColumn = -1;
        RepeatedInputs echoes = new RepeatedInputs(table, request, layout);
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
            } else if (origins.has(requestRow)) {
                faults.add("repeated", () -> Notes.about("answer.repeated", origins.place(row, requestRow)));
            } else {
                hasOwnId = true;
                origins.add(requestRow, row, table.headings(), state);
                echoes.change(row, requestRow)
                        .ifPresent(note -> faults.add("changed", () -> note.apply(origins.place(row, requestRow))));
                if (takeAnswers(table, row, requestRow)) {
                    origins.markAnswered(requestRow);
                    readings.take(row, requestRow);
                }
                takeNote(row, requestRow);
            }
        });
        requireClearHeadings(table);
    }

    /** A workbook may keep an earlier test on another sheet. */
    private boolean isOfNoUse(Table table, int idColumn) {
        List<String> firstIds =
                table.preview().stream().map(row -> row.text(idColumn)).toList();
        firstIds.stream().filter(ids::isOfAnotherRequest).findFirst().ifPresent(id -> foreignId = id);
        return firstIds.stream().allMatch(id -> ids.rowOf(id) < 0);
    }

    private void requireClearHeadings(Table table) {
        for (UnknownUnit column : unknownUnits) {
            if (column.isCertain() || !given.contains(column.property())) {
                throw column.refusal().at(table.name());
            }
        }
        Optional<String> unclear =
                table.headings().stream().filter(layout::mayBeZOrK).findFirst();
        if (unclear.isPresent() && !given.contains(Property.Z) && !given.contains(Property.K)) {
            throw BadInputException.of("response.z_or_k", table.name(), CellText.shortened(unclear.get()));
        }
    }

    private void takeHeading(Table table, int index) {
        String heading = table.headings().get(index);
        ResponseColumns.Output found = layout.output(table, index).orElse(null);
        if (found == null && AnswerHeadings.isNote(heading)) {
            noteColumn = index;
        } else if (found != null && request.properties().contains(found.property())) {
            Column column = columns.computeIfAbsent(found.property(), absent -> new Column(request.size()));
            Source earlier = sources.put(found.property(), new Source(index, found.value(), column));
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
            layout.unnamedOptional(heading)
                    .ifPresent(property -> remarks.add(Notes.of(
                            "response.optional_column", CellText.shortened(heading), property, property.id())));
        }
    }

    private void takeStranger(Row row, String id) {
        boolean hasNumbers = sources.values().stream()
                .anyMatch(source -> NumberText.read(row.text(source.index())).isPresent());
        if (ids.isOfAnotherRequest(id)) {
            foreignId = id;
        }
        if (RowIds.looksLikeOne(id)
                || (hasNumbers && !row.isTotal() && !row.isStatistic() && !(id.isEmpty() && holdsAverages(row)))) {
            faults.add(Notes.of("response.unknown_row", row.line(), CellText.shortened(id)));
        } else if (author == Author.PROGRAM) {
            chatter(row);
        } else {
            oddRows.add(row.leftAside());
        }
    }

    /** Whether each number of the row is the average of the answers above it, to its last digit. */
    private boolean holdsAverages(Row row) {
        return ++unlabelledRows <= MOST_UNLABELLED_ROWS
                && sources.values().stream()
                        .allMatch(source -> NumberText.read(row.text(source.index()))
                                .map(cell -> isAverage(cell, source))
                                .orElse(true));
    }

    private static boolean isAverage(BigDecimal cell, Source source) {
        DoubleSummaryStatistics above = IntStream.range(0, source.column().size())
                .mapToDouble(source.column()::value)
                .filter(Double::isFinite)
                .summaryStatistics();
        double value = source.value().applyAsDouble(cell);
        double lastDigit = Math.abs(source.value().applyAsDouble(cell.add(cell.ulp())) - value);
        // A number of one or two digits would be the average by chance.
        return above.getCount() > 1
                && Math.abs(value - above.getAverage())
                        <= Math.min(lastDigit / 2, 1e-3 * Math.abs(value)) + 1e-12 * Math.abs(value);
    }

    private void chatter(Row row) {
        faults.add(Notes.of("response.chatter", row.line(), row.summary()));
    }

    /** Tells whether the row has any. */
    private boolean takeAnswers(Table table, Row row, int requestRow) {
        if (author == Author.PERSON) {
            table.fitting(row, table.headings());
        }
        if (table.isTooWide(row, table.headings())) {
            faults.add("wide", () -> Notes.about("answer.too_wide", origins.place(row, requestRow)));
            given.addAll(sources.keySet());
            sources.values().forEach(source -> source.column().mark(requestRow, Status.ERROR));
            return !sources.isEmpty();
        }
        sources.forEach((property, source) -> {
            if (!row.hasNoValue(source.index())) {
                given.add(property);
                double value = value(row, requestRow, property, source);
                Column column = source.column();
                if (column.status(requestRow) != Status.MISSING
                        && Double.compare(column.value(requestRow), value) != 0) {
                    throw row.refusal(
                            source.index(), Message.of("response.two_answers", property, origins.place(requestRow)));
                }
                column.set(requestRow, value);
            }
        });
        return sources.values().stream().anyMatch(source -> !row.hasNoValue(source.index()));
    }

    private double value(Row row, int requestRow, Property property, Source source) {
        double value = number(row, requestRow, source.index())
                .map(source.value()::applyAsDouble)
                .orElse(Double.NaN);
        if (PropertyTerms.isAnswer(property, value)) {
            return value;
        }
        oddRows.add(
                "unusable",
                () -> Notes.about(
                        "answer.not_a_number",
                        origins.place(row, requestRow),
                        property,
                        CellText.shortened(row.text(source.index()))));
        return Double.NaN;
    }

    /** Keeps the first reason that the subject gives for a row without an answer. */
    private void takeNote(Row row, int requestRow) {
        if (!hasNote
                && !row.hasNoValue(noteColumn)
                && sources.values().stream()
                        .anyMatch(source -> source.column().status(requestRow) != Status.COMPARED)) {
            hasNote = true;
            remarks.add(Notes.about(
                    "answer.note",
                    origins.place(row, requestRow),
                    CellText.shortened(row.text(noteColumn), LONGEST_NOTE)));
        }
    }

    private Optional<BigDecimal> number(Row row, int requestRow, int column) {
        try {
            Optional<BigDecimal> number = row.findDecimal(column);
            if (number.isEmpty() && row.isDate(column)) {
                throw row.notANumber(column);
            }
            return number;
        } catch (BadInputException dateOrAmbiguous) {
            if (author == Author.PERSON) {
                throw BadInputException.of("origin.refused", dateOrAmbiguous.message(), origins.idAndState(requestRow));
            }
            return Optional.empty();
        }
    }

    /** Refuses a response to another request. */
    Answers answers(Message origin) {
        Map<Integer, Reading> measured = readings.readings();
        if (!hasOwnId && !foreignId.isEmpty()) {
            throw BadInputException.of("response.other_request", origin, foreignId, ids.of(0));
        }
        // A person leaves the workbook's spare columns empty, but a program chose its headings itself.
        if (author == Author.PERSON || given.isEmpty()) {
            columns.keySet().retainAll(given);
        }
        origins.sheetsWithAnswers().forEach(sheet -> remarks.add(Notes.of("response.sheet_read", sheet)));
        List<Note> allFaults = faults.notes();
        if (columns.isEmpty()) {
            allFaults.add(Notes.of("response.no_answers"));
        }
        return new Answers(
                columns,
                allFaults,
                Stream.concat(remarks.stream().distinct(), oddRows.notes().stream())
                        .toList(),
                origins,
                measured);
    }
}
