package org.gasattest.harness.internal.attestation.run;

import java.util.function.Predicate;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.plan.PlanKey;
import org.gasattest.harness.internal.attestation.testset.EmptyScopeException;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.testset.TestSets;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.reports.internal.record.Plan;

/** Where a plan names no test set, as that of a request of release 1.0 does, the ids of the response tell. */
public final class ResponseTestSet {
    private ResponseTestSet() {}

    /**
     * The plan by which a response is judged. Its request was made earlier, so the seed is never a fresh one.
     *
     * @param answered whether the response's ids are those of a request
     */
    public static Plan planFor(PlanDraft draft, Predicate<Request> answered) {
        draft.seedUnlessGiven(PlanDraft.USUAL_SEED);
        Plan newest = draft.forVendor();
        if (draft.namesTestSet()) {
            return newest;
        }
        for (int number = newest.testSet(); number >= 1; number--) {
            draft.set(PlanKey.TEST_SET, Integer.toString(number));
            if (isAnswered(draft, answered)) {
                return draft.forVendor();
            }
        }
        draft.set(PlanKey.TEST_SET, Integer.toString(newest.testSet()));
        return newest;
    }

    private static boolean isAnswered(PlanDraft draft, Predicate<Request> answered) {
        Request request;
        try {
            request = TestSets.of(TestScope.ofExternal(draft.forVendor())).request();
        } catch (EmptyScopeException | BadInputException notOfThatTestSet) {
            return false;
        }
        return answered.test(request);
    }
}
