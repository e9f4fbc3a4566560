package org.gasattest.candidates.internal.compressibility;

import static java.lang.Math.sqrt;
import static java.lang.StrictMath.cbrt;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reference.internal.trace.Trace;

/** NX19 mod. of GOST 30319.2-96. */
public final class Nx19 extends CompressionFactorMethod {
    /** 1.69 * 2^1.25, in the third region of F. */
    private static final double THIRD_REGION_ROOT = 1.69 * pow(2, 1.25);

    /** The Ta from which F is in its first region. */
    private static final double WARM_FROM = 1.09;

    /** The pa that parts the second region from the third. */
    private static final double DENSE_FROM = 1.3;

    public Nx19() {
        super(
                "nx19",
                "GOST 30319.2-96, NX19 mod.",
                Gost30319Part2.coverage(Range.of(32, 40), Message.of("condition.nx19_region")));
    }

    @Override
    public List<Note> notes() {
        return List.of(Gost30319Part2.reconstructed(id()), Gost30319Part2.uncheckedLimits(id()));
    }

    @Override
    public Message gap(Property property, BulkGas gas, double pressure, double temperature) {
        return Message.of("refusal.nx19_no_region");
    }

    @Override
    public DoubleFunction<DoubleUnaryOperator> compressionFactor(BulkGas gas) {
        double ppc = gas.pseudoCriticalPressure();
        double tpc = gas.pseudoCriticalTemperature();
        return temperature -> {
            Isotherm isotherm = new Isotherm(adjustedTemperature(temperature, tpc));
            return pressure -> isotherm.z(adjustedPressure(pressure, ppc));
        };
    }

    @Override
    public Optional<Note> branch(BulkGas gas, double pressure, double temperature) {
        boolean warm = adjustedTemperature(temperature, gas.pseudoCriticalTemperature()) >= WARM_FROM;
        boolean dense = adjustedPressure(pressure, gas.pseudoCriticalPressure()) >= DENSE_FROM;
        int region = warm ? 1 : dense ? 3 : 2;
        return Optional.of(Note.of("branch.nx19", "the state lies in region {0} of NX19's factor F", region));
    }

    @Override
    public void trace(BulkGas gas, double pressure, double temperature, Trace trace) {
        double pa = adjustedPressure(pressure, gas.pseudoCriticalPressure());
        double ta = adjustedTemperature(temperature, gas.pseudoCriticalTemperature());
        Isotherm isotherm = new Isotherm(ta);
        trace.add("z_c", gas.standardCompressionFactor())
                .add("p_pc", gas.pseudoCriticalPressure(), "MPa")
                .add("T_pc", gas.pseudoCriticalTemperature(), "K")
                .add("p_a", pa)
                .add("T_a", ta)
                .add("dT_a", isotherm.d)
                .add("F", isotherm.f(pa))
                .add("theta_1", isotherm.theta1)
                .add("theta_0", isotherm.theta0)
                .add("B_0", isotherm.b0(pa))
                .add("B_1", isotherm.b1)
                .add("B_2", isotherm.b2(pa));
    }

    private static double adjustedTemperature(double temperature, double tpc) {
        return 0.71892 * temperature / tpc + 0.0007;
    }

    private static double adjustedPressure(double pressure, double ppc) {
        return 0.6714 * pressure / ppc + 0.0147;
    }

    /** The equation in its adjusted temperature Ta and adjusted pressure pa. */
    static final class Isotherm {
        private final double d;
        private final double decay;
        private final double theta0;
        private final double theta1;
        private final double b1;
        private final double scale;

        Isotherm(double ta) {
            double ta2 = ta * ta;
            d = ta - WARM_FROM;
            decay = exp(-20 * Math.abs(d));
            theta1 = ta2 * ta2 * ta / (ta2 * (6.60756 * ta - 4.42646) + 3.22706);
            theta0 = (ta2 * (1.77218 - 0.8879 * ta) + 0.305131) * theta1 / (ta2 * ta2);
            b1 = 2 * theta1 / 3 - theta0 * theta0;
            double root = 1 + 0.00132 / pow(ta, 3.25);
            scale = root * root;
        }

        double z(double pa) {
            double b2 = b2(pa);
            return scale * (pa / 10) / (b1 / b2 - b2 + theta0);
        }

        private double b0(double pa) {
            return theta0 * (theta1 - theta0 * theta0) + 0.1 * theta1 * pa * (f(pa) - 1);
        }

        private double b2(double pa) {
            double b0 = b0(pa);
            return cbrt(b0 + sqrt(b0 * b0 + b1 * b1 * b1));
        }

        /** The factor F; NaN outside its three regions. */
        private double f(double pa) {
            double g = 0.00075 * pow(pa, 2.3);
            double d2 = d * d;
            if (d >= 0) {
                double bracket = pa * (2.17 - pa + 1.4 * sqrt(d));
                return pa <= 2 && d <= 0.3 ? g * decay + 0.0011 * sqrt(d) * bracket * bracket : Double.NaN;
            }
            if (pa < DENSE_FROM && d >= -0.25) {
                return g * (2 - decay) + 1.317 * pa * (1.69 - pa * pa) * d2 * d2;
            }
            if (pa < 2 && d >= -0.21) {
                double series = 0.03249 * d + 2.0167 * d2 + 18.028 * d2 * d + 42.844 * d2 * d2 + 200 * d2 * d2 * d2;
                return g * (2 - decay) + 0.455 * (1.3 - pa) * (THIRD_REGION_ROOT - pa * pa) * series;
            }
            return Double.NaN;
        }
    }
}
