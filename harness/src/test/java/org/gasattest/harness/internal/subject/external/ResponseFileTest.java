package org.gasattest.harness.internal.subject.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gasattest.harness.internal.subject.external.Requests.THREE_ROWS;
import static org.gasattest.harness.internal.subject.external.Requests.shown;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponseFileTest {
    @TempDir
    Path folder;

    private Answers read(String response) throws IOException {
        Path file = Files.writeString(folder.resolve("response.csv"), Requests.withIds(response));
        return new ResponseFile(file).answer(THREE_ROWS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', nullValues = "none", textBlock = """
            id,z / @3,0.7 / @1,0.9 / @2,0.8                       | 0.9 0.8 0.7         | none
            Z;ID / 0,9;@1 / 0,8;@2 / 0,7;@3                       | 0.9 0.8 0.7         | none
            Results / id,z / @1,0.9 / @2,0.8 / @3,0.7 / Total,2.4 / Signed | 0.9 0.8 0.7 | none
            id,p_kPa,t_C,N2 %,z / @1,100,6.85,1.1,0.9 / @2,1125,17,,0.8 | 0.9 0.8 MISSING | none
            id,z / @1,0.9 / @2,                                   | 0.9 MISSING MISSING | none
            id,z / @1,NaN / @2,-inf / @3,1e999                    | ERROR ERROR ERROR   | none
            id,z / @1,0x1p0 / @2,1d / @3,#DIV/0!                  | ERROR ERROR ERROR   | none
            id,z / @1,0 / @2,-9999 / @3,1e-400                    | ERROR ERROR ERROR   | none
            id,z,K / @1,,1 / @2,,1 / @3,,1                        | not given           | none
            id,z / @1,0.9 / @2,0.8 / @3,0.7 / @2,0.1              | 0.9 0.8 0.7         | answer.repeated
            id,z / @1,0.9 / @2,0.8 / @3,0.7 / @4,0.1              | 0.9 0.8 0.7         | response.unknown_row
            id,z / @1,0.9 / @2,0.8 / @3,0.7 / ,0.1                | 0.9 0.8 0.7         | response.unknown_row
            id,z / @1,0.9 / @2,0.8 / g000000000000-3,0.7          | 0.9 0.8 MISSING     | response.unknown_row
            id,p_MPa,z / @1,0.1,0.9 / @2,1.12,0.8 / @3,0.5,0.7    | 0.9 0.8 0.7         | answer.changed_input
            id,helium,z / @1,0,0.9 / @2,0,0.8 / @3,0,0.7          | 0.9 0.8 0.7         | answer.changed_input
            id,z,K / @1,-,1 / @2,—,1 / @3,н/д,1                   | not given           | none
            id,p_MPa,z / @1,-,0.9 / @2,-,- / @3,-,0.7             | 0.9 MISSING 0.7     | none
            id;z / @1;0,9 / @2;0,8 / @3;0,7 / Среднее;0,8 / Max;0,9 | 0.9 0.8 0.7       | none
            id,z / @1,0.9 / @2,0.8 / @3,0.6 / ,0.767              | 0.9 0.8 0.6         | none
            id,z / @1,0.9 / @2,0.8 / @3,0.6 / ,0.8                | 0.9 0.8 0.6         | response.unknown_row
            id;Задано;;Показания / ;p_MPa;T_K;z / @1;0,1;280;0,9  | 0.9 MISSING MISSING | none
            id;Задано;;z / ;p_MPa;T_K; / @1;0,2;280;0,9           | 0.9 MISSING MISSING | answer.changed_input
            id;Эталон;Прибор / ;z;z / @1;0,5;0,9                  | 0.9 MISSING MISSING | none
            id;T;Коэффициент сжимаемости / ;K;z / @1;280;0,9      | 0.9 MISSING MISSING | none
            id,z                                                  | not given           | response.no_answers
            """)
    void reads(String response, String values, String fault) throws IOException {
        Answers answers = read(response);
        assertThat(shown(answers, Property.Z)).isEqualTo(values);
        assertThat(answers.faults()).extracting(Note::code).isEqualTo(fault == null ? List.of() : List.of(fault));
    }

    @Test
    void anUnlabelledAverageMayBeNegative() throws IOException {
        Path file = Files.writeString(
                folder.resolve("response.csv"), Requests.withIds("id,jt / @1,-0.9 / @2,-0.8 / @3,-0.6 / ,-0.767"));
        Request request = THREE_ROWS.with(THREE_ROWS.blocks(), List.of(Property.JOULE_THOMSON));
        assertThat(new ResponseFile(file).answer(request).faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k                             | K                   | 2
            Коэффициент сжимаемости К     | K                   | 2
            Ксж                           | K                   | 2
            Коэффициент сжимаемости z     | Z                   | 2
            κ                             | ISENTROPIC_EXPONENT | 2
            Показатель адиабаты k         | ISENTROPIC_EXPONENT | 2
            Speed of sound (m/s)          | SPEED_OF_SOUND      | 2
            Плотность, кг/м³              | DENSITY             | 2
            Плотность при рабочих условиях | DENSITY            | 2
            density, g/cm3                | DENSITY             | 2000
            viscosity, µPa·s              | VISCOSITY           | 2
            viscosity, mPa s              | VISCOSITY           | 2000
            """)
    void knowsAPropertyByItsHeading(String heading, Property property, double value) throws IOException {
        Answers answers = read("id;" + heading + " / @1;2");
        assertThat(answers.columns()).containsOnlyKeys(property);
        assertThat(answers.columns().get(property).value(0)).isEqualTo(value);
        assertThat(answers.remarks()).extracting(Note::code).containsExactly("response.heading");
    }

    @Test
    void takesTheUnitOfAGroupOfColumns() throws IOException {
        assertThat(shown(read("id;Показания, г/см3 / ;density / @1;0,002"), Property.DENSITY))
                .startsWith("2 ");
    }

    @Test
    void leavesAsideWhatItCannotBeSureOf() throws IOException {
        Answers answers = read("id;z;Коэффициент сжимаемости;density of air, kg/m3;z_c;note / @1;1;2;3;4;fine");
        assertThat(answers.columns()).containsOnlyKeys(Property.Z);
        assertThat(answers.remarks())
                .extracting(note -> note.arguments().get(0))
                .containsExactly("Коэффициент сжимаемости", "density of air, kg/m3", "z_c");
    }

    @Test
    void passesOnTheFirstReasonForAMissingAnswer() throws IOException {
        assertThat(read("id,z,note / @1,0.9,fine / @2,,too cold / @3,,too hot").remarks())
                .extracting(Note::text)
                .containsExactly(
                        Requests.withIds("The subject says of row 3, id @2 (p = 1.125 MPa; T = 290.15 K): too cold"));
    }

    @Test
    void aBadCellIsNamedWithItsStateAsTheSheetHasIt() throws IOException {
        assertThat(read("id,p_kPa,t_C,z / @2,1125,17,oops").remarks())
                .extracting(Note::text)
                .containsExactly(
                        Requests.withIds(
                                "In row 2, id @2 ('p_kPa' = 1125; 't_C' = 17), z is given as 'oops', which cannot be read as a number above 0."));
    }

    /** Sheets are separated by a plus sign, and named 1, 2 and so on. */
    private ResponseFile workbook(String sheets) throws IOException {
        Path file = folder.resolve("response.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", null)) {
            int count = 0;
            for (String text : sheets.split(" \\+ ", -1)) {
                Worksheet sheet = workbook.newWorksheet(String.valueOf(++count));
                String[] rows = Requests.withIds(text).split("\n", -1);
                for (int row = 0; row < rows.length; row++) {
                    String[] cells = rows[row].split(",", -1);
                    for (int column = 0; column < cells.length; column++) {
                        sheet.value(row, column, cells[column]);
                    }
                }
            }
        }
        return new ResponseFile(file);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,z / @1, / @2, / @3, + id,z / @1,0.9 / @2,0.8 / @3,0.7    | sheet '2', row 4
            id,z / @1,0.9 / @2,0.8 + z,id / 0.7,@3                      | sheet '2', row 2
            id,K / @3,1 + id,z / @1,0.9 / @2,0.8 / @3,0.7               | sheet '1', row 2; sheet '2', row 4
            id,z / @1,0.9 / @2,0.8 / @3,0.7 + id,z / @1,0.90            | sheet '1', row 4
            id,z / g000000000000-1,5 + id,z / @1,0.9 / @2,0.8 / @3,0.7  | sheet '2', row 4
            """)
    void takesAnswersFromEverySheet(String sheets, String placeOfLast) throws IOException {
        ResponseFile file = workbook(sheets);
        Answers answers = file.answer(THREE_ROWS);

        assertThat(file.belongsTo(THREE_ROWS)).isTrue();
        assertThat(shown(answers, Property.Z)).isEqualTo("0.9 0.8 0.7");
        assertThat(answers.faults()).isEmpty();
        assertThat(Messages.ENGLISH.say(answers.origins().of(2).orElseThrow())).startsWith(placeOfLast + ", id ");
    }

    @Test
    void refusesSheetsThatDisagree() {
        assertThatThrownBy(() ->
                        workbook("id,z / @1,0.9 + id,z / @2,0.8 / @1,0.91").answer(THREE_ROWS))
                .hasMessageContaining("sheet '2', row 3, cell B3: z has another value in sheet '1', row 2");
    }

    @Test
    void countsFaultsOfOneKind() throws IOException {
        assertThat(read("id,z" + " / @1,0.9".repeat(50)).faults())
                .extracting(Note::text)
                .hasSize(2)
                .endsWith("Further such cases: 48.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,z / g000000000000-1,0.9       | answers another request
            id;z / @1;0,9 / @2;01.май        | cell B3: '01.май' is a date
            id,z / @1,0,9                    | 3 cells stand under 2 headings
            id,z,density / @1,0.9,"1,040"    | may mean 1.040 or 1040
            id,K,k / @1,0.9,1.3              | both 'K' and 'k' stand for K
            id;Коэф. сжимаемости;density / @1;0,9;1 | 'Коэф. сжимаемости' z or K?
            row,z / 1,0.9                    | found no row with the heading id
            """)
    void refuses(String response, String message) {
        assertThatThrownBy(() -> read(response))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aWorkbookThatNobodyFilledInHasNoAnswers() throws IOException {
        Path file = folder.resolve("request.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            RequestWorkbook.write(THREE_ROWS, Language.EN, out);
        }
        Answers answers = new ResponseFile(file).answer(THREE_ROWS);
        assertThat(answers.faults()).extracting(Note::code).containsExactly("response.no_answers");
        assertThat(answers.remarks()).isEmpty();
    }
}
