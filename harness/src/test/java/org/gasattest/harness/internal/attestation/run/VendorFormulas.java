package org.gasattest.harness.internal.attestation.run;

import static java.lang.Math.cbrt;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;

/** NX19 and GERG-91 as a vendor might write them, apart from the product's code, each with one slip to choose. */
public record VendorFormulas(Slip slip) {
    /** The slips of public implementations. */
    public enum Slip {
        NONE,
        NX19_DROPS_D1,
        NX19_DROPS_D2,
        NX19_DROPS_D3,
        NX19_DROPS_D4,
        NX19_DROPS_D6,
        NX19_INTEGER_EXPONENT,
        /** No slip: formula (21) as printed, which cancels where its radicand changes sign. */
        GERG_AS_PRINTED,
        GERG_POW_GIVES_NAN,
        GERG_POW_GIVES_K_OF_1,
        GERG_B23_WRONG_PAIR,
        GERG_B13_WRONG_PAIR,
        GERG_C223_AND_C233_SWAPPED,
        GERG_INTEGER_EXPONENT
    }

    public double nx19(Property property, Gas gas, double p, double t) {
        double rc = gas.standardDensity().orElseThrow();
        double pa =
                0.6714 * p / (2.9585 * (1.608 - 0.05994 * rc + gas.carbonDioxide() - 0.392 * gas.nitrogen())) + 0.0147;
        double ta =
                0.71892 * t / (88.25 * (0.9915 + 1.759 * rc - gas.carbonDioxide() - 1.681 * gas.nitrogen())) + 0.0007;
        double th1 = pow(ta, 5) / (ta * ta * (6.60756 * ta - 4.42646) + 3.22706);
        double th0 = (ta * ta * (1.77218 - 0.8879 * ta) + 0.305131) * th1 / pow(ta, 4);
        double b1 = 2 * th1 / 3 - th0 * th0;
        double b0 = th0 * (th1 - th0 * th0) + 0.1 * th1 * pa * (correction(pa, ta - 1.09) - 1);
        double b2 = pow(b0 + sqrt(b0 * b0 + pow(b1, 3)), slip == Slip.NX19_INTEGER_EXPONENT ? 0 : 1.0 / 3);
        return fromZ(property, gas, p, t, pow(1 + 0.00132 / pow(ta, 3.25), 2) * pa / 10 / (b1 / b2 - b2 + th0));
    }

    private double correction(double pa, double d) {
        double g = 0.00075 * pow(pa, 2.3);
        if (d >= 0) {
            return g * exp(-20 * d) + 0.0011 * sqrt(d) * pow(pa * (2.17 - pa + 1.4 * sqrt(d)), 2);
        }
        if (pa < 1.3) {
            return g * (2 - exp(20 * d)) + 1.317 * pa * (1.69 - pa * pa) * pow(d, 4);
        }
        double sum = unless(Slip.NX19_DROPS_D1, 0.03249 * d)
                + unless(Slip.NX19_DROPS_D2, 2.0167 * d * d)
                + unless(Slip.NX19_DROPS_D3, 18.028 * pow(d, 3))
                + unless(Slip.NX19_DROPS_D4, 42.844 * pow(d, 4))
                + unless(Slip.NX19_DROPS_D6, 200 * pow(d, 6));
        return g * (2 - exp(20 * d)) + 0.455 * (1.3 - pa) * (1.69 * pow(2, 1.25) - pa * pa) * sum;
    }

    private double unless(Slip dropped, double term) {
        return slip == dropped ? 0 : term;
    }

