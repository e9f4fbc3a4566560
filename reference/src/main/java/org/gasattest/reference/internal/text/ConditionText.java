package org.gasattest.reference.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reference temperatures and pressures with their units. Arithmetic is decimal, so that a text has one value. */
public final class ConditionText {
    private static final int DECIMALS = 6;
    private static final BigDecimal ZERO_CELSIUS = new BigDecimal("273.15");
    private static final BigDecimal ZERO_FAHRENHEIT = new BigDecimal("459.67");
    private static final BigDecimal MPA_PER_PSI = new BigDecimal("0.006894757293168");
    private static final double RANKINE_PER_KELVIN = 1.8;

    /** In K. */
    public static final double SIXTY_FAHRENHEIT = ofFahrenheit(BigDecimal.valueOf(60));

    private ConditionText() {}

    private record Amount(BigDecimal number, String unit) {
        private static final Pattern FORM = Pattern.compile("(-?\\d{1,6}(?:[.,]\\d{1,9})?)\\h*°?\\h*(\\p{L}*)");

        static Amount of(String text) {
            Matcher parts = FORM.matcher(text.strip());
            if (!parts.matches()) {
                throw malformed();
            }
            BigDecimal number = new BigDecimal(parts.group(1).replace(',', '.')).stripTrailingZeros();
            if (number.scale() > DECIMALS) {
                throw new BadArgumentException(Message.of("argument.reference_decimals"));
            }
            return new Amount(number, parts.group(2).toLowerCase(Locale.ROOT));
        }
    }

    public static IllegalArgumentException malformed() {
        return new BadArgumentException(Message.of("argument.reference_conditions"));
    }

    public static boolean isFahrenheit(String temperature) {
        return temperature.strip().toLowerCase(Locale.ROOT).endsWith("f");
    }

    /** In K, from degrees Celsius or Fahrenheit. */
    public static double temperature(String text) {
        Amount amount = Amount.of(text);
        return switch (amount.unit()) {
            case "", "c", "с" ->
                amount.number().toPlainString().equals("15.55") ? SIXTY_FAHRENHEIT : ofCelsius(amount.number());
            case "f" -> ofFahrenheit(amount.number());
            default -> throw malformed();
        };
    }

    /** In MPa. */
    public static double pressure(String text) {
        Amount amount = Amount.of(text);
        BigDecimal megapascals = switch (amount.unit()) {
            case "mpa", "мпа" -> amount.number();
            case "bar", "бар" -> amount.number().movePointLeft(1);
            case "kpa", "кпа" -> amount.number().movePointLeft(3);
            case "psia" -> amount.number().multiply(MPA_PER_PSI);
            default -> throw malformed();
        };
        return megapascals.doubleValue();
    }

    /** As {@code 25C}, or as {@code 60F} where only that is exact. */
    public static String ofTemperature(double kelvins) {
        BigDecimal celsius = rounded(kelvins - ZERO_CELSIUS.doubleValue());
        BigDecimal fahrenheit = rounded(kelvins * RANKINE_PER_KELVIN - ZERO_FAHRENHEIT.doubleValue());
        return ofCelsius(celsius) != kelvins && ofFahrenheit(fahrenheit) == kelvins
                ? fahrenheit.toPlainString() + "F"
                : celsius.toPlainString() + "C";
    }

    /** As {@code 101.325kPa}, or as {@code 14.73psia} where that is exact. */
    public static String ofPressure(double megapascals) {
        BigDecimal psi = rounded(megapascals / MPA_PER_PSI.doubleValue());
        return psi.multiply(MPA_PER_PSI).doubleValue() == megapascals
                ? psi.toPlainString() + "psia"
                : rounded(1e3 * megapascals).toPlainString() + "kPa";
    }

    private static double ofCelsius(BigDecimal degrees) {
        return degrees.add(ZERO_CELSIUS).doubleValue();
    }

    private static double ofFahrenheit(BigDecimal degrees) {
        return degrees.add(ZERO_FAHRENHEIT)
                .divide(BigDecimal.valueOf(18, 1), MathContext.DECIMAL128)
                .doubleValue();
    }

    private static BigDecimal rounded(double value) {
        return new BigDecimal(value).setScale(DECIMALS, RoundingMode.HALF_EVEN).stripTrailingZeros();
    }
}
