package org.gasattest.reference.internal.root;

/** The two rules of Newton's method inside a bracket, for an isotherm delta z(delta) = ideal. */
public final class Bracket {
    /** Halving alone would close any bracket in fewer steps than this. */
    public static final int MAX_STEPS = 100;

    /** The error after a Newton step is of the order of the step's square, so this leaves less than 1e-12. */
    public static final double LAST_STEP = 2e-7;

    private Bracket() {}

    /**
     * Whether a step is small enough to be the last. A flat isotherm converges more slowly and needs a smaller one; an
     * unstable one never converges.
     *
     * @param slope d(delta z)/d(delta), which is 1 for an ideal gas
     */
    public static boolean isLast(double step, double delta, double slope) {
        return Math.abs(step) < LAST_STEP * delta * Math.min(1, slope);
    }

    /** The proposed density if it is inside the bracket, and otherwise the middle of the bracket. */
    public static double confine(double proposed, double low, double high) {
        return proposed > low && proposed < high ? proposed : (low + high) / 2;
    }
}
