package org.gasattest.harness.internal.web.screen;

import java.util.List;
import org.gasattest.harness.internal.archive.job.IssuedResult;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.JobRepeat;
import org.gasattest.harness.internal.archive.job.JobShelf;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.web.http.PageVisit;
import org.gasattest.reference.RefusalException;

/** What can be done with a job as a whole: to repeat it, to put it away and to bring it back. */
public record JobActions(JobShelf shelf) {
    /** The flags say what is offered, or has been done. */
    public record Offers(String address, boolean repeat, boolean putAway, boolean archived) {}

    Offers offers(JobFolder job, List<IssuedResult> results) {
        try {
            boolean archived = shelf.archive().read().holds(job, results);
            return new Offers(Addresses.of(job), canRepeat(job), !archived && !results.isEmpty(), archived);
        } catch (BadInputException toldInTheList) {
            return new Offers(Addresses.of(job), canRepeat(job), false, false);
        }
    }

    private boolean canRepeat(JobFolder job) {
        try {
            new JobRepeat(shelf, job).requirePossible();
            return true;
        } catch (BadInputException | RefusalException refused) {
            return false;
        }
    }

    public void putAway(PageVisit visit) {
        shelf.archive().putAway(Addresses.jobIn(visit, shelf));
        visit.goTo("/");
    }

    public void bringBack(PageVisit visit) {
        shelf.archive().bringBack(Addresses.jobIn(visit, shelf));
        visit.goTo("/");
    }
}
