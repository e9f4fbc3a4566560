package org.gasattest.harness.internal.web.screen;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.gasattest.harness.internal.archive.job.IssuedResult;
import org.gasattest.harness.internal.archive.job.Issuing;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.JobRequest;
import org.gasattest.harness.internal.archive.job.PlanForm;
import org.gasattest.harness.internal.archive.job.Responses;
import org.gasattest.harness.internal.attestation.choice.ExternalSoftware;
import org.gasattest.harness.internal.web.http.PageVisit;
import org.gasattest.harness.internal.web.http.Task;
import org.gasattest.harness.internal.web.http.Words;
import org.gasattest.reports.internal.text.Language;
import org.jspecify.annotations.Nullable;

/** Judges a job's answers or runs the software, shows the progress, and leads to the result. */
public final class IssueScreen {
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
        screen.display(visit, job);
    }

    public void issue(PageVisit visit) {
        JobFolder job = Addresses.jobIn(visit, screen.shelf());
        start(visit, job).ifPresent(Task::waitBriefly);
        show(visit, job);
    }

    private synchronized Optional<Task<IssuedResult>> start(PageVisit visit, JobFolder job) {
        if (isRunning(job)) {
            return Optional.empty();
        }
        runs.remove(job);
        boolean runsSoftware = visit.field("source").equals(JobScreen.SOFTWARE);
        Issuing issuing = new Issuing(
                job,
                PlanForm.of(PlanForm.CERTIFICATE, visit::field),
                visit.field("follows"),
                Language.byId(visit.field("certificate_language"))
                        .orElse(visit.words().language()),
                runsSoftware && visit.isTicked("survey"));
        checkPaperwork(visit, issuing);
        Optional<ExternalSoftware> subject = runsSoftware ? software(visit) : response(visit, job);
        if (subject.isEmpty() || visit.hasErrors()) {
            return Optional.empty();
        }
        Task<IssuedResult> run = Task.start(progress -> issuing.run(subject.get()::job, progress));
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
        if (screen.software() == null) {
            visit.error("form", visit.words().say("error.source"));
        } else if (softwareRun != null && softwareRun.isRunning()) {
            visit.error("source", visit.words().say("error.busy"));
        }
        return Optional.ofNullable(screen.software()).map(ExternalSoftware::resuming);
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
