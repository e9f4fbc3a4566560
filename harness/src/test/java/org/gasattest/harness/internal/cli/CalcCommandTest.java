package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalcCommandTest {
    /** The gas of example Г.1 of GOST 30319.2-96. */
    private static final String G1 = " --rho-c 0.6799 --n2-percent 0.8858 --co2-percent 0.0668 ";

    private static CommandRun calc(String arguments) {
        return CommandRun.of(
                (Object[]) ("calc " + arguments).replace(" G1 ", G1).split(" +"));
    }

    private static JsonNode json(String arguments) throws IOException {
        CommandRun run = calc(arguments + " --format json");
        assertThat(run.status()).as(run.err()).isZero();
        return new ObjectMapper().readTree(run.out());
    }

    @Test
    void givesTheExampleOfAppendixBAndShowsTheLumping() {
        CommandRun run = calc("--method gost-30319.3-96 --p 1.081 --T 50C --gas methane=89.27,ethane=2.26,propane=1.06,"
                + "isobutane=0.01,nitrogen=0.04,carbon_dioxide=4.30,hydrogen_sulfide=3.05,propylene=0.01");
        assertThat(run.out()).contains("density, kg/m3", "323.15");
        String[] cells = run.out().lines().toList().get(1).split(" +");
        assertThat(Double.parseDouble(cells[4])).isCloseTo(7.54, within(0.005));
        assertThat(Double.parseDouble(cells[6])).isCloseTo(429.8, within(0.05));
        assertThat(run.err()).contains("propylene", "counted as propane");
    }

    @Test
    void takesMoleFractionsExactlyAndPrintsEveryDigit() throws IOException {
        Composition typed = Composition.of(
                Map.of(Component.METHANE, 0.9, Component.ETHANE, 0.07, Component.NITROGEN, 0.0300000004));
        JsonNode row = json("--method gerg-91 --gas methane=0.9,ethane=0.07,nitrogen=0.0300000004 --p 11.2 --T 250")
                .get(0);
        assertThat(row.fieldNames()).toIterable().containsExactly("p_MPa", "T_K", "z", "K", "density", "phase");
        assertThat(row.get("z").doubleValue())
                .isEqualTo(BuiltInMethods.byId("gerg-91").prepare(Gas.of(typed)).value(Property.Z, 11.2, 250));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            50bar                           | 5
            1,2.5,5                         | 1 2.5 5
            1 --p 2                         | 1 2
            1,5;2,5                         | 1.5 2.5
            10,20bar                        | 1 2
            0,5                             | 0.5
            2,001                           | 2.001
            0,5barg --atmosphere 100kPa     | 0.1 0.6
            500kPa,20bar                    | 0.5 2
            0.1..0.4:0.1                    | 0.1 0.2 0.3 0.4
            10..35:10bar                    | 1 2 3
            10bar..20bar:10,7MPa            | 1 2 7
            1..6                            | 1 1.5 2 2.5 3 3.5 4 4.5 5 5.5 6
            3,4barg --atmosphere 100kPa     | 0.4 0.5
            """)
    void readsListsAndRanges(String typed, String expected) throws IOException {
        assertThat(json("--method nx19 G1 --T 290 --p " + typed).findValuesAsText("p_MPa"))
                .containsExactly(expected.split(" "));
    }

    @Test
    void marksAStateOutOfScopeAndGivesTheOthers() {
        CommandRun run = calc("--method nx19 G1 --p 2.494 --T -33.15..6.85:40C --format csv");
        List<String> lines = run.out().lines().toList();
        assertThat(run.status()).isZero();
        assertThat(lines.subList(0, 2))
                .containsExactly(
                        "p_MPa,T_K,z,K,density,note",
                        "2.494,240,,,,temperature 240 K is below the 250 K limit of nx19.");
        assertThat(Double.parseDouble(lines.get(2).split(",")[3])).isCloseTo(0.9473, within(0.00005));
    }

    @Test
    void givesThePropertiesThatAreInScopeAtALoneState() throws IOException {
        JsonNode row = json("--method gost-30319.1-96 G1 --p 11 --T 290").get(0);
        assertThat(row.get("speed_of_sound").isNull()).isTrue();
        assertThat(row.get("viscosity").isNumber()).isTrue();
        assertThat(row.get("note").asText()).startsWith("isentropic_exponent, speed_of_sound: pressure 11 MPa");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --method gerg-91 G1 --p 5000000 --T 290                   | If it is in Pa
            --method gerg-91 G1 --p 5 --T 20                          | degrees Celsius
            --method gerg-91 G1 --p 13,14 --T 290                     | no state has a result
            --method gerg-19 G1 --p 5 --T 290                         | The choices are
            --method gerg-2008 G1 --p 5 --T 290                       | needs the composition
            --method gerg-91 G1 --p NaN --T 290                       | --p: 'NaN' is not a number
            --method gerg-91 G1 --p 5..1 --T 290                      | reversed
            --method gerg-91 G1 --p 1..5:0 --T 290                    | step above 0
            --method gerg-91 G1 --p 1..5:1e-300 --T 290               | limit of 1000000
            --method gerg-91 G1 --p 1..5:0.001 --T 250..300:0.1       | the limit is 1000000
            --method gerg-91 G1 --p 1MPa..50bar --T 290               | mixes units
            --method gerg-91 G1 --p 10bar,2 --T 290                   | some values only
            --method gerg-91 G1 --p 1,,2 --T 290                      | a number is missing
            --method gerg-91 G1 --p 3barg --T 290                     | --atmosphere
            --method gerg-91 G1 --p 5                                 | both --p and --T
            --method gerg-91 G1 --p 5 --points -                      | either
            --method gerg-91 --p 5 --T 290                            | no gas is given
            --method gerg-91 --rho-c 0.7 --p 5 --T 290                | go together
            --method gerg-91 G1 --gas methane=100 --p 5 --T 290       | already gives
            --method gerg-91 --gas methane=90,ethane=3 --p 5 --T 290  | --normalize
            --method gerg-91 --gas metane=97,ethane=3 --p 5 --T 290   | methane
            --quality --rho-c -1 --n2-percent 0 --co2-percent 0       | must be positive
            --p 5 G1 --T 290                                          | give --method
            --quality --rho-c 0.7 --n2-percent 120% --co2-percent 0   | --n2-percent must be from 0 to 100
            --composition G1 --format csv                             | needs an analysis
            --composition --quality --gas methane=100                 | neither
            --quality G1 --p 5                                        | no states
            --quality G1 --error p=-1                                 | from 0 to 100
            --quality G1 --error p=1,P=2                              | given twice
            --quality G1 --error 0.5                                  | NAME=PERCENT
            --quality G1 --error press=1                              | Other names here are p, T
            """)
    void refusesBadInputWithItsCauseAndNoOutput(String arguments, String cause) {
        assertRefused(calc(arguments), cause);
    }

    static void assertRefused(CommandRun run, String cause) {
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(run.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --method gerg-91 G1 --p 5,5 --T 290                                | For one, write 5.5
            --method gerg-91 G1 --p 3bar --T 290 --atmosphere 100kPa           | --atmosphere is not used
            --method gerg-91 G1 --p 5 --T 290 --error p=1                      | No error of gerg-91 itself
            --method gerg-91 G1 --p 5 --T 290 --error p=1,ethane=2             | not used: ethane.
            --method gerg-2008 --gas methane=100 --rho-c 0.7 --p 5 --T 290     | --rho-c is not used
            --method gerg-91 --gas methane=100 --p 5 --T 290 --error methane=1 | by (21) to (23)
            --quality --gas n_hexane=100 --error p=1                           | not used: p.
            --quality G1 --error p=1,composition=1                             | not used: p.
            """)
    void tellsOfWhatMayNotBeMeant(String arguments, String note) {
        CommandRun run = calc(arguments);
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains(note);
    }

    /** At low pressure density follows p/T, and Table 1 gives the equation's own 0.2 %. */
    @Test
    void addsErrorsWithTheirSharesInEveryFormat() throws IOException {
        String arguments = "--method gost-30319.3-96 --gas methane=100 --p 0.001 --T 300 --error p=0,4%,T=0.4";
        JsonNode density = json(arguments).get(0).get("errors").get("density");
        assertThat(density.get("total").doubleValue()).isCloseTo(0.6, within(1e-4));
        assertThat(density.get("inputs").get("p").doubleValue()).isCloseTo(0.4, within(1e-4));
        assertThat(density.get("shares").get("method").doubleValue()).isCloseTo(100 / 9.0, within(0.01));
        assertThat(calc(arguments).out()).containsPattern("density +0.60 +0.20 +0.57 +method=11.1 p=44.4 T=44.4");
        assertThat(calc(arguments + " --format csv").out())
                .contains("density_error,density_shares", ",method=11.1 p=44.4 T=44.4,");
    }

    /** 1 % in pressure moves formula (28) by 0.20 % at 8 MPa, where (30) allows 0.011 %. */
    @Test
    void showsTheDerivativesBesideAPrintedErrorAndWarnsOfTheWorstGap() throws IOException {
        String arguments =
                "--method gost-30319.1-96 --rho-c 0.7 --n2-percent 1 --co2-percent 1 --p 5,8,6 --T 290 --error p=1";
        JsonNode exponent = json(arguments).get(1).at("/errors/isentropic_exponent");

        assertThat(exponent.at("/inputs/p").doubleValue()).isCloseTo(0.011, within(0.0005));
        assertThat(exponent.at("/by_derivatives/inputs/p").doubleValue()).isCloseTo(0.20, within(0.005));
        assertThat(calc(arguments).out()).containsPattern("isentropic_exponent +2.0\\d* +2.0\\d* +0.011 +0.20 +2.0");
        assertThat(calc(arguments).err())
                .containsOnlyOnce("understates the error of isentropic_exponent")
                .contains("8 MPa, 290 K: GOST 30319.1-96, (29), (30) understates");
        assertThat(calc(arguments + " --format csv").out())
                .contains("viscosity_shares,note,isentropic_exponent_error_by_derivatives,");
    }

    /** Formula (54) ignores that an analysis is normalised, so for a lean gas it gives the larger error. */
    @Test
    void warnsOfAPrintedErrorOnlyWhereItIsTheSmaller() {
        assertThat(calc("--quality G1 --error rho_c=1").err()).contains("(55) understates the error of superior");
        assertThat(calc("--quality --gas methane=97,ethane=3 --error methane=1").err())
                .doesNotContain("understates");
    }

    @Test
    void givesTheQualityOfAGas() throws IOException {
        JsonNode methane =
                json("--quality --gas methane=100 --error p=0.3,T=0.1,z=0.2").get(0);
        assertThat(methane.get("rho_c").doubleValue()).isCloseTo(0.6682, within(0.00005));
        assertThat(methane.get("errors").get("density").get("total").doubleValue())
                .isCloseTo(Math.sqrt(0.09 + 0.01 + 0.04 + 2 * 0.0025), within(1e-12));
        assertThat(calc("--quality G1 --error rho_c=0.5").out())
                .containsPattern("superior_heating_value +37.06\\d+ +MJ/m3 +\\(52\\)")
                .contains("(55)");
    }

    @Test
    void showsAGasByMoleAndByVolume() throws IOException {
        JsonNode propane = json("--composition --gas methane=90,propane=10").get(1);
        assertThat(propane.get("component").asText()).isEqualTo("propane");
        assertThat(propane.get("mole_percent").doubleValue()).isCloseTo(10, within(1e-12));
        assertThat(propane.get("volume_percent").doubleValue())
                .isCloseTo(100 * 10 * 0.9834 / (90 * 0.9981 + 10 * 0.9834), within(1e-12));
    }

    @Test
    void printsTheSameUnderARussianLocale() {
        String arguments = "--method gerg-91 G1 --p 5 --T 290 --error p=0.5";
        Locale before = Locale.getDefault();
        String expected = calc(arguments).out();
        try {
            Locale.setDefault(Locale.forLanguageTag("ru-RU"));
            assertThat(calc(arguments).out()).isEqualTo(expected).contains("0.9");
        } finally {
            Locale.setDefault(before);
        }
    }
}
