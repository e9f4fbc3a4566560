package org.gasattest.harness.internal.input.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gasattest.harness.internal.input.units.Quantity.PRESSURE;
import static org.gasattest.harness.internal.input.units.Quantity.TEMPERATURE;

import java.util.List;
import java.util.OptionalDouble;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PRESSURE         | 5             | 5
            PRESSURE         | 12bar         | 1.2
            PRESSURE         | 7,5 МПа       | 7.5
            PRESSURE         | 701.325kPa    | 0.701325
            PRESSURE         | 1.2e7Pa       | 12
            PRESSURE         | 10 кгс/см²    | 0.980665
            PRESSURE         | 1atm          | 0.101325
            PRESSURE         | 600 kPa (g)   | 0.701325
            PRESSURE         | 6barg         | 0.701325
            PRESSURE         | 0,6 МПа изб.  | 0.701325
            TEMPERATURE      | 15C           | 288.15
            TEMPERATURE      | −23,15 °С     | 250
            TEMPERATURE      | -33.15℃       | 240
            TEMPERATURE      | 68F           | 293.15
            TEMPERATURE      | 290 К         | 290
            STANDARD_DENSITY | 0,68 кг/м3    | 0.68
            """)
    void convertsExactly(Quantity quantity, String text, double expected) {
        assertThat(quantity.parse(text, OptionalDouble.of(0.101325))).isEqualTo(expected);
    }

    @Test
    void oneAtmosphereIsTheSameInEveryUnit() {
        assertThat(Quantity.atmosphere("101,325kPa")).isEqualTo(0.101325);
        assertThat(Quantity.atmosphere("760 мм рт. ст.")).isCloseTo(0.101325, within(2e-8));
        assertThat(Quantity.atmosphere("14.69595psi")).isCloseTo(0.101325, within(2e-8));
        assertThatThrownBy(() -> Quantity.atmosphere("101.325")).hasMessageContaining("Give its unit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PRESSURE    | 0.1..7.5     | 0.1..7.5
            PRESSURE    | 0,1 .. 7,5   | 0.1..7.5
            PRESSURE    | 1..75bar     | 0.1..7.5
            PRESSURE    | 100kPa..5MPa | 0.1..5
            PRESSURE    | 0<..12       | 0<..12
            PRESSURE    | 5..5         | 5..5
            TEMPERATURE | -20C..40C    | 253.15..313.15
            TEMPERATURE | -20..-5C     | 253.15..268.15
            TEMPERATURE | 220..<250    | 220..<250
            """)
    void readsARange(Quantity quantity, String text, String expected) {
        assertThat(quantity.range(text)).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            7..1         | reversed
            5..<5        | reversed or empty
            NaN..5       | is not a pressure
            1..Infinity  | is not a pressure
            1-5          | is not a range
            1...5        | is not a range
            ..5          | is not a range
            1..2..3      | not a number
            1bar..5      | lower end only
            1..5C        | 'C' is not a unit of pressure
            1..5barg     | --atmosphere
            1..5,000kPa  | may mean 5.000 or 5000
            """)
    void refusesARange(String text, String message) {
        assertThatThrownBy(() -> PRESSURE.range(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void hintsAtTheUnitOfAnImplausibleValue() {
        assertThat(Messages.ENGLISH.say(PRESSURE.hint(5_000_000))).contains("p_Pa");
        assertThat(Messages.ENGLISH.say(PRESSURE.hint(5000))).contains("p_kPa");
        assertThat(Messages.ENGLISH.say(PRESSURE.hint(50))).contains("p_bar");
        assertThat(Messages.ENGLISH.say(TEMPERATURE.hint(20))).contains("Celsius");
        assertThat(List.of(PRESSURE.hint(13), TEMPERATURE.hint(230))).containsOnly(Message.NONE);
    }
}
