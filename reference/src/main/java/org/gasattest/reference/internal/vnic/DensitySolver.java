package org.gasattest.reference.internal.vnic;

import org.gasattest.reference.internal.root.Bracket;
import org.gasattest.reference.internal.root.FirstGuess;

/**
 * Solves equation (1) for the reduced density delta, to 1e-12 relative, without allocating.
 *
 * <p>It takes two Newton steps and a third with the slope of the second, with no test between them. That settles nearly
 * every state, and {@link ArraySolver} can repeat it on vectors. Any other state goes on inside a bracket. At a reduced
 * temperature of 1.05 or more every isotherm rises throughout that bracket, so a root in it is the gas root.
 */
final class DensitySolver {
    static final int NEWTON_STEPS = 2;

    /** A step on an old slope leaves an error of about its own size to the power 3/2, so less than 1e-12. */
    private static final double LAST_STEP = 2e-9;

    /** The standard allows 3, but no state in scope comes near 2.5, and beyond it a hot isotherm turns over. */
    static final double MAX_REDUCED_DENSITY = 2.5;

    /** Formula (6). */
    private static final DoubleSeries A1_WEIGHTS = DoubleSeries.of((k, l) -> k + 1);

    private final DoubleSeries a0;
    private final DoubleSeries a1;

    DensitySolver(DoubleSeries coefficients) {
        a0 = coefficients;
        a1 = coefficients.times(A1_WEIGHTS);
    }

    DoubleSeries coefficients() {
        return a0;
    }

    /** 1 + A1, which is d(delta z)/d(delta). */
    double slope(double delta, double tau) {
        return a1.onePlusSum(delta, tau);
    }

    /**
     * The reduced density, or NaN if there is no converged root in the bracket.
     *
     * @param tau 1 over the reduced temperature
     * @param ideal the reduced density of an ideal gas at this state
     */
    double solve(double tau, double ideal) {
        double b1 = a0.longRow(1, tau);
        double b2 = a0.longRow(2, tau);
        double b3 = a0.longRow(3, tau);
        double b4 = a0.longRow(4, tau);
        double b5 = a0.longRow(5, tau);
        double b6 = a0.longRow(6, tau);
        double b7 = a0.shortRow(7, tau);
        double b8 = a0.shortRow(8, tau);
        double b9 = a0.shortRow(9, tau);
        double b10 = a0.shortRow(10, tau);
        double delta = FirstGuess.reducedDensity(ideal, b1);
        double inverseSlope = 0;
        double step = 0;
        for (int i = 0; i <= NEWTON_STEPS; i++) {
            if (i < NEWTON_STEPS) {
                inverseSlope = 1
                        / Estrin.joinQuartics(
                                delta,
                                Estrin.quartic(delta, 2 * b1, 3 * b2, 4 * b3, 5 * b4, 6 * b5),
                                Estrin.quartic(delta, 7 * b6, 8 * b7, 9 * b8, 10 * b9, 11 * b10));
            }
            double z = Estrin.joinQuartics(
                    delta, Estrin.quartic(delta, b1, b2, b3, b4, b5), Estrin.quartic(delta, b6, b7, b8, b9, b10));
            step = (delta * z - ideal) * inverseSlope;
            delta -= step;
        }
        return isSettled(delta, step) ? delta : solveInBracket(tau, ideal, delta);
    }

    /** Whether the fixed steps were enough. */
    static boolean isSettled(double delta, double lastStep) {
        return Math.abs(lastStep) < LAST_STEP * delta && delta < MAX_REDUCED_DENSITY;
    }

    double solveInBracket(double tau, double ideal, double start) {
        double low = 0;
        double high = MAX_REDUCED_DENSITY;
        double delta = start;
        for (int i = 0; i < Bracket.MAX_STEPS; i++) {
            delta = Bracket.confine(delta, low, high);
            double excess = delta * a0.onePlusSum(delta, tau) - ideal;
            double slope = slope(delta, tau);
            double step = excess / slope;
            if (Bracket.isLast(step, delta, slope)) {
                return delta - step;
            }
            if (excess < 0) {
                low = delta;
            } else {
                high = delta;
            }
            delta -= step;
        }
        return Double.NaN;
    }
}
