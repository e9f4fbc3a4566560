package org.gasattest.reference.internal.helmholtz;

/**
 * A {@link Residual} at one temperature, with its sums at the density last asked for. It is scratch space: each thread
 * keeps one, so that a state costs no allocation, and nothing in it outlasts a call of {@link #of}.
 */
final class Isotherm {
    /** Room for the powers and the polynomials of either equation. */
    private static final int CAPACITY = 256;

    private static final ThreadLocal<Isotherm> OF_THREAD = ThreadLocal.withInitial(Isotherm::new);

    private final double[] powersOfTau = new double[CAPACITY];
    private final double[] polynomials = new double[CAPACITY];
    private double a00;
    private double a01;
    private double a02;

    private Isotherm() {}

    static Isotherm of(Residual residual, double tau) {
        Isotherm isotherm = OF_THREAD.get();
        residual.powers().tabulate(tau, isotherm.powersOfTau);
        isotherm.differentiate(residual, 0);
        return isotherm;
    }

    /** From now on the sums are of tau^order times the energy's derivative of that order in tau. */
    void differentiate(Residual residual, int order) {
        residual.collapse(order, powersOfTau, polynomials);
    }

    double virial(Residual residual) {
        return residual.virial(polynomials);
    }

    void moveTo(Residual residual, double delta) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        for (int group = 0; group < residual.groups(); group++) {
            int degree = residual.degree(group);
            if (degree == 0) {
                continue;
            }
            // The polynomial P, then delta P' and delta^2 P''.
            double p0 = 0;
            double p1 = 0;
            double p2 = 0;
            double power = 1;
            double d = 0;
            for (int slot = Residual.slot(group, 1); slot <= Residual.slot(group, degree); slot++) {
                power *= delta;
                double term = polynomials[slot] * power;
                double weighted = term * (d + 1);
                p0 += term;
                p1 += weighted;
                p2 += weighted * d;
                d++;
            }
            // The same for the decay's exponent.
            Decay decay = residual.decay(group);
            double e = decay.power(delta);
            double e0 = decay.exponent(delta, e);
            double e1 = decay.k() * e + (2 * decay.eta() * (delta - decay.epsilon()) + decay.beta()) * delta;
            double e2 = decay.k() * (decay.k() - 1) * e + 2 * decay.eta() * delta * delta;
            double factor = StrictMath.exp(-e0);
            sum0 += factor * p0;
            sum1 += factor * (p1 - e1 * p0);
            sum2 += factor * (p2 - 2 * e1 * p1 + (e1 * e1 - e2) * p0);
        }
        a00 = sum0;
        a01 = sum1;
        a02 = sum2;
    }

    /** The sum of the terms. */
    double sum() {
        return a00;
    }

    /** delta times the sum's derivative in delta. */
    double firstDerivative() {
        return a01;
    }

    double z() {
        return 1 + a01;
    }

    /** d(delta z)/d(delta), which is positive where the fluid is mechanically stable. */
    double slope() {
        return 1 + 2 * a01 + a02;
    }
}
