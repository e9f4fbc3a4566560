package org.gasattest.harness.internal.web.screen;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.JobShelf;
import org.gasattest.harness.internal.archive.job.PlanForm;
import org.gasattest.harness.internal.archive.job.SavedControls;
import org.gasattest.harness.internal.attestation.plan.PlanAttachments;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.web.http.PageVisit;

/** Corrects who and what a job is about, without touching its request or the answers. */
public record DetailsScreen(JobShelf shelf) {
    static final List<String> KEYS = Stream.concat(PlanForm.DETAILS.stream(), PlanForm.LABORATORY.stream())
            .toList();

    public void show(PageVisit visit) {
        JobFolder job = Addresses.jobIn(visit, shelf);
        PlanAttachments attachments = job.plan().draft().attachments();
        prefill(visit, job.plan().read(KEYS), shelf);
        if (job.plan().read(PlanForm.PLACE_AND_TESTER).isBlank()) {
            visit.prefill(shelf.laboratory().read(PlanForm.PLACE_AND_TESTER).values());
        }
        visit.with("controls", controlsOnOffer(job).orElse(null))
                .with("title", JobWording.title(job))
                .with("address", Addresses.of(job))
                .with("ownFiles", job.hasOwnListOfFiles())
                .with(
                        "files",
                        attachments.files().stream()
                                .map(file -> String.valueOf(file.path().getFileName()))
                                .collect(joining(", ")))
                .show("details");
    }

    /** A job that names no laboratory is offered the saved one. */
    static void prefill(PageVisit visit, PlanForm details, JobShelf shelf) {
        visit.prefill(details.values());
        if (details.get("laboratory.name").isEmpty()) {
            visit.prefill(shelf.laboratory().read(PlanForm.LABORATORY).values());
        }
    }

    /** The source of the laboratory's examples, for a job that was made without them. */
    private Optional<String> controlsOnOffer(JobFolder job) {
        try {
            PlanDraft draft = job.plan().draft();
            return draft.attachments().controls() == null
                    ? new SavedControls(shelf).sourceFor(draft.forVendor())
                    : Optional.empty();
        } catch (BadInputException toldOnTheJobsPage) {
            return Optional.empty();
        }
    }

    private void amend(JobFolder job, PlanForm form, boolean addControls) {
        PlanForm before = job.plan().read(PlanForm.PLACE_AND_TESTER);
        job.plan().amend(form);
        if (!before.equals(job.plan().read(PlanForm.PLACE_AND_TESTER))) {
            LaboratoryScreen.rememberPlaceAndTester(form, shelf);
        }
        if (addControls) {
            new SavedControls(shelf).copyInto(job);
        }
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
                && visit.succeeds("form", job.path(), () -> amend(job, form, visit.isTicked("add_controls")))) {
            visit.goTo(Addresses.of(job));
        } else {
            show(visit);
        }
    }
}
