package org.gasattest.reference.internal.vnic;

/**
 * Solves equation (1) for reduced density by Newton's method inside a bracket that starts as 0..3, the range of the
 * equation. A step that would leave the bracket is replaced by halving it.
 */
final class BracketedSolver {
    static final double MAX_REDUCED_DENSITY = 3;

    private static final double TOLERANCE = 1e-13;
    private static final int MAX_STEPS = 100;

    private BracketedSolver() {}

    /**
     * The reduced density to better than 1e-12 relative, or NaN if no stable root was found in the bracket.
     *
     * @param c the mixture's {@link Coefficients}
     * @param tau 1 over the reduced temperature
     * @param ideal the reduced density of an ideal gas at this state
     */
    static double solve(double[][] c, double tau, double ideal) {
        double low = 0;
        double high = MAX_REDUCED_DENSITY;
        double delta = Math.min(ideal, 1);
        for (int i = 0; i < MAX_STEPS; i++) {
            double z = 0;
            double slope = 0;
            for (int k = c.length; k >= 1; k--) {
                double b = Polynomials.at(c[k - 1], tau);
                z = (z + b) * delta;
                slope = (slope + (k + 1) * b) * delta;
            }
            double excess = delta * (1 + z) - ideal;
            double step = excess / (1 + slope);
            if (1 + slope > 0 && Math.abs(step) <= TOLERANCE * delta) {
                return delta - step;
            }
            if (excess < 0 && 1 + slope > 0) {
                low = delta;
            } else {
                high = delta;
            }
            delta -= step;
            if (!(delta > low && delta < high)) {
                delta = (low + high) / 2;
            }
        }
        return Double.NaN;
    }
}
