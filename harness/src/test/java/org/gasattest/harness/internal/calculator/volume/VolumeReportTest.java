package org.gasattest.harness.internal.calculator.volume;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import org.gasattest.harness.internal.calculator.calc.GivenGas;
import org.gasattest.harness.internal.calculator.calc.Output;
import org.gasattest.harness.internal.calculator.calc.OutputFormat;
import org.gasattest.harness.internal.calculator.calc.Remarks;
import org.gasattest.harness.internal.calculator.volume.LogReading.Volumes;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.HeadingChanges;
import org.gasattest.harness.internal.input.gasfile.GasReading;
import org.gasattest.harness.internal.input.gasfile.Gases;
import org.gasattest.reference.Gas;
import org.gasattest.reports.internal.text.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A slash between spaces ends a row, and @ stands for 0.5 MPa and 250 K. There, by a separate calculation, 1 m3 of the
 * gas is 5.87281883859 m3 at standard conditions.
 */
class VolumeReportTest {
    private static final double FACTOR = 5.87281883859;

    private record Outcome(double workingVolume, boolean complete, String said) {}

    /** The flags are "readings", "no-readings" and columns. */
    private static Outcome run(String text, String flags, Gas gas) throws IOException {
        List<String> words = Arrays.asList(flags.split(" "));
        Volumes volumes = words.contains("readings")
                ? Volumes.READINGS
                : words.contains("no-readings") ? Volumes.OF_EACH_ROW : Volumes.UNSTATED;
        LogReading reading = new LogReading(
                volumes,
                words.stream().filter(word -> word.contains("=")).toList(),
                OptionalDouble.of(0.1),
                OptionalDouble.empty());
        byte[] bytes = text.replace(" / ", "\n").replace("@", "0,5;250").getBytes(UTF_8);
        Remarks remarks = new Remarks();
        try (HourlyLog log = HourlyLog.open(new ByteArrayInputStream(bytes), "log", reading, remarks)) {
            VolumeReport report = new VolumeReport(List.of(new GivenGas("", gas)), log);
            report.write(new Output(OutputFormat.CSV, Messages.ENGLISH, new StringWriter()));
            List<String> said = new ArrayList<>();
            remarks.tell(note -> said.add(Messages.ENGLISH.say(note)));
            return new Outcome(report.total().volume() / FACTOR, report.total().isComplete(), String.join(" ", said));
        }
    }

    private static Outcome run(String text, String flags) throws IOException {
        return run(text, flags, Gas.of(0.7, 0.01, 0.005));
    }

