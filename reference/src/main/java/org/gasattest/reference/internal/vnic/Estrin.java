package org.gasattest.reference.internal.vnic;

/**
 * The short polynomials that equation (1) is built from, by Estrin's scheme. The solver for one state and the solver
 * for arrays both call these and nothing else, which is why they agree to the bit. None uses fused multiply-add, which
 * is very slow where the processor lacks it.
 */
final class Estrin {
    private Estrin() {}

    static double cubic(double x, double c0, double c1, double c2, double c3) {
        return (c0 + c1 * x) + (x * x) * (c2 + c3 * x);
    }

    static double quartic(double x, double c0, double c1, double c2, double c3, double c4) {
        double x2 = x * x;
        return (c0 + c1 * x) + x2 * ((c2 + c3 * x) + x2 * c4);
    }

    /** {@code low + x^4 high}. */
    static double joinCubics(double x, double low, double high) {
        double x2 = x * x;
        return low + (x2 * x2) * high;
    }

    /** {@code 1 + x low + x^6 high}. */
    static double joinQuartics(double x, double low, double high) {
        double x3 = x * x * x;
        return (1 + x * low) + (x3 * x3) * high;
    }
}
