package org.gasattest.harness.internal.web.screen;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.JobShelf;
import org.gasattest.harness.internal.archive.job.PlanForm;
import org.gasattest.harness.internal.attestation.plan.PlanAttachments;
import org.gasattest.harness.internal.web.http.PageVisit;

/** Corrects who and what a job is about, without touching its request or the answers. */
public record DetailsScreen(JobShelf shelf) {
    private static final List<String> KEYS = Stream.concat(
                    PlanForm.SOFTWARE_AND_CUSTOMER.stream(), PlanForm.LABORATORY.stream())
            .toList();

    public void show(PageVisit visit) {
        JobFolder job = Addresses.jobIn(visit, shelf);
        PlanAttachments attachments = job.plan().draft().attachments();
        PlanForm stored = job.plan().read(KEYS);
        visit.prefill(stored.values());
        if (stored.get("laboratory.name").isEmpty()) {
            visit.prefill(shelf.laboratory().read(PlanForm.LABORATORY).values());
        }
        visit.with("title", JobWording.title(job))
                .with("address", Addresses.of(job))
                .with("ownFiles", job.hasOwnListOfFiles())
                .with(
                        "files",
                        attachments.files().stream()
                                .map(file -> String.valueOf(file.path().getFileName()))
                                .collect(joining(", ")))
                .show("details");
    }

    public void save(PageVisit visit) {
        JobFolder job = Addresses.jobIn(visit, shelf);
        PlanForm form = PlanForm.of(KEYS, visit::field);
        visit.errors(form.problems());
        if (!job.hasOwnListOfFiles() && !visit.hasErrors()) {
            if (visit.isTicked("no_file")) {
                job.forgetSoftwareFile();
            }
            visit.file("file").ifPresent(file -> visit.take("file", file, job::setSoftwareFile));
        }
        if (!visit.hasErrors()
                && visit.succeeds("form", job.path(), () -> job.plan().amend(form))) {
            visit.goTo(Addresses.of(job));
        } else {
            show(visit);
        }
    }
}
