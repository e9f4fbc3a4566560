package org.gasattest.benchmarks.internal.suite;

import org.gasattest.candidates.CandidateMethods;
import org.gasattest.harness.internal.archive.folder.TemplateFiles;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.run.Attestation;
import org.gasattest.harness.internal.attestation.run.Harness;
import org.gasattest.harness.internal.attestation.run.NamedSubject;
import org.gasattest.harness.internal.attestation.testset.EmptyScopeException;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.stored.RecordJson;
import org.gasattest.reports.internal.text.Language;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The default attestation of GERG-91 from the plan to the certificate, all in memory. One operation is one of them. */
@State(Scope.Thread)
public class AttestationBenchmark {
    private final Plan plan = new PlanDraft().forBuiltIn();
    private final NamedSubject testee =
            NamedSubject.builtIn(CandidateMethods.byId("gerg-91").orElseThrow());
    private final AttestationRecord.Run run = Harness.run();

    @Benchmark
    public String whole() throws EmptyScopeException {
        Attestation attestation = Attestation.of(plan, testee, run, testee.subject()::answer, stage -> {});
        String checksum = Digest.sha256(RecordJson.write(attestation.record()));
        return TemplateFiles.PLAIN.page(attestation.record(), checksum, attestation.points(), Language.EN);
    }
}
