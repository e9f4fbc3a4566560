package org.gasattest.harness.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The number of phases at each state is that of thermopack's flash with GERG-2008. */
class CalcPhaseTest {
    private static final String RICH = " --gas methane=75.4183,nitrogen=1.5031,carbon_dioxide=10.3488,ethane=6.5201,"
            + "propane=5,n_butane=0.6329,n_pentane=0.5768";
    private static final String RICHEST = " --gas methane=74.2007,nitrogen=0.56,carbon_dioxide=5.0693,ethane=12.19,"
            + "propane=5,n_butane=1.98,n_pentane=1";

    private static CommandRun calc(String arguments) {
        return withTable("", arguments);
    }

    private static CommandRun withTable(String table, String arguments) {
        CommandRun run = CommandRun.withInput(table.getBytes(UTF_8), (Object[]) ("calc " + arguments).split(" +"));
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private static JsonNode json(CommandRun run) throws IOException {
        return new ObjectMapper().readTree(run.out());
    }

    @Test
    void givesTheNumbersAndWarnsOfEachStateThatIsNotGas() throws IOException {
        CommandRun run = calc("--method gerg-2008 --p 0.1,3,7,12 --T 240 --format json" + RICH);

        assertThat(json(run).findValuesAsText("phase")).containsExactly("gas", "two_phase", "two_phase", "dense");
        assertThat(json(run).findValues("density")).hasSize(4).allMatch(JsonNode::isNumber);
        assertThat(run.err().lines().filter(line -> line.contains("two-phase")))
                .satisfiesExactly(
                        line -> assertThat(line).contains("3 MPa, 240 K"),
                        line -> assertThat(line).contains("7 MPa, 240 K"));
        assertThat(run.err()).contains("ydrates, ice");
    }

    @Test
    void marksALiquidInItsRowAndKeepsTheColumns() {
        assertThat(calc("--method gerg-2008 --p 12 --T 240 --format csv" + RICHEST)
                        .out())
                .startsWith("p_MPa,T_K,z,K,density,isentropic_exponent,speed_of_sound,note\n")
                .contains("The state is liquid");
    }

    @Test
    void saysNothingOfADryGas() {
        assertThat(calc("--method gerg-2008 --p 5 --T 290" + RICH).err()).isEmpty();
    }

    @Test
    void testsATableOfPointsOnlyWhenAsked() throws IOException {
        String table = "p_MPa,T_K\n5,290\n5,270\n";
        String arguments = "--method gerg-91 --points - --format json" + RICH;
        CommandRun asked = withTable(table, arguments + " --phase gas");

        assertThat(json(asked).findValuesAsText("phase")).containsExactly("gas", "two_phase");
        assertThat(asked.err()).contains("standard input, row 3: The state is two-phase");
        assertThat(withTable(table, arguments).out()).doesNotContain("phase");
        assertThat(calc("--method gerg-91 --p 5 --T 270 --phase any --format json" + RICH)
                        .out())
                .doesNotContain("phase");
    }

    @Test
    void namesOnlyTheFirstOfManyButMarksEveryRow() {
        CommandRun run = calc("--method gerg-2008 --p 3..6:0.1 --T 240 --format csv" + RICH);

        assertThat(run.out().lines().filter(line -> line.contains("two-phase"))).hasSize(31);
        assertThat(run.err()).contains("the first 20 of 31 states");
    }

    @Test
    void neverCallsAnUntestedStateGas() throws IOException {
        CommandRun bulk = calc(
                "--method gost-r-70927-2023 --rho-c 0.7 --n2-percent 1 --co2-percent 1 --p 0.5 --T 230 --format json");
        CommandRun foreign = calc("--method gerg-91 --gas methane=98,ammonia=2 --p 5 --T 290 --format json");

        assertThat(bulk.out()).doesNotContain("phase");
        assertThat(bulk.err()).contains("unchecked", "5.1.1 of GOST R 70927");
        assertThat(json(foreign).findValuesAsText("phase")).containsExactly("unknown");
        assertThat(foreign.err()).contains("unchecked");
    }

    @Test
    void tellsOfAHeavyTraceThatTheTestCountsAsALighterOne() {
        assertThat(calc("--method gerg-91 --gas methane=99.999,n_dodecane=0.001 --p 5 --T 330")
                        .err())
                .contains("dew point may be higher");
    }

    @Test
    void warnsOfALumpedHeavyEndWhereverTheGasComesFrom() {
        String table = "p_MPa,T_K,methane,C6+\n5,290,0.9995,0.0005\n";

        assertThat(calc("--method gerg-91 --gas methane=99.95,C6+=0.05 --p 5 --T 290")
                        .err())
                .contains("20 K higher");
        assertThat(withTable(table, "--method gerg-91 --points - --phase gas").err())
                .contains("20 K higher");
        assertThat(calc("--method gerg-91 --gas methane=99.95,n_hexane=0.05 --p 5 --T 290")
                        .err())
                .doesNotContain("20 K");
    }
}
