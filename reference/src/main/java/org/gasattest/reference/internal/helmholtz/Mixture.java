package org.gasattest.reference.internal.helmholtz;

/**
 * What an equation makes of a composition: tau is the reducing temperature over T, and delta is the molar density over
 * the reducing density.
 *
 * @param reducingTemperature in K
 * @param reducingDensity in kmol/m3, close to the pseudo-critical density
 * @param criticalTemperature an estimate of the pseudo-critical temperature in K, which only guides the solver
 * @param residual the residual Helmholtz energy
 */
public record Mixture(
        double reducingTemperature, double reducingDensity, double criticalTemperature, Residual residual) {}
