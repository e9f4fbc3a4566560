package org.gasattest.reference.internal.helmholtz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.gasattest.reference.internal.text.PrintedTable;
import org.junit.jupiter.api.Test;

/** The fast exponential and powers against the JDK's, and the guards on tables of constants. */
class ArithmeticTest {
    @Test
    void theExponentialIsAsGoodAsItClaims() {
        double worst = new Random(1)
                .doubles(100_000, -1, 1)
                .map(u -> 700 * u * u * u)
                .map(x -> Math.abs(Exponential.of(x) / StrictMath.exp(x) - 1))
                .max()
                .orElseThrow();
        assertThat(worst).isLessThan(5e-16);
        assertThat(Exponential.of(-4096)).isZero();
        assertThat(Exponential.of(Double.NaN)).isNaN();
    }

    @Test
    void powersAgreeWithThePowerFunction() {
        double[] exponents = {-13, -0.5, 0, 0.025, 0.975, 7.85, 30};
        double[] powers = new Powers(exponents, 40).of(0.7);
        for (int i = 0; i < exponents.length; i++) {
            assertThat(powers[i]).isCloseTo(StrictMath.pow(0.7, exponents[i]), withinPercentage(1e-12));
        }
    }

    @Test
    void aTableIsReadByItsHeadings() {
        PrintedTable.Row row = PrintedTable.rows("gas  a   b\nargon  1.5  -\n").get(0);
        assertThat(Roster.COMPONENTS.get(Roster.indexOf(row.text("gas"))).id()).isEqualTo("argon");
        assertThat(row.optional("a")).hasValue(1.5);
        assertThat(row.optional("b")).isEmpty();
    }

    @Test
    void aSlipInATableIsNotReadAsSomethingElse() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Powers(new double[] {0.33}, 40));
        assertThatIllegalArgumentException().isThrownBy(() -> PrintedTable.rows("a b\n1\n"));
    }
}
