package org.gasattest.harness.internal.archive.verify;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.attestation.testset.TestGas;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Column;
import org.gasattest.harness.internal.subject.exchange.GasStates;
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
        Map<Place, Integer> rows = new HashMap<>();
        int count = 0;
        for (int position = 0; position < request.blocks().size(); position++) {
            GasStates block = request.blocks().get(position);
            for (int i = 0; i < block.size(); i++) {
                rows.put(new Place(TestGas.idAt(position), block.pressures()[i], block.temperatures()[i]), count++);
            }
        }
        Map<Property, Column> columns = new EnumMap<>(Property.class);
        identity.properties().forEach(property -> columns.put(property, new Column(request.size())));
        for (Point point : points) {
            Column column = columns.get(point.property());
            Integer row = rows.get(new Place(point.mixture(), point.pressure(), point.temperature()));
            if (column != null
                    && row != null
                    && (point.status() == Status.COMPARED || point.status() == Status.ERROR)) {
                column.set(row, point.value());
            }
        }
        return new Answers(columns, identity.faults(), identity.remarks());
    }
}
