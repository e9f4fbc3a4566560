package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertCommandTest {
    private static CommandRun convert(String arguments) {
        return CommandRun.of((Object[]) ("convert " + arguments).split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            volume 1000 --from 20 --to 0                  | is 931.29 at 0 C, within 0.02 %
            density 1,01747 --from 15C                    | is 1 at 20 C
            wobbe-index 100 --to Германия                 | is 107.362 at 25/0 C, within 0.1 %
            superior_heating_value 100 --from UK --to 0+0 | is 105.701 at 0/0 C
            density 2 --to China                          | is 2 at 20 C, within 0 %
            density 1 --to usa --format csv               | density,20,15,1,1.01747,0.02,
            density 1 --to 0 --format json                | "result": 1.07378
            --countries --format csv                      | Румыния",25,15,
            """)
    void convertsByTheTablesOfAnnexB(String arguments, String result) {
        assertThat(convert(arguments).out()).contains(result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            volume 1000                  | --from or --to
            volum 1000 --to 0            | Did you mean 'volume'?
            enthalpy 1 --to 0            | The choices are: volume, density
            volume 1 --countries         | nothing to convert
            volume 1,000 --to 0          | may mean 1.000 or 1000
            volume -1 --to 0             | negative
            volume 1000 --to 10          | it has 20, 15, 0
            volume 1000 --to Slovakia    | 25/20 or 25/0
            volume 1000 --to Germny      | Did you mean 'Germany'?
            wobbe_index 50 --to 0        | two temperatures
            wobbe_index 50 --to 25/15    | no factor
            """)
    void refusesWhatIsUnknownOrAmbiguous(String arguments, String cause) {
        CommandRun run = convert(arguments);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void warnsOfWaterForAVolumeOnly() {
        assertThat(convert("volume 1 --to 0").err()).contains("Water vapour above 0.020 mol %");
        assertThat(convert("density 1 --to 0").err()).isEmpty();
    }
}
