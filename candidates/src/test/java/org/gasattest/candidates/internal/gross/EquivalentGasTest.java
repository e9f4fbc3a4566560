package org.gasattest.candidates.internal.gross;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.gasattest.reference.ExternalData;
import org.gasattest.reference.Gas;
import org.gasattest.reference.ReferenceConditions;
import org.junit.jupiter.api.Test;

/** What the methods find on the way to z. */
class EquivalentGasTest {
    @Test
    void sgergFindsTheNitrogenOfAnIndependentProgram() {
        assertThat(ExternalData.rows("sgerg88.csv")).isNotEmpty().allSatisfy(row -> {
            Gas gas = Gas.ofHeatingValue(row.number("Hs"), row.number("d"), row.number("x_CO2"), row.number("x_H2"));
            assertThat(new Sgerg88().characterize(gas).nitrogen()).isCloseTo(row.number("x_N2"), within(5e-6));
        });
    }

    @Test
    void grossFindsTheHydrocarbonOfNist() {
        assertThat(ExternalData.rows("aga8_gross.csv")).isNotEmpty().allSatisfy(row -> {
            boolean first = row.number("method") == 1;
            GrossMethod method = (GrossMethod) (first ? Aga8Gross.method1() : Aga8Gross.method2())
                    .withReferenceConditions(new ReferenceConditions(
                            row.number(first ? "T_combustion_K" : "T_metering_K"),
                            row.number("T_metering_K"),
                            row.number("p_metering_MPa")));
            Gas gas = first
                    ? Gas.ofHeatingValue(row.number("Hv"), row.number("d"), row.number("x_CO2"), 0)
                    : Gas.ofRelativeDensity(row.number("d"), row.number("x_N2"), row.number("x_CO2"));
            assertThat(method.characterize(gas).hydrocarbonHeat())
                    .isCloseTo(row.number("H_CH"), withinPercentage(2e-5));
        });
    }

    /** With B = -0.2 and C = 0.01, rho z has its maximum, 1.4815, at rho = 10/3, and rises again beyond 10. */
    @Test
    void theSolverKeepsToTheRisingStartOfTheIsotherm() {
        Virial isotherm = new Virial(-0.2, 0.01, 1e3 / Virial.R);

        assertThat(isotherm.compressionFactor(1.47)).isCloseTo(0.49, within(1e-13));
        for (double pressure = 1.482; pressure < 12; pressure += 0.01) {
            assertThat(isotherm.compressionFactor(pressure)).isNaN();
        }
    }
}
