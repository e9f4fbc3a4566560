package org.gasattest.harness.internal.attestation.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.attestation.testset.MeasuredStates;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.verdict.Deviations;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Reading;
import org.gasattest.harness.internal.subject.external.RequestRows;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Point.Status;

/** Moves points to the states that the device measured. A row without an answer stays where it was requested. */
final class PointsAsRead {
    private PointsAsRead() {}

    /** Refuses {@code as_read} where no readings can come. */
    static void requirePossible(Plan plan, NamedSubject testee) {
        if (plan.asRead().isEmpty()) {
            return;
        }
        Message obstacle = switch (testee.kind()) {
            case BUILT_IN -> Message.of("reading.not_built_in");
            case PLUGIN -> Message.of("reading.not_plugin");
            case MODBUS -> Message.of("reading.not_modbus");
            case EXEC, RESPONSE -> Message.NONE;
        };
        if (!obstacle.equals(Message.NONE)) {
            throw BadInputException.of("reading.impossible", obstacle);
        }
    }

    /** The readings are checked here whoever gave them, since those of a stored result pass no reader. */
    static Map<Property, List<Point>> of(TestSet testSet, Answers answers, Map<Property, List<Point>> requested) {
        MeasuredStates states = new MeasuredStates(testSet);
        RequestRows sheet = new RequestRows(testSet.request());
        Map<Integer, Reading> checked = new HashMap<>();
        Map<Property, List<Point>> measured = new EnumMap<>(Property.class);
        requested.forEach((property, points) -> {
            int[] rows = testSet.rowsOfPoints(property);
            List<Point> moved = new ArrayList<>(points);
            for (int i = 0; i < rows.length; i++) {
                Point point = points.get(i);
                if (answers.readings().containsKey(rows[i]) || point.status() == Status.COMPARED) {
                    Reading read = checked.computeIfAbsent(
                            rows[i],
                            row -> sheet.accepted(row, answers.readings().get(row)));
                    moved.set(
                            i,
                            at(point, read, states.reference(rows[i], property, read.pressure(), read.temperature())));
                }
            }
            measured.put(property, moved);
        });
        return measured;
    }

    /** Made from the points, which are all that a stored result keeps of the readings. */
    static TestSet asMeasured(TestSet testSet, Map<Property, List<Point>> measured) {
        Map<Integer, Reading> states = new HashMap<>();
        measured.forEach((property, points) -> {
            int[] rows = testSet.rowsOfPoints(property);
            for (int i = 0; i < rows.length; i++) {
                states.put(
                        rows[i],
                        new Reading(points.get(i).pressure(), points.get(i).temperature()));
            }
        });
        return new MeasuredStates(testSet).at(states);
    }

    private static Point at(Point point, Reading read, double reference) {
        double deviation = Deviations.percent(point.property(), point.value(), reference);
        boolean isUnusable = point.status() == Status.COMPARED && Double.isNaN(deviation);
        return new Point(
                point.mixture(),
                read.pressure(),
                read.temperature(),
                point.property(),
                reference,
                isUnusable ? Double.NaN : point.value(),
                deviation,
                isUnusable ? Status.ERROR : point.status());
    }
}
