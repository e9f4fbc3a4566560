package org.gasattest.reference.internal.helmholtz;

import java.util.List;

/**
 * What an equation makes of a composition: tau is the reducing temperature over T, and delta is the molar density over
 * the reducing density.
 *
 * @param reducingTemperature in K
 * @param reducingDensity in kmol/m3, close to the pseudo-critical density
 * @param criticalTemperature an estimate of the pseudo-critical temperature in K, which only guides the solver
 * @param terms the residual Helmholtz energy, term by term as the equation's source lists it
 */
public record MixtureTerms(
        double reducingTemperature, double reducingDensity, double criticalTemperature, List<Term> terms) {
    /**
     * A coefficient and its shape.
     *
     * @param shape a place in the equation's {@link Equation#shapes()}
     */
    public record Term(double n, int shape) {}
}
