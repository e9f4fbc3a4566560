package org.gasattest.harness.internal.attestation.testset;

import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Method;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reports.internal.record.Plan;

/** Built-in methods at the reference conditions that a plan sets. */
public final class PlannedMethods {
    private PlannedMethods() {}

    public static Method byId(String id, Plan plan) {
        String conditions = plan.conditions();
        return BuiltInMethods.byId(id, conditions == null ? null : ReferenceConditions.parse(conditions));
    }
}
