package org.gasattest.harness.internal.attestation.testset;

import static java.lang.Math.abs;
import static java.lang.Math.cbrt;
import static java.lang.Math.sqrt;
import static org.gasattest.harness.internal.attestation.testset.FaithfulPrograms.require;

import java.util.List;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.ExtraInput;
import org.gasattest.reference.Gas;

/** z by SGERG-88 and AGA8 GROSS as public programs find it, with the limits in their own units. */
final class GrossPrograms {

    private static final double R = 8.31451;
    private static final double MPA_IN_PSI = 0.006894757293168;

    private GrossPrograms() {}

    /** Mole fractions of the equivalent hydrocarbon, N2, CO2, H2 and CO, and the hydrocarbon's heat in kJ/mol. */
    private record Split(double x1, double x2, double x3, double x4, double x5, double h) {

        static Split of(double heat, double mass, double x3, double x4, double x5) {
            double own = heat - 285.83 * x4 - 282.98 * x5;
            double rest = 1 - x3 - x4 - x5;
            double x1 =
                    (mass - 0.021062199 * own - 28.0135 * rest - 44.01 * x3 - 2.0159 * x4 - 28.01 * x5) / -30.722828;
            return new Split(x1, rest - x1, x3, x4, x5, own / x1);
        }

        double b(double t) {
            double b11 = in(t, -0.425468, 2.865e-3, -4.62073e-6)
                    + h * in(t, 8.77118e-4, -5.56281e-6, 8.8151e-9)
                    + h * h * in(t, -8.24747e-7, 4.31436e-9, -6.08319e-12);
            double b22 = in(t, -0.1446, 7.4091e-4, -9.1195e-7);
            double b33 = in(t, -0.86834, 4.0376e-3, -5.1657e-6);
            return x1
                            * (x1 * b11
                                    + x2 * (0.72 + 1.875e-5 * (320 - t) * (320 - t)) * (b11 + b22)
                                    - 1.73 * x3 * sqrt(b11 * b33))
                    + 2
                            * x1
                            * (x4 * in(t, -5.2128e-2, 2.7157e-4, -2.5e-7)
                                    + x5 * in(t, -6.8729e-2, -2.39381e-6, 5.18195e-7))
                    + x2 * (x2 * b22 + 2 * x3 * in(t, -0.339693, 1.61176e-3, -2.04429e-6) + 0.024 * x4)
                    + x3 * x3 * b33
                    + x4 * x4 * in(t, -1.10596e-3, 8.13385e-5, -9.8722e-8)
                    + x5 * x5 * in(t, -0.13082, 6.0254e-4, -6.443e-7);
        }

        double c(double t) {
            double y1 = x1
                    * Math.pow(
                            in(t, -0.302488, 1.95861e-3, -3.16302e-6)
                                    + h * in(t, 6.46422e-4, -4.22876e-6, 6.88157e-9)
                                    + h * h * in(t, -3.32805e-7, 2.2316e-9, -3.67713e-12),
                            1.0 / 3);
            double y2 = x2 * cbrt(in(t, 7.8498e-3, -3.9895e-5, 6.1187e-8));
            double y3 = x3 * cbrt(in(t, 2.0513e-3, 3.4888e-5, -8.3703e-8));
            return y1 * y1 * (y1 + 3.6 * x4 * cbrt(in(t, 1.04711e-3, -3.64887e-6, 4.67095e-9)))
                    + y2 * y2 * y2
                    + y3 * y3 * y3
                    + x4 * x4 * x4 * in(t, 1.04711e-3, -3.64887e-6, 4.67095e-9)
                    + y1 * (3 * (0.92 + 0.0013 * (t - 270)) * y2 * (y1 + y2) + 2.76 * y3 * (y1 + y3) + 6.6 * y2 * y3)
                    + 3
                            * x2
                            * x3
                            * (x2 * in(t, 5.52066e-3, -1.68609e-5, 1.57169e-8)
                                    + x3 * in(t, 3.58783e-3, 8.06674e-6, -3.25798e-8))
                    + 3 * x1 * x1 * x5 * in(t, 7.36748e-3, -2.76578e-5, 3.43051e-8);
        }
    }

