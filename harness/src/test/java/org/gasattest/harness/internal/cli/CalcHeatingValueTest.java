package org.gasattest.harness.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The methods that take or give heating values. */
class CalcHeatingValueTest {
    /** Gas 1 of Annex C of ISO 12213-3. */
    private static final String C1 = " --hs 40.66 --relative-density 0.581 --co2-percent 0.6 ";

    /** The gas of D.2 of ISO 6976:2016. */
    private static final String D2 =
            " --gas methane=93.3212,ethane=2.5656,propane=1.5368,nitrogen=1.035,carbon_dioxide=1.5414 ";

    private static CommandRun calc(String arguments) {
        return CommandRun.of((Object[]) ("calc " + arguments + " ")
                .replace(" C1 ", C1)
                .replace(" D2 ", D2)
                .split(" +"));
    }

    private static JsonNode row(String arguments) throws IOException {
        CommandRun run = calc(arguments + " --format json");
        assertThat(run.status()).as(run.err()).isZero();
        return new ObjectMapper().readTree(run.out()).get(0);
    }

    /** Printed in ISO 12213-3 and in AGA8 of 1994. The rows with conditions are from NIST's code. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sgerg-88 C1 --h2-percent 0 --conditions 25/0 --p 6 --T 270 | 0.84084
            sgerg-88 --hs 34,16MJ/m3 --relative-density 0,599 --co2-percent 1,6 --h2-percent 9,5 --p 6 --T 270 | 0.88569
            aga8-gross-1 --hs 38.6022 --relative-density 0.581078 --co2-percent 0.5956 --p 600psi --T 32F | 0.894003
            aga8-gross-1 --hs 40.212 --relative-density 0.581078 --co2-percent 0.5956 --conditions 25/0 --p 4 --T 293.15 | 0.9233676
            aga8-gross-2 --relative-density 0.581078 --n2-percent 0.2595 --co2-percent 0.5956 --conditions 25/0 --p 4 --T 293.15 | 0.9216997
            """)
    void givesThePublishedCompressionFactors(String arguments, double z) throws IOException {
        assertThat(row("--method " + arguments).get("z").doubleValue()).isCloseTo(z, within(6e-6));
    }

    /** The relative uncertainties are those of D.2 over its mole fractions. */
    @Test
    void givesTheExampleOfIso6976WithItsUncertainties() throws IOException {
        String arguments = "--quality --method iso-6976-2016 --conditions 15/15 D2 --error "
                + "methane=0.03707625,ethane=0.9471469,propane=0.9630401,nitrogen=1.884058,carbon_dioxide=0.7201246";
        JsonNode row = row(arguments);

        assertThat(row.get("superior_heating_value").doubleValue()).isCloseTo(38.410611, within(6e-7));
        assertThat(row.get("superior_heating_value_uncertainty").doubleValue()).isCloseTo(0.026267, within(6e-7));
        assertThat(row.at("/errors/superior_molar_heating_value/total").doubleValue())
                .isCloseTo(100 * 0.615609872 / 906.179959, withinPercentage(1e-4));
        assertThat(calc(arguments).out()).containsPattern("superior_heating_value +38.410611 +MJ/m3 +0.026\\R");
    }

    @Test
    void readsTheFiguresFromATableOfPointsAndGivesAResponse() {
        CommandRun gross = withTable(
                "id,p_MPa,T_K,hs_MJ_m3_25C_0C,relative_density_0C,carbon_dioxide,hydrogen\na,6,270,34.16,0.599,0.016,0.095",
                "sgerg-88");
        CommandRun iso = withTable(
                "id,methane,ethane,propane,nitrogen,carbon_dioxide\na,0.933212,0.025656,0.015368,0.01035,0.015414",
                "iso-6976-2016 --conditions 15/15");

        assertThat(gross.out()).as(gross.err()).startsWith("id,z,K,density,note\na,0.8856");
        assertThat(iso.out())
                .as(iso.err())
                .startsWith("id,molar_mass,rho_c,z_c,")
                .contains("\na,17.38843", ",38.41061");
    }

    private static CommandRun withTable(String table, String method) {
        return CommandRun.withInput(
                table.getBytes(UTF_8), (Object[]) ("calc --points - --format csv --method " + method).split(" "));
    }

    @Test
    void givesNoRelativeUncertaintyOfNoHeat() throws IOException {
        JsonNode row = row("--method iso-6976-2016 --gas nitrogen=100 --error composition=1");

        assertThat(row.get("wobbe_index").doubleValue()).isZero();
        assertThat(row.get("errors").fieldNames())
                .toIterable()
                .containsExactly("molar_mass", "rho_c", "z_c", "relative_density");
    }

