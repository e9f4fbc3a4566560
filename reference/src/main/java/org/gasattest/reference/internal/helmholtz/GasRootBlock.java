package org.gasattest.reference.internal.helmholtz;

import java.util.Arrays;
import org.gasattest.reference.internal.root.Bracket;
import org.gasattest.reference.internal.root.FirstGuess;

/**
 * The steps of {@link GasRoot#onRisingIsotherm} for a block of states at once, with the same result to the bit. Each
 * thread keeps one as scratch space.
 */
final class GasRootBlock {
    /** With fewer states than this, setting the loops up costs more than they save. */
    static final int LEAST_WORTHWHILE = 64;

    /** A step of the whole block costs about as much as solving one state in so many by itself. */
    private static final int STATES_PER_STRAGGLER = 12;

    private static final int MOST_STEPS = 8;
    private static final ThreadLocal<GasRootBlock> OF_THREAD = ThreadLocal.withInitial(GasRootBlock::new);

    /** The caller fills these two. */
    final double[] tau = new double[IsothermBlock.SIZE];

    final double[] ideal = new double[IsothermBlock.SIZE];

    private final IsothermBlock isotherms = new IsothermBlock();
    private final double[] delta = new double[IsothermBlock.SIZE];
    private final double[] low = new double[IsothermBlock.SIZE];
    private final double[] high = new double[IsothermBlock.SIZE];
    private final double[] step = new double[IsothermBlock.SIZE];
    private final double[] roots = new double[IsothermBlock.SIZE];
    private final int[] open = new int[IsothermBlock.SIZE];

    private GasRootBlock() {}

    static GasRootBlock ofThread() {
        return OF_THREAD.get();
    }

    /** The reduced densities, in an array that the next call overwrites. The few states that are slow are left NaN. */
    double[] solve(Residual residual, int count) {
        isotherms.start(residual, count, tau, delta);
        guess(count, delta, ideal);
        for (int i = 0; i < count; i++) {
            delta[i] = GasRoot.start(ideal[i], delta[i]);
            open[i] = i;
        }
        Arrays.fill(low, 0, count, 0);
        Arrays.fill(high, 0, count, GasRoot.MAX_REDUCED_DENSITY);
        Arrays.fill(roots, 0, count, Double.NaN);
        int left = count;
        for (int taken = 0; taken < MOST_STEPS && left * STATES_PER_STRAGGLER > count; taken++) {
            isotherms.moveTo(residual, count, delta);
            newton(count, step, isotherms.a01, isotherms.a02, delta, ideal);
            left = advance(left, isotherms.a01, isotherms.a02);
        }
        return roots;
    }

    /** Moves each open state on, and gives the number that stay open. */
    private int advance(int count, double[] excess, double[] slope) {
        int left = 0;
        for (int k = 0; k < count; k++) {
            int i = open[k];
            if (Bracket.isLast(step[i], delta[i], slope[i])) {
                roots[i] = delta[i] - step[i];
                continue;
            }
            if (excess[i] < 0 && slope[i] > 0) {
                low[i] = delta[i];
            } else {
                high[i] = delta[i];
            }
            delta[i] = Bracket.confine(delta[i] - Math.max(step[i], -GasRoot.LONGEST_STEP), low[i], high[i]);
            open[left++] = i;
        }
        return left;
    }

    /** Turns each virial coefficient into a guess. */
    private static void guess(int count, double[] virial, double[] ideal) {
        for (int i = 0; i < count; i++) {
            virial[i] = FirstGuess.reducedDensity(ideal[i], virial[i]);
        }
    }

    /** Gives the step, and turns the two sums into the excess and the slope. */
    private static void newton(int count, double[] step, double[] a01, double[] a02, double[] delta, double[] ideal) {
        for (int i = 0; i < count; i++) {
            double excess = delta[i] * (1 + a01[i]) - ideal[i];
            double slope = 1 + 2 * a01[i] + a02[i];
            a01[i] = excess;
            a02[i] = slope;
            step[i] = excess / slope;
        }
    }
}
