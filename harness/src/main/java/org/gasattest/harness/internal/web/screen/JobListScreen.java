package org.gasattest.harness.internal.web.screen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.job.IssuedResult;
import org.gasattest.harness.internal.archive.job.JobArchive;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.JobSearch;
import org.gasattest.harness.internal.archive.job.JobShelf;
import org.gasattest.harness.internal.archive.job.Responses;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.web.http.PageVisit;
import org.gasattest.harness.internal.web.http.Words;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Paperwork;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.text.Causes;
import org.gasattest.reports.internal.text.Notation;
import org.gasattest.reports.internal.text.Printable;

/** The current jobs or the archived ones, with how far each has come. A search looks through both. */
public record JobListScreen(JobShelf shelf, Predicate<JobFolder> isRunning) {
    public void show(PageVisit visit) {
        Words words = visit.words();
        JobSearch search = new JobSearch(visit.query("find"));
        boolean inArchive = search.isEmpty() && !visit.query("archive").isEmpty();
        JobArchive.Contents archive = archive(visit);
        List<JobFolder> jobs = shelf.jobs();
        List<Map<String, String>> lines = new ArrayList<>();
        int archivedCount = 0;
        for (JobFolder job : jobs) {
            List<Message> problems = new ArrayList<>();
            List<IssuedResult> results = job.results(problems::add);
            boolean archived = archive.holds(job, results);
            archivedCount += archived ? 1 : 0;
            if (search.isEmpty() ? archived == inArchive : search.finds(job, results)) {
                Map<String, String> line = line(job, results, problems, words);
                if (archived) {
                    line.put("archived", "yes");
                }
                lines.add(line);
            }
        }
        String query = search.isEmpty() ? "" : "find=" + URLEncoder.encode(search.text(), UTF_8) + "&";
        visit.with("jobs", lines)
                .with("hasJobs", !jobs.isEmpty())
                .with("find", search.text())
                .with("searching", !search.isEmpty())
                .with("inArchive", inArchive)
                .with("archivedCount", archivedCount)
                .with("query", inArchive ? "archive=yes&" : query)
                .with("folder", shelf.folder().toString())
                .show("jobs");
    }

    /** A damaged list of the archive hides no job. */
    private JobArchive.Contents archive(PageVisit visit) {
        try {
            visit.with("problems", List.of());
            return shelf.archive().read();
        } catch (BadInputException unreadable) {
            visit.with("problems", List.of(visit.words().message(unreadable.message(), shelf.folder())));
            return JobArchive.Contents.EMPTY;
        }
    }

    private Map<String, String> line(JobFolder job, List<IssuedResult> results, List<Message> problems, Words words) {
        JobWording wording = new JobWording(words);
        Map<String, String> line = new HashMap<>(Map.of(
                "address",
                Addresses.of(job),
                "title",
                JobWording.title(job),
                "item",
                "",
                "customer",
                Notation.NONE,
                "changed",
                wording.time(job.changed()),
                "question",
                Notation.NONE,
                "detail",
                "",
                "style",
                "open",
                "state",
                progress(job, words)));
        if (!results.isEmpty() && !isRunning.test(job)) {
            ResultSummary newest = ResultSummary.of(results.get(0), words);
            line.putAll(Map.of(
                    "address", Addresses.of(job, results.get(0)),
                    "question", wording.question(results.get(0).record()),
                    "style", newest.verdict(),
                    "state", newest.conclusion(),
                    "detail", newest.number()));
            addParties(line, results.get(0).record().plan().paperwork());
        } else if (job.plan().exists()) {
            try {
                Plan plan = job.plan().draft().forVendor();
                line.put("question", wording.question(plan));
                addParties(line, plan.paperwork());
            } catch (BadInputException | RefusalException unreadable) {
                problems.add(Causes.of(unreadable));
            }
        }
        if (!problems.isEmpty()) {
            line.putAll(Map.of("address", Addresses.of(job), "style", "fail", "state", words.say("state.damaged")));
        }
        return line;
    }

    private static void addParties(Map<String, String> line, Paperwork paperwork) {
        if (paperwork.customer() != null) {
            line.put("customer", Printable.of(paperwork.customer().name()));
        }
        Paperwork.Item item = paperwork.item();
        if (item != null) {
            line.put(
                    "item",
                    Printable.of(Stream.of(item.type(), item.serialNumber())
                            .filter(Objects::nonNull)
                            .collect(Collectors.joining(", "))));
        }
    }

    private String progress(JobFolder job, Words words) {
        if (isRunning.test(job)) {
            return words.say("state.running");
        }
        if (Responses.haveCome(job)) {
            return words.say("state.received");
        }
        long typed = job.typedRows();
        return typed == 0 ? words.say("state.waiting") : words.say("state.typing", typed, job.askedRows());
    }
}
