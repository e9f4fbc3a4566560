package org.gasattest.harness.internal.attestation.verdict;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Property;
import org.gasattest.reference.StatedError;
import org.gasattest.reports.internal.record.Figures;
import org.gasattest.reports.internal.record.Finding;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Point;

/** Sets each error that a method's own standard states beside what was measured where that statement applies. */
public final class Findings {
    private Findings() {}

    /** A statement that no compared point falls under gives no finding. */
    public static List<Finding> of(
            List<StatedError> stated, Map<Property, List<Point>> points, List<Mixture> mixtures) {
        return stated.stream()
                .flatMap(claim -> of(claim, points.getOrDefault(claim.property(), List.of()), mixtures).stream())
                .toList();
    }

    private static Optional<Finding> of(StatedError claim, List<Point> points, List<Mixture> mixtures) {
        Set<String> claimedFor = mixtures.stream()
                .filter(each -> claim.scope().containsGas(Composition.of(each.composition()), each.rhoC()))
                .map(Mixture::id)
                .collect(Collectors.toSet());
        List<Point> inside = Results.compared(points).stream()
                .filter(point -> claimedFor.contains(point.mixture())
                        && claim.scope().containsState(point.pressure(), point.temperature()))
                .toList();
        // With no reference error, (26) is the 95 % bound.
        Figures figures = Statistics.of(inside, null);
        return Optional.ofNullable(
                        claim.measure() == StatedError.Measure.CONFIDENCE_95 ? figures.combined() : figures.maxAbs())
                .map(measured -> new Finding(
                        claim.property(),
                        claim.source(),
                        claim.measure(),
                        claim.percent(),
                        measured,
                        measured <= claim.percent(),
                        figures.n(),
                        Results.covered(inside, mixtures)));
    }
}
