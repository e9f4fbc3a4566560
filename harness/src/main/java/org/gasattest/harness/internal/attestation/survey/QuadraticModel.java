package org.gasattest.harness.internal.attestation.survey;

import java.util.Arrays;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;

/**
 * A least-squares quadratic of offsets from a centre, with one cross term: that of the last two coordinates, pressure
 * and temperature. The optimiser runs on this model and not on the subject, which can only be asked in batches.
 */
final class QuadraticModel {
    /** Keeps the normal equations solvable when a coordinate has not varied. */
    private static final double RIDGE = 1e-6;

    private static final int MOST_EVALUATIONS = 200;

    private final int dimensions;
    private final double[][] normal;
    private final double[] moments;

    QuadraticModel(int dimensions) {
        this.dimensions = dimensions;
        this.moments = new double[terms(new double[dimensions]).length];
        this.normal = new double[moments.length][moments.length];
        for (int i = 0; i < moments.length; i++) {
            normal[i][i] = RIDGE;
        }
    }

    private static double[] terms(double[] offset) {
        int n = offset.length;
        double[] terms = Arrays.copyOf(offset, 2 * n + 2);
        for (int i = 0; i < n; i++) {
            terms[n + i] = offset[i] * offset[i];
        }
        terms[2 * n] = offset[n - 2] * offset[n - 1];
        terms[2 * n + 1] = 1;
        return terms;
    }

    void add(double[] offset, double value) {
        double[] terms = terms(offset);
        for (int i = 0; i < terms.length; i++) {
            moments[i] += terms[i] * value;
            for (int j = 0; j < terms.length; j++) {
                normal[i][j] += terms[i] * terms[j];
            }
        }
    }

    private double[] coefficients() {
        return new QRDecomposition(MatrixUtils.createRealMatrix(normal))
                .getSolver()
                .solve(new ArrayRealVector(moments))
                .toArray();
    }

    /** The offset at which the model is highest. Each coordinate is a parabola of its own, but for the last two. */
    double[] peak(double[] lower, double[] upper) {
        double[] c = coefficients();
        int n = dimensions;
        double[] offset = new double[n];
        Arrays.setAll(offset, i -> highest(c[i], c[n + i], lower[i], upper[i]));
        int p = n - 2;
        int t = n - 1;
        double cross = c[2 * n];
        // The peak of the last two lies on an edge of pressure or of temperature, or where both slopes are zero.
        double level = (cross * c[t] - 2 * c[n + t] * c[p]) / (4 * c[n + p] * c[n + t] - cross * cross);
        double[] pressures = {
            lower[p],
            upper[p],
            highest(c[p] + cross * lower[t], c[n + p], lower[p], upper[p]),
            highest(c[p] + cross * upper[t], c[n + p], lower[p], upper[p]),
            level > lower[p] && level < upper[p] ? level : 0
        };
        Peak peak = new Peak(c, offset);
        for (double pressure : pressures) {
            offset[p] = pressure;
            offset[t] = highest(c[t] + cross * pressure, c[n + t], lower[t], upper[t]);
            peak.height(offset);
        }
        return peak.best;
    }

    /** Where {@code linear x + square x x} is highest. */
    private static double highest(double linear, double square, double lower, double upper) {
        if (square < 0) {
            return Math.max(lower, Math.min(upper, -linear / (2 * square)));
        }
        return linear + square * (lower + upper) > 0 ? upper : lower;
    }

    /** The same roughly, by Powell's BOBYQA, as test sets 1 and 2 have it. The bounds hold 0 and are at least 1 apart. */
    double[] peakBySearch(double[] lower, double[] upper) {
        Peak peak = new Peak(coefficients(), new double[dimensions]);
        try {
            return new BOBYQAOptimizer(2 * dimensions + 1, 0.4, 0.01)
                    .optimize(
                            new MaxEval(MOST_EVALUATIONS),
                            new ObjectiveFunction(peak::height),
                            GoalType.MAXIMIZE,
                            new SimpleBounds(lower, upper),
                            new InitialGuess(new double[dimensions]))
                    .getPoint();
        } catch (MathIllegalStateException stoppedEarly) {
            return peak.best;
        }
    }

    /** Evaluates the model and remembers the best offset, which the optimiser loses when it runs out of steps. */
    private static final class Peak {
        private final double[] coefficients;
        private double[] best;
        private double highest = Double.NEGATIVE_INFINITY;

        Peak(double[] coefficients, double[] start) {
            this.coefficients = coefficients;
            this.best = start;
        }

        double height(double[] offset) {
            double[] terms = terms(offset);
            double height = 0;
            for (int i = 0; i < terms.length; i++) {
                height += coefficients[i] * terms[i];
            }
            if (height > highest) {
                highest = height;
                best = offset.clone();
            }
            return height;
        }
    }
}
