package org.gasattest.reference.internal.trace;

import org.gasattest.reference.PreparedMethod;

/** A prepared method that can show its work. It does that apart from its solver, which so stays as fast as it is. */
public interface Traceable extends PreparedMethod {

    /** At a state where the method gives a value. Pressure is in MPa, and temperature in K. */
    void trace(double pressure, double temperature, Trace trace);
}
