package org.gasattest.harness.internal.web.screen;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.JobRepeat;
import org.gasattest.harness.internal.archive.job.JobRequest;
import org.gasattest.harness.internal.archive.job.JobShelf;
import org.gasattest.harness.internal.archive.job.PlanForm;
import org.gasattest.harness.internal.web.http.PageVisit;

/** Makes a job like an earlier one. Every name that it takes over is shown, since any may have changed meanwhile. */
public record RepeatScreen(JobShelf shelf) {
    public void show(PageVisit visit) {
        JobFolder job = Addresses.jobIn(visit, shelf);
        JobRepeat repeat = new JobRepeat(shelf, job);
        repeat.requirePossible();
        DetailsScreen.prefill(visit, repeat.carried(DetailsScreen.KEYS), shelf);
        JobRequest request = JobRequest.of(job);
        visit.with("title", JobWording.title(job))
                .with("address", Addresses.of(job))
                .with("plan", new JobWording(visit.words()).factsOfTest(request.plan(), request.request()))
                .show("repeat");
    }

    public void create(PageVisit visit) {
        JobRepeat repeat = new JobRepeat(shelf, Addresses.jobIn(visit, shelf));
        PlanForm form = PlanForm.of(DetailsScreen.KEYS, visit::field);
        visit.errors(form.problems());
        if (form.get("software.name").isEmpty()) {
            visit.error("software.name", visit.words().say("error.name"));
        }
        if (form.get("software.version").isEmpty()) {
            visit.error("software.version", visit.words().say("error.version"));
        }
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        Optional<JobFolder> made = visit.hasErrors()
                ? Optional.empty()
                : visit.attempt(
                        "form",
                        shelf.folder(),
                        () -> repeat.create(form, today, visit.words().language()));
        made.ifPresentOrElse(job -> visit.goTo(Addresses.of(job)), () -> show(visit));
    }
}
