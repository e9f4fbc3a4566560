package org.gasattest.candidates.internal.correlation;

import java.util.List;
import java.util.Optional;
import org.gasattest.candidates.internal.bulk.BulkGas;
import org.gasattest.candidates.internal.bulk.BulkMethod;
import org.gasattest.candidates.internal.bulk.Coverage;
import org.gasattest.candidates.internal.bulk.Formulas;
import org.gasattest.candidates.internal.compressibility.Gerg91;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reference.internal.text.EnglishList;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reference.internal.trace.Trace;

/** GOST 30319.2-2015: z of GERG-91 mod. and the exponent of GOST 30319.1-96, with a scope of its own. */
public final class Gost30319Part2Of2015 extends BulkMethod {
    private static final Coverage Z = Coverage.of(
                    Property.Z,
                    Scope.of(Range.of(0.1, 7.5), Range.of(250, 350))
                            .withStandardDensity(Range.of(0.66, 1.05))
                            .withCompositionLimits(Coverage.inertLimits(0.20, 0.20))
                            .withConditions(EnglishList.of(Message.of("condition.gerg91_solution"))))
            .withHeatingValue(Range.of(20, 48));

    private final Gerg91 compressibility = new Gerg91();

    public Gost30319Part2Of2015() {
        super(
                "gost-30319.2-2015",
                "GOST 30319.2-2015",
                List.of(
                        Z,
                        Z.forProperty(Property.K),
                        Z.forProperty(Property.DENSITY),
                        Z.forProperty(Property.ISENTROPIC_EXPONENT),
                        Z.forProperty(Property.SPEED_OF_SOUND)));
    }

    @Override
    public List<Note> notes() {
        return List.of(
                Note.of(
                        "gost30319_2_2015.evidence",
                        "The text of GOST 30319.2-2015 was not available. Its z, K and isentropic exponent follow one"
                                + " public program, in which they equal GERG-91 mod. and formula (28) of GOST"
                                + " 30319.1-96. Density and speed of sound follow from their definitions. Its"
                                + " viscosity and stated errors are not known, and are not offered."),
                Note.of(
                        "gost30319_2_2015.scope",
                        "The ranges of pressure and temperature of gost-30319.2-2015 are the same in two unrelated"
                                + " programs. Its limits on the gas come from one."));
    }

    @Override
    public Formulas formulas(BulkGas gas) {
        Formulas gerg91 = compressibility.formulas(gas);
        Correlations correlations = new Correlations(gas);
        return temperature -> {
            Formulas.Isotherm isotherm = gerg91.at(temperature);
            return pressure -> {
                double[] zKDensity = isotherm.values(pressure);
                double density = zKDensity[2];
                double exponent = Double.isNaN(density)
                        ? Double.NaN
                        : correlations.isentropicExponent(pressure, temperature); // (30)
                double sound = Math.sqrt(1e6 * exponent * pressure / density);
                return new double[] {zKDensity[0], zKDensity[1], density, exponent, sound};
            };
        };
    }

    @Override
    public Message gap(Property property, BulkGas gas, double pressure, double temperature) {
        return compressibility.gap(Property.Z, gas, pressure, temperature);
    }

    @Override
    public Optional<Note> branch(BulkGas gas, double pressure, double temperature) {
        return compressibility.branch(gas, pressure, temperature);
    }

    @Override
    public void trace(BulkGas gas, double pressure, double temperature, Trace trace) {
        compressibility.trace(gas, pressure, temperature, trace);
    }
}
