package org.gasattest.harness.internal.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.units.Quantity;

/** Numbers, quantities with units, and ranges. The first character chooses which. */
final class NumberTarget implements Target {
    private static final Pattern AS_IN_JAVA = Pattern.compile("-?\\d+(\\.\\d+)?(e-?\\d+)?");
    private static final OptionalDouble ATMOSPHERE = OptionalDouble.of(0.1);

    @Override
    public List<byte[]> seeds() {
        return Target.texts(
                "n1.5e-3",
                "n1 234,5",
                "n−1.234,5",
                "n２",
                "p50 кгс/см2",
                "p3barg",
                "p14.7psia",
                "t-20,5 °C",
                "t60F",
                "P1..<75bar",
                "T-20C..40C",
                "a760 мм рт. ст.");
    }

    @Override
    public void read(byte[] input) {
        if (input.length == 0) {
            return;
        }
        String text = new String(input, 1, input.length - 1, UTF_8);
        switch (input[0]) {
            case 'p' -> assertThat(Quantity.PRESSURE.parse(text, ATMOSPHERE)).isFinite();
            case 't' -> assertThat(Quantity.TEMPERATURE.parse(text)).isFinite();
            case 'P' ->
                assertThat(Quantity.PRESSURE.range(text, ATMOSPHERE).max()).isFinite();
            case 'T' -> assertThat(Quantity.TEMPERATURE.range(text).min()).isFinite();
            case 'a' -> assertThat(Quantity.atmosphere(text)).isBetween(0.05, 0.115);
            default -> number(text);
        }
    }

    private static void number(String text) {
        double number = NumberText.toDouble(NumberText.parse(text));
        assertThat(number).isFinite();
        if (AS_IN_JAVA.matcher(text).matches()) {
            assertThat(number - Double.parseDouble(text)).isZero();
        }
    }
}
