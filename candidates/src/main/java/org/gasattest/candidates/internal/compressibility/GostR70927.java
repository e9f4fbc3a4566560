package org.gasattest.candidates.internal.compressibility;

import static org.gasattest.reference.Component.CARBON_DIOXIDE;
import static org.gasattest.reference.Component.ETHANE;
import static org.gasattest.reference.Component.ISOBUTANE;
import static org.gasattest.reference.Component.ISOPENTANE;
import static org.gasattest.reference.Component.METHANE;
import static org.gasattest.reference.Component.NEOPENTANE;
import static org.gasattest.reference.Component.NITROGEN;
import static org.gasattest.reference.Component.N_BUTANE;
import static org.gasattest.reference.Component.N_PENTANE;
import static org.gasattest.reference.Component.PROPANE;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.candidates.internal.bulk.Coverage;
import org.gasattest.candidates.internal.compressibility.VirialEquation.Hydrocarbon;
import org.gasattest.candidates.internal.compressibility.VirialEquation.NegativeRadicand;
import org.gasattest.candidates.internal.compressibility.VirialEquation.Second;
import org.gasattest.candidates.internal.compressibility.VirialEquation.Third;
import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reference.StatedError;
import org.gasattest.reference.internal.substance.ExtendedAnalysis;
import org.gasattest.reference.internal.text.EnglishList;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reference.internal.trace.Trace;

/** The compression factor at low temperatures: GOST R 70927-2023, section 4. */
public final class GostR70927 extends CompressionFactorMethod {
    private static final VirialEquation EQUATION = new VirialEquation(
            new Second(
                    new Hydrocarbon(
                            new Quadratic(-0.435097, 2.47068e-3, -4.03168e-6), // (5)
                            new Quadratic(11.0296e-4, -6.3127e-6, 10.5172e-9),
                            new Quadratic(-12.2798e-7, 6.87497e-9, -11.0501e-12)),
                    new Quadratic(-0.19215, 1.11151e-3, -1.63359e-6), // (6)
                    new Quadratic(-0.557913, 3.18236e-3, -4.94021e-6), // (7)
                    new Quadratic(-1.48507, 8.72001e-3, -1.40683e-5), // (8)
                    new Quadratic(0.745684, 0, 4.52236e-6), // (14)
                    1.70473),
            new Third(
                    new Hydrocarbon(
                            new Quadratic(-0.956325, 6.80018e-3, -12.3237e-6), // (9)
                            new Quadratic(2.15492e-3, -1.53803e-5, 2.79459e-8),
                            new Quadratic(-1.19722e-6, 8.6144e-9, -1.57207e-11)),
                    new Quadratic(5.71654e-3, -2.83541e-5, 4.63095e-8), // (10)
                    new Quadratic(-7.16107e-2, 6.58028e-4, -1.38211e-6), // (11)
                    new Quadratic(-4.79864e-2, 3.79599e-4, -7.38842e-7), // (12)
                    new Quadratic(2.37125e-1, -1.64028e-3, 2.96945e-6), // (13)
                    new Quadratic(0.640324, -2.0373e-3, 0), // (15)
                    2.06929,
                    12.4218),
            NegativeRadicand.TAKEN_AS_ZERO);

    /** 5.1.1. Its 0.6 MPa is gauge pressure. */
    private static final Scope SCOPE = Scope.of(Range.of(0.1, 0.701325), new Range(220, 250, true, false))
            .withStandardDensity(Range.of(0.66, 1.05))
            .withCompositionLimits(table1())
            .withConditions(EnglishList.of(Message.of("condition.one_phase")));

    public GostR70927() {
        super(
                "gost-r-70927-2023",
                "GOST R 70927-2023, section 4",
                Coverage.of(Property.Z, SCOPE).withHeatingValue(Range.of(20, 48)));
    }

    private static List<CompositionLimit> table1() {
        List<CompositionLimit> limits = new ArrayList<>(List.of(
                new CompositionLimit(Set.of(METHANE), new Range(0.7, 1, true, false)),
                CompositionLimit.atMost(0.10, ETHANE),
                CompositionLimit.atMost(0.035, PROPANE),
                CompositionLimit.atMost(0.015, N_BUTANE, ISOBUTANE),
                CompositionLimit.atMost(0.005, N_PENTANE, ISOPENTANE, NEOPENTANE),
                new CompositionLimit(ExtendedAnalysis.HEXANES, Range.of(0, 0.001)),
                CompositionLimit.atMost(0.20, NITROGEN),
                CompositionLimit.atMost(0.20, CARBON_DIOXIDE)));
        Set<Component> others = EnumSet.allOf(Component.class);
        limits.forEach(limit -> others.removeAll(limit.components()));
        limits.add(new CompositionLimit(others, Range.of(0, 0.0025)));
        return limits;
    }

    @Override
    public List<StatedError> statedErrors() {
        return List.of(new StatedError(
                Property.Z, 0.11, StatedError.Measure.CONFIDENCE_95, scope(Property.Z), "GOST R 70927-2023, 5.3.1"));
    }

    @Override
    public List<Note> notes() {
        return List.of(
                Note.of(
                        "gost70927.pressure",
                        "GOST R 70927-2023 gives its range as gauge pressure up to 0.6 MPa. It is taken as 0.1 to"
                                + " 0.701325 MPa absolute, because the standard's own examples start at 0.1 MPa."),
                Note.of(
                        "gost70927.phase",
                        "GOST R 70927-2023 holds for gas in one phase. Dew points are not checked."));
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
