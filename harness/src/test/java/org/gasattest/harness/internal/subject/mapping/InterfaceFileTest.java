package org.gasattest.harness.internal.subject.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.equations.ReferenceMethods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterfaceFileTest {
    private static final String GAS = "rho_c: , nitrogen: , carbon_dioxide: ";

    private static InterfaceFile inputs(String entries) {
        return InterfaceFile.of("inputs: {" + entries + "}");
    }

    private static InterfaceFile state(String pressure, String temperature) {
        return inputs("p: {" + pressure + "}, T: {" + temperature + "}, " + GAS);
    }

    /** The factors are those of NIST SP 811, appendix B. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "unit: kPa                             | 5000 | 5",
                "unit: кгс/см2                         | 10   | 0.980665",
                "unit: psia                            | 1000 | 6.894757",
                "unit: barg, atmosphere: 1             | 50   | 5.1",
                "unit: kPa, atmosphere: 760 mmHg       | -1   | 0.100325",
                "gauge: yes, atmosphere: 100kPa        | 2    | 2.1",
                "unit: bar, scale: 0.01, offset: -1    | 600  | 0.5"
            })
    void aPressureIsConvertedBothWays(String keys, BigDecimal number, double megapascals) {
        Signal pressure = state(keys, "").inputs().get("p");
        assertThat(pressure.value(number)).isCloseTo(megapascals, within(1e-6));
        assertThat(pressure.number(pressure.value(number))).isEqualByComparingTo(number);
    }

    @ParameterizedTest
    @CsvSource({
        "density,lb/ft3,16.01846",
        "density,г/см³,1000",
        "speed_of_sound,ft/s,0.3048",
        "viscosity,µPa·s,1",
        "viscosity,cP,1000",
        "viscosity,uP,0.1",
        "viscosity,lb/(ft s),1488164",
        "wobbe_index,Btu/ft3,0.03725895",
        "wobbe_index,kcal/m3,0.0041868"
    })
    void anOutputIsConverted(String property, String unit, double size) {
        Signal output = InterfaceFile.of("outputs: {" + property + ": {unit: '" + unit + "'}}")
                .outputs()
                .get(Property.byId(property).orElseThrow());
        assertThat(output.value(1) / size).isCloseTo(1, within(3e-7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "format: 2                                                        | newer than this release",
                "'# nothing'                                                      | is empty",
                "inputs: {p: {unit: psig}, T: , rho_c: }                          | line 1, inputs.p: a gauge pressure needs the atmosphere",
                "inputs: {p: {unit: psia, atmosphere: 14.7}, T: , rho_c: }        | not a unit of pressure",
                "inputs: {p: {unit: barg, gauge: no}, T: , rho_c: }               | says that the pressure is absolute",
                "inputs: {p: {unit: kPa, atmosphere: 1}, T: , rho_c: }            | not an atmospheric pressure",
                "inputs: {p: {unit: 0.1 kPa}, T: , rho_c: }                       | A factor goes under",
                "inputs: {p: , rho_c: }                                           | both p and T",
                "inputs: {p: , T: , nitrogen: }                                   | the gas is missing",
                "inputs: {p: , T: , t: , rho_c: }                                 | given twice",
                "inputs: {p: , T: , methanne: }                                   | Did you mean 'methane'",
                "inputs: {rho_c: {register: 1, type: float32, table: input}}      | holding or coil",
                "inputs: {rho_c: {register: 1, type: int16, decimals: 3}}         | an integer has no decimals",
                "outputs: {K: {register: 1}}                                      | 'type' is missing",
                "outputs: {K: {register: 65535, type: float32}}                   | beyond the last address",
                "outputs: {K: {register: 1, type: float32, order: ABCC}}          | not an order of bytes",
                "outputs: {K: {register: 1, type: int16, order: CDAB}}            | needs an order of 2 letters",
                "outputs: {K: {register: 1, type: float64}, z: {register: 4, type: int16}} | overlaps that of K",
                "outputs: {K: {column: X}, z: {column: X}}                        | another column has the heading",
                "outputs: {K: {column: =A1}}                                      | does not begin with =",
                "outputs: {K: {unit: kg/m3}}                                      | pure number",
                "outputs: {viscosity: {unit: P}}                                  | The units are",
                "outputs: {K: {scale: 0}}                                         | is not from",
                "{outputs: {K: }, csv: {decimal_mark: comma}}                     | both the separator and the decimal mark",
                "{outputs: {K: }, modbus: {host: example}}                        | unknown key",
                "{outputs: {K: }, modbus: {enter: {register: 1, value: 1}}}       | 'leave' is missing",
                "{outputs: {K: }, modbus: {start: {register: 1, value: 65536}}}   | does not fit",
                "{outputs: {K: }, modbus: {most_registers: 124}}                  | from 1 to 123",
                "{outputs: {K: {register: 7001, type: int16}}, modbus: {addressing: enron}} | holds 32 bits",
                "outputs: {K: {register: 7001, type: float32}, z: {register: 7002, type: float32}} | addressing: enron",
                "{outputs: {K: }, modbus: {start: {register: 1, secret: 1234}}}   | never the password itself",
                "{outputs: {K: }, modbus: {start: {register: 1, secret: A, value: 1}}} | in place of 'value'",
                "{outputs: {K: }, modbus: {start: {register: 1, secret: A}, firmware: {v: {register: 1}}}} | takes a secret",
                "{outputs: {K: }, modbus: {firmware: {v: {register: 1, type: text, length: 126}}}} | from 1 to 125"
            },
            quoteCharacter = '`')
    void aMistakeIsRefusedWithItsCause(String text, String cause) {
        assertThatThrownBy(() -> InterfaceFile.of(text.replaceAll("^'|'$", "")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aFactorThatCouldHideAnErrorIsWarnedOf() {
        assertThat(InterfaceFile.of(
                                "outputs: {z: {scale: 0.0001}, K: {scale: 1.003}, density: {offset: 0.1}, viscosity: {scale: 10}}")
                        .warnings())
                .extracting(note -> note.arguments().get(0))
                .containsExactly("K", "density");
    }

    @Test
    void aFileFromWindowsIsTheSameFile(@TempDir Path folder) throws IOException {
        String text = "outputs:\n  K: {column: Ксж}\n";
        Files.writeString(folder.resolve("a.yaml"), text.replace("\n", " \r\n") + "\r\n", StandardCharsets.UTF_16);
        assertThat(InterfaceFile.read(folder.resolve("a.yaml")).text()).isEqualTo(text);
    }

    /** 123.456 is 42F6E979 as a float32, and 405EDD2F1A9FBE77 as a float64. */
    @ParameterizedTest
    @CsvSource({
        "float32,ABCD,123.456,42F6 E979",
        "float32,DCBA,123.456,79E9 F642",
        "float64,CDAB,123.456,BE77 1A9F DD2F 405E",
        "float64,CDABGHEF,123.456,DD2F 405E BE77 1A9F",
        "int16,AB,-232,FF18",
        "uint16,BA,40000,409C",
        "int32,CDAB,-2,FFFE FFFF",
        "uint32,ABCD,4000000000,EE6B 2800"
    })
    void aNumberGoesOverTheWireInItsOrder(String type, String order, BigDecimal number, String wire) {
        Register register = InterfaceFile.of("outputs: {K: {register: 0x10, type: " + type + ", order: " + order + "}}")
                .outputs()
                .get(Property.K)
                .place();
        List<Integer> words = Stream.of(wire.split(" "))
                .map(word -> Integer.parseInt(word, 16))
                .toList();
        assertThat(register.encode(number)).isEqualTo(words);
        assertThat(register.show(words)).isEqualTo(number.toPlainString());
    }

    @Test
    void aStateIsShortInTheVendorsUnitAndStaysInItsRange() {
        InterfaceFile file = state("unit: psia", "unit: C, register: 1, type: int16, scale: 0.1");
        Signal pressure = file.inputs().get("p");
        assertThat(pressure.number(file.lattice().pressure(5, 0.05, Range.of(0.1, 12))))
                .isEqualByComparingTo("730");
        assertThat(pressure.number(file.lattice().pressure(12, 0.005, Range.of(0.1, 12))))
                .isEqualByComparingTo("1740");
        assertThat(file.lattice().temperature(250, 0, Range.of(250, 340))).isEqualTo(250.05);
        assertThat(file.lattice().temperature(340, 0, Range.of(250, 340))).isEqualTo(339.95);
    }

    @Test
    void aStateIsWhatAFloatHolds() {
        ExactInputs lattice = state("register: 1, type: float32", "").lattice();
        assertThat(lattice.pressure(5.3, 0.01, Range.of(0.1, 12))).isEqualTo(5.3f);
        assertThat(lattice.pressure(5.3, 0.01, Range.of(0.1, 5.3))).isBetween(5.29 - 1e-6, 5.3);
    }

    @Test
    void aGasIsHeldExactlyAndItsDensityStaysThatOfItsComposition() {
        ExactInputs lattice = inputs(
                        "rho_c: {decimals: 3}, nitrogen: {unit: '%', decimals: 2}, carbon_dioxide: {unit: '%', decimals: 2}")
                .lattice();
        Composition composition = Composition.of(Map.of(
                Component.METHANE,
                0.952,
                Component.ETHANE,
                0.03,
                Component.NITROGEN,
                0.012387,
                Component.CARBON_DIOXIDE,
                0.005613));
        Gas wanted = Gas.of(composition, Math.rint(ReferenceMethods.standardDensity(composition) * 1e6) / 1e6);

        Gas held = lattice.gas(wanted, gas -> true).orElseThrow();
        double density = held.standardDensity().orElseThrow();
        assertThat(List.of(held.nitrogen(), held.carbonDioxide())).containsExactly(0.0124, 0.0056);
        assertThat(density).isEqualTo(Math.rint(wanted.standardDensity().orElseThrow() * 1000) / 1000);
        assertThat(ReferenceMethods.standardDensity(held.composition().orElseThrow()))
                .isCloseTo(density, within(1.5e-6));

        assertThat(lattice.gas(wanted, gas -> gas.nitrogen() <= 0.012387)
                        .orElseThrow()
                        .nitrogen())
                .isEqualTo(0.0123);
        assertThat(lattice.gas(wanted, gas -> gas.nitrogen() == 0.012387)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "p: {decimals: 1}, T: , rho_c:                     | p goes in steps of 0.1 MPa",
                "p: , T: {decimals: 0}, rho_c:                     | T goes in steps of 1 K",
                "p: , T: , rho_c: {decimals: 2}                    | needs 0.001 kg/m3 or finer",
                "p: , T: , rho_c: , nitrogen: {decimals: 3}        | nitrogen goes in steps of 0.001"
            })
    void aStepTooCoarseForTheTestIsRefused(String entries, String cause) {
        assertThatThrownBy(
                        () -> inputs(entries + " ").lattice().requireFineEnough(Range.of(0.1, 12), Range.of(250, 340)))
                .hasMessageContaining(cause);
    }
}
