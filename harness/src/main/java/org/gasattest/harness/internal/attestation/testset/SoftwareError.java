package org.gasattest.harness.internal.attestation.testset;

import java.util.Optional;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Plan;

/** The default limit on every deviation in a conformity test. Stored results are judged by it: change it with the format. */
public final class SoftwareError {
    /** In percent: 5.2.5 of GOST R 70927-2023. */
    private static final double USUAL = 0.02;

    /** For ISO 6976, whose slips are far smaller: 288.70 K for 60 F moves a result by 0.0019 %. Seven digits keep it. */
    private static final double OF_QUALITY = 0.0005;

    private SoftwareError() {}

    public static double of(Plan plan) {
        return plan.reference().equals("iso-6976-2016") ? OF_QUALITY : USUAL;
    }

    /** The limit on each deviation of a property: the plan's own, or in a conformity test the default. */
    public static Optional<Double> limitOn(Plan plan, Property property) {
        return Optional.ofNullable(plan.maxDeviation().get(property))
                .or(() -> plan.conformity() ? Optional.of(of(plan)) : Optional.empty());
    }
}
