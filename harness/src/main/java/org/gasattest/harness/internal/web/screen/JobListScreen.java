package org.gasattest.harness.internal.web.screen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.gasattest.harness.internal.archive.job.IssuedResult;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.JobShelf;
import org.gasattest.harness.internal.archive.job.Responses;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.web.http.PageVisit;
import org.gasattest.harness.internal.web.http.Words;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Causes;
import org.gasattest.reports.internal.text.Notation;
import org.gasattest.reports.internal.text.Printable;

/** Every job, with how far it has come. */
public record JobListScreen(JobShelf shelf, Predicate<JobFolder> isRunning) {
    public void show(PageVisit visit) {
        visit.with(
                        "jobs",
                        shelf.jobs().stream()
                                .map(job -> line(job, visit.words()))
                                .toList())
                .with("folder", shelf.folder().toString())
                .show("jobs");
    }

    private Map<String, String> line(JobFolder job, Words words) {
        JobWording wording = new JobWording(words);
        Map<String, String> line = new HashMap<>(Map.of(
                "address", Addresses.of(job),
                "title", JobWording.title(job),
                "folder", Printable.of(job.name()),
                "changed", wording.time(job.changed()),
                "question", Notation.NONE,
                "detail", "",
                "style", "open",
                "state", progress(job, words)));
        List<Message> problems = new ArrayList<>();
        List<IssuedResult> results = job.results(problems::add);
        if (!results.isEmpty() && !isRunning.test(job)) {
            ResultSummary newest = ResultSummary.of(results.get(0), words);
            line.putAll(Map.of(
                    "address", Addresses.of(job, results.get(0)),
                    "question", wording.question(results.get(0).record()),
                    "style", newest.verdict(),
                    "state", newest.conclusion(),
                    "detail", newest.number()));
        } else if (job.plan().exists()) {
            try {
                line.put("question", wording.question(job.plan().draft().forVendor()));
            } catch (BadInputException | RefusalException unreadable) {
                problems.add(Causes.of(unreadable));
            }
        }
        if (!problems.isEmpty()) {
            line.putAll(Map.of("address", Addresses.of(job), "style", "fail", "state", words.say("state.damaged")));
        }
        return line;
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
