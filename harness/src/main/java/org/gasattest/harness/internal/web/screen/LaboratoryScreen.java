package org.gasattest.harness.internal.web.screen;

import org.gasattest.harness.internal.archive.job.JobShelf;
import org.gasattest.harness.internal.archive.job.PlanForm;
import org.gasattest.harness.internal.archive.job.StoredPlan;
import org.gasattest.harness.internal.web.http.PageVisit;

/** The laboratory's details and logo, which every new plan gets. */
public record LaboratoryScreen(JobShelf shelf) {
    public void show(PageVisit visit) {
        StoredPlan saved = shelf.laboratory();
        visit.prefill(saved.read(PlanForm.LABORATORY).values())
                .with("saved", !visit.query("saved").isEmpty())
                .with("hasLogo", saved.exists() && saved.draft().attachments().logo() != null)
                .show("laboratory");
    }

    public void save(PageVisit visit) {
        PlanForm form = PlanForm.of(PlanForm.LABORATORY, visit::field);
        visit.errors(form.problems());
        if (!visit.hasErrors()) {
            if (visit.isTicked("no_logo")) {
                shelf.removeLogo();
            }
            visit.file("logo").ifPresent(file -> visit.take("logo", file, shelf::setLogo));
        }
        if (!visit.hasErrors()
                && visit.succeeds(
                        "form", shelf.folder(), () -> shelf.laboratory().amend(form))) {
            visit.goTo("/laboratory?saved=yes");
        } else {
            show(visit);
        }
    }
}
