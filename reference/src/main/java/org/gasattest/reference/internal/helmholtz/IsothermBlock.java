package org.gasattest.reference.internal.helmholtz;

import java.util.Arrays;

/**
 * An {@link Isotherm} for each state of a block: the same operations in the same order, and so the same bits. The JIT
 * compiler vectorises only a short loop whose arrays share one index, hence the many small methods. Scratch space.
 */
final class IsothermBlock {
    /** Long enough to hide the scalar ends of each loop, short enough to stay in the processor's cache. */
    static final int SIZE = 512;

    private static final int HIGHEST_DECAY_POWER = 6;
    private static final double[] UNUSED = {};

    /** delta times the energy's derivative in delta, and delta squared times its second derivative. */
    final double[] a01 = new double[SIZE];

    final double[] a02 = new double[SIZE];

    private final double[][] powersOfTau = unused();
    private final double[][] polynomials = unused();
    private final double[][] powersOfDelta = new double[HIGHEST_DECAY_POWER + 1][SIZE];
    private final double[] p0 = new double[SIZE];
    private final double[] p1 = new double[SIZE];
    private final double[] p2 = new double[SIZE];
    private final double[] exponent = new double[SIZE];
    private final double[] e1 = new double[SIZE];
    private final double[] e2 = new double[SIZE];
    private final double[] factor = new double[SIZE];
    private final double[] series = new double[SIZE];

    private static double[][] unused() {
        double[][] rows = new double[Isotherm.CAPACITY][];
        Arrays.fill(rows, UNUSED);
        return rows;
    }

    /** Rows are made when an equation first needs them. */
    private static void provide(double[][] rows, int from, int count) {
        for (int row = from; row < from + count; row++) {
            if (rows[row].length == 0) {
                rows[row] = new double[SIZE];
            }
        }
    }

    /** Sets the temperatures, and gives the second virial coefficients. */
    void start(Residual residual, int count, double[] tau, double[] virial) {
        provide(powersOfTau, 0, residual.powers().tableSize());
        for (int group = 0; group < residual.degrees().length; group++) {
            provide(polynomials, Residual.slot(group, 1), residual.degrees()[group]);
        }
        residual.powers().tabulate(count, tau, powersOfTau);
        residual.collapse(count, powersOfTau, polynomials);
        residual.virial(count, polynomials, virial);
    }

    void moveTo(Residual residual, int count, double[] delta) {
        Arrays.fill(a01, 0, count, 0);
        Arrays.fill(a02, 0, count, 0);
        System.arraycopy(delta, 0, powersOfDelta[1], 0, count);
        for (int k = 2; k <= HIGHEST_DECAY_POWER; k++) {
            Loops.product(count, powersOfDelta[k], powersOfDelta[k - 1], delta);
        }
        for (int group = 0; group < residual.degrees().length; group++) {
            if (residual.degrees()[group] > 0) {
                evaluatePolynomial(count, Residual.slot(group, 1), residual.degrees()[group], delta);
                addGroup(count, residual.decays()[group], delta);
            }
        }
    }

    private void evaluatePolynomial(int count, int first, int degree, double[] delta) {
        int slot = first + degree - 1;
        if (degree >= 3) {
            startHorner(count, p0, p1, p2, delta, polynomials[slot], polynomials[slot - 1], polynomials[slot - 2]);
            slot -= 3;
        } else {
            System.arraycopy(polynomials[slot--], 0, p0, 0, count);
            Arrays.fill(p1, 0, count, 0);
            Arrays.fill(p2, 0, count, 0);
        }
        for (; slot > first; slot -= 2) {
            hornerTwice(count, p0, p1, p2, delta, polynomials[slot], polynomials[slot - 1]);
        }
        if (slot == first) {
            horner(count, p0, p1, p2, delta, polynomials[slot]);
        }
        secondDerivative(count, p2, p1, delta);
        firstDerivative(count, p0, p1, delta);
    }

    private void addGroup(int count, Decay decay, double[] delta) {
        if (decay.k() == 0 && !decay.isBell()) {
            Loops.addMultiple(count, a01, 1, p1);
            Loops.addMultiple(count, a02, 1, p2);
            return;
        }
        power(count, exponent, e1, e2, powersOfDelta[decay.k()], decay.k());
        if (decay.isBell()) {
            bell(count, exponent, delta, decay);
            bellDerivatives(count, e1, e2, delta, decay);
        }
        reduce(count, factor, series, exponent);
        expand(count, series);
        scale(count, factor, exponent);
        addFirst(count, a01, factor, series, p0, p1, e1);
        secondOfTerm(count, p2, p0, p1, e1, e2);
        Loops.addProduct(count, a02, 1, factor, p2);
    }

