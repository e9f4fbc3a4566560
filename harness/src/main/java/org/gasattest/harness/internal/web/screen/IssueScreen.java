package org.gasattest.harness.internal.web.screen;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.job.IssuedResult;
import org.gasattest.harness.internal.archive.job.Issuing;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.JobRequest;
import org.gasattest.harness.internal.archive.job.PlanForm;
import org.gasattest.harness.internal.archive.job.Responses;
import org.gasattest.harness.internal.archive.job.TypedAnswers;
import org.gasattest.harness.internal.archive.job.TypedReview;
import org.gasattest.harness.internal.archive.job.TypingLog;
import org.gasattest.harness.internal.attestation.choice.ExternalSoftware;
import org.gasattest.harness.internal.web.http.PageVisit;
import org.gasattest.harness.internal.web.http.Task;
import org.gasattest.harness.internal.web.http.Words;
import org.gasattest.reports.internal.record.Paperwork;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Notation;
import org.jspecify.annotations.Nullable;

/** Judges a job's answers or runs the software, shows the progress, and leads to the result. */
public final class IssueScreen {
    private static final String ANSWERS_BY = "answers_by";

    private final JobScreen screen;

    /** A run stays here until its outcome has been shown. */
    private final Map<JobFolder, Task<IssuedResult>> runs = new ConcurrentHashMap<>();

    private @Nullable Task<IssuedResult> softwareRun;

    public IssueScreen(JobScreen screen) {
        this.screen = screen;
    }

    public boolean isRunning(JobFolder job) {
        Task<IssuedResult> run = runs.get(job);
        return run != null && run.isRunning();
    }

    public void show(PageVisit visit) {
        show(visit, Addresses.jobIn(visit, screen.shelf()));
    }

    private void show(PageVisit visit, JobFolder job) {
        Task<IssuedResult> run = runs.get(job);
        if (run != null && run.isRunning()) {
            visit.with("stage", visit.words().message(run.stage()));
        } else if (run != null && runs.remove(job, run)) {
            if (run.hasResult()) {
                visit.goTo(Addresses.of(job, run.outcome()));
                return;
            }
            visit.reportFailure("form", job.path(), run);
        }
        offerPaperwork(visit, job);
        screen.display(visit, job, softwareIsBusy() && !isRunning(job));
    }

    private synchronized boolean softwareIsBusy() {
        return softwareRun != null && softwareRun.isRunning();
    }

    public void upload(PageVisit visit) {
        JobFolder job = Addresses.jobIn(visit, screen.shelf());
        if (screen.upload(visit)) {
            visit.goTo(Addresses.of(job) + "#issue");
        } else {
            show(visit, job);
        }
    }

    /** The plan's own dates stand, unless typing went on after them. The plan's default is no answer to "who". */
    private static void offerPaperwork(PageVisit visit, JobFolder job) {
        visit.succeeds("form", job.path(), () -> {
            TypingLog log = TypingLog.of(job);
            PlanForm planned = job.plan().read(PlanForm.ANSWERS);
            Notation notation = visit.words().notation();
            Paperwork.Testing test = job.plan().exists()
                    ? job.plan().draft().forVendor().paperwork().test()
                    : null;
            Optional<String> started = Optional.ofNullable(test)
                    .map(Paperwork.Testing::started)
                    .or(() -> Optional.ofNullable(log.started()));
            Optional<String> finished = Stream.of(test == null ? null : test.finished(), log.finished())
                    .filter(Objects::nonNull)
                    .max(Comparator.naturalOrder());
            visit.prefill(Map.of(
                    ANSWERS_BY,
                    planned.get(ANSWERS_BY).equals("laboratory") ? "laboratory" : "",
                    "test.started",
                    notation.date(started.orElse("")),
                    "test.finished",
                    notation.date(finished.orElse(""))));
            visit.with("reviewDue", isReviewDue(job));
        });
    }

    private static boolean isReviewDue(JobFolder job) {
        return job.typedRows() > 0 && new TypedReview(new TypedAnswers(JobRequest.of(job))).isDue();
    }

