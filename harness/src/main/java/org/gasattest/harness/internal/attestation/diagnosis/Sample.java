package org.gasattest.harness.internal.attestation.diagnosis;

import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Point;

/**
 * A compared point with its gas.
 *
 * @param previousGas the gas before this one in the request; for the first, the same
 */
record Sample(Point point, Gas gas, Gas previousGas) {
    Property property() {
        return point.property();
    }

    double pressure() {
        return point.pressure();
    }

    double temperature() {
        return point.temperature();
    }
}
