package org.gasattest.harness.internal.attestation.shrink;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.testset.SoftwareError;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.verdict.Limits;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.Component;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.PropertyResult;

/** The points of a run that a reader should look at, and the way to narrow them down. */
public final class WorstPoints {

    /** Each costs up to eight starts of the software. */
    private static final int MOST_SHRUNK = 4;

    private final TestSet testSet;
    private final List<ShownPoint> points;
    private final Map<Property, Set<String>> answeredMixtures = new EnumMap<>(Property.class);

    public WorstPoints(TestSet testSet, Map<Property, List<Point>> points, List<PropertyResult> results) {
        this.testSet = testSet;
        this.points = ShownPoint.worstOf(testSet, points, results);
        results.forEach(result -> answeredMixtures.put(
                result.property(),
                result.byMixture().stream()
                        .filter(each -> each.figures().n() > 0)
                        .map(PropertyResult.OfMixture::mixture)
                        .collect(Collectors.toSet())));
    }

    /** Each has several lines. */
    public List<Message> whole() {
        return points.stream()
                .map(each -> each.whole(
                        each.isAnswered()
                                ? Message.of(
                                        "worst.title",
                                        each.point().property(),
                                        each.point().mixture())
                                : Message.of(
                                        "worst.title_unanswered",
                                        each.point().property(),
                                        each.point().mixture()),
                        testSet.scope()))
                .toList();
    }

    /** Whether any of them breaks a limit or has no answer. */
    public boolean canShrink() {
        return points.stream().anyMatch(each -> limitAt(each).isPresent());
    }

    /** In percent: the deviation from which a simpler input counts as failing too. */
    private Optional<Double> limitAt(ShownPoint start) {
        Plan plan = testSet.scope().plan();
        Limits limits = Limits.of(plan, start.point().property());
        double size = Math.abs(start.point().deviation());
        if (!start.isAnswered()) {
            return Optional.of(SoftwareError.of(plan));
        }
        return Stream.of(limits.maxDeviation(), limits.combined())
                .filter(limit -> limit != null && size > limit)
                .findFirst();
    }

    private List<Set<Component>> answeredGases(Property property) {
        return testSet.mixtures().stream()
                .filter(mixture ->
                        answeredMixtures.getOrDefault(property, Set.of()).contains(mixture.id()))
                .map(mixture -> mixture.composition().keySet())
                .toList();
    }

    /** Asks the software further questions, and says what follows. A further point is told of if it fails for another reason. */
    public List<Message> shrink(Subject subject) {
        List<Shrinking.Result> results = new ArrayList<>();
        List<Message> lines = new ArrayList<>();
        try {
            for (ShownPoint start : points.stream()
                    .filter(each -> limitAt(each).isPresent())
                    .limit(MOST_SHRUNK)
                    .toList()) {
                Shrinking.Result result = new Shrinking(
                                testSet,
                                subject,
                                start,
                                limitAt(start).orElseThrow(),
                                answeredGases(start.point().property()))
                        .run();
                if (results.stream().noneMatch(earlier -> earlier.accountsFor(result))) {
                    results.removeIf(result::accountsFor);
                    results.add(result);
                }
            }
        } catch (Questions.Stopped stopped) {
            lines.add(stopped.why());
        }
        lines.addAll(
                0, results.stream().flatMap(result -> result.lines().stream()).toList());
        return lines;
    }
}
