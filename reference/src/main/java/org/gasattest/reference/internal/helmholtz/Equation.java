package org.gasattest.reference.internal.helmholtz;

import org.gasattest.reference.Component;
import org.gasattest.reference.internal.trace.Trace;

/** The constants and mixing rules of an equation in the Helmholtz energy. Immutable. */
public interface Equation {
    /** In kJ/(kmol K). */
    double gasConstant();

    /** In kg/kmol, for a member of {@link Roster#COMPONENTS}. */
    double molarMass(Component component);

    Shapes shapes();

    /** For mole fractions in the order of {@link Roster#COMPONENTS}. */
    MixtureTerms mix(double[] x);

    /** What {@link #mix} finds, and the reduced state, under the equation's own symbols. */
    void trace(double[] x, double temperature, double delta, Trace trace);
}
