package org.gasattest.reference.internal.gerg;

import java.util.List;
import org.gasattest.reference.internal.helmholtz.Roster;
import org.gasattest.reference.internal.helmholtz.Shape;

/**
 * The terms that one component, or one pair, adds to the residual Helmholtz energy.
 *
 * @param first a place in {@link Roster#COMPONENTS}
 * @param second the same as {@code first} for the terms of a pure component
 */
record Contribution(int first, int second, List<Term> terms) {
    /** A coefficient and its shape. */
    record Term(double n, Shape shape) {}

    /** x_i for a component, and x_i x_j for a pair. */
    double weight(double[] x) {
        return first == second ? x[first] : x[first] * x[second];
    }
}
