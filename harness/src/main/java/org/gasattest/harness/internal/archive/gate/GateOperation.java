package org.gasattest.harness.internal.archive.gate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.run.Attestation;
import org.gasattest.harness.internal.attestation.run.Comparison;
import org.gasattest.harness.internal.attestation.run.Harness;
import org.gasattest.harness.internal.attestation.run.Job;
import org.gasattest.harness.internal.attestation.run.NamedSubject;
import org.gasattest.harness.internal.attestation.testset.EmptyScopeException;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.testset.TestSets;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.checks.CheckReport;
import org.gasattest.reports.internal.checks.CheckReport.Case;
import org.gasattest.reports.internal.checks.CheckReport.Outcome;
import org.gasattest.reports.internal.record.Paperwork;
import org.gasattest.reports.internal.record.Plan;

/**
 * Runs subjects against the baseline in a file, or writes that baseline.
 *
 * @param plan gives a new draft at each call, since a baseline's own test set is written into it
 * @param subjects resolves a draft for each subject
 */
public record GateOperation(
        Path file,
        Supplier<PlanDraft> plan,
        Function<PlanDraft, List<Job>> subjects,
        Consumer<Message> progress,
        Consumer<Message> notes) {
    private record Trial(Comparison comparison, Case verdict) {}

    /** By the baseline's own test set and rules. See {@link Gate} for the two arguments. */
    public CheckReport check(double tolerance, boolean allowImprovement) {
        Gate gate = new Gate(Baseline.read(file), tolerance, allowImprovement);
        return report(gate, trials(jobsFor(gate.baseline()), gate));
    }

    /** Writes the baseline by the newest test set, unless a case of the report has failed. */
    public CheckReport update() {
        WholeFile.requireReplaceable(file);
        return write(trials(jobs(plan.get())));
    }

    /** As {@link #update}, but over a baseline only if the gate passes with improvements allowed. */
    public CheckReport updateUnlessWorse(double tolerance) {
        if (!Files.exists(file)) {
            notes.accept(Message.of("gate.first_baseline"));
            return update();
        }
        WholeFile.requireReplaceable(file);
        Gate gate = new Gate(Baseline.read(file), tolerance, true);
        List<Job> asStored = jobsFor(gate.baseline());
        List<Trial> trials = trials(asStored, gate);
        CheckReport check = report(gate, trials);
        if (check.count(Outcome.FAILED) > 0) {
            return check;
        }
        // The very answers that were compared are stored, unless the baseline moves to another test set or format.
        List<Job> newest = jobs(plan.get());
        CheckReport written = write(plansOf(newest).equals(plansOf(asStored)) ? trials : trials(newest));
        return written.count(Outcome.FAILED) > 0 ? written : check;
    }

    private static List<Plan> plansOf(List<Job> jobs) {
        return jobs.stream().map(Job::plan).toList();
    }

    private List<Job> jobsFor(Baseline baseline) {
        PlanDraft draft = plan.get();
        draft.followStored(baseline.format(), baseline.testSet());
        return jobs(draft);
    }

    private List<Job> jobs(PlanDraft draft) {
        List<Job> jobs = subjects.apply(draft);
        if (draft.attachments().template() != null
                || draft.attachments().logo() != null
                || jobs.stream().anyMatch(job -> !job.plan().paperwork().equals(Paperwork.NONE))) {
            notes.accept(Message.of("gate.no_certificate"));
        }
        return jobs;
    }

    private List<Trial> trials(List<Job> jobs) {
        return Job.runAll(jobs, job -> trial(job, TestSets.of(scopeOf(job))), notes);
    }

    private List<Trial> trials(List<Job> jobs, Gate gate) {
        return Job.runAll(jobs, job -> trial(job, gate.testSet(job.testee().name(), scopeOf(job))), notes);
    }

    private static TestScope scopeOf(Job job) throws EmptyScopeException {
        if (!job.plan().asRead().isEmpty()) {
            throw BadInputException.of("reading.impossible", Message.of("reading.not_gate"));
        }
        return Attestation.scopeOf(job.plan(), job.testee());
    }

    /** A survey stores nothing in the baseline, but the gate must not pass what {@code attest} would fail by it. */
    private Trial trial(Job job, TestSet testSet) throws EmptyScopeException {
        NamedSubject named = job.testee();
        Consumer<Message> stages = stage -> progress.accept(stage.at(named.name()));
        Comparison comparison = Comparison.of(testSet, named, stages);
        comparison
                .answers()
                .remarks()
                .forEach(remark -> notes.accept(Message.just(remark).at(named.name())));
        Case verdict = Gate.verdict(comparison);
        if (job.plan().survey() != null && verdict.outcome() == Outcome.PASSED) {
            verdict = Gate.verdict(Attestation.of(job.plan(), named, Harness.run(), named.subject()::answer, stages)
                    .record());
        }
        return new Trial(comparison, verdict);
    }

    private CheckReport write(List<Trial> trials) {
        CheckReport report = report(trials.stream().map(Trial::verdict));
        if (report.count(Outcome.FAILED) == 0) {
            Baseline fresh = Baseline.of(comparisonsOf(trials));
            List<String> dropped = namesInFile().stream()
                    .filter(name -> fresh.snapshotOf(name).isEmpty())
                    .toList();
            fresh.write(file);
            dropped.forEach(name -> notes.accept(Message.of("gate.dropped", name)));
        }
        return report;
    }

    private List<String> namesInFile() {
        try {
            return Baseline.read(file).subjects().stream().map(Snapshot::name).toList();
        } catch (BadInputException absentOrDamaged) {
            return List.of();
        }
    }

    private static List<Comparison> comparisonsOf(List<Trial> trials) {
        return trials.stream().map(Trial::comparison).toList();
    }

    private static CheckReport report(Gate gate, List<Trial> trials) {
        return report(Stream.concat(trials.stream().map(Trial::verdict), gate.check(comparisonsOf(trials)).stream()));
    }

    private static CheckReport report(Stream<Case> cases) {
        return new CheckReport("gasattest gate", cases.toList(), List.of());
    }
}
