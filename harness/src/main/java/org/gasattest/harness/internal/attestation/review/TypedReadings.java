package org.gasattest.harness.internal.attestation.review;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gasattest.harness.internal.attestation.run.Comparison;
import org.gasattest.harness.internal.attestation.verdict.Deviations;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.units.PropertyTerms;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.external.RequestRows;
import org.gasattest.harness.internal.subject.mapping.Signal;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Review;

/** Answers as they were typed, in the units of the device. */
public final class TypedReadings {
    private TypedReadings() {}

    /** Whether no gas has such a value. */
    public static boolean isAbsurd(Request request, Property property, String reading) {
        return !PropertyTerms.of(property).sensible().contains(value(request, property, reading));
    }

    /** Whether the two are different numbers. */
    public static boolean differ(String first, String second) {
        return !NumberText.read(first)
                .map(BigDecimal::stripTrailingZeros)
                .equals(NumberText.read(second).map(BigDecimal::stripTrailingZeros));
    }

    /** A property may have a narrower range than the others, and is then not judged in every row. */
    public static Set<Integer> askedRows(Comparison comparison, Property property) {
        return RowAnswer.of(comparison, property).stream().map(RowAnswer::row).collect(Collectors.toSet());
    }

    /** In the unit of the property; NaN for what is no number. */
    private static double value(Request request, Property property, String reading) {
        Signal signal = request.interfaceFile().outputs().get(property);
        return NumberText.read(reading)
                .map(number -> signal == null ? NumberText.toDouble(number) : signal.valueOfCell(number))
                .orElse(Double.NaN);
    }

    /** The first thing that a stored review says and the judged answers do not bear out. */
    public static Optional<Message> objectionTo(Review review, Comparison comparison) {
        Request request = comparison.testSet().request();
        RequestRows rows = new RequestRows(request);
        Map<List<Object>, Point> judged = new HashMap<>();
        for (Property property : comparison.points().keySet()) {
            RowAnswer.of(comparison, property)
                    .forEach(answer -> judged.put(List.of(rows.id(answer.row()), property), answer.point()));
        }
        for (Review.Reread reread : review.answers()) {
            Point point = judged.remove(List.of(reread.id(), reread.property()));
            double second = value(request, reread.property(), reread.second());
            if (point == null || !isJudged(second, point)) {
                return Optional.of(Message.of("review.not_judged", reread.id(), reread.property()));
            }
            if (NumberText.read(reread.first()).isEmpty()
                    || reread.corrected() != differ(reread.first(), reread.second())) {
                return Optional.of(Message.of("review.miscounted", reread.id(), reread.property()));
            }
        }
        return Optional.empty();
    }

    private static boolean isJudged(double value, Point point) {
        return point.status() == Point.Status.ERROR
                ? Double.isNaN(Deviations.percent(point.property(), value, point.reference()))
                : value == point.value();
    }
}
