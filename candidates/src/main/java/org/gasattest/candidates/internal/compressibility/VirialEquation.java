package org.gasattest.candidates.internal.compressibility;

import static java.lang.Math.sqrt;
import static java.lang.StrictMath.cbrt;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.reference.internal.trace.Trace;

/**
 * Formulas (1) to (25) of GOST R 70927-2023, whose numbers the comments give. GERG-91 mod. is the same equation with
 * other constants. Index 1 is the equivalent hydrocarbon, 2 nitrogen and 3 carbon dioxide.
 */
record VirialEquation(Second second, Third third, NegativeRadicand negativeRadicand) {
    /** A coefficient of the equivalent hydrocarbon: quadratic in its heating value H, each factor quadratic in T. */
    record Hydrocarbon(Quadratic h0, Quadratic h1, Quadratic h2) {
        double at(double t, double h) {
            return h0.at(t) + h1.at(t) * h + h2.at(t) * h * h;
        }
    }

    /** The constants of B_m: (5) to (8), B* of (14) in powers of 320 - T, and the weight of the 1-3 term. */
    record Second(Hydrocarbon b1, Quadratic b2, Quadratic b23, Quadratic b3, Quadratic bStar, double weight13) {
        double bStar(double t) {
            return bStar.at(320 - t);
        }

        /** Formula (2), in m3/kmol. */
        double mixed(double t, double h, double x1, double x2, double x3) {
            double hydrocarbon = b1.at(t, h);
            double nitrogen = b2.at(t);
            double carbonDioxide = b3.at(t);
            return x1 * x1 * hydrocarbon
                    + x1 * x2 * bStar(t) * (hydrocarbon + nitrogen)
                    - weight13 * x1 * x3 * sqrt(hydrocarbon * carbonDioxide)
                    + x2 * x2 * nitrogen
                    + 2 * x2 * x3 * b23.at(t)
                    + x3 * x3 * carbonDioxide;
        }
    }

    /** The constants of C_m: (9) to (13), C* of (15) in powers of T - 270, and the weights of two cross terms. */
    record Third(
            Hydrocarbon c1,
            Quadratic c2,
            Quadratic c3,
            Quadratic c223,
            Quadratic c233,
            Quadratic cStar,
            double weight13,
            double weight123) {
        double cStar(double t) {
            return cStar.at(t - 270);
        }

        /** Formula (3), in m6/kmol2, with each x_i C_i^(1/3) taken once. */
        double mixed(double t, double h, double x1, double x2, double x3) {
            double r1 = x1 * cbrt(c1.at(t, h));
            double r2 = x2 * cbrt(c2.at(t));
            double r3 = x3 * cbrt(c3.at(t));
            return r1 * r1 * r1
                    + 3 * cStar(t) * (r1 * r1 * r2 + r1 * r2 * r2)
                    + weight13 * (r1 * r1 * r3 + r1 * r3 * r3)
                    + weight123 * r1 * r2 * r3
                    + r2 * r2 * r2
                    + 3 * x2 * x2 * x3 * c223.at(t)
                    + 3 * x2 * x3 * x3 * c233.at(t)
                    + r3 * r3 * r3;
        }
    }

    /** What to do where A0^2 - A1^3 is negative, which happens in heavy, cold gas. */
    enum NegativeRadicand {
        NO_VALUE,
        /** The note to formula (21). */
        TAKEN_AS_ZERO
    }

    DoubleFunction<DoubleUnaryOperator> compressionFactor(BulkGas gas) {
        return ofReducedCoefficients(gas, this::z);
    }

    /** Whether formula (21), as printed, takes the cube root of a negative number. */
    boolean hasNegativeCubeRoot(BulkGas gas, double pressure, double temperature) {
        DoubleBinaryOperator cubed = (b0, c0) -> a0(b0, c0) - squareRoot(a0(b0, c0), 1 + b0);
        return ofReducedCoefficients(gas, cubed).apply(temperature).applyAsDouble(pressure) < 0;
    }