    /** The first two steps of Horner's scheme, without their products with 0. */
    private static void startHorner(
            int count, double[] q0, double[] q1, double[] q2, double[] delta, double[] c2, double[] c1, double[] c0) {
        for (int i = 0; i < count; i++) {
            double d = delta[i];
            double top = c2[i];
            double value = top * d + c1[i];
            q0[i] = value * d + c0[i];
            q1[i] = top * d + value;
            q2[i] = top;
        }
    }

    private static void hornerTwice(
            int count, double[] q0, double[] q1, double[] q2, double[] delta, double[] c1, double[] c0) {
        for (int i = 0; i < count; i++) {
            double d = delta[i];
            double second = q2[i] * d + q1[i];
            double first = q1[i] * d + q0[i];
            double value = q0[i] * d + c1[i];
            q0[i] = value * d + c0[i];
            q1[i] = first * d + value;
            q2[i] = second * d + first;
        }
    }

    private static void horner(int count, double[] q0, double[] q1, double[] q2, double[] delta, double[] coefficient) {
        for (int i = 0; i < count; i++) {
            double d = delta[i];
            double first = q1[i];
            double value = q0[i];
            q2[i] = q2[i] * d + first;
            q1[i] = first * d + value;
            q0[i] = value * d + coefficient[i];
        }
    }

    private static void secondDerivative(int count, double[] q2, double[] q1, double[] delta) {
        for (int i = 0; i < count; i++) {
            double d = delta[i];
            q2[i] = 2 * (d * d) * (q1[i] + d * q2[i]);
        }
    }

    private static void firstDerivative(int count, double[] q0, double[] q1, double[] delta) {
        for (int i = 0; i < count; i++) {
            double d = delta[i];
            double value = d * q0[i];
            q0[i] = value;
            q1[i] = value + d * d * q1[i];
        }
    }

    private static void power(int count, double[] exponent, double[] e1, double[] e2, double[] power, double k) {
        for (int i = 0; i < count; i++) {
            double first = k * power[i];
            exponent[i] = -power[i];
            e1[i] = first;
            e2[i] = (k - 1) * first;
        }
    }

    private static void bell(int count, double[] exponent, double[] delta, Decay decay) {
        for (int i = 0; i < count; i++) {
            exponent[i] -= decay.bell(delta[i]);
        }
    }

    private static void bellDerivatives(int count, double[] e1, double[] e2, double[] delta, Decay decay) {
        for (int i = 0; i < count; i++) {
            double d = delta[i];
            e1[i] += (2 * decay.eta() * (d - decay.epsilon()) + decay.beta()) * d;
            e2[i] += 2 * decay.eta() * (d * d);
        }
    }

    private static void reduce(int count, double[] steps, double[] remainder, double[] exponent) {
        for (int i = 0; i < count; i++) {
            double x = exponent[i];
            double whole = Exponential.steps(x);
            steps[i] = whole;
            remainder[i] = Exponential.remainder(x, whole);
        }
    }

    private static void expand(int count, double[] remainder) {
        for (int i = 0; i < count; i++) {
            remainder[i] = Exponential.series(remainder[i]);
        }
    }

    private static void scale(int count, double[] steps, double[] exponent) {
        for (int i = 0; i < count; i++) {
            steps[i] = Exponential.scale(exponent[i], steps[i]);
        }
    }

    /** Turns the scale into the whole exponential on the way. */
    private static void addFirst(
            int count, double[] a01, double[] scale, double[] series, double[] p0, double[] p1, double[] e1) {
        for (int i = 0; i < count; i++) {
            double factor = scale[i] + scale[i] * series[i];
            scale[i] = factor;
            a01[i] += factor * (p1[i] - e1[i] * p0[i]);
        }
    }

    private static void secondOfTerm(int count, double[] p2, double[] p0, double[] p1, double[] e1, double[] e2) {
        for (int i = 0; i < count; i++) {
            double first = e1[i];
            p2[i] = p2[i] - 2 * first * p1[i] + (first * first - e2[i]) * p0[i];
        }
    }
}
