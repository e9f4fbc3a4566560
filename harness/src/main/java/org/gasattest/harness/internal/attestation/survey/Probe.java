package org.gasattest.harness.internal.attestation.survey;

import org.gasattest.harness.internal.attestation.testset.GasSpace;
import org.gasattest.reference.Composition;

/**
 * A gas and the states at which the survey wants the deviation. Nobody changes the arrays.
 *
 * @param point where the gas lies in the unit cube of its space
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of states pass through here.
record Probe(GasSpace space, double[] point, Composition composition, double[] pressures, double[] temperatures) {
    Probe at(double[] otherPressures, double[] otherTemperatures) {
        return new Probe(space, point, composition, otherPressures, otherTemperatures);
    }
}
