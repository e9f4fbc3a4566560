package org.gasattest.harness.internal.input.gasfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gasattest.reference.Component.CARBON_DIOXIDE;
import static org.gasattest.reference.Component.ETHANE;
import static org.gasattest.reference.Component.ISOBUTANE;
import static org.gasattest.reference.Component.METHANE;
import static org.gasattest.reference.Component.NEOPENTANE;
import static org.gasattest.reference.Component.NITROGEN;
import static org.gasattest.reference.Component.N_BUTANE;
import static org.gasattest.reference.Component.N_HEXANE;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Note;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In one-line tables, a slash between spaces ends a row. */
class GasFilesTest {
    private static final Composition SIMPLE = Composition.of(Map.of(METHANE, 0.925, ETHANE, 0.045, NITROGEN, 0.03));

    @TempDir
    Path folder;

    private List<NamedGas> read(String text, Charset charset, boolean normalize) throws IOException {
        return Gases.read(
                Files.writeString(folder.resolve("gas.csv"), text.replace(" / ", "\n"), charset),
                GasReading.of(normalize, null, null));
    }

    private List<NamedGas> read(String text) throws IOException {
        return read(text, UTF_8, false);
    }

    @Test
    void takesTheMoleColumnOfAReport() throws IOException {
        String report = """
                Результаты измерений;;;;
                Объём пробы 2 л;;;;

                №;Вещество;Доля, % масс.;Доля, % мол.;Погрешность, %
                1;Метан;86,1;93,000;0,2
                2;Этан;7,9;4,5;0,1
                3;2-Метилпропан;1,6;0,47;0,01
                4;2,2-Диметилпропан;0,1;0,01;0,001
                5;Азот;4,3;2,0;0,1
                ;Итого;100;99,98;
                """;
        NamedGas gas = read(report, Charset.forName("windows-1251"), false).get(0);
        assertThat(gas.name()).isEqualTo("gas");
        assertThat(gas.composition().fractions()).containsOnlyKeys(METHANE, ETHANE, ISOBUTANE, NEOPENTANE, NITROGEN);
        assertThat(gas.composition().fraction(METHANE)).isCloseTo(93 / 99.98, within(1e-15));
        assertThat(gas.notes())
                .extracting(Note::text)
                .containsExactly("The components sum to 99.98 % and were normalised.");
    }