    /** A function of B0 and C0, as one of temperature and then pressure. */
    private DoubleFunction<DoubleUnaryOperator> ofReducedCoefficients(BulkGas gas, DoubleBinaryOperator function) {
        double x2 = gas.nitrogen();
        double x3 = gas.carbonDioxide();
        double x1 = 1 - x2 - x3; // (4)
        double h = hydrocarbonHeat(hydrocarbonMass(gas, x1));
        return t -> {
            double bm = second.mixed(t, h, x1, x2, x3);
            double cm = third.mixed(t, h, x1, x2, x3);
            return pressure -> {
                double b = b(pressure, t);
                return function.applyAsDouble(b * bm, b * b * cm); // (23), (24)
            };
        };
    }

    /** Formula (17), in kg/kmol. */
    private static double hydrocarbonMass(BulkGas gas, double x1) {
        return (24.05525 * gas.standardCompressionFactor() * gas.standardDensity()
                        - 28.0135 * gas.nitrogen()
                        - 44.01 * gas.carbonDioxide())
                / x1;
    }

    /** Formula (16), in kJ/mol. */
    private static double hydrocarbonHeat(double molarMass) {
        return 128.64 + 47.479 * molarMass;
    }

    /** Formula (25), in kmol/m3. */
    private static double b(double pressure, double t) {
        return 1e3 * pressure / (2.7715 * t);
    }

    void trace(BulkGas gas, double pressure, double t, Trace trace) {
        double x2 = gas.nitrogen();
        double x3 = gas.carbonDioxide();
        double x1 = 1 - x2 - x3;
        double h = hydrocarbonHeat(hydrocarbonMass(gas, x1));
        double bm = second.mixed(t, h, x1, x2, x3);
        double cm = third.mixed(t, h, x1, x2, x3);
        double b = b(pressure, t);
        double a0 = a0(b * bm, b * b * cm);
        double a1 = 1 + b * bm;
        double a2 = a2(a0, a1);
        trace.add("z_c", gas.standardCompressionFactor())
                .add("x_e", x1)
                .add("M_e", hydrocarbonMass(gas, x1), "kg/kmol")
                .add("H_e", h, "kJ/mol")
                .add("B_1", second.b1.at(t, h), "m3/kmol")
                .add("B_2", second.b2.at(t), "m3/kmol")
                .add("B_23", second.b23.at(t), "m3/kmol")
                .add("B_3", second.b3.at(t), "m3/kmol")
                .add("B*", second.bStar(t))
                .add("B_m", bm, "m3/kmol")
                .add("C_1", third.c1.at(t, h), "m6/kmol2")
                .add("C_2", third.c2.at(t), "m6/kmol2")
                .add("C_3", third.c3.at(t), "m6/kmol2")
                .add("C_223", third.c223.at(t), "m6/kmol2")
                .add("C_233", third.c233.at(t), "m6/kmol2")
                .add("C*", third.cStar(t))
                .add("C_m", cm, "m6/kmol2")
                .add("b", b, "kmol/m3")
                .add("B_0", b * bm)
                .add("C_0", b * b * cm)
                .add("A_0", a0)
                .add("A_1", a1)
                // With the sign that (21) prints.
                .add("A_2", a0 > 0 ? a1 / a2 : a2);
    }

    private double z(double b0, double c0) {
        double a0 = a0(b0, c0);
        double a1 = 1 + b0; // (20)
        double a2 = a2(a0, a1);
        return (1 + a2 + a1 / a2) / 3; // (19)
    }

    /** Formula (21) with the sign that cannot cancel. The two signs give A2 and A1/A2, which (19) adds. */
    private double a2(double a0, double a1) {
        return cbrt(a0 + Math.copySign(squareRoot(a0, a1), a0));
    }

    /** Formula (22). */
    private static double a0(double b0, double c0) {
        return 1 + 1.5 * (b0 + c0);
    }

    private double squareRoot(double a0, double a1) {
        double radicand = a0 * a0 - a1 * a1 * a1;
        return sqrt(negativeRadicand == NegativeRadicand.TAKEN_AS_ZERO ? Math.max(radicand, 0) : radicand);
    }
}
