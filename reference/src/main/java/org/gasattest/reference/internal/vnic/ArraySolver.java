package org.gasattest.reference.internal.vnic;

import org.gasattest.reference.internal.root.FirstGuess;

/**
 * The fixed steps of {@link DensitySolver} for a block of states: the same operations in the same order, as loops that
 * the JIT compiler turns into vector instructions. It does that only for a short loop body whose arrays share one
 * index, hence the many small methods. An instance is scratch space for one thread.
 */
final class ArraySolver {
    /** Long enough to hide the scalar ends of each loop, short enough to stay in the processor's cache. */
    static final int BLOCK = 512;

    private final DensitySolver solver;
    private final double[][] b;
    private final double[] tau;
    private final double[] ideal;
    private final double[] delta;
    private final double[] step;
    private final double[] low;
    private final double[] high;

    ArraySolver(DensitySolver solver, int size) {
        this.solver = solver;
        b = new double[DoubleSeries.ROWS][];
        for (int row = 0; row < b.length; row++) {
            b[row] = new double[size];
        }
        tau = new double[size];
        ideal = new double[size];
        delta = new double[size];
        step = new double[size];
        low = new double[size];
        high = new double[size];
    }

    /** Takes the fixed steps for {@code count} states, from index {@code from} of the arrays, in MPa and K. */
    void advance(Reduction reduction, double[] pressures, double[] temperatures, int from, int count) {
        System.arraycopy(pressures, from, ideal, 0, count);
        System.arraycopy(temperatures, from, tau, 0, count);
        reduce(count, reduction, tau, ideal);
        DoubleSeries c = solver.coefficients();
        for (int k = 1; k <= DoubleSeries.ROWS; k++) {
            if (k <= DoubleSeries.LAST_LONG_ROW) {
                longRow(count, b[k - 1], tau, c, k);
            } else {
                shortRow(count, b[k - 1], tau, c, k);
            }
        }
        guess(count, delta, ideal, b[0]);
        for (int i = 0; i < DensitySolver.FIXED_STEPS; i++) {
            quartic(count, low, delta, b, 0);
            quartic(count, high, delta, b, 5);
            excess(count, step, delta, low, high, ideal);
            weightedQuartic(count, low, delta, b, 0);
            weightedQuartic(count, high, delta, b, 5);
            takeStep(count, step, delta, low, high);
        }
    }

    /** What {@link DensitySolver#solve} gives for the state at this place in the block. */
    double reducedDensity(int i) {
        return solver.settle(tau[i], ideal[i], delta[i], step[i]);
    }

    private static void reduce(int count, Reduction reduction, double[] tau, double[] ideal) {
        for (int i = 0; i < count; i++) {
            double t = reduction.tau(tau[i]);
            tau[i] = t;
            ideal[i] = reduction.idealDensity(ideal[i], t);
        }
    }

    private static void longRow(int count, double[] out, double[] tau, DoubleSeries c, int k) {
        double c0 = c.coefficient(k, 0);
        double c1 = c.coefficient(k, 1);
        double c2 = c.coefficient(k, 2);
        double c3 = c.coefficient(k, 3);
        double c4 = c.coefficient(k, 4);
        double c5 = c.coefficient(k, 5);
        double c6 = c.coefficient(k, 6);
        double c7 = c.coefficient(k, 7);
        for (int i = 0; i < count; i++) {
            double t = tau[i];
            out[i] = Estrin.joinCubics(t, Estrin.cubic(t, c0, c1, c2, c3), Estrin.cubic(t, c4, c5, c6, c7));
        }
    }

    private static void shortRow(int count, double[] out, double[] tau, DoubleSeries c, int k) {
        double c0 = c.coefficient(k, 0);
        double c1 = c.coefficient(k, 1);
        double c2 = c.coefficient(k, 2);
        double c3 = c.coefficient(k, 3);
        for (int i = 0; i < count; i++) {
            out[i] = Estrin.cubic(tau[i], c0, c1, c2, c3);
        }
    }

    private static void guess(int count, double[] delta, double[] ideal, double[] virial) {
        for (int i = 0; i < count; i++) {
            delta[i] = FirstGuess.reducedDensity(ideal[i], virial[i]);
        }
    }

    private static void quartic(int count, double[] out, double[] delta, double[][] b, int first) {
        double[] b0 = b[first];
        double[] b1 = b[first + 1];
        double[] b2 = b[first + 2];
        double[] b3 = b[first + 3];
        double[] b4 = b[first + 4];
        for (int i = 0; i < count; i++) {
            out[i] = Estrin.quartic(delta[i], b0[i], b1[i], b2[i], b3[i], b4[i]);
        }
    }

    /** The factor of delta^k is weighted by k + 1, as in formula (6). */
    private static void weightedQuartic(int count, double[] out, double[] delta, double[][] b, int first) {
        double[] b0 = b[first];
        double[] b1 = b[first + 1];
        double[] b2 = b[first + 2];
        double[] b3 = b[first + 3];
        double[] b4 = b[first + 4];
        double w0 = first + 2;
        double w1 = w0 + 1;
        double w2 = w0 + 2;
        double w3 = w0 + 3;
        double w4 = w0 + 4;
        for (int i = 0; i < count; i++) {
            out[i] = Estrin.quartic(delta[i], w0 * b0[i], w1 * b1[i], w2 * b2[i], w3 * b3[i], w4 * b4[i]);
        }
    }

    private static void excess(int count, double[] out, double[] delta, double[] low, double[] high, double[] ideal) {
        for (int i = 0; i < count; i++) {
            out[i] = delta[i] * Estrin.joinQuartics(delta[i], low[i], high[i]) - ideal[i];
        }
    }

    /** Turns the excess in {@code step} into the step, and takes it. */
    private static void takeStep(int count, double[] step, double[] delta, double[] low, double[] high) {
        for (int i = 0; i < count; i++) {
            double current = delta[i];
            double next = step[i] / Estrin.joinQuartics(current, low[i], high[i]);
            step[i] = next;
            delta[i] = current - next;
        }
    }
}
