package org.gasattest.harness.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalcFilesTest {
    @TempDir
    Path folder;

    static Path usersFile(String name) {
        Path file = Path.of(System.getProperty("gasattest.root"), "..", "shared", "inputs", name);
        assumeTrue(Files.exists(file), "the users' files are not at " + file);
        return file;
    }

    private static CommandRun ofGas(Object gas) {
        return CommandRun.of(
                "calc", "--method", "gost-30319.3-96", "--gas", gas, "--p", 5, "--T", 290, "--format", "json");
    }

    private static List<Double> densities(CommandRun run) throws IOException {
        assertThat(run.status()).as(run.err()).isZero();
        return new ObjectMapper()
                .readTree(run.out()).findValues("density").stream()
                        .map(JsonNode::doubleValue)
                        .toList();
    }

    private static CommandRun ofPoints(String table, String arguments) {
        return CommandRun.withInput(table.getBytes(UTF_8), (Object[]) ("calc --points - " + arguments).split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "chromatograph-report.csv, 0, 40.904096, 99.9961",
        "quality-passport.csv, 0, 38.629629, below detection",
        "quality-passport.csv, 0, 38.629629, counts as n_hexane",
        "two-gases-in-rows.csv, 0, 40.155597, ''",
        "two-gases-in-rows.csv, 1, 37.521411, ''"
    })
    void givesTheKnownResultsForUsersFiles(String name, int gas, double density, String note) throws IOException {
        CommandRun run = ofGas(usersFile(name));
        assertThat(densities(run).get(gas)).isCloseTo(density, withinPercentage(1e-4));
        assertThat(run.err()).contains(note);
    }

    @ParameterizedTest
    @CsvSource({"sum-is-short.csv, 99.4, --normalize", "percent-and-fractions.csv, sum, fractions"})
    void refusesUsersFilesWithABadSum(String name, String sum, String cure) {
        CommandRun run = ofGas(usersFile(name));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(sum, cure);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1251 | Протокол 7\\n\\nКомпонент;Масс. %;Мол. %\\nМетан;88,1;93,996\\nЭтан;7,0;3,99983\\nАзот;4,9;1,999915\\nИтого;100;99,9957 | normali
            UTF-8        | \uFEFFПоказатель;Норма;Значение\\nметан;не норм.;94\\nэтан;не норм.;4\\nазот;не норм.;2\\nкислород;не более 0,05;менее 0,01\\nЧисло Воббе;41,2-54,5;49,1 | below detection
            UTF-8        | gas,CH4,C2H6,N2,CO2\\nline 3,0.94,0.04,0.02,0 | ''
            """)
    void readsAReportAsTheSameGasTypedInline(String charset, String text, String note) throws IOException {
        Path file = Files.writeString(folder.resolve("gas.csv"), text.replace("\\n", "\r\n"), Charset.forName(charset));
        CommandRun run = ofGas(file);
        assertThat(densities(run).get(0))
                .isCloseTo(densities(ofGas("methane=94,ethane=4,nitrogen=2")).get(0), withinPercentage(1e-5));
        assertThat(run.err()).contains(note);
    }

    @Test
    void marksOneRefusedGasAndKeepsItsNameFromBecomingAFormula() throws IOException {
        Path file = Files.writeString(folder.resolve("gases.csv"), "gas,methane,nitrogen\n=1+1,70,30\nsecond,98,2\n");
        CommandRun run =
                CommandRun.of("calc", "--method", "nx19", "--gas", file, "--p", 5, "--T", 290, "--format", "csv");
        assertThat(run.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("gas,p_MPa"),
                        line -> assertThat(line).startsWith("'=1+1,5,290,,,,").contains("nitrogen"),
                        line -> assertThat(line).startsWith("second,5,290,0.9"));
    }

    /** The composition is of another gas, so only the request's own rho_c gives K of example Г.1. */
    @Test
    void answersARequestWithItsOwnStandardDensity() {
        CommandRun run = ofPoints("""
                id,p_MPa,T_K,rho_c,nitrogen,carbon_dioxide,methane,ethane
                a-1,2.494,280,0.6799,0.008858,0.000668,0.9,0.090474
                a-2,13,280,0.6799,0.008858,0.000668,0.9,0.090474
                """, "--method nx19 --format csv");
        List<String> lines = run.out().lines().toList();
        assertThat(run.status()).isZero();
        assertThat(lines.get(0)).isEqualTo("id,z,K,density,note");
        assertThat(Double.parseDouble(lines.get(1).split(",")[2])).isCloseTo(0.9473, within(0.00005));
        assertThat(lines.get(2)).isEqualTo("a-2,,,,pressure 13 MPa is above the 12 MPa limit of nx19.");
    }

    @Test
    void takesTheGasFromFlagsAndEndsWellEvenIfEveryRowIsRefused() {
        CommandRun run =
                ofPoints("Р, бар;t, °С\n200;15,5\n", "--method gerg-91 --gas methane=98,ethane=2 --atmosphere 1bar");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("20  288.65", "above the 12 MPa");
        assertThat(run.err()).contains("--atmosphere is not used");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p,T\\n5,290                | --method gerg-2008                   | no columns for a gas
            p,T,methane\\n5,290,1      | --method gerg-2008 --gas methane=100 | has its own gases
            p,T                        | --method gerg-2008 --gas methane=100 | no rows
            """)
    void refusesATableThatDoesNotFitTheFlags(String table, String arguments, String cause) {
        CommandRun run = ofPoints(table.replace("\\n", "\n"), arguments);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    /** Long enough to pass through the temporary file, and over more than one page. */
    @Test
    void printsALongTableWholeOrNotAtAll() {
        String table = "id,p,T\n" + "ряд,5,290\n".repeat(25_000);
        String arguments = "--method gerg-91 --gas methane=98,ethane=2";
        assertThat(ofPoints(table, arguments).out().lines().filter(line -> line.startsWith("ряд")))
                .hasSize(25_000);
        CommandRun broken = ofPoints(table + "x,five,290\n", arguments + " --format csv");
        assertThat(broken.status()).isEqualTo(2);
        assertThat(broken.err()).contains("row 25002");
        assertThat(broken.out()).isEmpty();
    }
}
