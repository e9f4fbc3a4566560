package org.gasattest.reports.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.gasattest.reference.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    /** JDK 17's own {@code Double.toString} gives 2.0E23 as 1.9999999999999998E23. */
    @ParameterizedTest
    @CsvSource({
        "5.0,5",
        "-0.0,0",
        "0.1,0.1",
        "1.2e-4,0.00012",
        "1e7,10000000",
        "-1.5e-13,-1.5e-13",
        "2e23,2e23",
        "1e15,1e15"
    })
    void exactIsShortAndPlain(double value, String text) {
        assertThat(Numbers.exact(value)).isEqualTo(text);
    }

    @Test
    void exactReadsBack() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double value = i % 2 == 0 ? Double.longBitsToDouble(random.nextLong()) : random.nextGaussian() * 1e-4;
            assertThat(Double.valueOf(Numbers.exact(value))).isEqualTo(Double.valueOf(value));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.5,,0.50",
        "0.996,,1.0",
        "-12.5,,-13",
        "1234,,1200",
        "0,,0",
        "1.04e-13,,1.0e-13",
        "1.25e6,,1.3e6",
        "0.504,0.5,0.504",
        "-0.504,0.5,-0.504",
        "0.496,0.5,0.50",
        "0.5,0.5,0.50",
        "0.1251,0.1255,0.125",
        "0.5000000000000001,0.5,0.5000000000000001"
    })
    void percentHasTwoDigitsUnlessALimitNeedsMore(double value, Double limit, String text) {
        assertThat(Percent.beside(value, limit)).isEqualTo(text);
    }

    @Test
    void roundingNeverCrossesALimit() {
        Random random = new Random(2);
        for (int i = 0; i < 20_000; i++) {
            BigDecimal limit = BigDecimal.valueOf(1 + random.nextInt(2000), random.nextInt(9));
            double value = limit.doubleValue() * (1 + random.nextGaussian() * StrictMath.pow(10, -random.nextInt(18)));
            BigDecimal shown = new BigDecimal(Percent.beside(value, limit.doubleValue()));
            assertThat(shown.abs().compareTo(limit) > 0).isEqualTo(Math.abs(value) > limit.doubleValue());
        }
    }

    @Test
    void russianHasItsOwnCommasAndDates() {
        Notation russian = new Notation(Language.RU);
        assertThat(russian.signed(-0.123, null)).isEqualTo("−0,12");
        assertThat(russian.range(new Range(0.1, 250, true, false))).isEqualTo("0,1–<250");
        assertThat(russian.count(1_234_567)).isEqualTo("1\u00a0234\u00a0567");
        assertThat(russian.date("2026-03-01T23:30:00-11:00")).isEqualTo("01.03.2026");
        assertThat(russian.time("2026-03-01T23:30:00Z")).isEqualTo("01.03.2026 23:30:00 UTC");
    }
}
