package org.gasattest.harness.internal.archive.gate;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.gasattest.harness.internal.attestation.run.Attestation;
import org.gasattest.harness.internal.attestation.run.Comparison;
import org.gasattest.harness.internal.attestation.run.Job;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.testset.TestSets;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.reports.internal.checks.CheckReport;
import org.gasattest.reports.internal.checks.CheckReport.Case;
import org.gasattest.reports.internal.checks.CheckReport.Outcome;

/** Runs subjects against the baseline in a file, or writes that baseline. */
public record GateOperation(Path file, Consumer<String> notes) {
    /** See {@link Gate} for the tolerance and for what counts as an improvement. */
    public CheckReport check(List<Job> jobs, double tolerance, boolean allowImprovement) {
        Gate gate = new Gate(Baseline.read(file), tolerance, allowImprovement);
        return report(gate.check(compare(
                jobs, job -> gate.testSet(job.testee().name(), Attestation.scopeOf(job.plan(), job.testee())))));
    }

    /** The baseline is written unless a case of the report has failed. */
    public CheckReport update(List<Job> jobs) {
        WholeFile.requireReplaceable(file);
        List<Comparison> comparisons = compare(jobs, job -> TestSets.of(Attestation.scopeOf(job.plan(), job.testee())));
        CheckReport report = report(comparisons.stream().map(Gate::verdict).toList());
        if (report.count(Outcome.FAILED) == 0) {
            Baseline.of(comparisons).write(file);
        }
        return report;
    }

    private List<Comparison> compare(List<Job> jobs, Job.Work<TestSet> testSet) {
        return Job.runAll(jobs, job -> Comparison.of(testSet.on(job), job.testee()), notes);
    }

    private static CheckReport report(List<Case> cases) {
        return new CheckReport("gasattest gate", cases, List.of());
    }
}