    @Test
    void takesTheComponentsOfAPassport() throws IOException {
        NamedGas gas = read("""
                        \uFEFFПаспорт № 12;;;
                        Показатель;Ед. изм.;Норма по ГОСТ 5542;Фактически
                        Состав, молярная доля;%;;
                        СН₄;;не нормируется;97,3
                        н-С4Н10;;не нормируется;0,4
                        неопентан;;не нормируется;менее 0,0005
                        С6+;;не нормируется;0,05
                        Молярная доля диоксида углерода;%;2,5;2,25
                        гелий;;не нормируется;не обнаружено
                        сероводород;г/м³;0,02;0,004
                        Число Воббе;МДж/м3;41,2-54,5;49,6
                        Температура точки росы по воде;°С;;-18,5
                        """).get(0);
        assertThat(gas.composition())
                .isEqualTo(Composition.of(
                        Map.of(METHANE, 0.973, N_BUTANE, 0.004, N_HEXANE, 0.0005, CARBON_DIOXIDE, 0.0225)));
        assertThat(gas.notes())
                .extracting(Note::code)
                .containsExactlyInAnyOrder(
                        "gas.below_detection", "gas.below_detection", "gas.group", "table.row_left_aside");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "methane,92.5 / ethane,4.5 / nitrogen,3",
                "92.5,methane / 4.5,ethane / 3,nitrogen",
                "component;value / CH4;0,925 / C2H6;0,045 / N2;0,03",
                "name,wt %,mol % / methane,87,92.5 / ethane,8,4.5 / nitrogen,5,3",
                "name,vol %,mol % / methane,92.4,92.5 / ethane,4.6,4.5 / nitrogen,3,3",
                "name,share,share / ,mass %,mol % / methane,87,92.5 / ethane,8,4.5 / nitrogen,5,3",
                ",Mass fraction,,Mole fraction, / name,value,U,value,U / C1,87,1,92.5,1 / C2,8,1,4.5,1 / N2,5,1,3,1",
                "name,formula,molar mass,% / Methane,CH4,16.04,92.5 / Ethane,C2H6,30.07,4.5 / Nitrogen,N2,28.01,3",
                "name,x / Mass fractions, / C1,87 / C2,8 / N2,5 / Mole fractions, / C1,92.5 / C2,4.5 / N2,3",
                "name;x / 1. Метан (CH4);92,5 ± 0,2 / 2. Этан;4,5% / 3. Азот;3",
                "name,unit,x / methane,%,92.5 / ethane,%,4.5 / nitrogen,ppm,30000",
                "CH4,C2H6,N2 / 92.5,4.5,3",
                "CH4,C2H6,N2 / 1,2,3 / 92.5,4.5,3",
                "№;Компонент;Норма;Результат / 1;2;3;4 / 1;метан;;92,5 / 2;этан;;4,5 / 3;азот;;3",
                "Name,MassFraction,MoleFraction / methane,0.87,0.925 / ethane,0.08,0.045 / nitrogen,0.05,0.03",
                "Name,Area,Norm Mol% / methane,900,92.5 / ethane,80,4.5 / nitrogen,20,3 / C6+ 47/35/17,0,0",
                "CH4,C2H6,N2 / -,-,- / 92.5,4.5,3",
                "name,x / methane\t,92.5 / Ethane concentration,4.5 / nitrogen,3",
                "CH4,C2H6,N2,depth / mol %,mol %,mol %,m / 92.5,4.5,3,1200 / signed,,,",
                "CH4 wt%,C2H6 wt%,N2 wt%,CH4 mol%,C2H6 mol%,N2 mol% / 87,8,5,92.5,4.5,3"
            })
    void everyLayoutGivesTheSameGasExactly(String table) throws IOException {
        assertThat(read(table)).extracting(NamedGas::composition).containsExactly(SIMPLE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "point,CH4,C2H6,N2,CO2 / north,0.925,0.045,0.03,0 / south,99,0,1,0",
                "component,north,south / CH4,0.925,99 / C2H6,0.045,0 / N2,0.03,1"
            })
    void readsSeveralGases(String table) throws IOException {
        List<NamedGas> gases = read(table);
        assertThat(gases).extracting(NamedGas::name).containsExactly("north", "south");
        assertThat(gases)
                .extracting(NamedGas::composition)
                .containsExactly(SIMPLE, Composition.of(Map.of(METHANE, 0.99, NITROGEN, 0.01)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name;% об. / метан;90 / этан;10",
                "Объёмная доля, %; / name;x / метан;90 / этан;10",
                "sample,CH4 vol %,C2H6 vol % / a1,90,10"
            })
    void convertsVolumeFractions(String table) throws IOException {
        // Formula (12), with z_c of 0.9981 and 0.9920 from Table 1 of GOST 30319.1-96.
        double ethane = (10 / 0.9920) / (90 / 0.9981 + 10 / 0.9920);
        NamedGas gas = read(table).get(0);
        assertThat(gas.composition().fraction(ETHANE)).isCloseTo(ethane, within(1e-14));
        assertThat(gas.notes()).extracting(Note::code).containsExactly("gas.by_volume");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name,% / methane,96 / ethane,3.5                          | sum to 99.5 %, not to 100 % within 0.1 %. Check the analysis, or pass --normalize
            name,% / methane,96 / ethane,4.101                        | sum to 100.101 %
            name,x / methane,97 / ethane,0.02 / nitrogen,0.01         | seem to be mixed up
            name,mass % / methane,96 / ethane,4                       | mass fractions
            Массовая доля, %; / name;x / метан;96 / этан;4            | mass fractions
            Composition in wt % / CH4,C2H6 / 96,4                     | mass fractions
            name,% / methane,96 / ethane,3.99 / hellium,0.01          | cell A4: unknown component 'hellium'. Did you mean 'helium'
            name,% / hellium,0.01 / methane,96 / ethane,3.99          | unknown component 'hellium'
            name,% / methane,96 / ethane,3.99 / гликоль,0.01          | unknown component 'гликоль'
            methane,ethane,hellium / 96,3.99,0.01                     | unknown component 'hellium'
            name,% / methane,96 / ethane,2 / C2H6,2                   | ethane is given twice
            name,% / methane,101 / ethane,-1                          | must be 0 or more
            name;% / methane;98,95 / ethane;01.май                    | cell B3: ethane: '01.май' is a date
            name,% / methane,99.95 / ethane,n/a                       | 'n/a' is not a number
            name,% / methane,96,1 / ethane,4,0                        | 3 cells stand under 2 headings
            methane,96,1 / ethane,4,0                                 | several columns of numbers
            name,% / methane,96 / ethane,3 / nitrogen mass %,1        | another basis
            methane,ethane                                            | no row of amounts
            p,T / 5,290                                               | found no row with a component
            """)
    void refuses(String table, String message) {
        assertThatThrownBy(() -> read(table))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,% / methane,99.95 / Sum of hexanes,0.05",
                "name,% / methane,99 / Sample gas,0.05 / ethane,0.95",
                "name,CH4,N2 / Total,99,1 / sum-1,98,2"
            })
    void saysSoWhenItSkipsARowThatMayMatter(String table) throws IOException {
        assertThat(read(table))
                .singleElement()
                .satisfies(gas -> assertThat(gas.notes()).extracting(Note::code).contains("table.row_left_aside"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"MassPct", "massfraction", "NormMassPercent", "ω, %", "w, %", "%w", "кг/кг", "g/g"})
    void neverTakesMassForMoles(String heading) {
        assertThatThrownBy(() -> read("name;" + heading + " / methane;90 / ethane;10"))
                .hasMessageContaining("these are mass fractions");
    }

    @Test
    void doesNotSplitAnAmountOfTwoComponents() {
        assertThatThrownBy(() -> read("name;% / метан;98 / азот + кислород;2"))
                .hasMessageContaining("names both nitrogen and oxygen");
    }

    @Test
    void aSumExactlyOnTheLimitIsNormalised() throws IOException {
        assertThat(read("methane,96.3 / ethane,3.6").get(0).notes()).hasSize(1);
        assertThat(read("methane,0.963 / ethane,0.038").get(0).notes()).hasSize(1);
    }

    @Test
    void normalizeTakesAnySum() throws IOException {
        NamedGas gas = read("methane,60 / ethane,20", UTF_8, true).get(0);
        assertThat(gas.composition()).isEqualTo(Composition.of(Map.of(METHANE, 0.75, ETHANE, 0.25)));
        assertThat(gas.notes().get(0).text()).contains("80 %");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "methane=92.5,ethane=4.5,nitrogen=3",
                "CH4=92,5,C2H6=4,5,N2=3",
                "метан = 92,5; этан = 4,5; азот = 3",
                "methane=0.925 ethane=0.045 nitrogen=0.03",
                "methane=92.5%,ethane=4.5,nitrogen=3,2-methylpropane=0,2,2-dimethylpropane=0"
            })
    void readsAnInlineGas(String text) {
        assertThat(Gases.fromArgument(text, GasReading.PLAIN).get(0).composition())
                .isEqualTo(SIMPLE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            metane=100          | --gas: unknown component 'metane'. Did you mean 'methane'
            methane=100,ethane  | cannot read 'ethane'
            methane=100,ethane= | 'ethane' has no amount
            methane=NaN         | not a number
            methane=0           | no component has an amount
            absent.csv          | no such file
            """)
    void refusesAnInlineGas(String text, String message) {
        assertThatThrownBy(() -> Gases.fromArgument(text, GasReading.PLAIN))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
