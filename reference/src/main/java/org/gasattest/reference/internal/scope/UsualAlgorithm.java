package org.gasattest.reference.internal.scope;

import org.gasattest.reference.PreparedMethod;

/** A method that other programs solve by a weaker algorithm than ours. */
public interface UsualAlgorithm {

    /** Whether that algorithm finds the value at a state in scope, with steps to spare. The gas is one that this method prepared. */
    boolean convergesEasily(PreparedMethod gas, double pressure, double temperature);
}
