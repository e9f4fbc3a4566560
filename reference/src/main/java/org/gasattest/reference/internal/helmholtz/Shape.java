package org.gasattest.reference.internal.helmholtz;

/**
 * A term of the residual Helmholtz energy without its coefficient: tau^t delta^d times a decay.
 *
 * @param d from 1 to 9
 */
public record Shape(double t, int d, Decay decay) {}
