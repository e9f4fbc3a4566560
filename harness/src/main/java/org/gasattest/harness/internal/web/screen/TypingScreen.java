package org.gasattest.harness.internal.web.screen;

import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.JobRequest;
import org.gasattest.harness.internal.archive.job.JobShelf;
import org.gasattest.harness.internal.archive.job.TypedAnswers;
import org.gasattest.harness.internal.archive.job.TypedReview;
import org.gasattest.harness.internal.archive.job.TypingLog;
import org.gasattest.harness.internal.archive.job.TypingLog.FirstReading;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.external.RequestRows;
import org.gasattest.harness.internal.web.http.PageVisit;
import org.gasattest.harness.internal.web.http.Words;
import org.gasattest.reports.internal.text.Notation;
import org.jspecify.annotations.Nullable;

/** The rows of a request, gas by gas, with a field for each answer; and the same for the rows of its review. */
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
    public record Line(String id, int number, List<String> state, Map<String, String> answers, Set<String> locked) {}

    public void show(PageVisit visit) {
        JobFolder job = Addresses.jobIn(visit, shelf);
        JobRequest request = JobRequest.of(job);
        RequestRows rows = request.rows();
        TypedAnswers answers = new TypedAnswers(request);
        SortedMap<Integer, List<String>> typed = answers.read();
        Map<Integer, Map<String, FirstReading>> reviewed = readings(job, each -> true);
        int pages = (rows.size() + ROWS_ON_A_PAGE - 1) / ROWS_ON_A_PAGE;
        int resumed = (typed.isEmpty() ? 0 : typed.lastKey() + 1) / ROWS_ON_A_PAGE + 1;
        int page = Math.max(1, Math.min(pages, PageVisit.wholeNumber(visit.query("page"), resumed)));
        visit.with("pageNumber", page)
                .with("pageCount", pages)
                .with("reviewing", false)
                .with("locked", !reviewed.isEmpty())
                .with("count", visit.words().say("job.answered", answers.answeredRows(typed), rows.size()));
        display(
                visit,
                request,
                IntStream.range((page - 1) * ROWS_ON_A_PAGE, Math.min(rows.size(), page * ROWS_ON_A_PAGE))
                        .boxed()
                        .toList(),
                reviewed,
                first -> first != null);
    }

    /** Offers to begin a review, or shows the rows of one, or leads on if there is nothing to review. */
    public void showReview(PageVisit visit) {
        JobFolder job = Addresses.jobIn(visit, shelf);
        JobRequest request = JobRequest.of(job);
        TypedAnswers answers = new TypedAnswers(request);
        Map<Integer, Map<String, FirstReading>> open = readings(job, FirstReading::isOpen);
        if (new TypedReview(answers).canBegin()) {
            visit.with("title", JobWording.title(job))
                    .with("address", Addresses.of(job))
                    .with(
                            "count",
                            visit.words()
                                    .say(
                                            "job.answered",
                                            answers.answeredRows(answers.read()),
                                            request.rows().size()))
                    .show("review");
        } else if (open.isEmpty()) {
            visit.goTo(Addresses.of(job) + "#issue");
        } else {
            visit.with("pageNumber", 1)
                    .with("pageCount", 1)
                    .with("reviewing", true)
                    .with("locked", false)
                    .with("count", countOfReview(job, visit.words()));
            display(visit, request, List.copyOf(open.keySet()), open, first -> first == null);
        }
    }

    public void beginReview(PageVisit visit) {
        JobFolder job = Addresses.jobIn(visit, shelf);
        new TypedReview(new TypedAnswers(JobRequest.of(job))).begin();
        visit.goTo(Addresses.of(job) + "/review");
    }

    /** By row, and then by key. */
    private static Map<Integer, Map<String, FirstReading>> readings(JobFolder job, Predicate<FirstReading> wanted) {
        Map<Integer, Map<String, FirstReading>> byRow = new TreeMap<>();
        TypingLog.of(job).readings().stream()
                .filter(wanted)
                .forEach(each -> byRow.computeIfAbsent(each.row(), row -> new HashMap<>())
                        .put(each.key(), each));
        return byRow;
    }

    private static String countOfReview(JobFolder job, Words words) {
        int asked = readings(job, FirstReading::isOpen).size();
        int left = readings(job, each -> each.stage() == TypingLog.Stage.ASKED).size();
        return words.say("review.count", asked - left, asked);
    }

    private static void display(
            PageVisit visit,
            JobRequest request,
            List<Integer> shown,
            Map<Integer, Map<String, FirstReading>> reviewed,
            Predicate<@Nullable FirstReading> isLocked) {
        Words words = visit.words();
        RequestRows rows = request.rows();
        Map<Integer, List<String>> typed = new TypedAnswers(request).read();
        ShownInputs inputs = new ShownInputs(visit, request);
        Map<String, String> headings = new LinkedHashMap<>();
        rows.entries().forEach(field -> headings.put(field.key(), rows.heading(field, words.language())));
        List<String> keys = List.copyOf(headings.keySet());
        Map<Integer, Sheet> gases = new LinkedHashMap<>();
        for (int row : shown) {
            List<String> values = rows.values(row);
            Line line = new Line(
                    rows.id(row),
                    row + 1,
                    List.copyOf(inputs.of(ShownInputs.Kind.STATE, values).values()),
                    new HashMap<>(),
                    new HashSet<>());
            List<String> cells = typed.getOrDefault(row, Collections.nCopies(keys.size(), ""));
            for (int i = 0; i < keys.size(); i++) {
                FirstReading first = reviewed.getOrDefault(row, Map.of()).get(keys.get(i));
                // A first reading must not be there to copy from.
                if (first == null || first.stage() != TypingLog.Stage.ASKED) {
                    line.answers().put(keys.get(i), words.notation().number(cells.get(i)));
                }
                if (isLocked.test(first)) {
                    line.locked().add(keys.get(i));
                }
            }
            gases.computeIfAbsent(rows.gas(row), gas -> sheet(gas, inputs, values))
                    .rows()
                    .add(line);
        }
        visit.with("title", JobWording.title(request.job()))
                .with("address", Addresses.of(request.job()))
                .with("gases", List.copyOf(gases.values()))
                .with("gasCount", request.request().blocks().size())
                .with(
                        "stateHeadings",
                        List.copyOf(inputs.of(ShownInputs.Kind.STATE, rows.values(0))
                                .keySet()))
                .with("properties", headings)
                .with(
                        "conventions",
                        rows.conventions().stream().map(words::message).toList())
                .with("unitOfComponents", inputs.unitOfComponents())
                .with(
                        "conditions",
                        new JobWording(words).conditions(request.plan()).orElse(null))
                .show("typing");
    }

    /** Of the many components that a request may have, a gas has few. */
    private static Sheet sheet(int gas, ShownInputs inputs, List<String> values) {
        Map<String, String> components = inputs.of(ShownInputs.Kind.COMPONENT, values);
        boolean abridged = components.size() > MOST_COMPONENTS_IN_FULL
                && components.values().removeIf("0"::equals);
        return new Sheet(gas + 1, inputs.of(ShownInputs.Kind.GAS, values), components, abridged, new ArrayList<>());
    }

    /** Replies with what the cell holds now, and with a message if the answer was not taken. */
    public void save(PageVisit visit) {
        Words words = visit.words();
        take(visit, answers -> {
            TypedAnswers.Saved saved =
                    answers.save(visit.field("row"), visit.field("property"), visit.field("was"), visit.field("text"));
            String stored = words.notation().number(saved.stored());
            String count = words.say(
                    "job.answered",
                    saved.answeredRows(),
                    answers.request().rows().size());
            if (saved.taken()) {
                visit.reply(HttpStatus.OK, Map.of("stored", stored, "count", count));
            } else {
                String message = words.say("typing.conflict", stored.isEmpty() ? Notation.NONE : stored);
                visit.reply(HttpStatus.CONFLICT, Map.of("stored", stored, "message", message));
            }
        });
    }

    public void saveSecond(PageVisit visit) {
        Words words = visit.words();
        take(visit, answers -> {
            String stored = answers.saveSecond(visit.field("row"), visit.field("property"), visit.field("text"));
            visit.reply(
                    HttpStatus.OK,
                    Map.of(
                            "stored",
                            words.notation().number(stored),
                            "count",
                            countOfReview(answers.request().job(), words)));
        });
    }

    /** A doubtful entry is saved only when it is sent again as sure. */
    private void take(PageVisit visit, Consumer<TypedAnswers> saving) {
        Words words = visit.words();
        JobFolder job = Addresses.jobIn(visit, shelf);
        try {
            TypedAnswers answers = new TypedAnswers(JobRequest.of(job));
            answers.doubtOf(visit.field("row"), visit.field("property"), visit.field("text"))
                    .filter(doubt -> !visit.isTicked("sure"))
                    .ifPresentOrElse(
                            doubt -> visit.reply(
                                    HttpStatus.UNPROCESSABLE_CONTENT,
                                    Map.of(
                                            "doubted",
                                            true,
                                            "message",
                                            words.say("typing.doubted", words.message(doubt)))),
                            () -> saving.accept(answers));
        } catch (BadInputException refused) {
            visit.reply(
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    Map.of("message", words.say("typing.refused", words.message(refused.message(), job.path()))));
        }
    }
}
