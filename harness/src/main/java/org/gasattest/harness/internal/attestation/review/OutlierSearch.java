package org.gasattest.harness.internal.attestation.review;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.run.Comparison;
import org.gasattest.harness.internal.attestation.testset.PlannedMethods;
import org.gasattest.harness.internal.attestation.testset.SoftwareError;
import org.gasattest.harness.internal.attestation.verdict.Deviations;
import org.gasattest.harness.internal.attestation.verdict.ShownDigits;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.text.Numbers;

/**
 * Finds the answers that stand apart. A correct program may be several percent from the reference, so each answer is
 * set beside the built-in method that the others follow, or else beside its neighbours. Distances are in percent.
 */
final class OutlierSearch {
    private static final int FEWEST_ANSWERS = 5;

    /** Methods are tried on about this many answers, which is plenty to tell them apart. */
    private static final int MOST_TRIED = 60;

    /** The share of the answers that count as "the others". */
    private static final double MAJORITY = 0.8;

    /** How many times farther than the others an answer must be. */
    private static final double TIMES = 5;

    private static final int NEIGHBOURS = 8;

    /** Finding neighbours takes the square of this, and nobody types more states of one gas. */
    private static final int MOST_STATES_OF_A_GAS = 500;

    /** A method's own branches make steps of up to about this between neighbours. */
    private static final double LEAST_STEP = 0.5;

    private final Plan plan;
    private final Property property;
    private final List<RowAnswer> answers;

    private final ShownDigits digits;

    private OutlierSearch(Plan plan, Property property, List<RowAnswer> answers) {
        this.plan = plan;
        this.property = property;
        this.answers = answers;
        this.digits = ShownDigits.of(answers.stream().map(OutlierSearch::shown).toList());
    }

    /** The farthest first. */
    static List<Outlier> in(Comparison comparison) {
        List<Outlier> found = new ArrayList<>();
        for (Property property : comparison.points().keySet()) {
            List<RowAnswer> answers = RowAnswer.of(comparison, property).stream()
                    .filter(RowAnswer::isCompared)
                    .toList();
            if (answers.size() >= FEWEST_ANSWERS) {
                found.addAll(new OutlierSearch(comparison.plan(), property, answers).outliers());
            }
        }
        found.sort(Comparator.comparingDouble(Outlier::distance).reversed());
        return found;
    }

    private List<Outlier> outliers() {
        Optional<Method> followed = followedMethod();
        List<Outlier> found = new ArrayList<>();
        Set<Integer> judged = new HashSet<>();
        followed.ifPresent(method -> {
            double[] distances = distances(method, answers);
            double usual =
                    ofMajority(Arrays.stream(distances).filter(Double::isFinite).toArray());
            for (int i = 0; i < distances.length; i++) {
                RowAnswer answer = answers.get(i);
                if (Double.isFinite(distances[i])) {
                    judged.add(answer.row());
                }
                if (distances[i] > Math.max(TIMES * usual, SoftwareError.of(plan) + rounding(answer))) {
                    found.add(new Outlier(answer.row(), property, method.id(), distances[i]));
                }
            }
        });
        Map<String, List<RowAnswer>> byGas = answers.stream()
                .collect(
                        Collectors.groupingBy(each -> each.point().mixture(), LinkedHashMap::new, Collectors.toList()));
        for (List<RowAnswer> ofGas : byGas.values()) {
            if (ofGas.size() >= FEWEST_ANSWERS && ofGas.size() <= MOST_STATES_OF_A_GAS) {
                ofGas.stream()
                        .filter(answer -> !judged.contains(answer.row()))
                        .forEach(answer -> amongNeighbours(answer, ofGas).ifPresent(found::add));
            }
        }
        return found;
    }

    /** The one that the plan names, if the answers follow it; or else the one that they follow best, if any. */
    private Optional<Method> followedMethod() {
        int step = Math.max(1, answers.size() / MOST_TRIED);
        List<RowAnswer> tried = IntStream.range(0, answers.size() / step)
                .mapToObj(i -> answers.get(i * step))
                .toList();
        String named = plan.conformity() ? plan.reference() : plan.scopeOf();
        return bestOf(Stream.ofNullable(named).map(id -> PlannedMethods.byId(id, plan)), tried)
                .or(() -> bestOf(BuiltInMethods.all().stream(), tried));
    }

    private Optional<Method> bestOf(Stream<Method> methods, List<RowAnswer> tried) {
        return methods.filter(method -> method.gives(property))
                .map(method -> Map.entry(method, misfit(method, tried)))
                .filter(fit -> fit.getValue() <= SoftwareError.of(plan))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** Beyond rounding. A device may answer outside its method's scope, so half of the answers are enough. */
    private double misfit(Method method, List<RowAnswer> tried) {
        double[] distances = distances(method, tried);
        double[] beyondRounding = IntStream.range(0, distances.length)
                .mapToDouble(i -> distances[i] - rounding(tried.get(i)))
                .filter(Double::isFinite)
                .toArray();
        return 2 * beyondRounding.length < tried.size() ? Double.POSITIVE_INFINITY : ofMajority(beyondRounding);
    }

    /** NaN where the method refuses. */
    private double[] distances(Method method, List<RowAnswer> some) {
        Map<Gas, PreparedMethod> prepared = new HashMap<>();
        return some.stream()
                .mapToDouble(answer -> {
                    Point point = answer.point();
                    try {
                        double own = prepared.computeIfAbsent(answer.gas(), method::prepare)
                                .value(property, point.pressure(), point.temperature());
                        return Math.abs(Deviations.percent(point.property(), point.value(), own));
                    } catch (RefusalException outOfScope) {
                        return Double.NaN;
                    }
                })
                .toArray();
    }

    private static double ofMajority(double[] sizes) {
        return Arrays.stream(sizes)
                .sorted()
                .skip((long) (MAJORITY * Math.max(0, sizes.length - 1)))
                .findFirst()
                .orElse(0);
    }

    /** Deviations grow with the gas's departure from an ideal one, so the answer at an edge may well lead them. */
    private Optional<Outlier> amongNeighbours(RowAnswer answer, List<RowAnswer> ofGas) {
        Point point = answer.point();
        DoubleSummaryStatistics near = ofGas.stream()
                .filter(other -> other.row() != answer.row())
                .map(RowAnswer::point)
                .sorted(Comparator.comparingDouble(other -> separation(point, other)))
                .limit(NEIGHBOURS)
                .mapToDouble(Point::deviation)
                .summaryStatistics();
        double distance = Math.max(point.deviation() - near.getMax(), near.getMin() - point.deviation());
        boolean isDensest = ofGas.stream().allMatch(other -> denseness(other.point()) <= denseness(point));
        double allowed = (isDensest ? TIMES * TIMES : TIMES) * (near.getMax() - near.getMin());
        return distance > allowed + LEAST_STEP + 2 * rounding(answer)
                ? Optional.of(new Outlier(answer.row(), property, null, distance))
                : Optional.empty();
    }

    /** Ten kelvins change a gas about as much as one megapascal does. */
    private static double separation(Point one, Point other) {
        return StrictMath.hypot(one.pressure() - other.pressure(), (one.temperature() - other.temperature()) / 10);
    }

    private static double denseness(Point point) {
        return point.pressure() - point.temperature() / 10;
    }

    /** One unit of the last digit, since a display may cut digits off. The answers themselves show how many it has. */
    private double rounding(RowAnswer answer) {
        return digits.lastDigitOf(shown(answer));
    }

    private static BigDecimal shown(RowAnswer answer) {
        return Numbers.decimal(answer.point().value());
    }
}
