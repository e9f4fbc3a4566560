package org.gasattest.harness.internal.attestation.verdict;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.vnic.Table1;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.PropertyResult.Region;
import org.jspecify.annotations.Nullable;

/** The reference's own error, which formula (26) adds to the subject's. */
final class ReferenceError {
    private final Plan plan;
    private final Set<String> sourMixtures;

    ReferenceError(Plan plan, List<Mixture> mixtures) {
        this.plan = plan;
        this.sourMixtures = mixtures.stream()
                .filter(Mixture::holdsHydrogenSulfide)
                .map(Mixture::id)
                .collect(Collectors.toSet());
    }

    private boolean counts() {
        return !(plan.conformity() && Rules.of(plan).has(Rules.Rule.CONFORMITY_WITHOUT_REFERENCE_ERROR));
    }

    boolean comesFromTable1(Property property) {
        return counts() && Section6.isItsReference(plan.reference()) && Table1.covers(property);
    }

    /** In percent: the largest of Table 1 that the points meet, or where that has none the plan's, if any. */
    @Nullable
    Double over(Property property, List<Point> points) {
        if (!comesFromTable1(property)) {
            return counts() ? plan.referenceErrors().get(property) : null;
        }
        double largest = 0;
        for (Point point : points) {
            Table1.Region region = Table1.Region.of(point.pressure(), point.temperature());
            largest = Math.max(largest, Table1.percent(property, region, isSour(point)));
        }
        return largest;
    }

    boolean isSour(Point point) {
        return sourMixtures.contains(point.mixture());
    }

    static Region regionOf(Point point) {
        return Region.valueOf(
                Table1.Region.of(point.pressure(), point.temperature()).name());
    }
}