    private static double in(double t, double a, double b, double c) {
        return a + t * (b + t * c);
    }

    private static List<ExtraInput> inputs(String id, Gas gas) {
        return BuiltInMethods.byId(id).extraInputs(gas.composition().orElseThrow());
    }

    static double sgerg(Gas gas, double p, double t) {
        double hs = inputs("sgerg-88", gas).get(0).value();
        double d = inputs("sgerg-88", gas).get(1).value();
        double x3 = gas.carbonDioxide();
        double x4 = gas.hydrogen();
        require(10 * p, 0, 120);
        require(t - 273.15, -23, 65);
        require(hs, 20, 48);
        require(d, Math.max(0.55, 0.55 + 0.97 * x3 - 0.45 * x4), 0.9);
        require(x3, 0, 0.3);
        require(x4, 0, 0.1);
        double volume = 22.414097 - 0.065;
        Split split = null;
        for (int i = 0; i < 3; i++) {
            split = Split.of(hs * volume, 1.292923 * d * volume, x3, x4, 0.0964 * x4);
            volume = 22.414097 + split.b(273.15);
        }
        require(split.x2, -0.01, Math.min(0.5, 0.5 - x3));
        require(d, 0.55 + 0.4 * split.x2 + 0.97 * x3 - 0.45 * x4, 0.9);
        double b = split.b(t);
        double c = split.c(t);
        double ideal = R * t / (1e3 * p);
        double v = ideal + b;
        for (int step = 0; step < 20; step++) {
            v = ideal * (1 + b / v + c / (v * v));
            double z = 1 + b / v + c / (v * v);
            if (abs(R * t / (100 * v) * z - 10 * p) < 1e-5) {
                return z;
            }
        }
        return Double.NaN;
    }

    static double gross(int method, Gas gas, double p, double t) {
        List<ExtraInput> inputs = inputs("aga8-gross-1", gas);
        double d = inputs.get(1).value();
        double x3 = gas.carbonDioxide();
        require(p / MPA_IN_PSI, 0, 1200);
        require(1.8 * t - 459.67, 32, 130);
        require(d, 0.554, 0.87);
        require(100 * x3, 0, 30);
        double base = (60 + 459.67) / 1.8;
        double n = 1e3 * 14.73 * MPA_IN_PSI / (R * base);
        double to25 = 1 + 1.027e-4 * (base - 298.15);
        double zd = 1;
        Split split = null;
        for (int i = 0; i < 4; i++) {
            double mass = 28.9625 * d * zd / (1 + n * in(base, -0.12527, 5.91e-4, -6.62e-7));
            double x1 = 1 - gas.nitrogen() - x3;
            split = method == 1
                    ? Split.of(inputs.get(0).value() * zd / n * to25, mass, x3, 0, 0)
                    : new Split(
                            x1,
                            gas.nitrogen(),
                            x3,
                            0,
                            0,
                            ((mass - 28.0135 * gas.nitrogen() - 44.01 * x3) / x1 + 2.709328) / 0.021062199);
            zd = 1 + n * split.b(base);
        }
        require(split.x2, 0, 0.5);
        // The International Table Btu, and that of 59 F.
        for (double joules : new double[] {1055.056, 1054.80}) {
            require(split.x1 * split.h / to25 * n / zd * 1e6 * Math.pow(0.3048, 3) / joules, 475, 1210);
        }
        double b = split.b(t);
        double c = split.c(t);
        return FaithfulPrograms.byLogarithms(1e3 * p / (R * t), rho ->
                new double[] {1 + rho * (b + c * rho), 1 + rho * (2 * b + 3 * c * rho)});
    }
}
