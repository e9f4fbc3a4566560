package org.gasattest.reference.internal.vnic;

/** Horner's scheme. */
final class Polynomials {
    private Polynomials() {}

    /** The sum of {@code coefficients[j] x^j}. */
    static double at(double[] coefficients, double x) {
        double sum = 0;
        for (int j = coefficients.length - 1; j >= 0; j--) {
            sum = sum * x + coefficients[j];
        }
        return sum;
    }
}
