package org.gasattest.harness.internal.subject.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FreshAnswersTest {
    /** The manual allows 0.002 % and one step. A Joule-Thomson coefficient may be negative. */
    @ParameterizedTest
    @CsvSource({"4, 4.00007, 0, true", "-4, -4.00007, 0, true", "-4, -4.00009, 0, false", "-4, -4.001, 0.001, true"})
    void anAnswerOfEitherSignMayVaryALittle(double first, double second, double step, boolean repeats) {
        assertThat(FreshAnswers.repeats(first, second, step)).isEqualTo(repeats);
    }
}
