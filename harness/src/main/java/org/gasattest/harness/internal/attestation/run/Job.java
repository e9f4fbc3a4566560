package org.gasattest.harness.internal.attestation.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.plan.PlanLimits;
import org.gasattest.harness.internal.attestation.testset.EmptyScopeException;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Method;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.text.Causes;
import org.jspecify.annotations.Nullable;

/**
 * A subject and the plan to test it by.
 *
 * @param named whether the user asked for this very subject, and not for all that there are
 */
public record Job(Plan plan, NamedSubject testee, boolean named) {
    private static final int LARGE_STATES = 6_000;

    /** Work on one job, which may turn out to have nothing to test. */
    @FunctionalInterface
    public interface Work<T> {
        T on(Job job) throws EmptyScopeException;
    }

    private record Outcome<T>(
            Job job, @Nullable T result, @Nullable Exception failure) {}

    /**
     * The results, in the order of the jobs. With nothing to test, a named subject is refused, and any other is passed
     * over with a note. Surveys run one at a time, since each keeps every core busy and holds a large batch. So do large runs.
     */
    public static <T> List<T> runAll(List<Job> jobs, Work<T> work, Consumer<Message> notes) {
        jobs.forEach(job -> PlanLimits.requireUseOfConditions(
                job.plan.conditions(), jobs.stream().flatMap(Job::methods)));
        boolean oneAtATime = jobs.stream().anyMatch(job -> job.plan.survey() != null || job.isLarge());
        List<Outcome<T>> outcomes = (oneAtATime ? jobs.stream() : jobs.parallelStream())
                .map(job -> job.attempt(work))
                .toList();
        boolean nothingTested = outcomes.stream().allMatch(outcome -> outcome.failure instanceof EmptyScopeException);
        List<T> results = new ArrayList<>();
        for (Outcome<T> outcome : outcomes) {
            if (outcome.failure instanceof RuntimeException failure) {
                throw failure;
            } else if (outcome.failure == null) {
                results.add(Objects.requireNonNull(outcome.result));
            } else {
                Message whyNot = Message.of("empty.cannot_be_tested", outcome.job.testee.name())
                        .because(Causes.of(outcome.failure));
                if (outcome.job.named || nothingTested) {
                    throw new BadInputException(
                            outcome.job.named
                                    ? whyNot
                                    : Message.of("empty.no_method").then(whyNot));
                }
                if (outcome.job.sharesAProperty()) {
                    notes.accept(whyNot);
                }
            }
        }
        return results;
    }

    private boolean isLarge() {
        return (long) plan.mixtures() * plan.pointsPerMixture() > LARGE_STATES;
    }

    private Stream<Method> methods() {
        return Stream.concat(
                Stream.ofNullable(testee.method()),
                Stream.of(plan.reference(), plan.scopeOf())
                        .filter(Objects::nonNull)
                        .map(BuiltInMethods::byId));
    }

    /** Nobody expects heating values to be compared with an equation of state, so that needs no note. */
    private boolean sharesAProperty() {
        Method method = testee.method();
        return method == null
                || !Collections.disjoint(
                        method.properties(),
                        BuiltInMethods.byId(plan.reference()).properties());
    }

    /** A failure waits for the other jobs, so that none is still writing when the caller tidies up. */
    private <T> Outcome<T> attempt(Work<T> work) {
        try {
            return new Outcome<>(this, work.on(this), null);
        } catch (EmptyScopeException | RuntimeException failure) {
            return new Outcome<>(this, null, failure);
        }
    }
}
