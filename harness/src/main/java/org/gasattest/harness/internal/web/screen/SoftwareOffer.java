package org.gasattest.harness.internal.web.screen;

import java.util.Optional;
import org.gasattest.harness.internal.archive.job.JobFolder;
import org.gasattest.harness.internal.archive.job.JobRequest;
import org.gasattest.harness.internal.archive.job.ServedSoftware;
import org.gasattest.harness.internal.attestation.choice.Access;
import org.gasattest.harness.internal.web.http.Words;

/**
 * The software that was given to {@code serve}, as it stands to one job.
 *
 * @param obstacle why it cannot answer this job now; empty if it can
 */
public record SoftwareOffer(String kind, String target, String obstacle, boolean survey) {
    static SoftwareOffer of(ServedSoftware served, JobRequest request, boolean isBusy, Words words) {
        JobFolder job = request.job();
        Access access = served.software().access();
        Optional<String> obstacle = served.obstacle(request)
                .map(cause -> words.say("job.software.unfit", words.message(cause, job.path())))
                .or(() -> isBusy ? Optional.of(words.say("error.busy")) : Optional.empty());
        return new SoftwareOffer(
                kindOf(access), access.target(), obstacle.orElse(""), obstacle.isEmpty() && served.canSurvey(job));
    }

    private static String kindOf(Access access) {
        if (access instanceof Access.Modbus) {
            return "device";
        }
        return access instanceof Access.Plugin ? "plugin" : "program";
    }
}