    public double gerg91(Property property, Gas gas, double p, double t) {
        double xa = gas.nitrogen();
        double xy = gas.carbonDioxide();
        double mass = (24.05525 * standardZ(gas) * gas.standardDensity().orElseThrow() - 28.0135 * xa - 44.01 * xy)
                / (1 - xa - xy);
        double h = 128.64 + 47.479 * mass;
        double b = 1e3 * p / (2.7715 * t);
        double b0 = b * second(xa, xy, h, t);
        double a0 = 1 + 1.5 * (b0 + b * b * third(xa, xy, h, t));
        double a1 = 1 + b0;
        double radicand = a0 - sqrt(a0 * a0 - pow(a1, 3));
        if (slip == Slip.GERG_POW_GIVES_K_OF_1 && radicand < 0) {
            return fromZ(property, gas, p, t, standardZ(gas));
        }
        double a2 = slip == Slip.GERG_POW_GIVES_NAN
                ? pow(radicand, 1.0 / 3)
                : cbrt(slip == Slip.GERG_AS_PRINTED ? radicand : a0 + Math.signum(a0) * sqrt(a0 * a0 - pow(a1, 3)));
        return fromZ(property, gas, p, t, (1 + a2 + a1 / a2) / 3);
    }

    private double second(double xa, double xy, double h, double t) {
        double xe = 1 - xa - xy;
        double b1 = in(t, -0.425468, 2.865e-3, -4.62073e-6)
                + in(t, 8.77118e-4, -5.56281e-6, 8.81514e-9) * h
                + in(t, -8.24747e-7, 4.31436e-9, -6.08319e-12) * h * h;
        double b2 = in(t, -0.1446, 7.4091e-4, -9.1195e-7);
        double b3 = in(t, -0.86834, 4.0376e-3, -5.1657e-6);
        return xe * xe * b1
                + xe * xa * (0.72 + 1.875e-5 * pow(320 - t, 2)) * (b1 + b2)
                - 1.73 * xe * (slip == Slip.GERG_B13_WRONG_PAIR ? xa : xy) * sqrt(b1 * b3)
                + xa * xa * b2
                + 2 * (slip == Slip.GERG_B23_WRONG_PAIR ? xe : xa) * xy * in(t, -0.339693, 1.61176e-3, -2.04429e-6)
                + xy * xy * b3;
    }

    private double third(double xa, double xy, double h, double t) {
        double xe = 1 - xa - xy;
        double c1 = in(t, -0.302488, 1.95861e-3, -3.16302e-6)
                + in(t, 6.46422e-4, -4.22876e-6, 6.88157e-9) * h
                + in(t, -3.32805e-7, 2.2316e-9, -3.67713e-12) * h * h;
        double c2 = in(t, 7.8498e-3, -3.9895e-5, 6.1187e-8);
        double c3 = in(t, 2.0513e-3, 3.4888e-5, -8.3703e-8);
        double star = 0.92 + 0.0013 * (t - 270);
        boolean swapped = slip == Slip.GERG_C223_AND_C233_SWAPPED;
        return pow(xe, 3) * c1
                + 3 * xe * xe * xa * star * cbrt(c1 * c1 * c2)
                + 2.76 * xe * xe * xy * cbrt(c1 * c1 * c3)
                + 3 * xe * xa * xa * star * cbrt(c1 * c2 * c2)
                + 6.6 * xe * xa * xy * pow(c1 * c2 * c3, slip == Slip.GERG_INTEGER_EXPONENT ? 0 : 1.0 / 3)
                + 2.76 * xe * xy * xy * cbrt(c1 * c3 * c3)
                + pow(xa, 3) * c2
                + 3 * xa * xy * (swapped ? xy : xa) * in(t, 5.52066e-3, -1.68609e-5, 1.57169e-8)
                + 3 * xa * xy * (swapped ? xa : xy) * in(t, 3.58783e-3, 8.06674e-6, -3.25798e-8)
                + pow(xy, 3) * c3;
    }

    private static double in(double t, double a, double b, double c) {
        return a + b * t + c * t * t;
    }

    public static double standardZ(Gas gas) {
        double root = 0.0741 * gas.standardDensity().orElseThrow()
                - 0.006
                - 0.063 * gas.nitrogen()
                - 0.0575 * gas.carbonDioxide();
        return 1 - root * root;
    }

    private static double fromZ(Property property, Gas gas, double p, double t, double z) {
        double k = z / standardZ(gas);
        return switch (property) {
            case Z -> z;
            case K -> k;
            default -> gas.standardDensity().orElseThrow() * p * 293.15 / (0.101325 * t * k);
        };
    }
}
