package org.gasattest.harness.internal.attestation.testset;

import static org.gasattest.reference.Property.Z;

import java.util.function.DoubleFunction;
import org.gasattest.harness.internal.attestation.run.Runs;
import org.gasattest.harness.internal.attestation.run.Runs.Formula;
import org.gasattest.harness.internal.attestation.run.VendorFormulas;
import org.gasattest.harness.internal.attestation.run.VendorFormulas.Slip;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Composition;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.Scope;
import org.gasattest.reference.internal.detail.DetailEquation;
import org.gasattest.reference.internal.gerg.GergEquation;
import org.gasattest.reference.internal.helmholtz.Equation;
import org.gasattest.reference.internal.helmholtz.MixtureTerms;
import org.gasattest.reference.internal.helmholtz.Roster;
import org.gasattest.reference.internal.helmholtz.Shape;
import org.gasattest.reference.internal.substance.MixtureSums;
import org.gasattest.reference.internal.vnic.Coefficients;
import org.gasattest.reference.internal.vnic.Lumping;
import org.gasattest.reference.internal.vnic.PseudoCritical;

/**
 * For each method, a program that refuses whatever is past a limit by the last bit, and finds z by the usual algorithm.
 * A property that follows from z by a closed formula is the built-in method's, with the error of that z.
 */
final class FaithfulPrograms {

    private FaithfulPrograms() {}

    static Formula of(String id) {
        Method method = BuiltInMethods.byId(id);
        Formula builtIn = Runs.method(id);
        Formula usual = usualAlgorithm(id);
        Formula exact = method.gives(Z) ? builtIn : Runs.method(id.endsWith("detail") ? "aga8-detail" : "gerg-91");
        return (property, gas, p, t) -> {
            requireScope(method.scope(property), gas, p, t);
            if (method.input() == Method.Input.STANDARD_DENSITY) {
                // Whatever the method calculates of its inputs, in single precision.
                builtIn.at(
                        property,
                        Gas.of((float) gas.standardDensity().orElseThrow(), (float) gas.nitrogen(), (float)
                                gas.carbonDioxide()),
                        p,
                        t);
            }
            double z = usual.at(Z, gas, p, t);
            double value = builtIn.at(property, gas, p, t);
            return z == 0 ? value : value * z / exact.at(Z, gas, p, t);
        };
    }

    /** Gives z; or 0 for a method that has nothing to solve. */
    private static Formula usualAlgorithm(String id) {
        Formula printed = new VendorFormulas(Slip.GERG_AS_PRINTED)::gerg91;
        return switch (id) {
            case "nx19" -> new VendorFormulas(Slip.NONE)::nx19;
            case "gerg-91", "gost-30319.2-2015", "sd-13-2008" -> printed;
            case "gost-r-70927-2023", "gost-r-70927-2023-corrector" ->
                (property, gas, p, t) -> {
                    if ((float) (t - 273.15) >= -23.15f) {
                        return printed.at(property, gas, p, t);
                    }
                    require(p - 0.1, 0, 0.6);
                    return 0;
                };
            case "sgerg-88" -> (property, gas, p, t) -> GrossPrograms.sgerg(gas, p, t);
            case "aga8-gross-1" -> (property, gas, p, t) -> GrossPrograms.gross(1, gas, p, t);
            case "aga8-gross-2" -> (property, gas, p, t) -> GrossPrograms.gross(2, gas, p, t);
            case "gost-30319.3-96" ->
                (property, gas, p, t) -> appendixA(gas.composition().orElseThrow(), p, t);
            case "aga8-detail", "gost-30319.3-2015", "sd-13-2008-detail" -> helmholtz(DetailEquation.PUBLISHED);
            case "gerg-2008" -> helmholtz(GergEquation.PUBLISHED);
            default -> (property, gas, p, t) -> 0;
        };
    }

