package org.gasattest.candidates.errors;

import static org.gasattest.candidates.errors.InputErrors.PRESSURE;
import static org.gasattest.candidates.errors.InputErrors.TEMPERATURE;

import java.util.List;
import java.util.OptionalDouble;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.candidates.internal.compressibility.CompressionFactorMethod;
import org.gasattest.candidates.internal.compressibility.Nx19;
import org.gasattest.candidates.internal.correlation.Correlations;
import org.gasattest.reference.Property;
import org.gasattest.reference.StandardConditions;

/** The error formulas of sections 4 to 6 of GOST 30319.1-96, as printed. p is in MPa and t in K. */
record CorrelationErrors(CompressionFactorMethod compressibility, BulkGas gas, InputErrors errors) {
    /** 4.4 calls a pressure within 3 % of the atmosphere's close to it; section 6 gives no width of its own. */
    private static final double ATMOSPHERIC_WITHIN = 0.03;

    /** K_T, K_p, K_rho, K_xa and K_xy of formula (33). */
    private record Slopes(double t, double p, double standardDensity, double nitrogen, double carbonDioxide) {
        /** Formulas (34) to (38). */
        static Slopes ofNx19(double p) {
            return new Slopes(
                    -0.26e-4 + 0.34e-3 * p,
                    0.14e-2 + 0.24e-2 * p,
                    -0.83e-2 + 0.084 * p,
                    -0.56e-2 + 0.057 * p,
                    -0.46e-2 + 0.047 * p);
        }

        /** Formulas (39) to (43). */
        static Slopes ofGerg91(double p) {
            return new Slopes(
                    -0.38e-4 + 0.41e-3 * p,
                    -0.8e-4 + 0.29e-2 * p,
                    -0.01 + 0.1 * p,
                    -0.74e-2 + 0.075 * p,
                    -0.85e-2 + 0.085 * p);
        }
    }

    /** For one of the method's three properties, at a state where it has the given value. */
    ErrorBudget at(Property property, double p, double t, double value) {
        return switch (property) {
            case ISENTROPIC_EXPONENT -> ofExponent(p, t, value);
            case SPEED_OF_SOUND -> ofSpeedOfSound(p, t);
            default -> ofViscosity(p, t, value);
        };
    }

    private ErrorBudget ofExponent(double p, double t, double kappa) {
        return new Terms(errors)
                .add(PRESSURE, 0.19e-2 * p / kappa)
                .add(TEMPERATURE, 0.37e-3 * t / kappa)
                .addGas(gas, 0.21 / kappa, 0.21 / kappa, 0)
                .budget(own(Property.ISENTROPIC_EXPONENT, 2.0), "(29), (30)");
    }

    private ErrorBudget ofSpeedOfSound(double p, double t) {
        double kappa = new Correlations(gas).isentropicExponent(p, t);
        double k = compressibility.compressionFactor(gas).apply(t).applyAsDouble(p) / gas.standardCompressionFactor();
        boolean nx19 = compressibility instanceof Nx19;
        Slopes slopes = nx19 ? Slopes.ofNx19(p) : Slopes.ofGerg91(p);
        double scale = 0.5 / (kappa * k);
        return new Terms(errors)
                .add(PRESSURE, scale * (0.19e-2 * k + slopes.p() * kappa) * p)
                .add(TEMPERATURE, scale * (0.37e-3 * k + slopes.t() * kappa + kappa * k / t) * t)
                .addGas(
                        gas,
                        scale * (0.21 * k + slopes.standardDensity() * kappa - kappa * k / gas.standardDensity()),
                        scale * (0.21 * k + slopes.nitrogen() * kappa),
                        scale * slopes.carbonDioxide() * kappa)
                .budget(
                        own(Property.SPEED_OF_SOUND, 1.5),
                        nx19 ? Terms.span(32, 38) : List.of("(32), (33)", Terms.span(39, 43)));
    }

    private ErrorBudget ofViscosity(double p, double t, double mu) {
        boolean atmospheric = Math.abs(p / StandardConditions.PRESSURE - 1) <= ATMOSPHERIC_WITHIN;
        return new Terms(errors)
                .add(PRESSURE, atmospheric ? 0 : 0.45 * p / mu)
                .add(TEMPERATURE, 0.028 * t / mu)
                .addGas(gas, 4.4 / mu, 10.5 / mu, 11.6 / mu)
                .budget(own(Property.VISCOSITY, atmospheric ? 3.0 : 6.0), "(50), (51)");
    }

    private OptionalDouble own(Property property, double stated) {
        return OptionalDouble.of(errors.ofMethod(property).orElse(stated));
    }
}
