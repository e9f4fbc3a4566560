package org.gasattest.candidates.internal.compressibility;

import java.util.List;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.candidates.internal.bulk.BulkMethod;
import org.gasattest.candidates.internal.bulk.Coverage;
import org.gasattest.candidates.internal.bulk.Formulas;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reference.StatedError;

/** K as a straight line in pressure: GOST 30319.1-96, formula (26), with the example coefficients of 3.4.4. */
public final class LinearK extends BulkMethod {
    private static final Scope SCOPE = Scope.of(Range.of(0.1, 1.2), Range.of(273.15, 303.15))
            .withStandardDensity(Range.of(0.66, 0.70))
            .withCompositionLimits(Coverage.inertLimits(0.02, 0.005));

    public LinearK() {
        super(
                "gost-30319.1-96-linear",
                "GOST 30319.1-96, 3.4.4, formula (26)",
                List.of(Coverage.of(Property.K, SCOPE), Coverage.of(Property.DENSITY, SCOPE)));
    }

    @Override
    public List<StatedError> statedErrors() {
        return List.of(new StatedError(
                Property.K, 0.11, StatedError.Measure.LARGEST_DEVIATION, SCOPE, "GOST 30319.1-96, 3.4.4"));
    }

    @Override
    public List<Note> notes() {
        return List.of(Note.of(
                "gost30319_1.linear",
                "Formula (26) of GOST 30319.1-96 is read with pressure before the bracket, and with nitrogen and"
                        + " carbon dioxide as mole fractions, though their limits are printed in percent."));
    }

    /** K3 and K4, the factors of standard density and nitrogen, are 0. */
    @Override
    public Formulas formulas(BulkGas gas) {
        return temperature -> pressure -> {
            double k = 1.00185 + pressure * (0.0523625 - 20.5799 / temperature - 0.244369 * gas.carbonDioxide());
            return new double[] {k, gas.density(pressure, temperature, k)};
        };
    }
}
