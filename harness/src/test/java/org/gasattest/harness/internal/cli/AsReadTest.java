package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gasattest.harness.internal.cli.Outputs.run;
import static org.gasattest.harness.internal.cli.Outputs.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A device in kgf/cm2 gauge and degrees Celsius, whose sensors miss each requested state. */
class AsReadTest {
    private static final String SMALL = "--reference gerg-91 --properties K --plan";
    private static final double KGF_IN_MPA = 0.0980665;
    private static final int PRESSURE_READ = 6;
    private static final int TEMPERATURE_READ = 7;
    private static final int ANSWER = 8;

    @TempDir
    private static Path shared;

    @TempDir
    private Path folder;

    @BeforeAll
    static void request() throws IOException {
        Files.writeString(small(), """
                seed: 1
                points_per_mixture: 9
                gases:
                  - {name: Dry, composition: {methane: 96, ethane: 1, nitrogen: 2, carbon_dioxide: 1}}
                  - {name: Wet, composition: {methane: 94, ethane: 4, nitrogen: 1, carbon_dioxide: 1}}
                """);
        Path units = Files.writeString(shared.resolve("units.yaml"), """
                inputs:
                  p: {unit: kgf/cm2, gauge: true, atmosphere: 100 kPa}
                  T: {unit: C}
                  rho_c:
                  nitrogen: {unit: mol%}
                  carbon_dioxide: {unit: mol%}
                """);
        for (String language : List.of("en", "ru")) {
            succeed(
                    "request --as-read p,T --lang " + language + " " + SMALL,
                    small(),
                    "--interface",
                    units,
                    "--out",
                    shared.resolve(language));
        }
    }

    private static Path small() {
        return shared.resolve("small.yaml");
    }

    private static List<List<String>> cells(Path workbook) {
        try (Table table = Table.open(workbook, headings -> headings.contains("id"), Message.NONE)) {
            List<List<String>> rows = new ArrayList<>(List.of(new ArrayList<>(table.headings())));
            table.data().forEach(row -> rows.add(new ArrayList<>(row.cells())));
            return rows;
        }
    }

    private static double absolute(String gauge) {
        return Double.parseDouble(gauge) * KGF_IN_MPA + 0.1;
    }

    /** Each reading lies towards the middle of the range, so that it stays in scope. */
    private static List<List<String>> filled(String language) {
        List<List<String>> rows = cells(shared.resolve(language + "/request.xlsx"));
        for (List<String> row : rows.subList(1, rows.size())) {
            row.subList(PRESSURE_READ, row.size()).clear();
            double pressure = absolute(row.get(1)) * (absolute(row.get(1)) > 5 ? 0.99 : 1.01);
            double celsius = Double.parseDouble(row.get(2)) + (Double.parseDouble(row.get(2)) > 20 ? -0.5 : 0.5);
            Gas gas = Gas.of(
                    Double.parseDouble(row.get(3)),
                    Double.parseDouble(row.get(4)) / 100,
                    Double.parseDouble(row.get(5)) / 100);
            double answer = BuiltInMethods.byId("gerg-91").prepare(gas).value(Property.K, pressure, celsius + 273.15);
            Stream.of((pressure - 0.1) / KGF_IN_MPA, celsius, answer).forEach(value -> row.add(Double.toString(value)));
        }
        return rows;
    }

    private Path response(String language, Consumer<List<List<String>>> change) throws IOException {
        List<List<String>> rows = filled(language);
        change.accept(rows);
        return Files.write(
                folder.resolve("response.tsv"),
                rows.stream().map(row -> String.join("\t", row)).toList());
    }

    private CommandRun judge(Path plan, String flag, Object subject) {
        return run("attest --name meter --plan", plan, flag, subject, "--out", folder.resolve("out"));
    }

    private CommandRun judge(String language, Consumer<List<List<String>>> change) throws IOException {
        return judge(shared.resolve(language + "/plan.yaml"), "--response", response(language, change));
    }

