package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.Optional;
import org.gasattest.harness.internal.attestation.testset.TestGas;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Origins;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Point;

/** Where the answer to a point came from. Nothing is known when a stored run is repeated. */
public record PointOrigins(TestSet testSet, Origins origins) {
    public Optional<Message> of(Point point) {
        int firstRow = 0;
        for (TestGas gas : testSet.gases()) {
            GasStates asked = gas.asked();
            for (int i = 0; gas.mixture().id().equals(point.mixture()) && i < asked.size(); i++) {
                if (asked.pressures()[i] == point.pressure() && asked.temperatures()[i] == point.temperature()) {
                    return origins.of(firstRow + i);
                }
            }
            firstRow += asked.size();
        }
        return Optional.empty();
    }
}
