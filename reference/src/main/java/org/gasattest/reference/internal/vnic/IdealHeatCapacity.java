package org.gasattest.reference.internal.vnic;

import java.util.List;

/** Heat capacity of the ideal gas: formulas (11) to (13), summed over the components into one series in T / 100 K. */
final class IdealHeatCapacity {
    private static final double UNIT = 100;

    /** Table 2 in the order of {@link MainComponent#ALL}. Where the table and the listing differ, the listing is right. */
    private static final List<Series> TABLE_2 = List.of(
            // methane
            new Series(
                    100,
                    new double[] {
                        146.696186,
                        -65.6744186,
                        20.2698132,
                        -4.20931845,
                        0.606743008,
                        -6.12623969e-2,
                        4.30969226e-3,
                        -2.06597572e-4,
                        6.4261581e-6,
                        -1.1680563e-7,
                        9.4095893e-10
                    },
                    new double[] {-209.233731, 206.925203, -135.704831, 56.4368924, -13.4496111, 1.39664152}),
            // ethane
            new Series(
                    100,
                    new double[] {68.120976, -30.634058, 9.5275029, -1.6947102, 0.17630585, -9.9545402e-3, 2.353643e-4},
                    new double[] {-87.407084, 78.481374, -44.865859, 14.654346, -2.0518393}),
            // propane
            new Series(
                    100,
                    new double[] {
                        -92.09726737,
                        30.70930782,
                        -4.924017995,
                        0.5045358836,
                        -3.140446759e-2,
                        1.076680079e-3,
                        -1.556890669e-5
                    },
                    new double[] {174.867128, -175.6054503, 88.74920732, -17.20610207}),
            // n-butane
            new Series(
                    100,
                    new double[] {
                        -209.6096482,
                        68.77783535,
                        -12.28650555,
                        1.413691547,
                        -0.1002920638,
                        3.985571861e-3,
                        -6.78646087e-5
                    },
                    new double[] {405.527285, -445.7015773, 274.366735, -86.43867287, 10.70428636}),
            // isobutane
            new Series(
                    300,
                    new double[] {-38.71419306, 47.11104578, -17.58225423, 4.183494309, -0.5520042474, 3.034658409e-2},
                    new double[] {21.7160145, -4.4926032}),
            // nitrogen
            new Series(
                    100,
                    new double[] {11.3129, -2.1596, 0.352761, -3.21705e-2, 1.6769e-3, -4.67965e-5, 5.42603e-7},
                    new double[] {-17.4654, 24.6205, -21.7731, 11.6418, -3.42122, 0.422296}),
            // carbon dioxide
            new Series(
                    300,
                    new double[] {
                        -0.9508041394,
                        7.008743711,
                        -3.50580167,
                        1.096778,
                        -0.2016835088,
                        1.971024237e-2,
                        -7.860765734e-4
                    },
                    new double[] {1.087462263, -7.976765747e-2, -2.837014896e-3, 1.479612229e-4}),
            // hydrogen sulfide
            new Series(
                    100,
                    new double[] {3.91355, -6.84851e-2, 5.64424e-2, -4.83745e-3, 1.71782e-4, -2.27537e-6},
                    new double[] {0, 0, 1.18658, -1.90747, 0.82852}));

    private final double[] alpha = new double[11];
    private final double[] beta = new double[6];

    /** For the fractions that {@link Lumping#fractions} gives. */
    IdealHeatCapacity(double[] x) {
        for (int i = 0; i < x.length; i++) {
            TABLE_2.get(i).addTo(alpha, beta, x[i]);
        }
    }

    /** c_v / R at a temperature in K. */
    double isochoric(double temperature) {
        double theta = temperature * (1 / UNIT);
        double inverse = UNIT / temperature;
        return horner(alpha, theta) + inverse * horner(beta, inverse) - 1;
    }

    private static double horner(double[] coefficients, double x) {
        double sum = 0;
        for (int j = coefficients.length - 1; j >= 0; j--) {
            sum = sum * x + coefficients[j];
        }
        return sum;
    }

    /** One component's T_n in K, alpha from j = 0 and beta from j = 1. */
    private static final class Series {
        private final double scale;
        private final double[] alpha;
        private final double[] beta;

        Series(double temperature, double[] alpha, double[] beta) {
            this.scale = UNIT / temperature;
            this.alpha = alpha;
            this.beta = beta;
        }

        void addTo(double[] alphaSum, double[] betaSum, double x) {
            double weight = x;
            for (int j = 0; j < alpha.length; j++) {
                alphaSum[j] += weight * alpha[j];
                weight *= scale;
            }
            weight = x;
            for (int j = 0; j < beta.length; j++) {
                weight /= scale;
                betaSum[j] += weight * beta[j];
            }
        }
    }
}
