package org.gasattest.harness.internal.subject.external;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Requests and responses in a vendor's own names and units, and those of the methods that take or give a gas's quality. */
class VendorTablesTest {
    private static final String INPUTS = """
            inputs:
              T: {column: t, unit: C}
              p: {column: P изб, unit: kPa, atmosphere: 100}
              carbon_dioxide: {column: CO2, unit: "%"}
              rho_c: {column: D, scale: 0.0001}
            """;
    private static final String OUTPUTS = """
            outputs:
              density: {column: k, unit: g/cm3}
              K: {column: K, scale: 0.001}
            """;

    @TempDir
    Path folder;

    private static Request request(String text) {
        return new Request(Requests.THREE_ROWS.blocks(), Property.atState(), InterfaceFile.of(text), null);
    }

    private static String withoutIds(String table) {
        return table.replaceAll("g\\p{XDigit}{12}-", "@");
    }

    private Answers respond(Request request, String response) throws IOException {
        Path file = Files.writeString(
                folder.resolve("response.csv"),
                response.replace("@", new RowIds(request).of(0).replaceFirst("1$", "")));
        return new ResponseFile(file).answer(request);
    }

    @Test
    void theRequestIsInTheVendorsOrderAndUnits() {
        assertThat(withoutIds(
                        Requests.csv(request(INPUTS + "csv: {separator: semicolon, decimal_mark: comma, id: N}"))))
                .isEqualTo("N;t;P изб;CO2;D\n@1;6,85;0;0,4;6783\n@2;17;1025;0,4;6783\n@3;26,85;400;0;6680\n");
    }

    @Test
    void theResponseIsReadByTheVendorsHeadingsAlone() throws IOException {
        Answers answers = respond(
                request(INPUTS + OUTPUTS), "id,t,P изб,K,k,z\n@1,6.85,0,998,0.0007,1\n@2,17,1025,980,0.008,1\n");
        assertThat(answers.faults()).isEmpty();
        assertThat(Requests.shown(answers, Property.K)).isEqualTo("0.998 0.98 MISSING");
        assertThat(Requests.shown(answers, Property.DENSITY)).isEqualTo("0.7 8 MISSING");
        assertThat(Requests.shown(answers, Property.Z)).isEqualTo("not given");
    }

    @Test
    void aChangedInputIsFoundInTheVendorsUnit() throws IOException {
        assertThat(respond(request(INPUTS + OUTPUTS), "id,P изб,K\n@2,1125,980\n")
                        .faults())
                .extracting(Note::text)
                .singleElement()
                .asString()
                .startsWith("In row 2, id g")
                .endsWith(
                        "(p = 1025 kPa gauge; T = 17 °C), the response gives P изб as '1125', but the request has P изб = 1025.");
    }

