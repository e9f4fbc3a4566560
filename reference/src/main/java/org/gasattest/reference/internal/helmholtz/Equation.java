package org.gasattest.reference.internal.helmholtz;

import org.gasattest.reference.Component;

/** The constants and mixing rules of an equation in the Helmholtz energy. Immutable. */
public interface Equation {
    /** In kJ/(kmol K). */
    double gasConstant();

    /** In kg/kmol, for a member of {@link Roster#COMPONENTS}. */
    double molarMass(Component component);

    Shapes shapes();

    /** For mole fractions in the order of {@link Roster#COMPONENTS}. */
    MixtureTerms mix(double[] x);
}
