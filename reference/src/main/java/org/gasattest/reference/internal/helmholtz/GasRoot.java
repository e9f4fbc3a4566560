package org.gasattest.reference.internal.helmholtz;

import org.gasattest.reference.internal.root.Bracket;
import org.gasattest.reference.internal.root.FirstGuess;

/**
 * Finds the gas root of an isotherm to 1e-12 relative: the density that is reached from zero with the pressure rising
 * all the way. A root beyond an unstable stretch belongs to a liquid, or to no fluid at all, and is never returned.
 */
final class GasRoot {
    /** Above this many times the pseudo-critical temperature an isotherm has no unstable stretch. */
    static final double SUPERCRITICAL = 1.15;

    static final double MAX_REDUCED_DENSITY = 4;
    private static final double GUESS_FITTED_UP_TO = 0.7;
    private static final double DENSE_START = 1.5;
    static final double LONGEST_STEP = 0.5;
    private static final double SHORTEST_STRIDE = 0.002;
    private static final double LONGEST_STRIDE = 0.1;

    /** A stride of this share of the slope cannot pass a zero of it, unless the slope changes at a rate of over 4. */
    private static final double STRIDE_PER_SLOPE = 0.25;

    private GasRoot() {}

    /**
     * The reduced density on an isotherm that rises throughout, or NaN if there is none.
     *
     * @param ideal the reduced density of an ideal gas at this state
     */
    static double onRisingIsotherm(Residual residual, Isotherm isotherm, double ideal) {
        double guess = FirstGuess.reducedDensity(ideal, isotherm.virial(residual));
        return inBracket(residual, isotherm, ideal, 0, MAX_REDUCED_DENSITY, start(ideal, guess));
    }

    /** The {@link FirstGuess}, where that can be trusted. */
    static double start(double ideal, double guess) {
        return Bracket.confine(ideal < GUESS_FITTED_UP_TO ? guess : Math.min(ideal, DENSE_START), 0, 2);
    }

    /** The same for any isotherm. It walks up from zero density, and gives NaN if it meets an unstable state first. */
    static double byWalking(Residual residual, Isotherm isotherm, double ideal) {
        double low = 0;
        double stride = LONGEST_STRIDE / Math.max(1, 8 * Math.abs(isotherm.virial(residual)));
        while (low < MAX_REDUCED_DENSITY) {
            double high = low + stride;
            isotherm.moveTo(residual, high);
            if (!(isotherm.slope() > 0)) {
                return Double.NaN;
            }
            if (high * isotherm.z() > ideal) {
                return inBracket(residual, isotherm, ideal, low, high, ideal / isotherm.z());
            }
            low = high;
            double allowed = Math.max(SHORTEST_STRIDE, STRIDE_PER_SLOPE * isotherm.slope() * Math.min(1, high));
            stride = Math.min(LONGEST_STRIDE, allowed);
        }
        return Double.NaN;
    }

    private static double inBracket(
            Residual residual, Isotherm isotherm, double ideal, double from, double to, double start) {
        double low = from;
        double high = to;
        double delta = start;
        for (int i = 0; i < Bracket.MAX_STEPS; i++) {
            delta = Bracket.confine(delta, low, high);
            isotherm.moveTo(residual, delta);
            double excess = delta * isotherm.z() - ideal;
            double slope = isotherm.slope();
            double step = excess / slope;
            if (Bracket.isLast(step, delta, slope)) {
                return delta - step;
            }
            if (excess < 0 && slope > 0) {
                low = delta;
            } else {
                high = delta;
            }
            delta -= Math.max(step, -LONGEST_STEP);
        }
        return Double.NaN;
    }
}
