package org.gasattest.reference.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.gasattest.reference.Composition;
import org.gasattest.reference.ExternalData;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Gases;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.detail.DetailEquation;
import org.gasattest.reference.internal.helmholtz.Roster;
import org.gasattest.reference.internal.viscosity.MixtureViscosity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Gost2015ViscosityTest {
    private static double viscosity(Composition gas, double p, double t) {
        return ReferenceMethods.gost2015().prepare(Gas.of(gas)).value(Property.VISCOSITY, p, t);
    }

    /** From the density in kg/m3, since the standard's third example is outside its own limit on hexane. */
    private static double fromDensity(Composition gas, double density, double t) {
        return new MixtureViscosity(gas.fractions()).at(density / Roster.molarMass(gas, DetailEquation.PUBLISHED), t);
    }

    @Test
    void givesAPublishedResultOfPyFizika() {
        Composition gas = Gases.percent("ethane=5.7 propane=3 isobutane=0.2 n_butane=0.2 isopentane=0.2 n_pentane=0.2"
                + " nitrogen=0.25 carbon_dioxide=0.25");

        assertThat(viscosity(gas, 2, 291.15)).isCloseTo(10.8947655306, withinPercentage(1e-6));
    }

    /** Computed by a second implementation, not printed. This gas holds all twelve components. */
    @ParameterizedTest
    @CsvSource({"0.620326807649, 11.1808540622", "196.780368641, 22.9299262753"})
    void givesIndependentValuesForTheThirdExampleGas(double density, double expected) {
        Composition gas = Gases.percent("ethane=1.8 propane=0.45 isobutane=0.1 n_butane=0.1 isopentane=0.03"
                + " n_pentane=0.05 n_hexane=0.12 nitrogen=0.34 carbon_dioxide=0.6 helium=0.5 hydrogen=9.5");

        assertThat(fromDensity(gas, density, 300)).isCloseTo(expected, withinPercentage(1e-7));
    }

    @Test
    void matchesTheWholeFile() {
        assertThat(ExternalData.rows("gost2015_viscosity.csv")).hasSize(38).allSatisfy(row -> {
            Composition gas = ExternalData.composition(row);
            double expected = row.number("viscosity");
            assertThat(fromDensity(gas, row.number("density"), row.number("T_K")))
                    .isCloseTo(expected, withinPercentage(1e-7));
            if (!row.text("gas").endsWith("mix3")) {
                assertThat(viscosity(gas, row.number("p_MPa"), row.number("T_K")))
                        .isCloseTo(expected, withinPercentage(1e-6));
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"oxygen, nitrogen", "water, nitrogen", "n_octane, n_hexane", "toluene, n_hexane", "1_butene, n_butane"})
    void countsAnyOtherComponentAsOneOfTheTwelve(String guest, String host) {
        Composition gas = Gases.percent(guest + "=0.1");

        // At 0.1 MPa density, which tells the two gases apart, hardly matters.
        assertThat(viscosity(gas, 0.1, 300))
                .isCloseTo(viscosity(Gases.percent(host + "=0.1"), 0.1, 300), withinPercentage(1e-5));
        assertThat(ReferenceMethods.gost2015().prepare(Gas.of(gas)).notes())
                .last()
                .extracting(Note::arguments)
                .isEqualTo(List.of(guest, "0.1", host));
    }
}
