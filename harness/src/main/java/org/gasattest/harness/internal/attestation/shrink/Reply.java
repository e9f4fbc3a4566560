package org.gasattest.harness.internal.attestation.shrink;

import java.util.List;
import java.util.Set;
import org.gasattest.harness.internal.attestation.verdict.Results;
import org.gasattest.reference.Component;
import org.gasattest.reference.Gas;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Point.Status;

/** What software answered for one gas at a few states. */
record Reply(Gas gas, List<Point> points) {

    Set<Component> components() {
        return gas.composition().orElseThrow().fractions().keySet();
    }

    /** The same without the states that have no answer. */
    Reply answered() {
        return new Reply(gas, Results.compared(points));
    }

    /** As if each answer were exact, and each point without one were off by its whole value. */
    Reply byAnswers() {
        return new Reply(
                gas,
                points.stream()
                        .map(at -> new Point(
                                at.mixture(),
                                at.pressure(),
                                at.temperature(),
                                at.property(),
                                at.reference(),
                                at.value(),
                                at.status() == Status.COMPARED ? 0 : 100,
                                Status.COMPARED))
                        .toList());
    }

    /** In percent; 0 if there is no answer. */
    double largest() {
        return Results.worst(points).map(point -> Math.abs(point.deviation())).orElse(0.0);
    }

    /** The same at the states that another has too. */
    Reply sharedWith(Reply other) {
        return new Reply(
                gas,
                points.stream()
                        .filter(own -> other.points.stream()
                                .anyMatch(theirs -> theirs.pressure() == own.pressure()
                                        && theirs.temperature() == own.temperature()))
                        .toList());
    }
}