    /** Workbooks that were sent out are read by these headings, so they must not change. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | id;p_kgf_cm2_gauge;T_C;rho_c;nitrogen_mol%;carbon_dioxide_mol%;p_read_kgf_cm2_gauge;T_read_C;K;note
            ru | id;Давление изб., кгс/см²;Температура, °C;Плотность при ст. усл., кг/м³;Азот, мол. %;Диоксид углерода, мол. %;Давление изб. по прибору, кгс/см²;Температура по прибору, °C;Коэффициент сжимаемости K;Примечание
            """)
    void aFilledWorkbookIsJudgedAtItsReadingsAndVerifies(String language, String headings) throws IOException {
        List<List<String>> rows = filled(language);
        assertThat(String.join(";", rows.get(0))).isEqualTo(headings);
        CommandRun run = judge(language, same -> {});
        assertThat(run.out() + run.err()).contains("meter: pass").doesNotContain("was read as", "left aside");

        Path points = folder.resolve("out/meter/points.csv");
        String[] first = Files.readAllLines(points).get(1).split(",", -1);
        assertThat(Double.parseDouble(first[1])).isCloseTo(absolute(rows.get(1).get(PRESSURE_READ)), within(1e-9));
        assertThat(Double.parseDouble(first[2]))
                .isCloseTo(Double.parseDouble(rows.get(1).get(TEMPERATURE_READ)) + 273.15, within(1e-9));
        succeed("verify", folder.resolve("out/meter"));

        String state = first[1] + "," + first[2];
        String other = first[1] + "," + (Double.parseDouble(first[2]) + 0.01);
        Outputs.edit(points, text -> text.replaceFirst(state, language.equals("en") ? other : first[1] + ",300.5"));
        CommandRun changed = run("verify", folder.resolve("out/meter"));
        assertThat(changed.status()).isEqualTo(1);
        assertThat(changed.out() + changed.err()).contains(language.equals("en") ? "points.csv" : "more than 1 K");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6 | ''    | has an answer but no reading
            6 | 500   | gives p = 500 kgf/cm² gauge
            6 | -9    | differ by more than 2 %
            7 | 99    | T = 99 °C: the temperatures differ by more than 1 K
            7 | warm  | 'warm'
            """)
    void aBadReadingIsRefusedWithItsRow(int column, String typed, String why) throws IOException {
        List<String> row = filled("ru").get(3);
        CommandRun run = judge("ru", rows -> rows.get(3).set(column, typed));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains("row 4", row.get(0), "p = " + row.get(1) + " kgf/cm² gauge; T = " + row.get(2) + " °C", why);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aChangedInputOrAnUnansweredRowIsIncomplete() throws IOException {
        CommandRun run = judge("ru", rows -> {
            rows.get(2).set(4, "49");
            rows.get(5).subList(PRESSURE_READ, ANSWER + 1).clear();
        });
        assertThat(run.out()).contains("meter: incomplete", "Азот", "with no answer: 1;");
        succeed("verify", folder.resolve("out/meter"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aProgramMayGiveReadingsIfThePlanAsksForThem() throws IOException {
        Path plan = shared.resolve("en/plan.yaml");
        String program = "cat '" + response("en", same -> {}) + "'";
        Path without = Files.writeString(
                folder.resolve("plan.yaml"),
                Files.readString(plan).replaceFirst("(?m)^as_read:.*\\R(\\s*- .*\\R)*", ""));
        CommandRun refused = judge(without, "--exec", program);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("'p_read_kgf_cm2_gauge' holds what the device measured", "--as-read");
        assertThat(judge(plan, "--exec", program).out()).contains("meter: pass");
    }

    /** Nine states within 2 K are read to whole degrees, in a unit of the response's own. */
    @Test
    void readingsMayCoincide() throws IOException {
        Path request = folder.resolve("request");
        succeed("request --pressure 5..5 --temperature 280..284 --as-read T " + SMALL, small(), "--out", request);
        List<List<String>> rows = cells(request.resolve("request.xlsx"));
        assertThat(rows.get(0))
                .containsExactly("id", "p_MPa", "T_K", "rho_c", "nitrogen", "carbon_dioxide", "T_read_K", "K", "note");
        StringBuilder text = new StringBuilder("id,T_read_C,K\n");
        for (List<String> row : rows.subList(1, rows.size())) {
            Gas gas = Gas.of(
                    Double.parseDouble(row.get(3)), Double.parseDouble(row.get(4)), Double.parseDouble(row.get(5)));
            double kelvin = Math.floor(Double.parseDouble(row.get(2))) + 0.15;
            text.append(row.get(0) + "," + Math.rint(kelvin - 273.15) + ","
                    + BuiltInMethods.byId("gerg-91").prepare(gas).value(Property.K, 5, kelvin) + "\n");
        }
        Path response = Files.writeString(folder.resolve("response.csv"), text);
        CommandRun run = judge(request.resolve("plan.yaml"), "--response", response);
        assertThat(run.out() + run.err()).contains("meter: pass");
        succeed("verify", folder.resolve("out/meter"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            attest nx19 --out                         | a built-in method measures no
            gate --exec none --name a --update --baseline | gate compares answers
            request --reference iso-6976-2016 --out   | do not depend on pressure
            """)
    void whatCannotGiveReadingsIsRefused(String command, String why) {
        CommandRun run = run(command, folder.resolve("out"), "--as-read", "p");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(why);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --reference gerg-91      | gerg-91      | rho_c nitrogen carbon_dioxide
            --scope-of nx19          | nx19         | rho_c nitrogen carbon_dioxide
            --reference sgerg-88     | sgerg-88     | carbon_dioxide hydrogen hs_MJ_m3_25C_0C relative_density_0C
            """)
    void aWorkbookHasTheInputsOfTheMethodAndCalcReadsIt(String flags, String method, String inputs) {
        for (String language : List.of("en", "ru")) {
            Path request = folder.resolve(language);
            succeed("request --lang " + language + " " + flags + " --plan", small(), "--out", request);
            String calc = "calc --format csv --method " + method + " --points";
            assertThat(answers(succeed(calc, request.resolve("request.xlsx"))))
                    .isEqualTo(answers(succeed(calc, request.resolve("request.csv"))));
        }
        assertThat(String.join(" ", cells(folder.resolve("en/request.xlsx")).get(0)))
                .startsWith("id p_MPa T_K " + inputs + " z K");
    }

    /** Without the notes, some of which need the composition. */
    private static List<List<String>> answers(CommandRun calc) {
        return calc.out()
                .lines()
                .map(line -> List.of(line.split(",", -1)).subList(0, 3))
                .toList();
    }
}