    private static String logOf(String volumes) {
        return Arrays.stream(volumes.split(" ")).collect(Collectors.joining(";@ / ", "V;p;T / ", ";@"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Vс1;Vр1;P1;t1 / м3;м3;кПа;°C / 587;100;500;-23,15                    | ``
            Vb;Vm;Pm, bar;Tm, K;Pb, bar / 587;100;5;250;1,013                    | ``
            Vn [m³];Vb [m³];Druck [bar ü];Temperatur [°C] / 587;100;4;-23,15     | ``
            Об'єм роб., м3;Тиск надл., кПа;Температура, °С / 100;400;-23,15      | ``
            Vр1;P2;P1;T1 / 100;0,1;@                                             | ``
            Vр1;P1;T1;Vр2;P2;T2 / 7;0,3;280;100;@                                | V=Vр2
            Показания счетчика, м3;Расход, м3;p;T / 5040;40;@ / 5100;60;@        | ``
            Vm;ΔVm;p;T / 5040;40;@ / 5100;60;@                                   | ``
            Vm;ΔVm;p;T / 5000;10;@ / 5040;40;@ / 5100;60;@                       | readings
            Vст.общ., м3;Vраб.общ., м3;Vраб.возм., м3;p;T / 587;100;7;@          | ``
            Vраб.общ., м3 (счётчик);Vраб.общ., м3 (потребление);p;T / 5100;100;@ | ``
            Vр.общ., м3 (счетчик);Vр.общ., м3 (потребл.);p;T / 5000;9;@ / 5100;100;@ | readings
            VbT, m3 [consumption];VmT, m3 [consumption];p;T / 587;100;@          | ``
            V;Volume billed;p;T / 100;587;@                                      | ``
            Menge;Wert 1;Wert 2 / 0,1;4;-23,15                                   | V_thousand_m3=A p_gauge_bar=B t_C=C
            Vb;p;T / 100;@                                                       | Vm=Vb
            Zeit;V;p;T / 01:00;100;@ / Tagessumme;100;@                          | ``
            Standard conditions: 20 °C, 101.325 kPa / V;p;T / 100;@              | ``
            Труба 1 / time;Vm;p;T / 1:00;900;@ / 2:00;960;@ / Труба 2 / 1:00;1000;@ / 2:00;1040;@ | readings
            time;V;p;T / 10.01.2026 23:00;30;@ / 11.01.2026;30;@ / 11.01.2026 01:00;40;@          | ``
            line;Vm;p;T / a;900;@ / b;10;@ / a;960;@ / b;50;@                    | readings
            """)
    void findsTheHundredCubicMetres(String log, String flags) throws IOException {
        assertThat(run(log, flags).workingVolume()).isCloseTo(100, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Объем;Xyz;p;T / 587;100;@ / 294;50;@                     | ``        | 'Xyz' is the volume at working conditions. Choose with --column V_m3=B
            Volume;Gross vol.;p;T / 80;100;@                         | ``        | either 'Volume' or 'Gross vol.'
            Vр1;P1;T1;Vр2;P2;T2 / 7;@;100;@                          | ``        | both 'Vр1' and 'Vр2'
            Vраб.общ., м3 (счетчик);p;T / 7;@                        | ``        | --readings
            Vраб.возм., м3 (потребление);p;T / 7;@                   | ``        | no column, such as V_m3
            Vст.общ., м3 (потребление);p;T / 7;@                     | ``        | at standard conditions
            V;∆P, MPa;T / 7;@                                        | ``        | found no row
            Vр1;P2;T1 / 7;@                                          | ``        | one column must give the pressure
            Расход, м3/ч;p;T / 7;@                                   | ``        | no column, such as V_m3
            Давление избыточное / V;p, МПа;T / 7;@                   | ``        | row 1: 'Давление избыточное' may say how to read the column 'p, МПа'
            Pressure in bar / V;p;T / 7;@                            | ``        | 'Pressure in bar' may say
            Объём в тыс. м3 / V;p;T / 7;@                            | ``        | may say how to read the column 'V'
            Объём, приведённый к стандартным условиям / V;p;T / 7;@  | ``        | may say how to read the column 'V'
            time;V;p;T / 01:00;7;@ / * gauge pressure;;;              | ``        | row 3: '* gauge pressure' may say
            time;V;p;T / 9.1.26;12;@ / 9.1.26 1:00;7;@ / 9.1.26 2:00;5;@ | ``    | row 2 has a date without an hour
            time;V;p;T / 9.1.26 1:00;7;@ / 9.1.26 2:00;5;@ / 9.1.26;12;@ | ``    | row 4 has a date without an hour
            Volume (ACF);p;T / 7;@                                   | V_m3=A    | another unit
            V;Wert;T / 7;@                                           | p=Wert    | as in p_kPa=Wert
            V;p, bar;T / 7;@                                         | p_kPa=B   | contradicts
            Vc;p;T / 7;@                                             | V_m3=A    | at other conditions
            V;p;T / 7;@                                              | V_m3=B    | a column of their own
            V;p;T / 7;@                                              | V_m3=Z    | The columns are: A 'V', B 'p', C 'T'.
            V;p;T / 7;@                                              | flow=A    | Write NAME=COLUMN
            V;p;T / 7;@                                              | readings  | needs two readings
            time;V;p;T / 03:00;80;@ / 02:00;70;@ / 01:00;50;@        | readings  | newest row stands first
            time;V;p;T / 2:00;700090;@ / 1:00;700020;@               | ``        | --readings
            time;x;V;p;T / 1:00;a;700020;@ / 1:00;b;41000;@ / 2:00;a;700090;@ / 2:00;b;41030;@ | ``       | --readings
            time;x;V;p;T / 1:00;a;700020;@ / 1:00;b;41000;@ / 2:00;a;700090;@ / 2:00;b;41030;@ | readings | --column line=
            """)
    void refuses(String log, String flags, String message) {
        assertThatThrownBy(() -> run(log, flags))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            500100 500160                              | 60  | true  | first reading
            1400 1462 1533 1590                        | 190 | true  | first reading
            99850 99930 12 90                          | 240 | true  | rolled over
            0 62 133 190 255 318                       | 318 | true  | first reading
            52000.1 52000.1 52000.3 52000.6            | 0.5 | true  | first reading
            999900 999960 30 90                        | 190 | true  | row 4: the counter rolled over at 1000000 m3
            700100 700160 700150 700230 700300         | 200 | false | row 4: the reading steps back from 700160 to 700150
            700100 700160 0 700230 700300              | 200 | false | steps back from 700160 to 0
            950000 950060 950100 950170 20 80 150      | 300 | false | steps back from 950170 to 20
            """)
    void noticesReadingsAndTakesTheirDifferences(String readings, double volume, boolean complete, String said)
            throws IOException {
        assertThatThrownBy(() -> run(logOf(readings), "")).hasMessageContaining("--readings");
        Outcome outcome = run(logOf(readings), "readings");
        assertThat(outcome.workingVolume()).isCloseTo(volume, within(1e-8));
        assertThat(outcome.complete()).isEqualTo(complete);
        assertThat(outcome.said()).contains(said);
    }

    @ParameterizedTest
    @ValueSource(strings = {"62 71", "100 100 100 100", "0 0 40 55 0 0", "20 35 60", "5000 5020 4990 5010 5005 5015"})
    void sumsVolumesThatAreNoReadings(String volumes) throws IOException {
        Outcome outcome = run(logOf(volumes), "");
        assertThat(outcome.workingVolume())
                .isCloseTo(
                        Arrays.stream(volumes.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .sum(),
                        within(1e-6));
        assertThat(outcome.said()).doesNotContain("readings");
    }

    @Test
    void volumesThatOnlyGrowAreSummedWithAWarningOrOnRequest() throws IOException {
        assertThat(run(logOf("20 35 60 90"), "").said()).contains("pass --readings");
        assertThat(run(logOf("1 2 4 8 16 32"), "no-readings").workingVolume()).isCloseTo(63, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10.01.2026 22:00,10.01.2026 23:00,11.01.2026 02:00                     | omits the rows from 2026-01-11 00:00 to 2026-01-11 01:00.
            01/02/2026 11:00 PM,01/03/2026 12:00 AM,01/03/2026 2:00 AM             | omits the row for 2026-01-03 01:00.
            22:00,23:00,01:00                                                      | omits the row for 00:00.
            05.01.26,04.01.26,02.01.26                                             | omits the row for 2026-01-03
            2026-03-29 00:00,2026-03-29 01:00,2026-03-29 03:00                     | summer time
            2026-03-29T00:00+01:00,2026-03-29T01:00+01:00,2026-03-29T03:00+02:00   |
            10.01.2026 23:00,10.01.2026 24:00,11.01.2026 01:00                     |
            10.01.2026 22:00-23:00,10.01.2026 23:00-00:00,11.01.2026 00:00-01:00   |
            01.01.2026,01.02.2026,01.03.2026,01.04.2026                            |
            """)
    void namesTheTimesThatALogOmits(String times, String said) throws IOException {
        String log = Arrays.stream(times.split(",")).collect(Collectors.joining(";7;@ / ", "time;V;p;T / ", ";7;@"));
        assertThat(run(log, "").said())
                .matches(text -> said == null ? !text.contains("The log ") : text.contains(said));
    }

    @Test
    void warnsOfAStateThatIsNotGasAndSaysWhenItCannotKnow() throws IOException {
        Gas rich = Gas.of(Gases.fromText("methane=96,ethane=2,C6+=2", "", GasReading.PLAIN)
                .get(0)
                .composition());
        assertThat(run("V;p;T / 1;5;255", "", rich).said()).contains("log, row 2: The state is two-phase");
        assertThat(run("V;p;T / 1;@", "").said()).contains("unchecked", "GOST R 70927");
    }

    @Test
    void saysWhenItTakesThe2015Edition() throws IOException {
        Outcome outcome = run("V;p;T / 1;0,5;280", "", Gas.of(0.78, 0.17, 0));
        assertThat(outcome.complete()).isTrue();
        assertThat(outcome.said()).contains("take z from gost-30319.2-2015");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<time>;<Volume>;<Vm>;<p>;<T> / 01:00;587;100;@ / 02:00;294;50;@ / Total;881;150;@",
                "<V>;<Vc>;<p gauge, kPa>;<p abs, kPa>;T <C> / 100;587;400;501;-23,15",
                "V <thousand> m3;p <gauge> bar;<T> / 0,1;4;250",
                "<Counter>;<Consumption, m3>;<p>;<T> / 5040;40;@ / 5100;60;@",
                "<V1>;<P1>;<T1>;<P2>;<T2> / 100;@;0,3;280"
            })
    void unknownWordsInAHeadingNeverChangeANumberInSilence(String layout) throws IOException {
        Random random = new Random(16);
        Outcome right = outcome(layout.replaceAll("[<>]", ""));
        for (String heading : HeadingChanges.in(layout)) {
            for (int round = 0; round < 6; round++) {
                String words = HeadingChanges.unknownWords(random);
                Outcome changed = outcome(HeadingChanges.replace(layout, heading, words));
                assertThat(changed)
                        .as("%s as %s", heading, words)
                        .matches(each -> Double.isNaN(each.workingVolume())
                                || each.workingVolume() == right.workingVolume()
                                || each.said().contains(words));
            }
        }
    }

    private static Outcome outcome(String log) throws IOException {
        try {
            return run(log, "");
        } catch (BadInputException refused) {
            return new Outcome(Double.NaN, false, refused.getMessage());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Объем, м3;Перепад давления, кПа;p;T / 100;8;@ | ``      | true
        V;∆P, kPa;p;T / 100;8;@                       | ``      | true
        V;dP1;p;T / 100;8;@                           | V_m3=A  | true
        Volume;Diff. Press. (inH2O);p;T / 100;8;@     | ``      | true
        Volumen;Wirkdruck [mbar];p;T / 100;8;@        | ``      | true
        V;dp_kPa;p;T / 100;8;@                        | Vm_m3=A | false
        Vраб;Перепад давления;p;T / 100;8;@           | ``      | false
        V;Vc;dP;p;T / 100;587;8;@                     | ``      | false
        V;Перепад температур;p;T / 100;8;@            | ``      | false
        """)
    void warnsOfAPlainVolumeBesideADifferentialPressure(String log, String flags, boolean warns) throws IOException {
        assertThat(run(log, flags).said().contains("reduced twice")).isEqualTo(warns);
    }
}
