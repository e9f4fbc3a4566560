package org.gasattest.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** For the gas here, 100 m3 at 0.5 MPa are 587.282 m3 at 250 K and 613.314 m3 at 240 K, by a separate calculation. */
class VolumeCommandTest {
    @TempDir
    Path folder;

    private static CommandRun volume(Path log, String arguments) {
        return CommandRun.of(Stream.concat(Stream.of("volume", "--log", log), Stream.of(arguments.split(" +")))
                .toArray());
    }

    private CommandRun volume(String log, String arguments) throws IOException {
        Path file = Files.writeString(folder.resolve("log.csv"), log.replace("\\n", "\n"), Charset.forName("cp1251"));
        return volume(file, "--rho-c 0.7 --n2-percent 1 --co2-percent 0.5 " + arguments);
    }

    @Test
    void givesTheKnownResultsForAUsersLog() {
        Path log = CalcFilesTest.usersFile("hourly-log.csv");
        String gas = "--rho-c 0.6785 --n2-percent 0.43 --co2-percent 0.22";
        assertThat(volume(log, gas + " --atmosphere 101.325kPa").out())
                .containsSubsequence("gerg-91", "560.792", "gost-r-70927-2023", "555.408", "651.668", "1767.868");
        assertThat(volume(log, gas).status()).isEqualTo(2);
        assertThat(volume(log, gas).err()).contains("--atmosphere");
    }

    @Test
    void aTableIsInTheUsersLanguageAndDataIsNot() throws IOException {
        String log = "V;p;T\n100;0,5;250\n;0,5;250\n";
        assertThat(volume(log, "--lang ru").out())
                .containsSubsequence("время", "V_m3", "примечание", "строка 2", "587.282", "не заполнено", "итого");
        for (String format : List.of("--format csv", "--format json")) {
            assertThat(volume(log, format + " --lang ru").out())
                    .contains("a reading is blank")
                    .isEqualTo(volume(log, format).out());
        }
    }

    private static CommandRun correctorsLog(String file, String flags) {
        return volume(CalcFilesTest.usersFile(file), "--rho-c 0.69 --n2-percent 1.2 --co2-percent 0.3 " + flags);
    }

    /** The known totals are sums of rows that were rounded to a litre. */
    @ParameterizedTest
    @CsvSource({
        "log-of-meter-readings.csv, --readings, 1174.866",
        "log-with-two-volumes.csv, --column V_m3=C, 493.619",
        "log-with-channel-numbers.csv, '', 493.619"
    })
    void givesTheKnownTotalOfACorrectorsLog(String file, String flags, double total) throws IOException {
        JsonNode json = new ObjectMapper()
                .readTree(correctorsLog(file, "--format json " + flags).out());
        assertThat(json.get("total_m3").doubleValue()).isCloseTo(total, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"log-of-meter-readings.csv, --readings", "log-with-two-volumes.csv, --column V_m3=C"})
    void namesTheFlagThatACorrectorsLogNeeds(String file, String flag) {
        CommandRun run = correctorsLog(file, "");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(flag);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Дата;Час;Объём при р.у., м3;Ризб, кПа;Т, °С\\n01.02.2026;1;100;400,0;-23,15\\n;2;100;400;-33,15\\nИтого;;200;;
            time,Vc_m3,V_m3,p_MPa,T_K\\n01:00,1,100,0.5,250\\n02:00,1,100,0.5,240\\nAverage,1,100,0.5,245\\nSigned
            Дата;V;p;T\\n15.01.2026 01:00;100;0,5;250\\n15.01.2026 02:00;100;0,5;240\\nЗа сутки 15.01.2026;200;0,5;245\\nСреднее за 15.01;100;0,5;245
            Дата;Час;V;p;T\\n15.01.2026;1;100;0,5;250\\n15.01.2026;2;100;0,5;240\\n15.01.2026;итого;200;0,5;245
            time,V,p,T,mode\\nThu Jan 15 01:00,100,0.5,250,max\\nThu Jan 15 02:00,100,0.5,240,min
            Vр, тыс. м3;p, bar;T\\n0,1;5;250\\n0,1;5;240
            """)
    void reducesEachHourByTheMethodForItsTemperature(String log) throws IOException {
        CommandRun run = volume(log, "--atmosphere 100kPa");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).containsSubsequence("gerg-91", "587.282", "70927", "613.314", "total", "1200.596");
        assertThat(run.err()).doesNotContain("counted");
    }

    @Test
    void namesTheRowsThatItLeavesOutAndMarksTheTotal() throws IOException {
        String log = "V,p,T\n100,0.5,250\n100,0.8,240\n100,-,240\n";
        CommandRun run = volume(log, "--format csv");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("The total is incomplete");
        assertThat(run.out())
                .contains("row 3: pressure 0.8 MPa is above", "row 4: a reading is blank")
                .containsPattern("total,,,,,,587.28\\d+,incomplete: 2 of 3 rows");
        JsonNode json = new ObjectMapper().readTree(volume(log, "--format json").out());
        assertThat(json.get("rows")).hasSize(3);
        assertThat(json.get("total_m3").doubleValue()).isCloseTo(587.282, within(0.0005));
        assertThat(json.get("complete").booleanValue()).isFalse();
    }

    @Test
    void anHourWithNoReadingsMakesTheTotalIncomplete() throws IOException {
        assertThat(volume("time;V;p;T\nJan 15 01:00;100;0,5;250\nJan 15 02:00;;;\n", "")
                        .out())
                .contains("incomplete: 1 of 2 rows");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time;V;p;T\\n15.01.2026 01:00;7;0,5;250\\n15.01.2026 01:00;7;0,5;250 | row 3 repeats the time 15.01.2026 01:00
            V;p;T\\n7,04;0,5;250\\n93,04;0,5;250\\n100,1;0,5;250                  | row 4 is counted, though its volume is the sum
            """)
    void tellsOfARowThatMayCountGasTwice(String log, String note) throws IOException {
        assertThat(volume(log, "").err()).contains(note);
    }

    @Test
    void correctsACorrectorsReadings() throws IOException {
        assertThat(volume("V;Vст, м3;p;T\n1;500;0,5;240\n1;500;0,5;260\n", "--substitute-T -23.15C")
                        .out())
                .containsSubsequence("501.277", "500.000", "1001.277");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            V;P изб., кПа;T\\n1;400;260                     | ''                 | --atmosphere
            Объём при ст. усл., м3;p;T\\n1;0,5;260          | ''                 | give --substitute-T
            V;p;T\\n1;0,5;260                               | --substitute-T 250 | no column such as Vc_m3
            Vc;p;T\\n1;0,5;260                              | --substitute-T -23 | degrees Celsius
            V нарастающим итогом;p;T\\n1;0,5;260            | ''                 | Pass --readings
            V, ft3;p;T\\n1;0,5;260                          | ''                 | no column, such as V_m3
            V;Объём;p;T\\n1;1;0,5;260                       | ''                 | Remove or rename one
            V;p;T\\n-1;0,5;260                              | ''                 | cell A2: a volume cannot be negative
            V;p;T\\n1;0,5;260\\n01.май;0,5;260              | ''                 | is a date
            time;V;p;T\\n01:00;1;0,5;260\\n;1;0,5;260       | ''                 | there is no time
            time;V;p;T\\n01:00;1;0,5;260\\nShift 1;1;0,5;260 | ''                 | there is no time
            V;p;T                                           | ''                 | no readings
            """)
    void refusesALogThatCouldBeMisread(String log, String arguments, String cause) throws IOException {
        CommandRun run = volume(log, arguments);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(run.out()).isEmpty();
    }
}
