package org.gasattest.reference.internal.vnic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.gasattest.reference.Composition;
import org.gasattest.reference.ExternalData;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Gases;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.substance.MixtureSums;
import org.gasattest.reference.internal.text.PrintedTable.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VnicValuesTest {
    @ParameterizedTest
    @CsvSource({"1.081, 7.54, 1.29, 429.8, 12.36", "9.950, 78.51, 1.44, 427.7, 14.75"})
    void reproducesAppendixBToEveryPrintedDigit(double p, double rho, double kappa, double u, double mu) {
        PreparedMethod gas = new VnicMethod().prepare(Gas.of(Gases.APPENDIX_B));
        assertThat(gas.value(Property.DENSITY, p, 323.15)).isCloseTo(rho, within(0.005));
        assertThat(gas.value(Property.ISENTROPIC_EXPONENT, p, 323.15)).isCloseTo(kappa, within(0.005));
        assertThat(gas.value(Property.SPEED_OF_SOUND, p, 323.15)).isCloseTo(u, within(0.05));
        assertThat(gas.value(Property.VISCOSITY, p, 323.15)).isCloseTo(mu, within(0.005));
    }

    @Test
    void agreesWithAnIndependentImplementation() {
        List<Row> rows = ExternalData.rows("gost_30319_3_96.csv");
        assertThat(rows).isNotEmpty();
        for (Row row : rows) {
            Composition composition = ExternalData.composition(row);
            PreparedMethod gas =
                    new VnicGas(composition, MixtureSums.of(composition).molarMass());
            for (Property property : Property.atState()) {
                if (property != Property.K) {
                    assertThat(gas.value(property, row.number("p_MPa"), row.number("T_K")))
                            .as("%s in %s", property, row.cells())
                            .isCloseTo(row.number(property.id()), withinPercentage(1e-7));
                }
            }
        }
    }
}
