package org.gasattest.harness.internal.attestation.review;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.attestation.run.Comparison;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Point;

/**
 * One property's answer to a row of the request.
 *
 * @param row from 0
 */
record RowAnswer(int row, Gas gas, Point point) {
    /** Those that were asked for, in the order of the points. */
    static List<RowAnswer> of(Comparison comparison, Property property) {
        List<Point> points = comparison.points().getOrDefault(property, List.of());
        Map<String, Gas> gases = comparison.testSet().gasesById();
        int[] rows = points.isEmpty() ? new int[0] : comparison.testSet().rowsOfPoints(property);
        return IntStream.range(0, points.size())
                .filter(i -> points.get(i).status().isAsked())
                .mapToObj(i -> new RowAnswer(
                        rows[i], Objects.requireNonNull(gases.get(points.get(i).mixture())), points.get(i)))
                .toList();
    }

    boolean isCompared() {
        return point.status() == Point.Status.COMPARED;
    }
}
