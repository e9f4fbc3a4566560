package org.gasattest.candidates.internal.gross;

import static java.lang.StrictMath.cbrt;
import static java.lang.StrictMath.sqrt;

import org.gasattest.candidates.internal.compressibility.Quadratic;

/**
 * The equation z = 1 + B rho + C rho^2 for one gas at one temperature. Index 1 is the equivalent hydrocarbon, 2
 * nitrogen, 3 carbon dioxide, 4 hydrogen and 5 carbon monoxide.
 *
 * @param b in m3/kmol
 * @param c in m6/kmol2; NaN where the mixing rule has no value
 */
record Virial(double b, double c, double temperature) {
    /** In kJ/(kmol K). */
    static final double R = 8.31451;

    private static final int MOST_STEPS = 100;
    private static final double LAST_STEP = 1e-10;

    /** SGERG-88's own program gives up after 20 steps, unless it has met the pressure to 1e-5 bar. */
    private static final int EASY_SUBSTITUTIONS = 17;

    private static final double SUBSTITUTION_TOLERANCE = 1e-6;

    private static final Quadratic B11_H0 = new Quadratic(-0.425468, 2.865e-3, -4.62073e-6);
    /** GERG-91 mod. has 8.81514e-9 here. */
    private static final Quadratic B11_H1 = new Quadratic(8.77118e-4, -5.56281e-6, 8.8151e-9);

    private static final Quadratic B11_H2 = new Quadratic(-8.24747e-7, 4.31436e-9, -6.08319e-12);
    private static final Quadratic B14 = new Quadratic(-5.2128e-2, 2.7157e-4, -2.5e-7);
    private static final Quadratic B15 = new Quadratic(-6.8729e-2, -2.39381e-6, 5.18195e-7);
    private static final Quadratic B22 = new Quadratic(-0.1446, 7.4091e-4, -9.1195e-7);
    private static final Quadratic B23 = new Quadratic(-0.339693, 1.61176e-3, -2.04429e-6);
    private static final double B24 = 0.012;
    private static final Quadratic B33 = new Quadratic(-0.86834, 4.0376e-3, -5.1657e-6);
    private static final Quadratic B44 = new Quadratic(-1.10596e-3, 8.13385e-5, -9.8722e-8);
    private static final Quadratic B55 = new Quadratic(-0.13082, 6.0254e-4, -6.443e-7);
    private static final Quadratic C111_H0 = new Quadratic(-0.302488, 1.95861e-3, -3.16302e-6);
    private static final Quadratic C111_H1 = new Quadratic(6.46422e-4, -4.22876e-6, 6.88157e-9);
    private static final Quadratic C111_H2 = new Quadratic(-3.32805e-7, 2.2316e-9, -3.67713e-12);
    private static final Quadratic C115 = new Quadratic(7.36748e-3, -2.76578e-5, 3.43051e-8);
    private static final Quadratic C222 = new Quadratic(7.8498e-3, -3.9895e-5, 6.1187e-8);
    private static final Quadratic C223 = new Quadratic(5.52066e-3, -1.68609e-5, 1.57169e-8);
    private static final Quadratic C233 = new Quadratic(3.58783e-3, 8.06674e-6, -3.25798e-8);
    private static final Quadratic C333 = new Quadratic(2.0513e-3, 3.4888e-5, -8.3703e-8);
    private static final Quadratic C444 = new Quadratic(1.04711e-3, -3.64887e-6, 4.67095e-9);

    static Virial of(EquivalentGas gas, double temperature) {
        return new Virial(second(gas, temperature), third(gas, temperature), temperature);
    }

    static double second(EquivalentGas gas, double t) {
        double x1 = gas.hydrocarbon();
        double x2 = gas.nitrogen();
        double x3 = gas.carbonDioxide();
        double x4 = gas.hydrogen();
        double x5 = gas.carbonMonoxide();
        double h = gas.hydrocarbonHeat();
        double b11 = B11_H0.at(t) + B11_H1.at(t) * h + B11_H2.at(t) * h * h;
        double b22 = B22.at(t);
        double b33 = B33.at(t);
        return x1 * x1 * b11
                + x2 * x2 * b22
                + x3 * x3 * b33
                + x4 * x4 * B44.at(t)
                + x5 * x5 * B55.at(t)
                + x1 * x2 * (0.72 + 1.875e-5 * (320 - t) * (320 - t)) * (b11 + b22)
                - 1.73 * x1 * x3 * sqrt(b11 * b33)
                + 2 * (x1 * x4 * B14.at(t) + x1 * x5 * B15.at(t) + x2 * x3 * B23.at(t) + x2 * x4 * B24);
    }

    private static double third(EquivalentGas gas, double t) {
        double x1 = gas.hydrocarbon();
        double x2 = gas.nitrogen();
        double x3 = gas.carbonDioxide();
        double h = gas.hydrocarbonHeat();
        double c111 = C111_H0.at(t) + C111_H1.at(t) * h + C111_H2.at(t) * h * h;
        double c333 = C333.at(t);
        if (c111 < 0 || c333 < 0) {
            return Double.NaN;
        }
        double y1 = x1 * cbrt(c111);
        double y2 = x2 * cbrt(C222.at(t));
        double y3 = x3 * cbrt(c333);
        double y4 = gas.hydrogen() * cbrt(C444.at(t));
        return y1 * y1 * y1
                + y2 * y2 * y2
                + y3 * y3 * y3
                + y4 * y4 * y4
                + 3 * (0.92 + 0.0013 * (t - 270)) * y1 * y2 * (y1 + y2)
                + 2.76 * y1 * y3 * (y1 + y3)
                + 6.6 * y1 * y2 * y3
                + 3.6 * y1 * y1 * y4
                + 3 * (x2 * x3 * (x2 * C223.at(t) + x3 * C233.at(t)) + x1 * x1 * gas.carbonMonoxide() * C115.at(t));
    }

    /** In kmol/m3, at a pressure in MPa. */
    double idealDensity(double pressure) {
        return 1e3 * pressure / (R * temperature);
    }

    /** By Newton's method from the ideal gas. NaN if pressure stops rising with density before it gets so high. */
    double compressionFactor(double pressure) {
        double ideal = idealDensity(pressure);
        double turningPoint = 1 / (sqrt(b * b - 3 * c) - b);
        if (turningPoint > 0 && ideal >= turningPoint * z(turningPoint)) {
            return Double.NaN;
        }
        double density = ideal;
        for (int i = 0; i < MOST_STEPS && !Double.isNaN(density); i++) {
            double step = (ideal - density * z(density)) / (1 + density * (2 * b + 3 * c * density));
            density += step;
            if (Math.abs(step) <= LAST_STEP * density) {
                return z(density);
            }
        }
        return Double.NaN;
    }

    /** Whether v = (R T / p) z(v), started at R T / p + B as in SGERG-88's own program, soon meets the pressure. */
    boolean substitutionSettles(double pressure) {
        double ideal = idealDensity(pressure);
        double density = ideal / (1 + b * ideal);
        for (int i = 0; i < EASY_SUBSTITUTIONS; i++) {
            density = ideal / z(density);
            if (Math.abs(density * z(density) / ideal - 1) * pressure < SUBSTITUTION_TOLERANCE) {
                return true;
            }
        }
        return false;
    }

    private double z(double density) {
        return 1 + density * (b + c * density);
    }
}
