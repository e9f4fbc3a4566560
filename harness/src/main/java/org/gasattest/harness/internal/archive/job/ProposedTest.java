package org.gasattest.harness.internal.archive.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.gasattest.harness.internal.archive.request.WrittenRequest;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.plan.PlanFile;
import org.gasattest.harness.internal.attestation.plan.PlanWriter;
import org.gasattest.harness.internal.attestation.run.LimitForecast;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.harness.internal.subject.external.RequestLayout;
import org.gasattest.reports.internal.record.Plan;

/**
 * The test that a form asks for, drawn before anything is written.
 *
 * @param fingerprint the same only for the same test, with its seed and its limits
 */
public record ProposedTest(TestSet testSet, LimitForecast forecast, String fingerprint) {
    /** With a fresh seed, unless the form has one. It refuses what making the job would. */
    public static ProposedTest of(PlanForm form) {
        PlanDraft draft = form.withoutPaperwork().draft();
        draft.freshSeedUnlessGiven();
        // A job's request is made from its plan as that reads back.
        String written = PlanWriter.write(draft.forVendor(), draft.attachments(), PlanForm.UNSAVED);
        TestSet testSet = WrittenRequest.testSetOf(
                PlanFile.parse(PlanForm.UNSAVED, written).forVendor());
        RequestLayout.of(testSet.request());
        return new ProposedTest(testSet, LimitForecast.of(testSet), Digest.sha256(written.getBytes(UTF_8)));
    }

    public Plan plan() {
        return testSet.scope().plan();
    }
}
