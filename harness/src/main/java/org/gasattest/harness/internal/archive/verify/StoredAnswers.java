package org.gasattest.harness.internal.archive.verify;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.attestation.testset.TestGas;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Column;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Origins;
import org.gasattest.harness.internal.subject.exchange.Reading;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.exchange.Subject;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Point.Status;
import org.gasattest.reports.internal.record.SubjectIdentity;

/** Stands in for external software with the answers in its points. A point that claims to be out of scope is missing. */
record StoredAnswers(SubjectIdentity identity, List<Point> points) implements Subject {
    private record Place(String mixture, double pressure, double temperature) {}

    @Override
    public Answers answer(Request request) {
        Map<Property, Column> columns = new EnumMap<>(Property.class);
        identity.properties().forEach(property -> columns.put(property, new Column(request.size())));
        Map<Integer, Reading> readings = new HashMap<>();
        int[] rows = request.asRead().keys().isEmpty() ? rowsByPlace(request) : rowsByOrder(request);
        for (int i = 0; i < rows.length; i++) {
            Point point = points.get(i);
            Column column = columns.get(point.property());
            if (column != null
                    && rows[i] >= 0
                    && (point.status() == Status.COMPARED || point.status() == Status.ERROR)) {
                column.set(rows[i], point.value());
            }
            if (rows[i] >= 0 && !request.asRead().keys().isEmpty()) {
                readings.putIfAbsent(rows[i], new Reading(point.pressure(), point.temperature()));
            }
        }
        return new Answers(columns, identity.faults(), identity.remarks(), Origins.UNKNOWN, readings);
    }

    /** The request's row of each point; -1 if it has none. */
    private int[] rowsByPlace(Request request) {
        Map<Place, Integer> rows = new HashMap<>();
        int count = 0;
        for (int position = 0; position < request.blocks().size(); position++) {
            GasStates block = request.blocks().get(position);
            for (int i = 0; i < block.size(); i++) {
                rows.put(new Place(TestGas.idAt(position), block.pressures()[i], block.temperatures()[i]), count++);
            }
        }
        return points.stream()
                .mapToInt(point ->
                        rows.getOrDefault(new Place(point.mixture(), point.pressure(), point.temperature()), -1))
                .toArray();
    }

    /** A measured state does not tell its row, since two rows may have the same. */
    private int[] rowsByOrder(Request request) {
        Map<Property, PrimitiveIterator.OfInt> rows = new EnumMap<>(Property.class);
        request.properties()
                .forEach(property -> rows.put(
                        property,
                        IntStream.of(request.asRead().rowsOfPoints(property)).iterator()));
        int[] ofPoints = new int[points.size()];
        for (int i = 0; i < ofPoints.length; i++) {
            PrimitiveIterator.OfInt next = rows.get(points.get(i).property());
            ofPoints[i] = next != null && next.hasNext() ? next.nextInt() : -1;
        }
        return ofPoints;
    }
}
