package org.gasattest.reference.internal.gerg;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.gasattest.reference.internal.helmholtz.Roster;
import org.gasattest.reference.internal.text.PrintedTable;
import org.gasattest.reference.internal.text.PrintedTable.Row;

/** A reducing function of GERG-2008: a quadratic mean of one critical constant, skewed by beta and scaled by gamma. */
final class ReducingFunction {
    private static final List<Row> PARAMETERS = PrintedTable.rows(ReducingParameters.TABLE);

    private final double[] pure;
    private final double[][] betaSquared;
    private final double[][] cross;

    private ReducingFunction(String suffix, ToDoubleFunction<GergComponent> constant, DoubleBinaryOperator mean) {
        pure = GergComponent.ALL.stream().mapToDouble(constant).toArray();
        betaSquared = new double[pure.length][pure.length];
        cross = new double[pure.length][pure.length];
        for (int i = 0; i < pure.length; i++) {
            for (int j = i + 1; j < pure.length; j++) {
                betaSquared[i][j] = 1;
                cross[i][j] = 2 * mean.applyAsDouble(pure[i], pure[j]);
            }
        }
        for (Row row : PARAMETERS) {
            int i = Roster.indexOf(row.text("first"));
            int j = Roster.indexOf(row.text("second"));
            double beta = row.optional("beta_" + suffix).orElse(1);
            betaSquared[i][j] = beta * beta;
            cross[i][j] *= beta * row.optional("gamma_" + suffix).orElse(1);
        }
    }

    /** In K. */
    static ReducingFunction temperature() {
        return new ReducingFunction("T", GergComponent::criticalTemperature, (a, b) -> Math.sqrt(a * b));
    }

    /** In m3/kmol. */
    static ReducingFunction volume() {
        return new ReducingFunction("v", component -> 1 / component.criticalDensity(), ReducingFunction::meanVolume);
    }

    private static double meanVolume(double a, double b) {
        double size = (StrictMath.cbrt(a) + StrictMath.cbrt(b)) / 2;
        return size * size * size;
    }

    /** For mole fractions in the order of {@link Roster#COMPONENTS}. */
    double of(double[] x) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * x[i] * pure[i];
            for (int j = i + 1; j < x.length; j++) {
                double weight = x[i] * x[j];
                if (weight != 0) {
                    sum += weight * (x[i] + x[j]) / (betaSquared[i][j] * x[i] + x[j]) * cross[i][j];
                }
            }
        }
        return sum;
    }

    /**
     * The value Y, and its derivatives as if the mole fractions were independent.
     *
     * @param members ascending places in {@link Roster#COMPONENTS}, to which {@code x} and {@code gradient} belong
     */
    double withGradient(int[] members, double[] x, double[] gradient) {
        for (int i = 0; i < members.length; i++) {
            gradient[i] = 2 * x[i] * pure[members[i]];
        }
        double twice = 0;
        for (int i = 0; i < members.length; i++) {
            double[] betas = betaSquared[members[i]];
            double[] crosses = cross[members[i]];
            double own = gradient[i];
            for (int j = i + 1; j < members.length; j++) {
                double beta2 = betas[members[j]];
                double c = crosses[members[j]];
                double inverse = 1 / (beta2 * x[i] + x[j]);
                double g = (x[i] + x[j]) * inverse;
                double u = x[i] * x[j] * inverse;
                own += c * (x[j] * g + u * (1 - beta2 * g));
                gradient[j] += c * (x[i] * g + u * (1 - g));
            }
            gradient[i] = own;
            twice += x[i] * own;
        }
        // Euler's theorem: Y is homogeneous of degree 2.
        return twice / 2;
    }
}