    static void require(double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw RefusalException.outOfScope(value + " is outside " + least + ".." + most);
        }
    }

    /** The fractions are read as percent in single precision, and normalised. */
    private static void requireScope(Scope scope, Gas gas, double p, double t) {
        Composition composition = gas.composition().orElseThrow();
        double sum = composition.fractions().values().stream()
                .mapToDouble(x -> (float) (100 * x))
                .sum();
        for (CompositionLimit limit : scope.compositionLimits()) {
            double total = limit.components().stream()
                    .mapToDouble(each -> (float) (100 * composition.fraction(each)))
                    .sum();
            require(total / sum, limit.fraction().min(), limit.fraction().max());
        }
        if (scope.pressure().min() < scope.pressure().max()) {
            require((float) p, (float) scope.pressure().min(), (float)
                    scope.pressure().max());
            require((float) t, (float) scope.temperature().min(), (float)
                    scope.temperature().max());
        }
    }

    /** GOST 30319.3-96: its first guess, and at most 11 steps of Newton's method to 1e-6. */
    private static double appendixA(Composition composition, double p, double t) {
        PseudoCritical critical = PseudoCritical.of(Lumping.fractions(composition));
        require((float) MixtureSums.of(composition).density(), 0.66, 1.05);
        require((float) MixtureSums.of(composition).superiorHeatingValue(), 20, 48);
        require((float) t / (float) critical.temperature(), 1.05, 99);
        double ideal = 1e3 * p / (PseudoCritical.R * t);
        double rho = 9 * ideal / (1.1 * p / critical.pressure() + 0.7);
        for (int i = 0; i < 11; i++) {
            double z = 1;
            double slope = 1;
            for (int k = 1; k <= 10; k++) {
                double b = 0;
                for (int l = 7; l >= 0; l--) {
                    b = b * critical.temperature() / t + Coefficients.at(k, l, critical.pitzerFactor());
                }
                double term = b * Math.pow(rho * critical.volume(), k);
                z += term;
                slope += (k + 1) * term;
            }
            double step = (ideal - z * rho) / slope;
            rho += step;
            if (Math.abs(step / rho) <= 1e-6) {
                return ideal / rho;
            }
        }
        return Double.NaN;
    }

    private static Formula helmholtz(Equation equation) {
        return Runs.perGas(gas -> {
            MixtureTerms mixture =
                    equation.mix(Roster.fractions(gas.composition().orElseThrow()));
            return (property, p, t) -> {
                double ideal = 1e3 * p / (equation.gasConstant() * t * mixture.reducingDensity());
                return byLogarithms(ideal, delta -> sums(equation, mixture, mixture.reducingTemperature() / t, delta));
            };
        });
    }

    private static double[] sums(Equation equation, MixtureTerms mixture, double tau, double delta) {
        double[] zAndSlope = {1, 1};
        double logTau = Math.log(tau);
        double logDelta = Math.log(delta);
        for (MixtureTerms.Term term : mixture.terms()) {
            Shape shape = equation.shapes().get(term.shape());
            var decay = shape.decay();
            double power = decay.k() == 0 ? 0 : Math.exp(decay.k() * logDelta);
            double off = delta - decay.epsilon();
            double size = term.n()
                    * Math.exp(shape.t() * logTau
                            + shape.d() * logDelta
                            - power
                            - decay.eta() * off * off
                            - decay.beta() * (delta - decay.gamma()));
            double first = shape.d() - decay.k() * power - delta * (2 * decay.eta() * off + decay.beta());
            zAndSlope[0] += size * first;
            zAndSlope[1] += size
                    * (first * (first + 2)
                            - shape.d()
                            - decay.k() * (decay.k() - 1) * power
                            - 2 * decay.eta() * delta * delta);
        }
        return zAndSlope;
    }

    /** z by at most 20 whole steps of Newton's method in logarithms from the ideal gas; NaN at an unstable iterate. */
    static double byLogarithms(double ideal, DoubleFunction<double[]> zAndSlope) {
        double density = ideal;
        for (int i = 0; i < 20; i++) {
            double[] at = zAndSlope.apply(density);
            double step = at[1] > 0 ? at[0] / at[1] * Math.log(ideal / (density * at[0])) : Double.NaN;
            density *= Math.exp(step);
            if (Math.abs(step) < 1e-7) {
                return ideal / density;
            }
        }
        return Double.NaN;
    }
}
