package org.gasattest.harness.internal.attestation.survey;

import java.util.Comparator;
import java.util.Optional;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.verdict.Limits;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.StatedError;

/**
 * The deviation that a band's range must keep within, in percent.
 *
 * @param stated whether it is the method's stated error, for want of a limit in the plan
 */
record Bound(double percent, boolean stated) {
    /** Of the stated errors, the tightest that is claimed for all of the band and all of the box. */
    static Optional<Bound> of(TestScope scope, Property property, Range standardDensity, Box box) {
        Double limit = Limits.of(scope.plan(), property).maxDeviation();
        if (limit != null) {
            return Optional.of(new Bound(limit, false));
        }
        return scope.subject().stream()
                .flatMap(method -> method.statedErrors().stream())
                .filter(claim -> claim.property() == property
                        && covers(claim.scope().standardDensity(), standardDensity)
                        && covers(claim.scope().pressure(), box.pressure())
                        && covers(claim.scope().temperature(), box.temperature()))
                .min(Comparator.comparingDouble(StatedError::percent))
                .map(claim -> new Bound(claim.percent(), true));
    }

    private static boolean covers(Range outer, Range inner) {
        return outer.contains(inner.min()) && outer.contains(inner.max());
    }
}
