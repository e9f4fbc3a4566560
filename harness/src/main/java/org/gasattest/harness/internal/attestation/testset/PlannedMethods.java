package org.gasattest.harness.internal.attestation.testset;

import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Method;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reports.internal.record.Plan;

/** Built-in methods at the reference conditions that a plan sets. */
public final class PlannedMethods {
    private PlannedMethods() {}

    /** Whether a method that came after release 1.1.0 refuses the plan's conditions. That must not stop a run of all. */
    public static boolean lacksConditions(Method method, Plan plan) {
        try {
            byId(method.id(), plan);
            return false;
        } catch (BadInputException refused) {
            return ReleasedLists.released(method).isEmpty();
        }
    }

    public static Method byId(String id, Plan plan) {
        String conditions = plan.conditions();
        return BuiltInMethods.byId(id, conditions == null ? null : ReferenceConditions.parse(conditions));
    }
}
