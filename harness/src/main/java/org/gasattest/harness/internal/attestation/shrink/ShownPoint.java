package org.gasattest.harness.internal.attestation.shrink;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.diagnosis.Diagnosis;
import org.gasattest.harness.internal.attestation.testset.CalcLine;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.verdict.Limits;
import org.gasattest.harness.internal.attestation.verdict.Results;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Point.Status;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.text.Percent;

/** A point with its gas, which is all that it takes to calculate it again. */
record ShownPoint(Gas gas, Point point) {
    /** Of each property that is not accepted, its worst point and its first without an answer; or else the worst of all. */
    static List<ShownPoint> worstOf(TestSet testSet, Map<Property, List<Point>> points, List<PropertyResult> results) {
        List<Point> worst = new ArrayList<>();
        List<Point> unanswered = new ArrayList<>();
        for (PropertyResult result : Diagnosis.largestFirst(results)) {
            List<Point> all = points.getOrDefault(result.property(), List.of());
            if (!Limits.of(testSet.scope().plan(), result.property())
                    .brokenBy(result.figures())
                    .isEmpty()) {
                worst.add(Results.worst(all).orElseThrow());
            }
            all.stream()
                    .filter(point -> point.status().lacksAnswer())
                    .findFirst()
                    .ifPresent(unanswered::add);
        }
        if (worst.isEmpty() && unanswered.isEmpty()) {
            Results.worst(points.values().stream().flatMap(List::stream).toList())
                    .ifPresent(worst::add);
        }
        Map<String, Gas> gases = testSet.gasesById();
        Set<List<Object>> shown = new HashSet<>();
        return Stream.concat(worst.stream(), unanswered.stream())
                .filter(point ->
                        shown.add(List.of(point.mixture(), point.pressure(), point.temperature(), point.status())))
                .map(point -> new ShownPoint(Objects.requireNonNull(gases.get(point.mixture())), point))
                .toList();
    }

    State state() {
        return new State(point.pressure(), point.temperature());
    }

    boolean isAnswered() {
        return point.status() == Status.COMPARED;
    }

    static Message inPercent(Gas gas) {
        return Message.joined(
                "; ",
                gas.composition().orElseThrow().fractions().entrySet().stream()
                        .map(each -> Message.of("worst.share", each.getKey(), 100 * each.getValue()))
                        .toList());
    }

    /** The gas, the state, both values and the command, each on a line under a title. */
    Message whole(Message title, TestScope scope) {
        List<Message> lines = new ArrayList<>(List.of(title, Message.of("worst.gas", inPercent(gas))));
        List<Message> inputs = new ArrayList<>();
        if (scope.hasStates()) {
            inputs.add(Message.of("calc.state", point.pressure(), point.temperature()));
            inputs.add(
                    Message.of("worst.standard_density", gas.standardDensity().orElseThrow()));
        }
        scope.methods().stream()
                .flatMap(method -> method.extraInputs(gas.composition().orElseThrow()).stream())
                .distinct()
                .forEach(input -> inputs.add(Message.joined(" ", List.of(input.heading(), input.value()))));
        if (!inputs.isEmpty()) {
            lines.add(Message.of("worst.inputs", Message.joined("; ", inputs)));
        }
        lines.add(
                isAnswered()
                        ? Message.of("worst.values", point.reference(), point.value(), Percent.of(point.deviation()))
                        : Message.of("worst.no_answer", point.reference()));
        Stream.concat(Stream.of(scope.reference()), scope.subject().stream())
                .map(method -> CalcLine.of(scope, method, gas, state()))
                .distinct()
                .forEach(command -> lines.add(Message.just(command)));
        return Message.joined("\n", lines);
    }
}
