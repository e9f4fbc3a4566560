package org.gasattest.reference.internal.helmholtz;

/**
 * exp(x) for the decays, to 5e-16 relative. Like {@code StrictMath.exp} it gives the same bits everywhere, being plain
 * arithmetic, but it has no division and no branch that depends on a density in range, and so is several times faster.
 */
public final class Exponential {
    private static final int STEPS_LOG2 = 6;
    private static final int STEPS = 1 << STEPS_LOG2;
    private static final int SIGNIFICAND_BITS = 52;
    private static final double NEGLIGIBLE_BELOW = -700;

    /** ln 2 in two parts. The first has so few bits that its product with a whole number of steps is exact. */
    private static final double LN2_HIGH = 0x1.62e42feep-1;

    private static final double LN2_LOW = 0x1.a39ef35793c76p-33;
    private static final double[] POWERS_OF_TWO = new double[STEPS];

    static {
        for (int i = 0; i < STEPS; i++) {
            POWERS_OF_TWO[i] = StrictMath.pow(2, (double) i / STEPS);
        }
    }

    private Exponential() {}

    /** For x up to 700; 0 below -700. */
    public static double of(double x) {
        if (x < NEGLIGIBLE_BELOW) {
            return 0;
        }
        double steps = steps(x);
        double scale = scale(x, steps);
        return scale + scale * series(remainder(x, steps));
    }

    /** The nearest whole number of steps of ln 2 / 64. */
    static double steps(double x) {
        return Math.rint(x * (STEPS / (LN2_HIGH + LN2_LOW)));
    }

    static double remainder(double x, double steps) {
        return (x - steps * (LN2_HIGH / STEPS)) - steps * (LN2_LOW / STEPS);
    }

    /** exp(r) - 1 for a remainder. */
    static double series(double r) {
        double r2 = r * r;
        return r + r2 * ((1.0 / 2 + r * (1.0 / 6)) + r2 * (1.0 / 24 + r * (1.0 / 120)));
    }

    /** The exponential of the steps: the one part that cannot be vectorised, since it reads a table. */
    static double scale(double x, double steps) {
        if (x < NEGLIGIBLE_BELOW) {
            return 0;
        }
        int whole = (int) steps;
        long exponent = (long) (whole >> STEPS_LOG2) + Double.MAX_EXPONENT;
        return POWERS_OF_TWO[whole & (STEPS - 1)] * Double.longBitsToDouble(exponent << SIGNIFICAND_BITS);
    }
}
