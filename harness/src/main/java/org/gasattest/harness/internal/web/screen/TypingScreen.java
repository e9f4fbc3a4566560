package org.gasattest.harness.internal.web.screen;

import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.JobRequest;
import org.gasattest.harness.internal.archive.job.JobShelf;
import org.gasattest.harness.internal.archive.job.TypedAnswers;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.external.RequestRows;
import org.gasattest.harness.internal.web.http.PageVisit;
import org.gasattest.harness.internal.web.http.Words;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.text.Notation;

/** The rows of a request, gas by gas, with a field for each answer. */
public record TypingScreen(JobShelf shelf) {
    private static final int ROWS_ON_A_PAGE = 1000;
    private static final int MOST_COMPONENTS_IN_FULL = 12;

    /** One gas, with the rows of it that are on this page. */
    public record Sheet(
            int number,
            Map<String, String> inputs,
            Map<String, String> components,
            boolean abridged,
            List<Line> rows) {}

    /** One row. Its number is the one at the end of its id. */
    public record Line(String id, int number, List<String> state, Map<String, String> answers) {}

    public void show(PageVisit visit) {
        JobFolder job = Addresses.jobIn(visit, shelf);
        JobRequest request = JobRequest.of(job);
        RequestRows rows = request.rows();
        TypedAnswers answers = new TypedAnswers(request);
        SortedMap<Integer, List<String>> typed = answers.read();
        int pages = (rows.size() + ROWS_ON_A_PAGE - 1) / ROWS_ON_A_PAGE;
        int resumed = (typed.isEmpty() ? 0 : typed.lastKey() + 1) / ROWS_ON_A_PAGE + 1;
        int page = Math.max(1, Math.min(pages, PageVisit.wholeNumber(visit.query("page"), resumed)));
        ShownInputs inputs = new ShownInputs(visit, rows.inputs());
        Map<Integer, Sheet> gases = new LinkedHashMap<>();
        for (int row = (page - 1) * ROWS_ON_A_PAGE; row < Math.min(rows.size(), page * ROWS_ON_A_PAGE); row++) {
            List<String> values = rows.values(row);
            gases.computeIfAbsent(rows.gas(row), gas -> sheet(gas, inputs, values))
                    .rows()
                    .add(new Line(
                            rows.id(row),
                            row + 1,
                            List.copyOf(
                                    inputs.of(ShownInputs.Kind.STATE, values).values()),
                            cells(rows, typed.getOrDefault(row, List.of()), visit.words())));
        }
        visit.with("title", JobWording.title(job))
                .with("address", Addresses.of(job))
                .with("gases", List.copyOf(gases.values()))
                .with("gasCount", request.request().blocks().size())
                .with(
                        "stateHeadings",
                        List.copyOf(inputs.of(ShownInputs.Kind.STATE, rows.values(0))
                                .keySet()))
                .with("properties", headings(rows, visit.words()))
                .with("unitOfComponents", inputs.unitOfComponents())
                .with(
                        "conditions",
                        new JobWording(visit.words()).conditions(request.plan()).orElse(null))
                .with("pageNumber", page)
                .with("pageCount", pages)
                .with("count", visit.words().say("job.answered", answers.answeredRows(typed), rows.size()))
                .show("typing");
    }

    /** Of the many components that a request may have, a gas has few. */
    private static Sheet sheet(int gas, ShownInputs inputs, List<String> values) {
        Map<String, String> components = inputs.of(ShownInputs.Kind.COMPONENT, values);
        boolean abridged = components.size() > MOST_COMPONENTS_IN_FULL
                && components.values().removeIf("0"::equals);
        return new Sheet(gas + 1, inputs.of(ShownInputs.Kind.GAS, values), components, abridged, new ArrayList<>());
    }

    private static Map<String, String> headings(RequestRows rows, Words words) {
        Map<String, String> headings = new LinkedHashMap<>();
        for (RequestRows.Field field : rows.outputs()) {
            headings.put(field.key(), words.heading(Property.byId(field.key()).orElseThrow(), field.unit()));
        }
        return headings;
    }

    private static Map<String, String> cells(RequestRows rows, List<String> typed, Words words) {
        Map<String, String> cells = new HashMap<>();
        for (int i = 0; i < typed.size(); i++) {
            cells.put(rows.outputs().get(i).key(), words.notation().number(typed.get(i)));
        }
        return cells;
    }

    /** Replies with what the cell holds now, and with a message if the answer was not taken. */
    public void save(PageVisit visit) {
        Words words = visit.words();
        JobFolder job = Addresses.jobIn(visit, shelf);
        try {
            JobRequest request = JobRequest.of(job);
            TypedAnswers.Saved saved = new TypedAnswers(request)
                    .save(visit.field("row"), visit.field("property"), visit.field("was"), visit.field("text"));
            String stored = words.notation().number(saved.stored());
            String count = words.say(
                    "job.answered", saved.answeredRows(), request.rows().size());
            if (saved.taken()) {
                visit.reply(HttpStatus.OK, Map.of("stored", stored, "count", count));
            } else {
                String message = words.say("typing.conflict", stored.isEmpty() ? Notation.NONE : stored);
                visit.reply(HttpStatus.CONFLICT, Map.of("stored", stored, "message", message));
            }
        } catch (BadInputException refused) {
            visit.reply(
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    Map.of("message", words.say("typing.refused", words.message(refused.message(), job.path()))));
        }
    }
}
