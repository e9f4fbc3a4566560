package org.gasattest.harness.internal.web.screen;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.job.IssuedResult;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.JobRequest;
import org.gasattest.harness.internal.archive.job.JobShelf;
import org.gasattest.harness.internal.archive.job.Responses;
import org.gasattest.harness.internal.archive.job.ServedSoftware;
import org.gasattest.harness.internal.archive.job.TypedAnswers;
import org.gasattest.harness.internal.web.http.PageVisit;
import org.gasattest.harness.internal.web.http.Words;
import org.gasattest.reference.Note;
import org.gasattest.reports.internal.record.Paperwork;
import org.jspecify.annotations.Nullable;

/** One job: its plan, the ways to answer it, and its results. */
public record JobScreen(JobShelf shelf, @Nullable ServedSoftware served) {
    /** Stands for the software among the names of the files of answers, none of which can be called so. */
    static final String SOFTWARE = "software";

    /** A file of answers that the job could be judged by. */
    public record Source(
            String file,
            String label,
            String count,
            String changed,
            boolean usable,
            boolean whole,
            List<String> faults) {}

    /** The software is busy while it answers any job. */
    void display(PageVisit visit, JobFolder job, boolean softwareIsBusy) {
        Words words = visit.words();
        List<String> problems = new ArrayList<>();
        List<IssuedResult> results = job.results(problem -> problems.add(words.message(problem, job.path())));
        if (job.plan().exists()) {
            visit.attempt("form", job.path(), () -> JobRequest.of(job)).ifPresent(request -> {
                describe(visit, request);
                offerWays(visit, request, softwareIsBusy);
                offerSources(visit, request);
                suggestNumber(visit, request.plan().paperwork(), results);
            });
        }
        visit.with("title", JobWording.title(job))
                .with("address", Addresses.of(job))
                .with("here", Addresses.of(job))
                .with("folder", job.path().toString())
                .with("created", !visit.query("created").isEmpty())
                .with("problems", problems)
                .with("actions", new JobActions(shelf).offers(job, results))
                .with(
                        "results",
                        results.stream()
                                .map(each -> ResultSummary.of(each, words))
                                .toList())
                .show("job");
    }

    private void describe(PageVisit visit, JobRequest request) {
        Words words = visit.words();
        Map<Boolean, List<Note>> notes = request.notes().stream()
                .collect(Collectors.partitioningBy(note -> note.code().matches("scope\\..*(narrowed|left-out)")));
        visit.with("plan", new JobWording(words).facts(request))
                .with("planWarnings", words.notesOnTest(requireNonNull(notes.get(true))))
                .with("planNotes", words.notesOnTest(requireNonNull(notes.get(false))))
                .with("departures", words.notesOnTest(request.departures()))
                .with(
                        "forecast",
                        Stream.concat(
                                        request.forecast().unreachable().values().stream(),
                                        request.forecast().warnings().stream())
                                .map(words::message)
                                .toList())
                .with("draft", request.plan().paperwork().laboratory() == null);
    }

    /** Only those ways to answer that would not be refused. */
    private void offerWays(PageVisit visit, JobRequest request, boolean softwareIsBusy) {
        JobFolder job = request.job();
        visit.with("hasWorkbook", Files.exists(job.request().workbook()))
                .with("hasCsv", Files.exists(job.request().csv()))
                .with("canType", request.rows().size() <= TypedAnswers.MOST_ROWS)
                .with("typed", job.typedRows() > 0)
                .with(
                        "software",
                        served == null ? null : SoftwareOffer.of(served, request, softwareIsBusy, visit.words()))
                .prefill(Map.of("survey", request.plan().survey() == null ? "" : "yes"));
    }

    private void offerSources(PageVisit visit, JobRequest request) {
        List<Source> sources = new Responses(request)
                .found().stream()
                        .map(found -> source(found, request, visit.words()))
                        .toList();
        String first = sources.stream()
                .filter(source -> source.usable() && !visit.query("source").equals(SOFTWARE))
                .map(Source::file)
                .findFirst()
                .orElse(SOFTWARE);
        visit.with("sources", sources).prefill(Map.of("source", first));
    }

    private static Source source(Responses.Found found, JobRequest request, Words words) {
        String file = String.valueOf(found.file().getFileName());
        boolean usable = found.isUsable();
        return new Source(
                file,
                file.equals(TypedAnswers.FILE) ? words.say("job.source.typed") : words.say("job.source.file", file),
                words.say("job.answered", found.answeredRows(), request.rows().size()),
                new JobWording(words).time(found.changed()),
                usable,
                found.answeredRows() == request.rows().size(),
                usable
                        ? Stream.concat(
                                        words.notes(found.faults()).stream(),
                                        new Responses(request)
                                                .outliers(found).stream().map(words::message))
                                .toList()
                        : List.of(words.message(found.refusal(), request.job().path())));
    }

    /** A certificate that follows an issued one needs a number of its own, and names the one that it replaces. */
    private void suggestNumber(PageVisit visit, Paperwork planned, List<IssuedResult> results) {
        Words words = visit.words();
        Optional<IssuedResult> issued =
                results.stream().filter(each -> !each.isDraft()).findFirst();
        String number = requireNonNullElse(planned.number(), "");
        visit.with(
                        "today",
                        words.notation()
                                .date(LocalDate.now(ZoneId.systemDefault()).toString()))
                .prefill(Map.of("certificate_language", words.language().id()))
                .prefill(issued.map(earlier -> Map.of("certificate.replaces", earlier.number()))
                        .orElseGet(() -> Map.of(
                                "certificate.number", number.isEmpty() || shelf.hasIssued(number) ? "" : number,
                                "certificate.date", words.notation().date(requireNonNullElse(planned.date(), "")),
                                "certificate.replaces", requireNonNullElse(planned.replaces(), ""))));
    }

    public void workbook(PageVisit visit) throws IOException {
        JobFolder job = Addresses.jobIn(visit, shelf);
        visit.download(
                job.name() + ".xlsx",
                "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                job.request().workbook());
    }

    public void csv(PageVisit visit) throws IOException {
        JobFolder job = Addresses.jobIn(visit, shelf);
        visit.download(job.name() + ".csv", "text/csv", job.request().csv());
    }

    /** Whether the file was taken. */
    boolean upload(PageVisit visit) {
        JobFolder job = Addresses.jobIn(visit, shelf);
        visit.file("response")
                .ifPresentOrElse(
                        file -> visit.take("response", file, saved -> new Responses(JobRequest.of(job)).receive(saved)),
                        () -> visit.error("response", visit.words().say("error.file")));
        return !visit.hasErrors();
    }
}
