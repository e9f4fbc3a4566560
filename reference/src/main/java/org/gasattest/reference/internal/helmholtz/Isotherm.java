package org.gasattest.reference.internal.helmholtz;

/**
 * A {@link Residual} at one temperature, with its sums at the density last asked for. It is scratch space: each thread
 * keeps one, so that a state costs no allocation, and nothing in it outlasts a call of {@link #of}.
 */
final class Isotherm {
    /** Room for the powers and the polynomials of either equation. */
    static final int CAPACITY = 256;

    private static final ThreadLocal<Isotherm> OF_THREAD =
            ThreadLocal.withInitial(() -> new Isotherm(new double[CAPACITY], new double[CAPACITY]));

    private final double[] powersOfTau;
    private final double[] polynomials;
    private double a00;
    private double a01;
    private double a02;

    /** For a caller that keeps these arrays and collapses the terms itself. */
    Isotherm(double[] powersOfTau, double[] polynomials) {
        this.powersOfTau = powersOfTau;
        this.polynomials = polynomials;
    }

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
        moveTo(residual.decays(), residual.degrees(), delta);
    }

    void moveTo(Decay[] decays, int[] degrees, double delta) {
        a00 = 0;
        a01 = 0;
        a02 = 0;
        for (int group = 0; group < decays.length; group++) {
            if (degrees[group] > 0) {
                addGroup(Residual.slot(group, 1), degrees[group], decays[group], delta);
            }
        }
    }

    private void addGroup(int first, int degree, Decay decay, double delta) {
        // Horner's scheme for Q = P / delta, with its first derivative and half its second.
        double q0 = polynomials[first + degree - 1];
        double q1 = 0;
        double q2 = 0;
        for (int slot = first + degree - 2; slot >= first; slot--) {
            q2 = q2 * delta + q1;
            q1 = q1 * delta + q0;
            q0 = q0 * delta + polynomials[slot];
        }
        // The polynomial P, then delta P' and delta^2 P''; and the same for the decay's exponent.
        double delta2 = delta * delta;
        double p0 = delta * q0;
        double p1 = p0 + delta2 * q1;
        double p2 = 2 * delta2 * (q1 + delta * q2);
        double e0 = decay.power(delta);
        double e1 = decay.k() * e0;
        double e2 = (decay.k() - 1) * e1;
        if (decay.isBell()) {
            e0 += decay.bell(delta);
            e1 += (2 * decay.eta() * (delta - decay.epsilon()) + decay.beta()) * delta;
            e2 += 2 * decay.eta() * delta2;
        }
        double factor = e0 == 0 ? 1 : Exponential.of(-e0);
        a00 += factor * p0;
        a01 += factor * (p1 - e1 * p0);
        a02 += factor * (p2 - 2 * e1 * p1 + (e1 * e1 - e2) * p0);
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
