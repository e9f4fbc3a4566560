package org.gasattest.candidates.internal.compressibility;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.candidates.internal.compressibility.VirialEquation.Hydrocarbon;
import org.gasattest.candidates.internal.compressibility.VirialEquation.NegativeRadicand;
import org.gasattest.candidates.internal.compressibility.VirialEquation.Second;
import org.gasattest.candidates.internal.compressibility.VirialEquation.Third;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reference.internal.trace.Trace;

/** GERG-91 mod. of GOST 30319.2-96. */
public final class Gerg91 extends CompressionFactorMethod {
    private static final VirialEquation EQUATION = new VirialEquation(
            new Second(
                    new Hydrocarbon(
                            new Quadratic(-0.425468, 2.865e-3, -4.62073e-6),
                            new Quadratic(8.77118e-4, -5.56281e-6, 8.81514e-9),
                            new Quadratic(-8.24747e-7, 4.31436e-9, -6.08319e-12)),
                    new Quadratic(-0.1446, 7.4091e-4, -9.1195e-7), // B2
                    new Quadratic(-0.339693, 1.61176e-3, -2.04429e-6), // B23
                    new Quadratic(-0.86834, 4.0376e-3, -5.1657e-6), // B3
                    new Quadratic(0.72, 0, 1.875e-5), // B*
                    1.73),
            new Third(
                    new Hydrocarbon(
                            new Quadratic(-0.302488, 1.95861e-3, -3.16302e-6),
                            new Quadratic(6.46422e-4, -4.22876e-6, 6.88157e-9),
                            new Quadratic(-3.32805e-7, 2.2316e-9, -3.67713e-12)),
                    new Quadratic(7.8498e-3, -3.9895e-5, 6.1187e-8), // C2
                    new Quadratic(2.0513e-3, 3.4888e-5, -8.3703e-8), // C3
                    new Quadratic(5.52066e-3, -1.68609e-5, 1.57169e-8), // C223
                    new Quadratic(3.58783e-3, 8.06674e-6, -3.25798e-8), // C233
                    new Quadratic(0.92, 0.0013, 0), // C*
                    2.76,
                    6.6),
            NegativeRadicand.NO_VALUE);

    public Gerg91() {
        super(
                "gerg-91",
                "GOST 30319.2-96, GERG-91 mod.",
                Gost30319Part2.coverage(Range.of(20, 48), Message.of("condition.gerg91_solution")));
    }

    @Override
    public List<Note> notes() {
        return List.of(
                Gost30319Part2.reconstructed(id()),
                Note.of(
                        "gerg91.rounded-coefficient",
                        "The virial coefficients of GERG-91 equal those of NIST's AGA8 GROSS. Some programs round"
                                + " one of them, 8.81514e-9, to 8.8151e-9, which moves z by about 0.01 % in cold,"
                                + " dense gas, and by more next to where the equation has no root."),
                Gost30319Part2.uncheckedLimits(id()));
    }

    @Override
    public Message gap(Property property, BulkGas gas, double pressure, double temperature) {
        return Message.of("refusal.gerg91_no_solution");
    }

    @Override
    public Optional<Note> branch(BulkGas gas, double pressure, double temperature) {
        return Optional.of(
                EQUATION.hasNegativeCubeRoot(gas, pressure, temperature)
                        ? Note.of("branch.cube-root-negative", "GERG-91 takes the cube root of a negative number")
                        : Note.of("branch.cube-root-positive", "GERG-91 takes the cube root of a positive number"));
    }

    @Override
    public DoubleFunction<DoubleUnaryOperator> compressionFactor(BulkGas gas) {
        return EQUATION.compressionFactor(gas);
    }

    @Override
    public void trace(BulkGas gas, double pressure, double temperature, Trace trace) {
        EQUATION.trace(gas, pressure, temperature, trace);
    }
}
