package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.verdict.Deviations;
import org.gasattest.harness.internal.attestation.verdict.GrossError;
import org.gasattest.harness.internal.attestation.verdict.Limits;
import org.gasattest.harness.internal.attestation.verdict.Results;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Figures;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.PropertyResult;

/** What one property's answers must meet: the plan's limits, and no gross error. */
record Demands(TestSet testSet, PropertyResult result) {

    Property property() {
        return result.property();
    }

    private Plan plan() {
        return testSet.scope().plan();
    }

    boolean areMetByTheAnswers() {
        return keepsLimits() && GrossError.of(plan(), result).isEmpty();
    }

    boolean keepsLimits() {
        return Limits.of(plan(), property()).brokenBy(result.figures()).isEmpty();
    }

    /** Whether other answers at these points would meet them. A point at which the other answer is NaN does not count. */
    boolean areMetBy(List<Sample> samples, ToDoubleFunction<Sample> answer) {
        List<Point> points = samples.stream()
                .map(at -> Deviations.withValue(at.point(), answer.applyAsDouble(at)))
                .filter(point -> !Double.isNaN(point.deviation()))
                .toList();
        Figures figures = new Results(plan(), testSet.mixtures()).figures(property(), points);
        double combined = Objects.requireNonNullElse(figures.combined(), 0.0);
        return Limits.of(plan(), property()).brokenBy(figures).isEmpty()
                && GrossError.of(plan(), result)
                        .filter(gross -> combined > gross.threshold())
                        .isEmpty();
    }

    /** In percent: the limit that a deviation of this size is past, if any. That on single deviations comes first. */
    Optional<Double> brokenBy(double deviation) {
        return Stream.of(
                        result.maxDeviation(),
                        result.limit(),
                        GrossError.of(plan(), result).map(GrossError::threshold).orElse(null))
                .filter(limit -> limit != null && deviation > limit)
                .findFirst();
    }
}
