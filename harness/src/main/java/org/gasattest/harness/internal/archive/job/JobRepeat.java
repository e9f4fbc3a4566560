package org.gasattest.harness.internal.archive.job;

import java.time.LocalDate;
import java.util.List;
import org.gasattest.harness.internal.attestation.plan.PlanFile;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Language;

/** A job's test once more, for another version of its software. Only the plan is taken over, and never an answer. */
public record JobRepeat(JobShelf shelf, JobFolder earlier) {
    /** What was true of the earlier test alone. Without its seed and test set, the points are drawn as for any new job. */
    private static final List<String> LEFT_BEHIND = List.of(
            "seed",
            "test_set",
            "software.version",
            "software.checksums",
            "software.files",
            "certificate",
            "answers_by",
            "item.received",
            "test.started",
            "test.finished");

    private PlanText carried() {
        PlanText plan = earlier.plan().text();
        LEFT_BEHIND.forEach(key -> plan.set(key, ""));
        return plan;
    }

    /** What the new job has for these keys unless it is told otherwise. */
    public PlanForm carried(List<String> keys) {
        return PlanForm.of(keys, carried()::get);
    }

    /** The limits stay as they were, so one that nothing can meet calls for a new job. */
    public void requirePossible() {
        JobRequest.of(earlier).forecast().unreachable().values().stream()
                .findFirst()
                .ifPresent(cause -> {
                    throw new BadInputException(Message.of("job.not_repeated").because(cause));
                });
    }

    public JobFolder create(PlanForm paperwork, LocalDate today, Language language) {
        if (!paperwork.isPaperwork()) {
            throw new IllegalArgumentException("a repeat keeps the test");
        }
        requirePossible();
        String plan = paperwork.into(carried()).text();
        return shelf.create(
                PlanFile.parse(earlier.plan().file(), plan),
                paperwork.get("software.name") + " " + paperwork.get("software.version"),
                today,
                language);
    }
}
