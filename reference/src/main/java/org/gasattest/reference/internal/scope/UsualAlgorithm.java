package org.gasattest.reference.internal.scope;

/** A prepared method that other programs solve by a weaker algorithm than ours. */
public interface UsualAlgorithm {

    /** Whether that algorithm finds the value at a state in scope, with steps to spare. */
    boolean convergesEasily(double pressure, double temperature);
}
