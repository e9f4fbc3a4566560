package org.gasattest.reference.internal.vnic;

/** Heat capacity of the ideal gas: formulas (11) to (13), summed over the components into one series in T / 100 K. */
final class IdealHeatCapacity {
    private static final double UNIT = 100;

    private final double[] alpha = new double[11];
    private final double[] beta = new double[6];

    /** For the fractions that {@link Lumping#fractions} gives. */
    IdealHeatCapacity(double[] x) {
        for (int i = 0; i < x.length; i++) {
            add(HeatCapacitySeries.TABLE_2.get(i), x[i]);
        }
    }

    private void add(HeatCapacitySeries series, double x) {
        double scale = UNIT / series.temperature();
        double weight = x;
        for (int j = 0; j < series.alpha().size(); j++) {
            alpha[j] += weight * series.alpha().get(j);
            weight *= scale;
        }
        weight = x;
        for (int j = 0; j < series.beta().size(); j++) {
            weight /= scale;
            beta[j] += weight * series.beta().get(j);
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
}
