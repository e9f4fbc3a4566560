package org.gasattest.reference.internal.vnic;

import org.gasattest.reference.internal.root.FirstGuess;

/**
 * The fixed steps of {@link DensitySolver} for a block of states: the same operations in the same order, as loops that
 * the JIT compiler turns into vector instructions. It does that only for a short loop body whose arrays share one
 * index, hence the many small methods. Each thread keeps one instance as scratch space.
 */
final class ArraySolver {
    /** Long enough to hide the scalar ends of each loop, short enough to stay in the processor's cache. */
    static final int BLOCK = 512;

    private static final ThreadLocal<ArraySolver> OF_THREAD = ThreadLocal.withInitial(ArraySolver::new);

    private final double[][] b = new double[DoubleSeries.ROWS][BLOCK];
    private final double[][] weighted = new double[DoubleSeries.ROWS][BLOCK];
    private final double[] tau = new double[BLOCK];
    private final double[] ideal = new double[BLOCK];
    private final double[] delta = new double[BLOCK];
    private final double[] step = new double[BLOCK];
    private final double[] inverseSlope = new double[BLOCK];
    private final double[] low = new double[BLOCK];
    private final double[] high = new double[BLOCK];

    private ArraySolver() {}

    /**
     * What {@link DensitySolver#solve} gives for up to {@link #BLOCK} states, from index {@code from} of the arrays. The
     * result starts at index 0 of an array that this thread's next call overwrites.
     */
    static double[] solve(
            DensitySolver solver, Reduction reduction, double[] pressures, double[] temperatures, int from, int count) {
        ArraySolver block = OF_THREAD.get();
        System.arraycopy(pressures, from, block.ideal, 0, count);
        System.arraycopy(temperatures, from, block.tau, 0, count);
        reduce(count, reduction, block.tau, block.ideal);
        block.collapse(solver.coefficients(), count);
        block.takeFixedSteps(count);
        block.settle(solver, count);
        return block.delta;
    }

    private void collapse(DoubleSeries c, int count) {
        for (int k = 1; k <= DoubleSeries.ROWS; k++) {
            cubic(count, b[k - 1], tau, c, k, 0);
            if (k <= DoubleSeries.LAST_LONG_ROW) {
                cubic(count, high, tau, c, k, 4);
                joinCubics(count, b[k - 1], tau, high);
            }
            scale(count, weighted[k - 1], b[k - 1], k + 1);
        }
    }

    private void takeFixedSteps(int count) {
        guess(count, delta, ideal, b[0]);
        for (int i = 0; i < DensitySolver.NEWTON_STEPS; i++) {
            quartic(count, low, delta, weighted, 0);
            quartic(count, high, delta, weighted, 5);
            invertSlope(count, inverseSlope, delta, low, high);
            takeStep(count);
        }
        takeStep(count);
    }

    private void takeStep(int count) {
        quartic(count, low, delta, b, 0);
        quartic(count, high, delta, b, 5);
        excess(count, step, delta, low, high, ideal);
        move(count, step, delta, inverseSlope);
    }

    private void settle(DensitySolver solver, int count) {
        for (int i = unsettled(0, count); i < count; i = unsettled(i + 1, count)) {
            delta[i] = solver.solveInBracket(tau[i], ideal[i], delta[i]);
        }
    }

    /** The next state that needs more steps, or {@code count}. A loop with no call in it runs much faster. */
    private int unsettled(int from, int count) {
        for (int i = from; i < count; i++) {
            if (!DensitySolver.isSettled(delta[i], step[i])) {
                return i;
            }
        }
        return count;
    }

    private static void scale(int count, double[] out, double[] values, double factor) {
        for (int i = 0; i < count; i++) {
            out[i] = factor * values[i];
        }
    }

    private static void reduce(int count, Reduction reduction, double[] tau, double[] ideal) {
        for (int i = 0; i < count; i++) {
            double t = reduction.tau(tau[i]);
            tau[i] = t;
            ideal[i] = reduction.idealDensity(ideal[i], t);
        }
    }

    private static void cubic(int count, double[] out, double[] tau, DoubleSeries c, int k, int firstL) {
        double c0 = c.coefficient(k, firstL);
        double c1 = c.coefficient(k, firstL + 1);
        double c2 = c.coefficient(k, firstL + 2);
        double c3 = c.coefficient(k, firstL + 3);
        for (int i = 0; i < count; i++) {
            out[i] = Estrin.cubic(tau[i], c0, c1, c2, c3);
        }
    }

    private static void joinCubics(int count, double[] low, double[] tau, double[] high) {
        for (int i = 0; i < count; i++) {
            low[i] = Estrin.joinCubics(tau[i], low[i], high[i]);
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

    private static void excess(int count, double[] out, double[] delta, double[] low, double[] high, double[] ideal) {
        for (int i = 0; i < count; i++) {
            out[i] = delta[i] * Estrin.joinQuartics(delta[i], low[i], high[i]) - ideal[i];
        }
    }

    private static void invertSlope(int count, double[] out, double[] delta, double[] low, double[] high) {
        for (int i = 0; i < count; i++) {
            out[i] = 1 / Estrin.joinQuartics(delta[i], low[i], high[i]);
        }
    }

    /** Turns the excess in {@code step} into the step, and takes it. */
    private static void move(int count, double[] step, double[] delta, double[] inverseSlope) {
        for (int i = 0; i < count; i++) {
            double next = step[i] * inverseSlope[i];
            step[i] = next;
            delta[i] -= next;
        }
    }
}
