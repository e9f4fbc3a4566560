package org.gasattest.harness.internal.attestation.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.record.Figures;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Point.Status;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.record.PropertyResult.Covered;
import org.gasattest.reports.internal.record.PropertyResult.OfMixture;
import org.gasattest.reports.internal.record.PropertyResult.OfRegion;
import org.gasattest.reports.internal.record.PropertyResult.Region;
import org.gasattest.reports.internal.record.Verdict;

/** Turns one property's points into its figures: overall, by mixture, and by region of Table 1 and kind of gas. */
public final class Results {
    private final Plan plan;
    private final List<Mixture> mixtures;
    private final ReferenceError referenceError;

    public Results(Plan plan, List<Mixture> mixtures) {
        this.plan = plan;
        this.mixtures = mixtures;
        this.referenceError = new ReferenceError(plan, mixtures);
    }

    /** The figures over those of the points that were compared. */
    public Figures figures(Property property, List<Point> points) {
        List<Point> compared = compared(points);
        return Statistics.of(compared, referenceError.over(property, compared));
    }

    PropertyResult result(Property property, List<Point> points, Figures overall, Verdict verdict) {
        List<Point> compared = compared(points);
        Limits limits = Limits.of(plan, property);
        return new PropertyResult(
                property,
                overall,
                verdict,
                limits.combined(),
                limits.maxDeviation(),
                count(points, Status.MISSING),
                count(points, Status.ERROR),
                count(points, Status.OUT_OF_SCOPE),
                count(points, Status.NOT_GAS),
                compared.isEmpty() ? null : covered(compared, mixtures),
                byMixture(property, compared),
                referenceError.comesFromTable1(property) ? byRegion(property, compared) : List.of());
    }

    private List<OfMixture> byMixture(Property property, List<Point> compared) {
        Map<String, List<Point>> groups = compared.stream().collect(Collectors.groupingBy(Point::mixture));
        return mixtures.stream()
                .map(Mixture::id)
                .map(id -> new OfMixture(id, figures(property, groups.getOrDefault(id, List.of()))))
                .toList();
    }

    private List<OfRegion> byRegion(Property property, List<Point> compared) {
        List<OfRegion> regions = new ArrayList<>();
        for (boolean sour : List.of(false, true)) {
            for (Region region : Region.values()) {
                List<Point> inside = compared.stream()
                        .filter(point ->
                                referenceError.isSour(point) == sour && ReferenceError.regionOf(point) == region)
                        .toList();
                if (!inside.isEmpty()) {
                    regions.add(new OfRegion(region, sour, figures(property, inside)));
                }
            }
        }
        return regions;
    }

    public static List<Point> compared(List<Point> points) {
        return points.stream()
                .filter(point -> point.status() == Status.COMPARED)
                .toList();
    }

    /** The first of the compared points that deviate most. */
    public static Optional<Point> worst(List<Point> points) {
        return compared(points).stream().max(Comparator.comparingDouble(point -> Math.abs(point.deviation())));
    }

    public static int count(List<Point> points, Status status) {
        return (int) points.stream().filter(point -> point.status() == status).count();
    }

    /** The extent of one or more points. */
    public static Covered covered(List<Point> points, List<Mixture> mixtures) {
        Set<String> present = points.stream().map(Point::mixture).collect(Collectors.toSet());
        return new Covered(
                extent(points.stream().mapToDouble(Point::pressure)),
                extent(points.stream().mapToDouble(Point::temperature)),
                extent(mixtures.stream()
                        .filter(each -> present.contains(each.id()))
                        .mapToDouble(Mixture::rhoC)));
    }

    private static Range extent(DoubleStream values) {
        DoubleSummaryStatistics summary = values.summaryStatistics();
        return Range.of(summary.getMin(), summary.getMax());
    }
}
