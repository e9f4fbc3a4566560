package org.gasattest.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceConditionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            25/20                    | 298.15     | 293.15     | 0.101325    | 25/20
            25 °C / 0 °С             | 298.15     | 273.15     | 0.101325    | 25/0
            15/15/1 bar              | 288.15     | 288.15     | 0.1         | 15/15/100kPa
            20/20/101,325 кПа        | 293.15     | 293.15     | 0.101325    | 20/20
            15,55/15.550             | 288.705556 | 288.705556 | 0.101325    | 60F/60F/101.325kPa
            60f/60 °F/14.73PSIA      | 288.705556 | 288.705556 | 0.101559775 | 60F/60F/14.73psia
            59F/32F/0.101325MPa      | 288.15     | 273.15     | 0.101325    | 15/0
            60F/15                   | 288.705556 | 288.15     | 0.101325    | 60F/15
            25/0.01/100.000001kPa    | 298.15     | 273.16     | 0.100000001 | 25/0.01/100.000001kPa
            """)
    void readsWhatPeopleWriteAndWritesItOneWay(String text, double burnt, double metered, double p, String written) {
        ReferenceConditions conditions = ReferenceConditions.parse(text);

        assertThat(conditions.combustionTemperature()).isCloseTo(burnt, within(1e-6));
        assertThat(conditions.meteringTemperature()).isCloseTo(metered, within(1e-6));
        assertThat(conditions.meteringPressure()).isCloseTo(p, within(1e-9));
        assertThat(conditions).hasToString(written).isEqualTo(ReferenceConditions.parse(written));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20               | the pressure with its unit
            25/              | the pressure with its unit
            25/20/101.325    | the pressure with its unit
            25/20/14.7psig   | the pressure with its unit
            25/20/1bar/dry   | the pressure with its unit
            60/60            | Write Fahrenheit
            298.15/293.15    | from 0 to 30
            60F/60F          | Add it
            25/20/101.325MPa | not 101325 kPa
            25/20.0000001    | six decimals
            """)
    void refusesWhatIsInDoubt(String text, String why) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ReferenceConditions.parse(text))
                .withMessageContaining(why);
    }
}
