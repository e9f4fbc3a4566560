package org.gasattest.candidates.internal.correlation;

import static org.gasattest.reference.Property.ISENTROPIC_EXPONENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.candidates.internal.bulk.BulkMethod;
import org.gasattest.candidates.internal.bulk.Coverage;
import org.gasattest.candidates.internal.bulk.Formulas;
import org.gasattest.candidates.internal.compressibility.Gerg91;
import org.gasattest.reference.Note;
import org.gasattest.reference.StatedError;
import org.gasattest.reference.internal.trace.Trace;

/** The isentropic exponent by SD 13-2008, with K in its formula (8) by GERG-91 mod. */
public final class Sd13 extends BulkMethod {
    private final Gerg91 compressibility = new Gerg91();

    /** Every gas of this scope is inside the scope of GERG-91, whose pressure ends at 12 MPa. */
    public Sd13() {
        super(
                "sd-13-2008",
                "SD 13-2008, section 2, with K by gerg-91",
                List.of(Coverage.of(ISENTROPIC_EXPONENT, Sd13Equation.scopeUpTo(12))));
    }

    @Override
    public List<StatedError> statedErrors() {
        return Sd13Equation.statedErrors(scope(ISENTROPIC_EXPONENT));
    }

    @Override
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        notes.add(Note.of(
                "sd13.gerg91",
                "The available text of SD 13-2008 ends at formula (8) and does not say how K is found. Taking it from"
                        + " GERG-91 is a choice of gasattest, and ends the range at 12 MPa instead of 25."));
        notes.addAll(compressibility.notes());
        return List.copyOf(notes);
    }

    @Override
    public Optional<Note> branch(BulkGas gas, double pressure, double temperature) {
        return compressibility.branch(gas, pressure, temperature);
    }

    @Override
    public Formulas formulas(BulkGas gas) {
        Sd13Equation equation = new Sd13Equation(gas);
        DoubleFunction<DoubleUnaryOperator> gerg91 = compressibility.compressionFactor(gas);
        double zc = gas.standardCompressionFactor();
        return temperature -> {
            DoubleUnaryOperator z = gerg91.apply(temperature);
            return pressure -> {
                double density = gas.density(pressure, temperature, z.applyAsDouble(pressure) / zc); // (8)
                return new double[] {equation.isentropicExponent(density, temperature)};
            };
        };
    }

    @Override
    public void trace(BulkGas gas, double pressure, double temperature, Trace trace) {
        compressibility.trace(gas, pressure, temperature, trace);
        double k = compressibility.compressionFactor(gas).apply(temperature).applyAsDouble(pressure)
                / gas.standardCompressionFactor();
        new Sd13Equation(gas).trace(gas.density(pressure, temperature, k), temperature, trace.add("K", k));
    }
}
