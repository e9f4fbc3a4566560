package org.gasattest.harness.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.gasattest.harness.internal.calculator.calc.GivenGas;
import org.gasattest.harness.internal.calculator.dew.Dew;
import org.gasattest.harness.internal.calculator.dew.DewPlot;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.State;
import org.gasattest.reports.internal.stored.RecordJson;
import org.gasattest.reports.internal.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures are from SINTEF's thermopack. */
class DewCommandTest {
    private static final String RICH = "methane=75.4183,nitrogen=1.5031,carbon_dioxide=10.3488,ethane=6.5201,propane=5,"
            + "n_butane=0.6329,n_pentane=0.5768";

    @TempDir
    Path folder;

    private static JsonNode json(CommandRun run) {
        return RecordJson.parse(run.out().getBytes(UTF_8));
    }

    @Test
    void jsonHasTheExtremesAndNoDewPointAboveTheCricondenbar() {
        JsonNode dew = json(CommandRun.of("dew", "--gas", RICH, "--p", "20;90bar", "--format", "json"));
        assertThat(dew.fieldNames()).toIterable().containsExactly("cricondentherm_K", "cricondenbar_MPa", "points");
        assertThat(dew.path("cricondentherm_K").asDouble()).isCloseTo(270.493, within(0.002));
        assertThat(dew.path("cricondenbar_MPa").asDouble()).isCloseTo(8.737, within(0.001));
        assertThat(dew.at("/points/0/p_MPa").asDouble()).isEqualTo(2);
        assertThat(dew.at("/points/0/T_dew_K").asDouble()).isCloseTo(260.0124, within(0.001));
        assertThat(dew.at("/points/1/T_dew_K").isNull()).isTrue();
    }

    @Test
    void aTableCoversTheWholeCurveAndSaysWhatIsNotCovered() {
        CommandRun run = CommandRun.of("dew", "--gas", RICH);
        assertThat(run.out())
                .containsPattern("0.1 +214.48 +-58.67")
                .containsPattern("8 +263.56")
                .containsPattern("270.49 +5.4 +8.74");
        assertThat(run.err()).contains("Hydrates, ice").doesNotContain("20 K");
    }

    @Test
    void warnsOfALumpedHeavyEndAndOfWater() throws Exception {
        Path plot = folder.resolve("dew.svg");
        CommandRun run = CommandRun.of("dew", "--gas", "methane=99.88,C6+=0.1,water=0.02", "--p", "3", "--plot", plot);
        assertThat(run.out()).contains("T_water_dew_K", "Water condenses first.");
        assertThat(run.err()).contains("20 K higher", "Water has its own dew point");
        DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
        assertThat(parsers.newDocumentBuilder()
                        .parse(plot.toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains("Cricondentherm", "C6+ is lumped", "water condenses");
    }

    @Test
    void eachGasOfAFileGetsItsOwnResults() throws IOException {
        Path file = Files.writeString(folder.resolve("gases.csv"), "gas,methane,propane\nlean,99,1\nrich,90,10\n");
        JsonNode both = json(CommandRun.of("dew", "--gas", file, "--p", "1", "--format", "json"));
        assertThat(both.findValuesAsText("gas")).containsExactly("lean", "rich");
        assertThat(both.at("/0/points/0/T_dew_K").asDouble())
                .isLessThan(both.at("/1/points/0/T_dew_K").asDouble());
        assertThat(CommandRun.of("dew", "--gas", file, "--p", "1", "--format", "csv")
                        .out())
                .contains("gas,p_MPa,T_dew_K,T_dew_C,cricondentherm_K", "\nrich,1,");
        assertThat(CommandRun.of("dew", "--gas", file, "--plot", folder.resolve("a.svg"))
                        .err())
                .contains("draws one gas");
    }

    @Test
    void aPlotMarksAStateWithItsPhase() {
        Composition gas = Composition.of(Map.of(Component.METHANE, 0.9, Component.PROPANE, 0.1));
        Dew dew = Dew.of(new GivenGas("", Gas.of(gas)));
        assertThat(DewPlot.svg(dew, new State(4, 220.5), Language.EN)).contains("4 MPa, 220.5 K: two phases");
        assertThat(DewPlot.svg(dew, new State(4, 300.5), Language.RU))
                .contains("300,5\u00a0К: газ")
                .doesNotContain("style");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --p 5                                        | no gas is given
            --rho-c 0.7 --n2-percent 1 --co2-percent 1   | needs the composition
            --gas methane=95,ethylene=5                  | ethylene
            --gas methane=100 --p 5000                   | 5000 MPa
            --gas methane=100 --p 1..60:0.001            | at most
            --gas methane=100 --plot gas.csv             | must end in .svg
            """)
    void refusesWithTheCauseAndPrintsNothing(String arguments, String cause) {
        CommandRun run = CommandRun.of((Object[]) ("dew " + arguments).split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(run.out()).isEmpty();
    }
}
