package org.gasattest.candidates.internal.correlation;

import static org.gasattest.reference.Property.ISENTROPIC_EXPONENT;
import static org.gasattest.reference.Property.SPEED_OF_SOUND;
import static org.gasattest.reference.Property.VISCOSITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.candidates.internal.bulk.BulkMethod;
import org.gasattest.candidates.internal.bulk.Coverage;
import org.gasattest.candidates.internal.bulk.Formulas;
import org.gasattest.candidates.internal.compressibility.CompressionFactorMethod;
import org.gasattest.candidates.internal.compressibility.Gerg91;
import org.gasattest.candidates.internal.compressibility.Nx19;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reference.StatedError;
import org.gasattest.reference.internal.scope.ScopeGuard;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reference.internal.text.EnglishList;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reference.internal.trace.Trace;

/** Formulas (28), (31) and (45) of GOST 30319.1-96 as a method. Only the speed of sound needs K. */
public final class Gost30319Part1 extends BulkMethod {
    /** 4.6: formula (28) holds below this p/T, in MPa/K. */
    private static final double PRESSURE_PER_KELVIN = 0.03;

    /** Rounding in binary must not let in a state such as 8.1 MPa and 270 K, which is exactly on that limit. */
    private static final double ON_THE_LIMIT = 1e-15;

    /** Formula (45) has a pole at 1. The equation that its error is stated against ends at this value. */
    private static final double LEAST_REDUCED_TEMPERATURE = 1.05;

    /** The standard limits no gas. These are the limits of GOST 30319.3-96, against which it states its errors. */
    private static final Scope NATURAL_GAS = Scope.of(Range.POSITIVE, Range.of(240, 360))
            .withStandardDensity(Range.of(0.66, 1.05))
            .withCompositionLimits(Coverage.inertLimits(0.30, 0.30));

    /** That standard's lower limit, in MJ/m3. It keeps out a density too small for so much inert gas. */
    private static final Range HEATING_VALUE = new Range(20, Double.POSITIVE_INFINITY, true, false);

    private final CompressionFactorMethod compressibility;

    private Gost30319Part1(String id, CompressionFactorMethod compressibility) {
        super(
                id,
                "GOST 30319.1-96, formulas (28), (31) and (45), with K by " + compressibility.id(),
                List.of(
                        coverage(ISENTROPIC_EXPONENT, 10, Message.of("condition.formula_28")),
                        compressibility
                                .coverage(Property.K)
                                .forProperty(SPEED_OF_SOUND)
                                .withPressure(Range.of(0.1, 10)),
                        coverage(VISCOSITY, 12, Message.of("condition.formula_45"))));
        this.compressibility = compressibility;
    }

    public static Gost30319Part1 withGerg91() {
        return new Gost30319Part1("gost-30319.1-96", new Gerg91());
    }

    public static Gost30319Part1 withNx19() {
        return new Gost30319Part1("gost-30319.1-96-nx19", new Nx19());
    }

    private static Coverage coverage(Property property, double highestPressure, Message condition) {
        return Coverage.of(property, NATURAL_GAS.withConditions(EnglishList.of(condition)))
                .withHeatingValue(HEATING_VALUE)
                .withPressure(new Range(0, highestPressure, false, true));
    }

    /** Holds the other formulas of the standard to the gases that its correlations take. */
    public static BulkGas requireNaturalGas(Gas gas) {
        BulkGas bulk = BulkGas.of(gas);
        Coverage.of(Property.Z, NATURAL_GAS)
                .withHeatingValue(HEATING_VALUE)
                .requireGas(new ScopeGuard("gost-30319.1-96"), gas, bulk);
        return bulk;
    }

    /** The method that gives K. */
    public CompressionFactorMethod compressibility() {
        return compressibility;
    }

    @Override
    public List<StatedError> statedErrors() {
        return List.of(
                stated(ISENTROPIC_EXPONENT, 2.0, "4.6"),
                stated(SPEED_OF_SOUND, 1.5, "5.5"),
                stated(VISCOSITY, 6.0, "6.5"));
    }

    private StatedError stated(Property property, double percent, String clause) {
        return new StatedError(
                property,
                percent,
                StatedError.Measure.LARGEST_DEVIATION,
                scope(property),
                "GOST 30319.1-96, " + clause);
    }

    @Override
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>(List.of(
                Note.of(
                        "gost30319_1.sound",
                        "The speed of sound by formula (31) takes K from {0}, and is given only where that method"
                                + " holds. The limit on p/T of formula (28) is not applied to it, since 5.5 sets none.",
                        compressibility.id()),
                Note.of(
                        "gost30319_1.viscosity",
                        "Viscosity includes the pressure factor of formula (45) at every pressure, since the"
                                + " amendment keeps formula (44) alone for atmospheric pressure only."),
                Note.of(
                        "gost30319_1.gases",
                        "GOST 30319.1-96 does not limit the gas for formulas (28) and (45). The limits on standard"
                                + " density, nitrogen, carbon dioxide and reduced temperature, and the least heating"
                                + " value, are taken from GOST 30319.3-96, against which their errors are stated.")));
        notes.addAll(compressibility.notes());
        return List.copyOf(notes);
    }

    @Override
    public Optional<Note> branch(BulkGas gas, double pressure, double temperature) {
        return compressibility.branch(gas, pressure, temperature);
    }

    @Override
    public Formulas formulas(BulkGas gas) {
        Correlations correlations = new Correlations(gas);
        DoubleFunction<DoubleUnaryOperator> equation = compressibility.compressionFactor(gas);
        double zc = gas.standardCompressionFactor();
        double coldest = LEAST_REDUCED_TEMPERATURE * gas.pseudoCriticalTemperature();
        return temperature -> {
            DoubleUnaryOperator z = equation.apply(temperature);
            return pressure -> {
                double exponent = correlations.isentropicExponent(pressure, temperature);
                return new double[] {
                    pressure / temperature < PRESSURE_PER_KELVIN - ON_THE_LIMIT ? exponent : Double.NaN,
                    correlations.speedOfSound(temperature, exponent, z.applyAsDouble(pressure) / zc),
                    temperature >= coldest ? correlations.viscosity(pressure, temperature) : Double.NaN
                };
            };
        };
    }

    @Override
    public Message gap(Property property, BulkGas gas, double pressure, double temperature) {
        return switch (property) {
            case ISENTROPIC_EXPONENT ->
                Message.of("refusal.formula_28", Decimals.significant(pressure / temperature, 4));
            case VISCOSITY ->
                Message.of("refusal.formula_45", Decimals.significant(gas.pseudoCriticalTemperature(), 5));
            default -> compressibility.gap(Property.K, gas, pressure, temperature);
        };
    }

    @Override
    public void trace(BulkGas gas, double pressure, double temperature, Trace trace) {
        compressibility.trace(gas, pressure, temperature, trace);
        double z = compressibility.compressionFactor(gas).apply(temperature).applyAsDouble(pressure);
        Correlations correlations = new Correlations(gas);
        double atmospheric = correlations.atmosphericViscosity(temperature);
        trace.add("K", z / gas.standardCompressionFactor())
                .add("p_r", pressure / gas.pseudoCriticalPressure())
                .add("T_r", temperature / gas.pseudoCriticalTemperature())
                .add("mu_T", atmospheric, "uPa s")
                .add("C_mu", correlations.viscosity(pressure, temperature) / atmospheric);
    }
}
