package org.gasattest.harness.internal.attestation.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.run.Job;
import org.gasattest.harness.internal.attestation.run.NamedSubject;
import org.gasattest.harness.internal.attestation.testset.PlannedMethods;
import org.gasattest.harness.internal.attestation.testset.Revision;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Method;
import org.gasattest.reports.internal.record.Plan;

/** What is to be tested: built-in methods by their ids, and at most one piece of external software. */
public record SubjectChoice(List<String> methods, Optional<ExternalSoftware> software) {
    /** With no subject named, the jobs are of all the built-in methods, and the plan's reference only if asked. */
    public List<Job> jobs(PlanDraft draft, boolean referenceToo) {
        Optional<Job> external = software.map(each -> each.job(draft));
        if (external.isPresent() && methods.isEmpty()) {
            return List.of(external.get());
        }
        Plan plan = draft.forBuiltIn();
        Stream<Method> builtIn = methods.isEmpty()
                ? BuiltInMethods.all().stream()
                        .filter(Revision.of(plan)::takesUnnamed)
                        .filter(method -> !PlannedMethods.lacksConditions(method, plan))
                        .filter(method -> referenceToo || !method.id().equals(plan.reference()))
                : methods.stream().map(BuiltInMethods::byId).distinct();
        List<Job> jobs = new ArrayList<>(builtIn.map(method ->
                        new Job(plan, NamedSubject.builtIn(PlannedMethods.byId(method.id(), plan)), !methods.isEmpty()))
                .toList());
        external.ifPresent(job -> {
            String name = job.testee().name();
            if (jobs.stream().anyMatch(each -> each.testee().name().equalsIgnoreCase(name))) {
                throw BadInputException.of("choice.same_name", name);
            }
            jobs.add(job);
        });
        return jobs;
    }
}
