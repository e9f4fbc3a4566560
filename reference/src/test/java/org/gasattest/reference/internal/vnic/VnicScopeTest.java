package org.gasattest.reference.internal.vnic;

import static org.assertj.core.api.Assertions.assertThat;

import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Gases;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VnicScopeTest {
    @ParameterizedTest
    @CsvSource({
        "carbon_dioxide=25 ethane=20, standard density, above the 1.05 kg/m3",
        "ethane=20 propane=5 n_butane=3 isobutane=3, superior heating value, above the 48 MJ/m3",
        "nitrogen=30 carbon_dioxide=17, superior heating value, below the 20 MJ/m3"
    })
    void refusesWhatTheAmendmentExcludes(String gas, String quantity, String limit) {
        assertThat(Refusals.of(() -> new VnicMethod().prepare(Gas.of(Gases.percent(gas)))))
                .startsWith("OUT_OF_SCOPE: " + quantity)
                .contains(limit);
    }

    @Test
    void refusesAGasTooCloseToItsCriticalTemperature() {
        Composition heavy = Gases.percent("ethane=15 hydrogen_sulfide=25");
        double coldest = 1.05 * PseudoCritical.of(Lumping.fractions(heavy)).temperature();
        PreparedMethod gas = new VnicMethod().prepare(Gas.of(heavy));
        assertThat(gas.value(Property.Z, 6, coldest)).isBetween(0.3, 0.7);
        assertThat(Refusals.of(() -> gas.value(Property.Z, 6, coldest - 1e-9)))
                .startsWith("OUT_OF_SCOPE")
                .contains("reduced temperature must be at least 1.05");
    }

    @Test
    void givesNoNumberForAPressureThatUnderflows() {
        PreparedMethod gas = new VnicMethod().prepare(Gas.of(Gases.APPENDIX_B));
        assertThat(Refusals.of(() -> gas.value(Property.Z, Double.MIN_VALUE, 240)))
                .startsWith("NO_SOLUTION");
    }
}
