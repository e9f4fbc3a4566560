package org.gasattest.benchmarks.internal.plain;

import org.gasattest.reference.Composition;
import org.gasattest.reference.internal.substance.MixtureSums;
import org.gasattest.reference.internal.vnic.Coefficients;
import org.gasattest.reference.internal.vnic.HeatCapacitySeries;
import org.gasattest.reference.internal.vnic.Lumping;
import org.gasattest.reference.internal.vnic.PseudoCritical;

/**
 * The algorithm of Appendix A of GOST 30319.3-96: its first guess, Newton's method to 1e-6, and a power function for
 * each term. It gets every benefit of the doubt: the fast {@code Math.pow}, the mixing rules applied once, and none of
 * the sums that the listing forms and then throws away.
 */
public final class AppendixA {
    private static final double R = PseudoCritical.R;
    private static final int MAX_STEPS = 11;

    private final double[] x;
    private final PseudoCritical critical;
    private final double criticalPressure;
    private final double molarMass;
    private final double[][] c = new double[10][8];

    public AppendixA(Composition composition) {
        x = Lumping.fractions(composition);
        critical = PseudoCritical.of(x);
        criticalPressure = critical.pressure();
        molarMass = MixtureSums.of(composition).molarMass();
        for (int k = 1; k <= c.length; k++) {
            for (int l = 0; l < c[k - 1].length; l++) {
                c[k - 1][l] = Coefficients.at(k, l, critical.pitzerFactor());
            }
        }
    }

    /** In kg/m3, at a pressure in MPa and a temperature in K. */
    public double density(double p, double t) {
        return molarDensity(p, t) * molarMass;
    }

    private double molarDensity(double p, double t) {
        double reducedT = t / critical.temperature();
        double[] b = new double[c.length];
        for (int row = 0; row < c.length; row++) {
            for (int l = 0; l < c[row].length; l++) {
                b[row] += c[row][l] / Math.pow(reducedT, l);
            }
        }
        double rho = 9e3 * p / (R * t * (1.1 * p / criticalPressure + 0.7));
        for (int i = 0; i < MAX_STEPS; i++) {
            double a0 = 0;
            double a1 = 0;
            for (int k = 1; k <= b.length; k++) {
                double term = b[k - 1] * Math.pow(rho * critical.volume(), k);
                a0 += term;
                a1 += (k + 1) * term;
            }
            double step = (1e3 * p / (R * t) - (1 + a0) * rho) / (1 + a1);
            rho += step;
            if (Math.abs(step / rho) <= 1e-6) {
                break;
            }
        }
        return rho;
    }

    /** z, density, isentropic exponent, speed of sound and viscosity: formulas (1) to (18). */
    public double[] properties(double p, double t) {
        double rho = molarDensity(p, t);
        double reducedRho = rho * critical.volume();
        double reducedT = t / critical.temperature();
        double z = 1;
        double a1 = 0;
        double a2 = 0;
        double a3 = 0;
        for (int k = 1; k <= c.length; k++) {
            for (int l = 0; l < c[k - 1].length; l++) {
                double term = c[k - 1][l] * Math.pow(reducedRho, k) / Math.pow(reducedT, l);
                z += term;
                a1 += (k + 1) * term;
                a2 -= (l - 1) * term;
                a3 -= l * (l - 1) * term / k;
            }
        }
        double cv = idealIsobaric(t) - 1 + a3;
        double cp = cv + (1 + a2) * (1 + a2) / (1 + a1);
        double exponent = cp * (1 + a1) / (cv * z);
        double sound = Math.sqrt(1e3 * R * t * cp * (1 + a1) / (cv * molarMass));
        return new double[] {z, rho * molarMass, exponent, sound, viscosity(reducedRho, reducedT)};
    }

    private double idealIsobaric(double t) {
        double cp = 0;
        for (int i = 0; i < x.length; i++) {
            if (x[i] == 0) {
                continue;
            }
            HeatCapacitySeries series = HeatCapacitySeries.TABLE_2.get(i);
            double theta = t / series.temperature();
            for (int j = 0; j < series.alpha().size(); j++) {
                cp += x[i] * series.alpha().get(j) * Math.pow(theta, j);
            }
            for (int j = 1; j <= series.beta().size(); j++) {
                cp += x[i] * series.beta().get(j - 1) / Math.pow(theta, j);
            }
        }
        return cp;
    }

    private double viscosity(double rho, double t) {
        double omega = critical.pitzerFactor();
        double mu = 78.037
                + 3.85612 * omega
                - 29.0053 * Math.pow(omega, 2)
                - 156.728 / t
                + 145.519 / Math.pow(t, 2)
                - 51.1082 / Math.pow(t, 3)
                + 6.57895 * rho
                + (11.7452 - 95.7215 * Math.pow(omega, 2) / t) * Math.pow(rho, 2)
                + 17.1027 * Math.pow(rho, 3) * omega
                + 0.519623 / Math.pow(t, 2) * Math.pow(rho, 5);
        double xi = Math.pow(critical.temperature(), 1.0 / 6)
                / (Math.sqrt(molarMass) * Math.pow(criticalPressure, 2.0 / 3));
        return mu / (10 * xi);
    }
}
