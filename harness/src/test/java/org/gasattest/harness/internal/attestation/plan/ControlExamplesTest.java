package org.gasattest.harness.internal.attestation.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gasattest.harness.internal.archive.request.WrittenRequest;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Controls;
import org.gasattest.reports.internal.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The right values are those of Table A.2 of GOST R 70927-2023. */
class ControlExamplesTest {
    private static final Method REFERENCE = BuiltInMethods.byId("gost-r-70927-2023");
    private static final String HEADINGS = "p_MPa,T_K,rho_c,nitrogen,carbon_dioxide,";

    @TempDir
    private Path folder;

    private Path table(String column, String state, String value) throws IOException {
        return Files.writeString(
                folder.resolve("controls.csv"),
                HEADINGS + column + "\n0.6,220,0.6785,0.0043,0.0022,0.9708\n" + state + ",0.7286,0.0152,0.0199,"
                        + value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z         | 0.1,240 | 0.9962  | row 3: the control example gives z = 0.9962
            z         | 0.6,220 | 0.96800 | by 0.00001 at most
            z         | 5,240   | 0.9960  | row 3: the reference gost-r-70927-2023 cannot calculate
            z         | 0.1,240 |         | row 3: the control example has no printed value
            zz        | 0.1,240 | 0.9960  | no column of printed values
            viscosity | 0.1,240 | 0.9960  | does not calculate
            """)
    void aWrongExampleStopsARequestBeforeItIsWritten(String column, String state, String value, String message)
            throws IOException {
        table(column, state, value == null ? "" : value);
        PlanDraft draft = PlanFile.parse(
                folder.resolve("plan.yaml"),
                "reference: gost-r-70927-2023\ncontrols: {file: controls.csv, source: Table A.2}");

        assertThatThrownBy(() -> WrittenRequest.write(draft, folder.resolve("job"), Language.EN))
                .hasMessageContaining(message);
        assertThat(folder.resolve("job")).doesNotExist();
    }

    @Test
    void aRequestsPlanKeepsTheExamples() throws IOException {
        table("z", "0.1,240", "0.9960");
        PlanDraft draft = PlanFile.parse(
                folder.resolve("plan.yaml"),
                "reference: gost-r-70927-2023\nshort: true\ncontrols: {file: controls.csv, source: Table A.2}");

        Controls kept = WrittenRequest.write(draft, folder.resolve("job"), Language.EN)
                .plan()
                .paperwork()
                .controls();

        assertThat(kept.source()).isEqualTo("Table A.2");
        assertThat(kept.examples()).hasSize(2);
    }

    @Test
    void storedExamplesAreCheckedAgain() throws IOException {
        Controls controls = ControlExamples.check(table("z", "0.1,240", "0.9960"), "Table A.2", REFERENCE);
        Controls.Example second = controls.examples().get(1);
        Controls forged = new Controls(
                "",
                List.of(new Controls.Example(
                        3,
                        second.pressure(),
                        second.temperature(),
                        second.gas(),
                        List.of(new Controls.Printed(Property.Z, "", "0.9970", 0.997)))),
                List.of());

        assertThat(second.values().get(0).tolerance()).isEqualTo("0.0001");
        assertThat(ControlExamples.again(controls, REFERENCE)).isEqualTo(controls);
        assertThatThrownBy(() -> ControlExamples.again(forged, REFERENCE)).hasMessageContaining("row 3");
    }

    @Test
    void aWorkbooksLostZerosLoosenNothing() throws IOException {
        Controls controls = ControlExamples.check(workbook(0.9963, 0.996), "", REFERENCE);

        assertThat(controls.examples().get(1).values().get(0).printed()).isEqualTo("0.9960");
        assertThat(controls.remarks()).extracting(Note::code).containsExactly("controls.number-cells");
        assertThatThrownBy(() -> ControlExamples.check(workbook(0.9963, 0.99), "", REFERENCE))
                .hasMessageContainingAll("z = 0.9900", "format the column as text");
        assertThatThrownBy(() -> ControlExamples.check(workbook(0.996, 0.996), "", REFERENCE))
                .hasMessageContaining("has few digits");
    }

    private Path workbook(double first, double second) throws IOException {
        Path file = folder.resolve("controls.xlsx");
        double[][] rows = {{0.1, 240, 0.6785, 0.0043, 0.0022, first}, {0.1, 240, 0.7286, 0.0152, 0.0199, second}};
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", null)) {
            Worksheet sheet = book.newWorksheet("Examples");
            String[] headings = (HEADINGS + "z").split(",", -1);
            for (int column = 0; column < headings.length; column++) {
                sheet.value(0, column, headings[column]);
                sheet.value(1, column, rows[0][column]);
                sheet.value(2, column, rows[1][column]);
            }
        }
        return file;
    }
}
