package org.gasattest.harness.internal.input.units;

import java.math.BigDecimal;
import java.math.MathContext;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.internal.text.Decimals;

/** A unit, as (value + offset) * factor / divisor in MPa, K or kg/m3. Decimal arithmetic keeps limits exact. */
enum Unit {
    MEGAPASCAL("1"),
    KILOPASCAL("0.001"),
    HECTOPASCAL("0.0001"),
    PASCAL("0.000001"),
    BAR("0.1"),
    KILOGRAM_FORCE("0.0980665"),
    ATMOSPHERE("0.101325"),
    MILLIMETRE_OF_MERCURY("0.000133322387415"),
    PSI("0", "0.0044482216152605", "0.64516"),
    KELVIN("1"),
    CELSIUS(Decimals.plain(StandardConditions.ZERO_CELSIUS), "1", "1"),
    FAHRENHEIT("459.67", "1", "1.8"),
    KILOGRAM_PER_CUBIC_METRE("1");

    private final BigDecimal offset;
    private final BigDecimal factor;
    private final BigDecimal divisor;

    Unit(String factor) {
        this("0", factor, "1");
    }

    Unit(String offset, String factor, String divisor) {
        this.offset = new BigDecimal(offset);
        this.factor = new BigDecimal(factor);
        this.divisor = new BigDecimal(divisor);
    }

    BigDecimal toBase(BigDecimal value) {
        BigDecimal scaled = value.add(offset).multiply(factor);
        return divisor.compareTo(BigDecimal.ONE) == 0 ? scaled : scaled.divide(divisor, MathContext.DECIMAL128);
    }
}
