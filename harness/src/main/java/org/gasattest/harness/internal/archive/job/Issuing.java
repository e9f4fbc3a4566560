package org.gasattest.harness.internal.archive.job;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gasattest.harness.internal.archive.attest.AttestOperation;
import org.gasattest.harness.internal.archive.folder.FolderTrees;
import org.gasattest.harness.internal.attestation.choice.ExternalSoftware;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.run.Job;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Language;

/**
 * Attests a job into a new folder {@code out}, {@code out-2} and so on, so that no result is ever replaced.
 *
 * @param certificate its number and date, which go into the job's plan
 * @param follows the id of the newest result as the user knows it; empty for none
 */
public record Issuing(JobFolder job, PlanForm certificate, String follows, Language language, boolean survey) {
    /** Whether the job has a newer result than the user knows of, as after a second click or from another window. */
    public boolean isOvertaken() {
        return !job.results().stream()
                .findFirst()
                .map(IssuedResult::id)
                .orElse("")
                .equals(follows);
    }

    /** For the typed answers, whose review must have been finished. */
    public IssuedResult runTyped(Consumer<Message> progress) {
        TypedAnswers answers = new TypedAnswers(JobRequest.of(job));
        return run(
                draft -> {
                    Job typed = ExternalSoftware.response(answers.file(), null).job(draft);
                    return new Job(typed.plan(), typed.testee().reviewed(new TypedReview(answers).close()), true);
                },
                progress);
    }

    public IssuedResult run(Function<PlanDraft, Job> subject, Consumer<Message> progress) {
        if (isOvertaken()) {
            throw BadInputException.of("job.overtaken");
        }
        job.plan().amend(certificate);
        PlanDraft draft = job.plan().draft();
        draft.survey(survey);
        Path out = Folders.reserve(job.path(), "out");
        try {
            return IssuedResult.read(new AttestOperation(out, language, true)
                    .run(draft, resolved -> List.of(subject.apply(resolved)), progress, progress)
                    .get(0)
                    .folder());
        } finally {
            if (Folders.children(out).isEmpty()) {
                FolderTrees.deleteIfPossible(out);
            }
        }
    }
}
