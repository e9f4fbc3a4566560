package org.gasattest.harness.internal.input.gasfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gasattest.reference.Component.ETHANE;
import static org.gasattest.reference.Component.METHANE;
import static org.gasattest.reference.Component.NITROGEN;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.HeadingChanges;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Note;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Reports that could be misread. A slash between spaces ends a row. The gas is 92.5, 4.5 and 3 mol %, which by the
 * molar masses 16.04, 30.07 and 28.01 is 87.12, 7.94 and 4.93 % by mass.
 */
class ReportLayoutsTest {
    private static final Composition GAS = Composition.of(Map.of(METHANE, 0.925, ETHANE, 0.045, NITROGEN, 0.03));

    private static List<NamedGas> read(String text, GasReading reading) {
        return Gases.fromText(text.replace(" / ", "\n"), "gas.csv", reading);
    }

    private static List<NamedGas> read(String text) {
        return read(text, GasReading.PLAIN);
    }

    private static String notesOf(NamedGas gas) {
        return String.join(" ", gas.notes().stream().map(Note::text).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            Stoff;Massenanteil;Stoffmengenanteil / Methan;87,12;92,5 / Ethan;7,94;4,5 / Stickstoff;4,93;3 ¦
            Назва;Об'ємна частка;Молярна частка / метан;92,6;92,5 / етан;4,4;4,5 / азот;3;3               ¦
            name,mol %,M / methane,92.5,16.04 / ethane,4.5,30.07 / nitrogen,3,28.01                       ¦
            name,mol %,Masa molowa mol / methane,92.5,0.016 / ethane,4.5,0.030 / nitrogen,3,0.028         ¦
            name,mol %,Hs kJ/mol / methane,92.5,891 / ethane,4.5,1561 / nitrogen,3,0                      ¦ 'Hs kJ/mol' was left
            name,Raw mol %,Norm mol % / methane,91.6,92.5 / ethane,4.46,4.5 / nitrogen,2.97,3             ¦ 'Raw mol %' was left
            name,Amount,Norm % / methane,91.6,92.5 / ethane,4.46,4.5 / nitrogen,2.97,3                    ¦ 'Amount' was left
            ;Нормированная;Ненормированная / метан;92,5;91,6 / этан;4,5;4,46 / азот;3;2,97                ¦ 'Ненормированная'
            ;Мол. доля по ГОСТ 31371;Об. доля / метан;92,5;92,6 / этан;4,5;4,4 / азот;3;3                 ¦
            name,wt % / C1,87.12 / C2,7.94 / N2,4.93 / name,mol % / C1,92.5 / C2,4.5 / N2,3               ¦ Rows 1 to 4
            Sample 1, / C1,92.5 / C2,4.5 / N2,3 / Sample 2, / C1,90 / C2,7 / N2,3                         ¦ Rows 5 to 8
            name,mol % / C1,92.5 / C2,4.5 / Trace,ppm / N2,30000                                          ¦
            name,mol % / C1,92.5 / C2,4.5 / N2,30000 ppm                                                  ¦
            name,mol % / C1,92.5 / C2,4.5 / N2,3 / Sulfur,mg/m3 / H2S,0.05 / RSH,0.02                     ¦ 'H2S 0.05') was left
            name,unit,x / C1,%,92.5 / C2,%,4.5 / N2,%,3 / H2S,ppb,0.05                                    ¦ 'H2S ppb 0.05'
            name,% / C1,92.5 / C2,4.5 / N2,3 / O2+Ar,0.000                                                ¦ 'O2+Ar' is not one
            methane=92.5,ethane=4.5,nitrogen=3,glycol=0                                                   ¦ 'glycol' is not one
            Metano (CH4),Etano (C2H6),Azoto (N2) / 92.5,4.5,3                                             ¦ by its formula
            CH4,C2H6,N2,N2 purge / 92.5,4.5,3,20                                                          ¦ 'N2 purge' was left
            id,unit,CH4,C2H6,N2 / a,mass %,87.12,7.94,4.93 / a,mol %,92.5,4.5,3                           ¦ Row 2
            id,CH4,C2H6,N2 / a,92.5,4.5,3 / Mass fractions,,, / a,87.12,7.94,4.93                         ¦ Row 4
            id,CH4,C2H6,N2 / a,92.5,4.5,3 / Uncertainty,0.2,0.1,0.1                                       ¦ Row 3
            name,Well 12 / C1,92.5 / C2,4.5 / N2,3                                                        ¦ 'Well 12'
            Zawartość, % / name,x / C1,92.5 / C2,4.5 / N2,3                                               ¦ 'Zawartość'
            name,mol %,ppm / C1,92.5, / C2,4.5, / N2,,30000                                               ¦
            mol %,formula,name / 92.5,CH4,methane / 4.5,C2H6,ethane / 3,N2,nitrogen / 100,,Total          ¦
            CH4,C2H6,N2,H2S mg/m3 / 92.5,4.5,3,5                                                          ¦ 'H2S mg/m3' was left
            name,kmol/kmol / C1,0.925 / C2,0.045 / N2,0.03 / H2S sensor,ok                                ¦
            метан 92,5 / этан 4,5 / азот 3                                                                ¦
            Отчёт / № Компонент Мол. % / 1 Метан 92,5 ± 0,2 / 2 Этан 4,5 ± 0,1 / 3 Азот 3 / Сумма 100     ¦
            Name Mass % Mole % / Methane 87.12 92.5 / Ethane 7.94 4.5 / Nitrogen 4.93 3 / He n.d. < 0.01  ¦ below detection
            Name   wt %   mol % / ------ / C1   87.12   92.5 / C2   7.94   4.5 / N2   4.93   3            ¦
            CH4 92.5 % / C2H6 4.5 % / N2 30000 ppm / Density 0.72 kg/m3                                   ¦
            id CH4 C2H6 N2 / a 92.5 4.5 3                                                                 ¦
            | name | mol % | / |---|---| / | C1 | 92.5 | / | C2 | 4.5 | / | N2 | 3 |                      ¦
            """)
    void findsTheOneGas(String text, @Nullable String note) {
        for (boolean normalize : new boolean[] {false, true}) {
            assertThat(read(text, GasReading.of(normalize, null, null)))
                    .singleElement()
                    .satisfies(gas -> {
                        assertThat(gas.composition()).isEqualTo(GAS);
                        assertThat(notesOf(gas))
                                .matches(notes -> note == null ? notes.isEmpty() : notes.contains(note));
                    });
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name;Масова частка, % / CH4;90 / C2H6;10                       | mass fractions
            name;Gew.-% / CH4;90 / C2H6;10                                 | mass fractions
            name;Ma.-% / CH4;90 / C2H6;10                                  | mass fractions
            name;unit;x / CH4;Gew.-%;90 / C2H6;Gew.-%;10                   | mass fractions
            Name Massenanteil in % / CH4 90 / C2H6 10                      | mass fractions
            name;Kütle kesri / CH4;90 / C2H6;10                            | cell B1: 'Kütle kesri' has unknown words
            name;质量分数 / CH4;90 / C2H6;10                               | --basis mole
            name;Kütle %;Hacim % / CH4;90;94 / C2H6;10;6                   | --basis mole
            CH4 kütle %,C2H6 kütle % / 90,10                               | --basis mole
            name,tömeg,anyag / C1,87.12,92.5 / C2,7.94,4.5 / N2,4.93,3     | pass --gas-column C
            id,Energy,CH4,N2 / a,1035,99,1 / b,1028,,1                     | row 3, cell C3: this row has no amount of methane
            id,SG,CH4,N2 / a,0.6,99,1 / b,0.6,98.4,1                       | row 3: the components sum to 99.4 %
            Metano,Etano,N2 / 90,8,2                                       | unknown component 'Metano'
            Name Mass % Mole % / C1 87.12 92.5 / C2 4.5 / N2 4.93 3        | row 3: this row has another number of cells
            CH4 87.12 92.5 / C2H6 7.94 4.5 / N2 4.93 3                     | several columns of numbers
            name,% / C1,92.5 / C2,4.5 / name,wt % / N2,3                   | another basis
            name;unit;value / CH4;% hm.;90 / C2H6;% hm.;10                 | cell B2: '% hm.' has unknown words
            name;г/м3 / CH4;90 / C2H6;10                                   | are not fractions
            name,% / CH4,90 / C2H6,10 / * percent by weight,               | row 4: '* percent by weight' may state the basis
            CH4,C2H6 / 90,10 / All in wt %,                                | may state the basis
            name,% / C1,92.5 / C2,4.5 / C1,3                               | given twice
            """)
    void refuses(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theUserMayStateTheBasisAndTheColumn() {
        String text = "name;Kütle %;Miktar % / C1;87,12;92,5 / C2;7,94;4,5 / N2;4,93;3";
        for (String column : List.of("C", "miktar %")) {
            assertThat(read(text, GasReading.of(false, "mole", column)))
                    .extracting(NamedGas::composition)
                    .containsExactly(GAS);
        }
        assertThat(notesOf(read(text, GasReading.of(false, "volume", "C")).get(0)))
                .contains("Volume fractions");
        assertThatThrownBy(() -> read(text, GasReading.of(false, "mole", "x")))
                .hasMessageContaining("The columns are: B 'Kütle %', C 'Miktar %'.");
        assertThatThrownBy(() -> read("name,vol % / C1,100", GasReading.of(false, "mole", null)))
                .hasMessageContaining("states another basis");
        assertThatThrownBy(() -> read("name,wt % / C1,100", GasReading.of(false, "mole", "B")))
                .hasMessageContaining("mass fractions");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date,site,CH4,N2 / 5.1.26,East,99,1 / 5.1.26,West,98,2                   | 5.1.26 East | 5.1.26 West
            sample,date,CH4,N2 / a,5.1.26,99,1 / a,6.1.26,98,2                       | a 5.1.26    | a 6.1.26
            date,stream,CH4,N2 / 5.1.26,1,99,1 / 5.1.26,2,98,2                       | 5.1.26 1    | 5.1.26 2
            sample,CH4,N2 / a,99,1 / a,98,2                                          | a (2)       | a (3)
            site,East,West / date,5.1.26,5.1.26 / CH4,99,98 / N2,1,2                 | East 5.1.26 | West 5.1.26
            name,Raw gas,Sales gas / CH4,90,98 / N2,10,2                             | Raw gas     | Sales gas
            name,mol %,mol % / CH4,99,98 / N2,1,2                                    | mol % (B)   | mol % (C)
            """)
    void givesEachGasItsOwnName(String text, String first, String second) {
        assertThat(read(text)).extracting(NamedGas::name).containsExactly(first, second);
    }

    @Test
    void countsIsomersWithoutAComponentAsANeighbour() {
        NamedGas gas =
                read("C1,99.4 / o-xylene,0.1 / m-xylene,0.2 / p-xylene,0.3").get(0);
        assertThat(gas.composition().fractions().values()).containsExactly(0.994, 0.006);
        assertThat(notesOf(gas)).isEqualTo("'m-xylene' counts as o_xylene. 'p-xylene' counts as o_xylene.");
    }

    @Test
    void countsAGroupOnlyIfItsPartsAreNotGivenToo() {
        String parts = " / C6+,0.05 / n-hexane,0.02 / benzene,0.01 / n-heptane,0.02";
        NamedGas extended = read("C1,99.95" + parts).get(0);
        assertThat(extended.composition().fractions().values()).containsExactly(0.9995, 0.0002, 0.0002, 0.0001);
        assertThat(extended.notes()).extracting(Note::code).containsExactly("gas.subtotal");
        assertThat(read("C1,99.9" + parts).get(0).composition().fractions().values())
                .containsExactly(0.999, 0.0007, 0.0002, 0.0001);
    }

    @ParameterizedTest
    @CsvSource({"C6+, true", "hexanes, true", "C5+, true", "pentanes, false", "n-hexane, false"})
    void tellsOfALumpedHeavyEnd(String name, boolean lumped) {
        assertThat(NamedGas.lumpsHeavyEnd(read("C1,99 / " + name + ",1").get(0).notes()))
                .isEqualTo(lumped);
    }

    @Test
    void doesNotGuessTheLettersOfANameForACertificate(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("gas.csv"), "Probe;Methan;Ethan\nSüd;90;10\n", Charset.forName("windows-1252"));
        NamedGas gas = Gases.read(file, GasReading.PLAIN).get(0);
        assertThat(gas.name()).isEqualTo("Süd");
        assertThat(notesOf(gas)).contains("Windows-1252");
        assertThatThrownBy(() -> Gases.forCertificate(file, GasReading.PLAIN)).hasMessageContaining("Windows-1252");
    }

    /** Each text in angle brackets is a heading. A refusal, or a note that quotes the new words, is fine. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<name>;<vol %> / C1;92,5 / C2;4,5 / N2;3",
                "<name>;<mass %> / C1;87,12 / C2;7,94 / N2;4,93",
                "<name>;<mass %>;<vol %>;<mol %>;<error> / C1;87,12;92,6;92,5;0,2 / C2;7,94;4,4;4,5;0,1 / N2;4,93;3;3;1",
                "<name>;<raw>;<normalised>;<MW> / C1;91,6;92,5;16,04 / C2;4,46;4,5;30,07 / N2;2,97;3;28,01",
                "<Volume fractions>; / <name>;<x> / C1;92,5 / C2;4,5 / N2;3",
                "<Volume fractions>;; / <CH4>;<C2H6>;<N2> / 92,5;4,5;3",
                "<id>;<CH4>;<C2H6>;<N2>;<He> / a;92,5;4,5;2,95;0,05",
                "CH4 <vol> %;C2H6 <vol> %;N2 <vol> % / 92,5;4,5;3",
                "<name>;<unit>;<x> / C1;<vol> %;92,5 / C2;<vol> %;7,5",
                "<name> <vol> % / C1 92,5 / C2 4,5 / N2 3"
            })
    void unknownWordsInAHeadingNeverChangeANumberInSilence(String layout) {
        Random random = new Random(16);
        List<Composition> right = compositions(outcome(layout.replaceAll("[<>]", ""), false));
        for (String heading : HeadingChanges.in(layout)) {
            for (int round = 0; round < 6; round++) {
                String words = HeadingChanges.unknownWords(random);
                String changed = HeadingChanges.replace(layout, heading, words);
                List<NamedGas> gases = outcome(changed, round % 2 == 0);
                if (!gases.isEmpty() && !compositions(gases).equals(right)) {
                    assertThat(gases.stream().map(ReportLayoutsTest::notesOf))
                            .as(changed)
                            .anyMatch(notes -> notes.contains(words));
                }
            }
        }
    }

    private static List<NamedGas> outcome(String text, boolean normalize) {
        try {
            return read(text, GasReading.of(normalize, null, null));
        } catch (BadInputException refused) {
            return List.of();
        }
    }

    private static List<Composition> compositions(List<NamedGas> gases) {
        return gases.stream().map(NamedGas::composition).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ,Lean,High,High / ,gas,N2,CO2 / C1,92.5,82,83 / N2,3,14,5 / CO2,0,1,8 / C2,4.5,3,4 | 3
        name,N2,CO2,H2,He / C1,92.5,80,80,80 / C2,4.5,5,5,5 / N2,3,15,15,15                | 4
        name N2 CO2 / C1 92.5 80 / C2 4.5 5 / N2 3 15                                      | 2
        id,C1,C2,N2 / methane,92.5,4.5,3 / ethane,0,100,0 / N2,0,0,100 / azote,1,1,98 / CH4,100,0,0 | 5
        """)
    void theSumsTellWhichWayGasesLieThatAreNamedAsComponents(String text, int count) {
        for (boolean normalize : new boolean[] {false, true}) {
            assertThat(read(text, GasReading.of(normalize, null, null)))
                    .hasSize(count)
                    .first()
                    .extracting(NamedGas::composition)
                    .isEqualTo(GAS);
        }
    }

    /** The second column is the same gas, with the parts worked out by hand. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        C1;99,01 / C6+ 47/35/17;0,99                            | C1=99.01,nC6=0.47,nC7=0.35,nC8=0.17
        C1;C6+ (50:50:0), mol % / 99;1                          | C1=99,nC6=0.5,nC7=0.5
        C1;99 / Гексаны+ 47,5-35,3-17,2 %;1                     | C1=99,nC6=0.475,nC7=0.353,nC8=0.172
        C1;99 / nC6;0,5 / C7+ 60/30/10;0,5                      | C1=99,nC6=0.5,nC7=0.3,nC8=0.15,nC9=0.05
        C1;99,9 / C6+ 60/30/10;1000 ppm                         | C1=99.9,nC6=0.06,nC7=0.03,nC8=0.01
        C1=99,C6+ 0.6/0.4=1                                     | C1=99,nC6=0.6,nC7=0.4
        """)
    void takesTheSplitThatTheNameOfAHeavyEndStates(String text, String parts) {
        NamedGas gas = read(text).get(0);

        assertThat(gas.composition()).isEqualTo(read(parts).get(0).composition());
        assertThat(notesOf(gas)).contains("in the shares that its name states");
        assertThat(NamedGas.lumpsHeavyEnd(gas.notes())).isFalse();
    }

    @Test
    void aSplitGivesWayToTheMeasuredPartsAndMustSumToTheWhole() {
        assertThat(read("C1;99 / C6+ 60/30/10;1 / nC6;0,2 / nC7;0,8").get(0).composition())
                .isEqualTo(read("C1=99,nC6=0.2,nC7=0.8").get(0).composition());
        assertThatThrownBy(() -> read("C1;99 / C6+ 47/35/71;1")).hasMessageContaining("C6+ 47/35/71");
    }

    @Test
    void namesTheLimitsOnSpacedTextAndOnTheLengthOfANumber() {
        assertThatThrownBy(() -> read("C1 92.5 / C2 7.5 / " + "remark / ".repeat(10_000)))
                .hasMessageContaining("limit of 64 kB");
        for (String text : List.of("C1;99 / C2;%s", "C1;C2 / 99;%s", "C1;C2 / %s;99", "C1=99,C2=%s", "C1 99 / C2 %s")) {
            assertThatThrownBy(() -> read(text.formatted("1." + "0".repeat(100))), text)
                    .hasMessageContaining("limit of 100 characters");
        }
    }
}
