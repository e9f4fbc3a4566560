package org.gasattest.harness.internal.attestation.testset;

import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;

/**
 * A gas that a conformity test adds to those of Table 3.
 *
 * @param purpose what is special about it
 * @param states the most states that it gets
 */
record AimedGas(Gas gas, Note purpose, int states) {
    /** With ten gases, and six drawn ones, a request stays within 900 rows. */
    static final int USUAL_STATES = 20;

    AimedGas(Gas gas, Note purpose) {
        this(gas, purpose, USUAL_STATES);
    }
}
