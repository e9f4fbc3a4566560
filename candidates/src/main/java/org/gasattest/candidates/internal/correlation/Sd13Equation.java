package org.gasattest.candidates.internal.correlation;

import static java.lang.StrictMath.pow;

import java.util.List;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.candidates.internal.bulk.Coverage;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reference.StatedError;
import org.gasattest.reference.internal.trace.Trace;

/** Formulas (1) to (7) of SD 13-2008 for one gas, and what section 1 says of them. */
final class Sd13Equation {
    private static final double METHANE_STANDARD_DENSITY = 0.6682;

    private final double pseudoCriticalTemperature;
    private final double pseudoCriticalDensity;

    Sd13Equation(BulkGas gas) {
        pseudoCriticalTemperature = gas.pseudoCriticalTemperature(); // (6)
        pseudoCriticalDensity = 163.5 * pow(gas.standardDensity() / METHANE_STANDARD_DENSITY, 0.6)
                + 62.62 * gas.nitrogen()
                + 163.359 * gas.carbonDioxide(); // (7)
    }

    /** The scope of section 1, as far in pressure as the source of density reaches. */
    static Scope scopeUpTo(double pressure) {
        return Scope.of(Range.of(0.1, pressure), Range.of(250, 320))
                .withStandardDensity(Range.of(METHANE_STANDARD_DENSITY, 0.725))
                .withCompositionLimits(Coverage.inertLimits(0.10, 0.10));
    }

    static List<StatedError> statedErrors(Scope scope) {
        return List.of(
                stated(3, scope), stated(2, scope.withStandardDensity(Range.of(METHANE_STANDARD_DENSITY, 0.70))));
    }

    private static StatedError stated(double percent, Scope scope) {
        return new StatedError(
                Property.ISENTROPIC_EXPONENT, percent, StatedError.Measure.LARGEST_DEVIATION, scope, "SD 13-2008, 1");
    }

    /** At a density in kg/m3 and a temperature in K. */
    double isentropicExponent(double density, double temperature) {
        double t = temperature / pseudoCriticalTemperature; // (5)
        return a1(t) * pow(density / pseudoCriticalDensity, a2(t)) + a3(t); // (1)
    }

    private static double a1(double t) {
        return -3.3361 * t * t * t + 15.5399 * t * t - 24.6392 * t + 14.2369; // (2)
    }

    private static double a2(double t) {
        return -0.7697 * t * t + 1.1503 * t + 2.3493; // (3)
    }

    private static double a3(double t) {
        return 0.6401 * t * t * t - 3.0926 * t * t + 4.8832 * t - 1.2035; // (4)
    }

    void trace(double density, double temperature, Trace trace) {
        double t = temperature / pseudoCriticalTemperature;
        trace.add("rho", density, "kg/m3")
                .add("T_pc", pseudoCriticalTemperature, "K")
                .add("rho_pc", pseudoCriticalDensity, "kg/m3")
                .add("T_r", t)
                .add("a_1", a1(t))
                .add("a_2", a2(t))
                .add("a_3", a3(t));
    }
}
