package org.gasattest.harness.internal.subject.external;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.input.units.Unit;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sizes of the units are their definitions: NIST SP 811, appendix B. */
class ResponseUnitsTest {
    private static final double POUND = 0.45359237;
    private static final double FOOT = 0.3048;
    private static final double CUBIC_FOOT = FOOT * FOOT * FOOT;
    private static final double JOULES_A_CALORIE = 4.1868;
    private static final double JOULES_A_BTU = JOULES_A_CALORIE * 1000 * POUND / 1.8;

    @TempDir
    Path folder;

    private Answers read(Request request, String response) throws IOException {
        String text = response.replace(" / ", "\n").replace("@1", new RowIds(request).of(0));
        return new ResponseFile(Files.writeString(folder.resolve("the program"), text)).answer(request);
    }

    private double value(Property property, String response) throws IOException {
        return read(new Request(Requests.THREE_ROWS.blocks(), List.of(property)), response)
                .columns()
                .get(property)
                .value(0);
    }

    static Stream<Arguments> sizes() {
        return Stream.of(
                arguments(Property.DENSITY, "lb/ft3", POUND / CUBIC_FOOT),
                arguments(Property.RHO_C, "lb/ft³", POUND / CUBIC_FOOT),
                arguments(Property.SPEED_OF_SOUND, "ft/s", FOOT),
                arguments(Property.SPEED_OF_SOUND, "km/s", 1000),
                arguments(Property.VISCOSITY, "lb/(ft s)", 1e6 * POUND / FOOT),
                arguments(Property.VISCOSITY, "µP", 0.1),
                arguments(Property.MOLAR_MASS, "kg/mol", 1000),
                arguments(Property.SUPERIOR_HEATING_VALUE, "Btu/ft3", 1e-6 * JOULES_A_BTU / CUBIC_FOOT),
                arguments(Property.SUPERIOR_HEATING_VALUE, "kJ/m3", 0.001),
                arguments(Property.INFERIOR_HEATING_VALUE, "ккал/м3", 1e-3 * JOULES_A_CALORIE),
                arguments(Property.WOBBE_INDEX, "kWh/m3", 3.6),
                arguments(Property.ISOBARIC_HEAT_CAPACITY, "Дж/(кмоль·К)", 0.001),
                arguments(Property.JOULE_THOMSON, "°C/bar", 10),
                arguments(Property.JOULE_THOMSON, "°F/psi", 1e6 / 1.8 / (POUND * 9.80665 * 144 / (FOOT * FOOT))));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void convertsAColumn(Property property, String unit, double size) throws IOException {
        assertThat(value(property, "id;" + property.id() + ", " + unit + " / @1;2"))
                .isCloseTo(2 * size, withinPercentage(1e-13));
    }

    @ParameterizedTest
    @EnumSource(Property.class)
    void aHeadingAndARowOfUnitsGiveWhatAnInterfaceFileGives(Property property) throws IOException {
        for (String unit : Unit.symbolsFor(property.unit())) {
            double expected = InterfaceFile.of("outputs: {" + property.id() + ": {unit: '" + unit + "'}}")
                    .outputs()
                    .get(property)
                    .value(1.7);

            assertThat(value(property, "id;" + property.id() + " [" + unit + "] / @1;1.7"))
                    .as(unit)
                    .isEqualTo(expected);
            assertThat(value(property, "id;" + property.id() + " / ;" + unit + " / @1;1.7"))
                    .as(unit)
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            μ, Pa s               | 2e6
            viscosity μ, Pa s     | 2e6
            viscosity μ Pa s      | 2
            viscosity, mPa s (cP) | 2000
            """)
    void aSymbolIsNoPrefixOfTheUnit(String heading, double value) throws IOException {
        assertThat(value(Property.VISCOSITY, "id;" + heading + " / @1;2")).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            conversion_factor       | Kкор                                | 2
            conversion_factor       | К.Кор                               | 2
            conversion_factor       | Кпр                                 | 2
            conversion_factor       | C                                   | 2
            conversion_factor       | Коэффициент коррекции Kкор          | 2
            conversion_factor       | Коэф. пересчёта                     | 2
            isobaric_heat_capacity  | Cp, J/(mol·K)                       | 2
            isobaric_heat_capacity  | Изобарная теплоёмкость, кДж/(кмоль·К) | 2
            isochoric_heat_capacity | c_v [J/mol-K]                       | 2
            joule_thomson           | JT (K/kPa)                          | 2000
            joule_thomson           | μ, K/MPa                            | 2
            joule_thomson           | Коэффициент Джоуля–Томсона μJT      | 2
            """)
    void anOptionalPropertyIsReadIfItIsAskedForAndElseTheCureIsTold(String id, String heading, double value)
            throws IOException {
        Request usual = new Request(Requests.THREE_ROWS.blocks(), List.of(Property.K));
        Answers unasked = read(usual, "id;K;" + heading + " / @1;1;2");

        assertThat(value(Property.byId(id).orElseThrow(), "id;K;" + heading + " / @1;1;2"))
                .isEqualTo(value);
        assertThat(unasked.columns()).containsOnlyKeys(Property.K);
        assertThat(unasked.remarks()).anyMatch(note -> note.text().contains("add " + id + " to --properties"));
    }

    @Test
    void onlyTheJouleThomsonCoefficientMayBeNegative() throws IOException {
        assertThat(value(Property.JOULE_THOMSON, "id;JT / @1;-0,6")).isEqualTo(-0.6);
        assertThat(value(Property.JOULE_THOMSON, "id;JT / @1;0")).isNaN();
        assertThat(value(Property.CONVERSION_FACTOR, "id;°C;C / @1;20;-1")).isNaN();
    }

    @Test
    void aFlagAndATableOfPointsKnowTheSameUnits() {
        assertThat(Quantity.STANDARD_DENSITY.parse("0.04lb/ft3"))
                .isCloseTo(0.04 * POUND / CUBIC_FOOT, withinPercentage(1e-13));
        for (String heading : List.of("hs (kWh/m3)", "hs_kWh_m3_25C_0C")) {
            byte[] table = ("p,T,relative_density,CO2," + heading + "\n5,290,0.6,0.01,11\n").getBytes(UTF_8);
            try (PointsTable points = PointsTable.open(
                    new ByteArrayInputStream(table),
                    "points",
                    OptionalDouble.empty(),
                    false,
                    BuiltInMethods.byId("sgerg-88"))) {
                assertThat(points.iterator().next().gas().orElseThrow().heatingValue())
                        .hasValue(39.6);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id;z;density, lb/gal / @1;1;2            | the column 'density, lb/gal' names density, but 'lb/gal' is not a unit of it. The units are: kg/m3, g/cm3, lb/ft3.
            id;density, lb/gal / @1;2                | 'lb/gal' is not a unit
            id;density;density lb/gal / @1;1;2       | 'lb/gal' is not a unit
            id;z;density / ;-;[lb/gal] / @1;1;2      | 'lb/gal' is not a unit
            id;z;Плотность газа (м/с) / @1;1;2       | 'м/с' is not a unit
            id;z;viscosity_poise / @1;1;2            | 'poise' is not a unit
            id;z;viscosity;viscosity_poise / @1;1;;2 | 'poise' is not a unit
            id;K;z, % / @1;1;2                       | a pure number and has no unit '%'
            id;K;z_MPa / @1;1;2                      | a pure number and has no unit 'MPa'
            """)
    void refusesAUnitThatThePropertyLacks(String response, String message) {
        assertThatThrownBy(() -> read(Requests.THREE_ROWS, response))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"density_error", "z_base", "z_c, %", "K (vendor)", "molar_mass, lb/lbmol", "viscosity of air, cP"
            })
    void leavesAsideAnotherQuantity(String heading) throws IOException {
        assertThat(read(Requests.THREE_ROWS, "id;K;density;" + heading + " / @1;1;2;3")
                        .remarks())
                .extracting(Note::code)
                .containsExactly("table.column_left_aside");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anUnknownUnitIsAFaultOfAProgram() {
        String program = Requests.withIds("echo 'id;z;density, lb/gal'; echo '@1;1;2'");

        assertThat(new ExecSubject(program, ExecSubject.DEFAULT_TIMEOUT)
                        .answer(Requests.THREE_ROWS)
                        .faults())
                .singleElement()
                .extracting(Note::text)
                .asString()
                .contains("the output: the column 'density, lb/gal'");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFileKeepsItsNameInRussianAndAProgramGetsOurs() {
        String foreign = "id,z / g000000000000-1,0.9";
        ExecSubject program = new ExecSubject("echo '" + Requests.withIds(foreign) + "'", ExecSubject.DEFAULT_TIMEOUT);
        Messages russian = Messages.of(Language.RU);

        assertThat(russian.say(catchThrowableOfType(BadInputException.class, () -> read(Requests.THREE_ROWS, foreign))
                        .message()))
                .contains("the program отвечает");
        assertThat(russian.say(catchThrowableOfType(BadInputException.class, () -> program.answer(Requests.THREE_ROWS))
                        .message()))
                .startsWith("программа отвечает");
    }
}
