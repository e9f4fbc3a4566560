package org.gasattest.harness.internal.archive.job;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.gasattest.harness.internal.attestation.choice.ExternalSoftware;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.run.Attestation;
import org.gasattest.harness.internal.attestation.run.Job;
import org.gasattest.harness.internal.attestation.testset.EmptyScopeException;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.testset.TestSets;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.plugin.PluginDescription;
import org.gasattest.harness.internal.subject.plugin.PluginSubject;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Causes;
import org.jspecify.annotations.Nullable;

/**
 * Tells what the software that the page can run is fit for, by taking the steps of a run up to its first question. No
 * program is run and no device is reached. A plug-in is asked for its scope, once for each state of its jar.
 */
public final class ServedSoftware {
    private final ExternalSoftware software;
    private @Nullable PluginDescription description;
    private Instant describedJar = Instant.MIN;

    public ServedSoftware(ExternalSoftware software) {
        this.software = software;
    }

    public ExternalSoftware software() {
        return software;
    }

    /** Why the job's test would be refused; empty if it would start. */
    public Optional<Message> obstacle(JobRequest request) {
        try {
            TestScope scope = scope(request.job(), false);
            // The request has been drawn already, but a plug-in or an interface file may change its plan.
            if (!scope.plan().equals(request.plan())) {
                TestSets.of(scope);
            }
            return Optional.empty();
        } catch (BadInputException | RefusalException | EmptyScopeException refused) {
            return Optional.of(Causes.of(refused));
        }
    }

    public boolean canSurvey(JobFolder job) {
        try {
            return scope(job, true).properties().stream().anyMatch(Property::dependsOnState);
        } catch (BadInputException | RefusalException | EmptyScopeException refused) {
            return false;
        }
    }

    private TestScope scope(JobFolder job, boolean withSurvey) throws EmptyScopeException {
        PlanDraft draft = job.plan().draft();
        draft.survey(withSurvey);
        Job run = software.job(draft, this::describe, device -> List.of());
        return Attestation.scopeOf(run.plan(), run.testee());
    }

    private synchronized PluginDescription describe(PluginSubject plugin) {
        Instant changed = Folders.changed(plugin.jar());
        if (description == null || !changed.equals(describedJar)) {
            description = plugin.describe();
            describedJar = changed;
        }
        return description;
    }
}
