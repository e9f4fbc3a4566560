package org.gasattest.reference.internal.root;

/**
 * A start for Newton's method: the virial series in pressure, plus terms fitted to the equation of GOST 30319.3-96. For
 * natural gas up to 12 MPa it is within 1 % at nine states in ten. It decides how fast a root is found, not which.
 */
public final class FirstGuess {
    private FirstGuess() {}

    /**
     * The reduced density.
     *
     * @param ideal the density of an ideal gas at this state, over the critical density
     * @param virial the second virial coefficient times the critical density
     */
    public static double reducedDensity(double ideal, double virial) {
        double u = virial * ideal;
        double u2 = u * u;
        double third = ideal * ideal * ((0.163 - 1.054 * u) + 2.489 * u2);
        double higher = u2 * ((6.249 * u - 0.271) + 6.124 * u2);
        return ideal / ((1 + u) + (third + higher));
    }
}