    @Test
    void otherUnitsOfTheInputsMakeAnotherRequestAndThoseOfTheOutputsDoNot() {
        String own = new RowIds(Requests.THREE_ROWS).of(0);
        assertThat(new RowIds(request(OUTPUTS)).of(0)).isEqualTo(own);
        assertThat(new RowIds(request(INPUTS)).of(0))
                .isNotIn(own, new RowIds(request(INPUTS.replace("100", "101"))).of(0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "inputs: {p: , T: , methane: , nitrogen: , carbon_dioxide: } | holds helium",
                "inputs: {p: {decimals: 2}, T: , rho_c: }                    | would hold 1.12",
                "inputs: {p: {unit: Pa, register: 1, type: uint16}, T: , rho_c: } | does not fit",
                "inputs: {rho_c: }                                           | no inputs p and T",
                "inputs: {p: , T: , hs: , relative_density: }                | --reference or --scope-of"
            })
    void softwareIsNeverToldLessThanTheReference(String text, String cause) {
        assertThatThrownBy(() -> Requests.csv(request(text))).hasMessageContaining(cause);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aProgramNeedsNeitherIdsNorHeadings() {
        Request request = request(
                INPUTS + "outputs: {K: {position: 2, scale: 0.0001}}\ncsv: {separator: space, id: none, headings: no}");
        String program = "while read t p c d; do echo \"  $t   $d x\"; done";
        Answers answers = new ExecSubject(program, ExecSubject.DEFAULT_TIMEOUT).answer(request);
        assertThat(answers.faults()).isEmpty();
        assertThat(Requests.shown(answers, Property.K)).isEqualTo("0.6783 0.6783 0.668");
        assertThat(new ExecSubject(program + "; echo 1 2", ExecSubject.DEFAULT_TIMEOUT)
                        .answer(request)
                        .faults())
                .extracting(Note::code)
                .containsExactly("response.unknown_row");
    }

    @Test
    void typedAnswersMakeAnOrdinaryResponse() {
        Request request = request(INPUTS + OUTPUTS);
        RequestRows rows = new RequestRows(request);
        Path file = folder.resolve("typed.csv");
        rows.writeResponse(file, Map.of(2, List.of("", " 1,002 ")));
        assertThat(rows.values(2)).containsExactly("26.85", "400", "0", "6680");
        assertThat(rows.gas(2)).isEqualTo(1);
        assertThat(rows.typedIn(file)).isEqualTo(Map.of(2, List.of("", "1.002")));
        assertThat(Requests.shown(new ResponseFile(file).answer(request), Property.K))
                .isEqualTo("MISSING MISSING 0.001002");
        assertThatThrownBy(() -> RequestRows.cell("=1+1")).hasMessageContaining("not a number");
    }

    @Test
    void aHeatingValueFollowsTheUsualColumnsAndIsReadBackAtItsConditionsOnly() {
        Method sgerg = BuiltInMethods.byId("sgerg-88");
        byte[] csv = Requests.csv(
                        new Request(Requests.THREE_ROWS.blocks(), List.of(Property.Z), InterfaceFile.NONE, sgerg))
                .getBytes(UTF_8);
        assertThat(new String(csv, UTF_8).lines().findFirst().orElseThrow())
                .startsWith("id,p_MPa,T_K,rho_c,nitrogen,")
                .endsWith(",hydrogen_sulfide,helium,hydrogen,hs_MJ_m3_25C_0C,relative_density_0C");
        try (PointsTable points =
                PointsTable.open(new ByteArrayInputStream(csv), "request", OptionalDouble.empty(), false, sgerg)) {
            // ISO 6976:2016: methane has 890.58 kJ/mol at 25 C, and an ideal gas has 22.414 l/mol at 0 C.
            assertThat(points.iterator()
                            .next()
                            .gas()
                            .orElseThrow()
                            .heatingValue()
                            .orElseThrow())
                    .isCloseTo(0.985 * 890.58 / 22.414 / 0.9976, within(0.005));
        }
        assertThatThrownBy(() -> PointsTable.open(
                        new ByteArrayInputStream(csv),
                        "request",
                        OptionalDouble.empty(),
                        false,
                        BuiltInMethods.byId("aga8-gross-1")))
                .hasMessageContaining("other reference conditions");
    }

    @Test
    void withoutAStateRhoCIsAnAnswer() throws IOException {
        Request request = new Request(
                List.of(new GasStates(Requests.LEAN, new double[] {0.101325}, new double[] {293.15})),
                List.of(Property.RHO_C, Property.WOBBE_INDEX));
        assertThat(Requests.csv(request)).startsWith("id,nitrogen,carbon_dioxide,methane,");
        Answers answers = respond(request, "id;methane;rho_c;Число Воббе, МДж/м3\n@1;0,985;0,7;48,5\n");
        assertThat(answers.faults()).isEmpty();
        assertThat(Requests.shown(answers, Property.RHO_C) + " " + Requests.shown(answers, Property.WOBBE_INDEX))
                .isEqualTo("0.7 48.5");
    }
}
