package org.gasattest.harness.internal.web.screen;

import org.gasattest.harness.internal.archive.job.IssuedResult;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.JobShelf;
import org.gasattest.harness.internal.web.http.PageVisit;
import org.gasattest.harness.internal.web.http.Rejection;

/** The addresses of jobs and results. They hold ids that are looked up, and never a path. */
final class Addresses {
    private Addresses() {}

    static String of(JobFolder job) {
        return "/jobs/" + job.id();
    }

    static String of(JobFolder job, IssuedResult result) {
        return of(job) + "/results/" + result.id();
    }

    static JobFolder jobIn(PageVisit visit, JobShelf shelf) {
        return shelf.job(visit.pathPart("job")).orElseThrow(Rejection::notFound);
    }
}