    /** Near zero pressure, density is proportional to relative density, whatever the heating value. */
    @ParameterizedTest
    @CsvSource({
        "sgerg-88 C1",
        "sgerg-88 D2",
        "aga8-gross-1 D2",
        "aga8-gross-2 D2",
        "aga8-gross-2 --relative-density 0.6 --n2-percent 1 --co2-percent 1"
    })
    void takesTheErrorOfRelativeDensity(String arguments) throws IOException {
        JsonNode inputs = row("--method " + arguments + " --p 0.001 --T 300 --error relative_density=0.3,hs=0.2")
                .at("/errors/density/inputs");

        assertThat(inputs.get("relative_density").doubleValue()).isCloseTo(0.3, within(0.003));
        assertThat(inputs.has("hs")).isEqualTo(!arguments.startsWith("aga8-gross-2"));
        assertThat(inputs.path("hs").asDouble()).isLessThan(0.003);
    }

    @Test
    void movesTheComponentsWhereNoErrorOfAFigureIsGiven() throws IOException {
        JsonNode density = row("--method sgerg-88 --gas methane=90,nitrogen=10 --p 0.001 --T 300 --error nitrogen=2")
                .at("/errors/density");
        double molarMass = 0.9 * 16.043 + 0.1 * 28.0135;

        assertThat(density.at("/inputs/nitrogen").doubleValue())
                .isCloseTo(0.2 * (28.0135 - molarMass) / molarMass, within(5e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --method sgerg-88 C1 --conditions 25/20 --p 6 --T 270     | always refer to the conditions 25/0
            --method gerg-91 D2 --conditions 25/20 --p 6 --T 270      | no reference conditions
            --method gerg-91 C1 --p 6 --T 270                         | its standard density
            --method gerg-91 C1 --p 6 --T 270 --error p=1             | its standard density
            --method gerg-2008 C1 --p 6 --T 270                       | needs the composition
            --method aga8-gross-2 C1 --p 6 --T 280                    | relative density with nitrogen
            --method aga8-gross-1 C1 --h2-percent 1 --p 6 --T 280     | no input for hydrogen
            --method sgerg-88 C1 --n2-percent 1 --p 6 --T 270         | finds the nitrogen itself
            --method sgerg-88 C1 D2 --p 6 --T 270                     | already gives
            --method sgerg-88 --hs 40 --p 6 --T 270                   | go together
            --method sgerg-88 --hs 11kWh --relative-density 0.6 --co2-percent 0 --p 6 --T 270 | --hs, in MJ/m3
            --quality --relative-density 0.6 --co2-percent 0          | either --hs or --n2-percent
            --quality --rho-c 0.7 --n2-percent 1 --co2-percent 1 --h2-percent 1 | goes with --hs
            --quality --rho-c 0.7 --relative-density 0.6              | either --rho-c or
            --quality C1                                              | needs the composition
            --quality D2 --conditions 15/15                           | such as --method iso-6976-2016
            --quality D2 --method gerg-91                             | no method but iso-6976-2016
            --quality D2 --phase gas                                  | no --phase
            --quality --method iso-6976-2016 C1                       | needs an analysis
            --quality --method iso-6976-2016 D2 --conditions 25/25    | --conditions:
            --quality --method iso-6976-2016 D2 --conditions 20       | --conditions:
            --method iso-6976-2016 D2 --p 5 --T 290                   | takes no states
            --method iso-6976-2016 --points - --error methane=1       | takes none of
            """)
    void refusesWhatWouldBeIgnoredOrMisread(String arguments, String cause) {
        CalcCommandTest.assertRefused(calc(arguments), cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --method sgerg-88 C1 --p 6 --T 270                       | taken to hold no hydrogen
            --method sgerg-88 C1 --p 6 --T 270 --normalize           | --normalize is not used
            --method sgerg-88 C1 --p 6 --T 270 --error rho_c=1,hs=1  | not used: rho_c.
            --method sgerg-88 D2 --p 6 --T 270 --rho-c 0.7           | --rho-c is not used
            --method aga8-gross-2 D2 --p 6 --T 280                   | refers to 60 °F
            --method iso-6976-2016 D2 --rho-c 0.7                    | --rho-c is not used
            --method iso-6976-2016 D2 --error p=1,ethane=1           | not used: p.
            --quality D2 --atmosphere 100kPa                         | --atmosphere is not used
            """)
    void tellsOfWhatItAssumesOrLeavesUnused(String arguments, String note) {
        CommandRun run = calc(arguments);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).contains(note);
    }
}
