package org.gasattest.candidates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gasattest.candidates.Fixtures.method;

import org.gasattest.reference.ExternalData;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Gost30319Part2Of2015Test {
    private static final Method METHOD = method("gost-30319.2-2015");

    /** From MyFlowmeter; the last two, where it gives NaN, from a second implementation of the formulas. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.7    | 0.003 | 0.006 | 5   | 250 | 0.822467870043 | 0.824161813413 | 1.37601527601
            0.8263 | 0.057 | 0.076 | 7.5 | 350 | 0.928392380871 | 0.930471284247 | 1.33436102103
            0.78   | 0.2   | 0     | 2   | 350 | 0.985970406312 | 0.987487664523 | 1.30518494424
            0.92   | 0.01  | 0.2   | 7.5 | 350 | 0.918429661973 | 0.920735369109 | 1.30342762572
            0.8    | 0     | 0     | 7.5 | 250 | 0.574810140862 | 0.576446533301 | 1.44638070772
            0.92   | 0.02  | 0.06  | 7.5 | 255 | 0.490699470749 | 0.492325069761 | 1.41691795328
            """)
    void givesIndependentValues(double rc, double xa, double xy, double p, double t, double z, double k, double kappa) {
        PreparedMethod gas = METHOD.prepare(Gas.of(rc, xa, xy));

        assertThat(gas.value(Property.Z, p, t)).isCloseTo(z, withinPercentage(1e-7));
        assertThat(gas.value(Property.K, p, t)).isCloseTo(k, withinPercentage(1e-7));
        assertThat(gas.value(Property.ISENTROPIC_EXPONENT, p, t)).isCloseTo(kappa, withinPercentage(1e-7));
        assertThat(gas.value(Property.DENSITY, p, t))
                .isCloseTo(rc * p * 293.15 / (0.101325 * t * k), withinPercentage(1e-7));
        assertThat(gas.value(Property.SPEED_OF_SOUND, p, t))
                .isCloseTo(18.5915 * Math.sqrt(t * kappa * k / rc), withinPercentage(3e-4));
    }

    @Test
    void matchesTheWholeFile() {
        assertThat(ExternalData.rows("gost_30319_2_2015.csv"))
                .hasSize(75)
                .allSatisfy(row -> givesIndependentValues(
                        row.number("rc"),
                        row.number("x_N2"),
                        row.number("x_CO2"),
                        row.number("p_MPa"),
                        row.number("T_K"),
                        row.number("z"),
                        row.number("K"),
                        row.number("kappa")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Z                   | 0.7  | 0     | 0     | 7.6 | 300 | above the 7.5 MPa limit
            Z                   | 0.7  | 0     | 0     | 5   | 351 | above the 350 K limit
            Z                   | 0.8  | 0.201 | 0     | 5   | 300 | above the 0.2 limit
            Z                   | 0.95 | 0     | 0.201 | 5   | 300 | above the 0.2 limit
            Z                   | 0.9  | 0     | 0     | 5   | 300 | above the 48 MJ/m3 limit
            ISENTROPIC_EXPONENT | 1.05 | 0     | 0.09  | 4   | 250 | no real solution
            VISCOSITY           | 0.7  | 0     | 0     | 5   | 300 | does not calculate viscosity
            """)
    void hasItsOwnScope(Property property, double rc, double xa, double xy, double p, double t, String why) {
        assertThat(Refusals.of(() -> METHOD.prepare(Gas.of(rc, xa, xy)).value(property, p, t)))
                .contains(why);
    }
}