    public void issue(PageVisit visit) {
        JobFolder job = Addresses.jobIn(visit, screen.shelf());
        if (visit.field("source").equals(TypedAnswers.FILE) && isReviewDue(job)) {
            visit.goTo(Addresses.of(job) + "/review");
            return;
        }
        start(visit, job).ifPresent(Task::waitBriefly);
        show(visit, job);
    }

    private synchronized Optional<Task<IssuedResult>> start(PageVisit visit, JobFolder job) {
        if (isRunning(job)) {
            return Optional.empty();
        }
        runs.remove(job);
        boolean runsSoftware = visit.field("source").equals(JobScreen.SOFTWARE);
        boolean isTyped = visit.field("source").equals(TypedAnswers.FILE);
        if (isTyped && visit.field(ANSWERS_BY).isEmpty()) {
            visit.error(ANSWERS_BY, visit.words().say("error.answers_by"));
        }
        Stream<String> ofAnswers = PlanForm.ANSWERS.stream()
                .filter(key -> !runsSoftware && !visit.field(ANSWERS_BY).isEmpty());
        Issuing issuing = new Issuing(
                job,
                PlanForm.of(
                        Stream.concat(PlanForm.CERTIFICATE.stream(), ofAnswers).toList(), visit::field),
                visit.field("follows"),
                Language.byId(visit.field("certificate_language"))
                        .orElse(visit.words().language()),
                runsSoftware && visit.isTicked("survey"));
        checkPaperwork(visit, issuing);
        Optional<ExternalSoftware> subject = runsSoftware ? software(visit) : response(visit, job);
        if (subject.isEmpty() || visit.hasErrors()) {
            return Optional.empty();
        }
        Task<IssuedResult> run = Task.start(
                progress -> isTyped ? issuing.runTyped(progress) : issuing.run(subject.get()::job, progress));
        runs.put(job, run);
        softwareRun = runsSoftware ? run : softwareRun;
        return Optional.of(run);
    }

    private void checkPaperwork(PageVisit visit, Issuing issuing) {
        Words words = visit.words();
        if (issuing.isOvertaken()) {
            visit.error("form", words.say("error.overtaken"));
        } else if (!issuing.follows().isEmpty() && !visit.isTicked("again")) {
            visit.error("again", words.say("error.again"));
        }
        visit.errors(issuing.certificate().problems());
        String number = issuing.certificate().get("certificate.number");
        if (!number.isEmpty() && screen.shelf().hasIssued(number)) {
            visit.error("certificate.number", words.say("error.number"));
        }
    }

    /** There is one device or program, so it answers one job at a time. */
    private Optional<ExternalSoftware> software(PageVisit visit) {
        if (screen.served() == null) {
            visit.error("form", visit.words().say("error.source"));
        } else if (softwareIsBusy()) {
            visit.error("form", visit.words().say("error.busy"));
        }
        return Optional.ofNullable(screen.served())
                .map(served -> served.software().resuming());
    }

    /** A certificate shows reference values, so unanswered rows are judged only when the user says so. */
    private static Optional<ExternalSoftware> response(PageVisit visit, JobFolder job) {
        JobRequest request = JobRequest.of(job);
        Optional<Responses.Found> chosen = new Responses(request)
                .found().stream()
                        .filter(found ->
                                String.valueOf(found.file().getFileName()).equals(visit.field("source")))
                        .findFirst();
        if (chosen.isEmpty() || !chosen.get().isUsable()) {
            visit.error("form", visit.words().say("error.source"));
        } else if (chosen.get().answeredRows() < request.rows().size() && !visit.isTicked("gaps")) {
            visit.error("gaps", visit.words().say("error.gaps"));
        }
        return chosen.map(found -> ExternalSoftware.response(found.file(), null));
    }

    public void progress(PageVisit visit) {
        visit.replyWithProgress(runs.get(Addresses.jobIn(visit, screen.shelf())));
    }

    public void stop(PageVisit visit) {
        JobFolder job = Addresses.jobIn(visit, screen.shelf());
        Optional.ofNullable(runs.get(job)).ifPresent(Task::stop);
        visit.goTo(Addresses.of(job));
    }

    public void close() {
        runs.values().forEach(Task::stop);
    }
}
