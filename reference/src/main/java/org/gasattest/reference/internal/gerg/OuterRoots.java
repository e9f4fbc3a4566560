package org.gasattest.reference.internal.gerg;

import org.gasattest.reference.internal.helmholtz.SeparateTerms;
import org.gasattest.reference.internal.root.Bracket;

/**
 * The two outer roots of an isotherm delta z(delta) = ideal. Between its spinodals GERG-2008 has a false rising branch
 * with a far lower Gibbs energy, so each root is approached from outside, in steps too short to leap an unstable stretch.
 */
final class OuterRoots {
    /** Below this tau an isotherm rises throughout. Methane with hydrogen is the first not to, near 0.97. */
    static final double ONE_ROOT_BELOW = 0.93;

    private static final double DENSEST = 6;
    private static final double SHORT_STEP = 0.1;
    private static final double LONG_STEP = 0.3;
    private static final double LONG_STEPS_ABOVE = 2.4;

    /** tau plus this is denser than any of the saturated liquids, and so is {@link #DENSEST_START}. */
    private static final double START_ABOVE_TAU = 1.3;

    private static final double DENSEST_START = 3.6;

    private static final int MOST_STEPS_NEARBY = 5;

    private OuterRoots() {}

    /** The root of an isotherm that rises throughout. */
    static double only(SeparateTerms isotherm, double ideal) {
        return inBracket(isotherm, ideal, 0, DENSEST, Math.min(ideal, 1.5));
    }

    /** The root within a short step of one that a very similar isotherm had, and so on the same branch, or NaN. */
    static double near(SeparateTerms isotherm, double ideal, double start) {
        double delta = start;
        for (int i = 0; i < MOST_STEPS_NEARBY && Math.abs(delta - start) < SHORT_STEP * Math.min(2, 4 * start); i++) {
            isotherm.moveTo(delta);
            double step = (delta * isotherm.z() - ideal) / isotherm.slope();
            if (!(isotherm.slope() > 0)) {
                break;
            }
            if (Bracket.isLast(step, delta, isotherm.slope())) {
                return delta - step;
            }
            delta -= step;
        }
        return Double.NaN;
    }

    /** The root that is reached from zero density with the pressure rising all the way, or NaN. */
    static double gas(SeparateTerms isotherm, double ideal, double tau) {
        // The colder the isotherm, the sooner it turns over.
        double delta = Math.min(ideal, SHORT_STEP / Math.max(1, tau * tau * tau));
        double low = 0;
        for (int i = 0; i < Bracket.MAX_STEPS; i++) {
            isotherm.moveTo(delta);
            double slope = isotherm.slope();
            double step = (ideal - delta * isotherm.z()) / slope;
            if (!(slope > 0)) {
                break;
            }
            if (Bracket.isLast(step, delta, slope)) {
                return delta + step;
            }
            if (step < 0) {
                return inBracket(isotherm, ideal, low, delta, delta + step);
            }
            low = delta;
            delta += Math.min(step, SHORT_STEP);
        }
        return Double.NaN;
    }

    /** The root that is reached from a dense liquid with the pressure falling all the way, or NaN. */
    static double liquid(SeparateTerms isotherm, double ideal, double tau) {
        double delta = Math.min(DENSEST_START, tau + START_ABOVE_TAU);
        double high = Double.NaN;
        for (int i = 0; i < Bracket.MAX_STEPS && delta < DENSEST; i++) {
            isotherm.moveTo(delta);
            double slope = isotherm.slope();
            double excess = delta * isotherm.z() - ideal;
            double step = excess / slope;
            if (Bracket.isLast(step, delta, slope)) {
                return delta - step;
            }
            if (excess < 0 && Double.isNaN(high)) {
                delta += LONG_STEP;
            } else if (!(slope > 0)) {
                break;
            } else if (excess < 0) {
                return inBracket(isotherm, ideal, delta, high, delta - step);
            } else {
                high = delta;
                delta -= Math.min(step, delta > LONG_STEPS_ABOVE ? LONG_STEP : Math.min(SHORT_STEP, delta / 2));
            }
        }
        return Double.NaN;
    }

    private static double inBracket(SeparateTerms isotherm, double ideal, double from, double to, double start) {
        double low = from;
        double high = to;
        double delta = start;
        for (int i = 0; i < Bracket.MAX_STEPS; i++) {
            delta = Bracket.confine(delta, low, high);
            isotherm.moveTo(delta);
            double excess = delta * isotherm.z() - ideal;
            double step = excess / isotherm.slope();
            if (Bracket.isLast(step, delta, isotherm.slope())) {
                return delta - step;
            }
            if (excess < 0) {
                low = delta;
            } else {
                high = delta;
            }
            delta -= Math.max(step, -2 * LONG_STEP);
        }
        return Double.NaN;
    }
}
