package org.gasattest.harness.internal.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gasattest.harness.internal.input.table.OdsFiles.row;
import static org.gasattest.harness.internal.input.table.OdsFiles.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OdsTest {
    private static final String HEADINGS = row(text("name"), text("x"));
    private static final String BLANK_ROWS =
            "<t:table-row t:number-rows-repeated='1048000'><t:table-cell t:number-columns-repeated='16384'/></t:table-row>";

    private static List<String> read(String content) throws IOException {
        return TableTest.read(new ByteArrayInputStream(OdsFiles.zipped(content)));
    }

    private static String sheet(String rows) {
        return OdsFiles.content("<t:table t:name='a'>" + HEADINGS + rows + BLANK_ROWS + "</t:table>");
    }

    private static String withCell(String attributes, String inside) {
        return sheet(row(text("a"), "<t:table-cell " + attributes + ">" + inside + "</t:table-cell>"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            o:value-type='float' o:value='1.234'   | <x:p>1,2</x:p>                                        | 1.234
            o:value-type='float' o:value='1E-005'  | <x:p>0</x:p>                                          | 0.00001
            o:value-type='string'                  | <o:annotation><x:p>7</x:p></o:annotation><x:p>5</x:p> | 5
            o:value-type='string'                  | <x:p>0,<x:span>9</x:span>5</x:p>                      | 0.95
            """)
    void takesTheStoredNumber(String attributes, String inside, String number) throws IOException {
        assertThat(read(withCell(attributes, inside))).containsExactly("a=" + number);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            o:value-type='percentage' o:value='0.955'              | <x:p>96</x:p>            | cell B2: '95.5%' is not a number
            o:value-type='date' o:date-value='2026-05-01'          | <x:p>01.05</x:p>         | '2026-05-01 00:00' is a date
            o:value-type='date' o:date-value='2026-05-01T09:30:00' | <x:p>1</x:p>             | '2026-05-01 09:30' is a date
            o:value-type='time' o:time-value='PT09H30M00S'         | <x:p>9</x:p>             | '09:30' is a date
            o:value-type='float' o:value='0' c:value-type='error'  | <x:p>#DIV/0!</x:p>       | '#DIV/0!' is not a number
            t:formula='of:=3+4'                                    | <x:p/>                   | '=3+4' is not a number
            o:value-type='string'                                  | <x:p>1</x:p><x:p>2</x:p> | '1 2' is not a number
            t:number-columns-repeated='2000000000'                 | <x:p>1</x:p>             | damaged
            t:number-columns-repeated='-1'                         | <x:p>1</x:p>             | damaged
            t:number-columns-repeated='2000'                       | <x:p>1</x:p>             | more columns than the limit
            """)
    void refusesACell(String attributes, String inside, String message) {
        assertThatThrownBy(() -> read(withCell(attributes, inside)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void followsRepeatsGroupsAndHiddenSheets() throws IOException {
        String twice =
                "<t:table-row t:number-rows-repeated='2'><t:table-cell t:number-columns-repeated='2' o:value-type='float' o:value='3'/></t:table-row>";
        String covered = row("<t:covered-table-cell o:value-type='float' o:value='9'/>", text("4"));

        assertThat(read(OdsFiles.content("<t:table t:name='cover'>" + row(text("Report")) + "</t:table>"
                        + "<t:table t:name='old' t:style-name='off'>" + HEADINGS + row(text("old"), text("1"))
                        + "</t:table>"
                        + "<t:table t:name='May'><t:table-header-rows>" + HEADINGS
                        + "</t:table-header-rows><t:table-row-group>"
                        + twice + "</t:table-row-group>" + BLANK_ROWS + covered + "</t:table>"
                        + "<t:table t:name='June'>" + HEADINGS + row(text("June"), text("5")) + "</t:table>")))
                .containsExactly("3=3", "3=3", "=4");
        assertThatThrownBy(() -> read(sheet(BLANK_ROWS + row(text("a"), text("b")))))
                .hasMessageContaining("cell B1048002");
    }

    @Test
    void refusesWhatIsDamagedOrWouldGrowPastTheLimits() {
        String sound = sheet(row(text("a"), text("1")));
        Map.of(
                        sound.substring(0, sound.length() - 90),
                        "damaged",
                        "<!DOCTYPE d [<!ENTITY e '1'>]>" + sound.replace(">1<", ">&e;<"),
                        "damaged",
                        sheet("<t:table-row-group>".repeat(300) + "</t:table-row-group>".repeat(300)),
                        "damaged",
                        sheet(BLANK_ROWS + BLANK_ROWS + row(text("a"), text("1"))),
                        "more rows than the limit",
                        sheet(row(text("<x:span>1234567890</x:span>".repeat(110_000)))),
                        "limit of 1 MB",
                        withCell("t:number-columns-repeated='1000'", "<x:p>" + "a".repeat(2000) + "</x:p>"),
                        "longer than the limit")
                .forEach((content, message) -> assertThatThrownBy(() -> read(content))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(message));
    }

    @ParameterizedTest
    @CsvSource({"1, 2000000", "2000000, 1"})
    void refusesTooManyRowsBeforeAnyIsUsed(int repeats, int blanks) throws IOException {
        String rows = "<t:table-row t:number-rows-repeated='%d'>" + text("a") + "</t:table-row>";
        byte[] file =
                OdsFiles.zipped(sheet(rows.formatted(300) + "<t:table-row/>".repeat(blanks) + rows.formatted(repeats)));

        assertThatThrownBy(() -> Table.open(
                        new ByteArrayInputStream(file), "t.ods", cells -> cells.contains("name"), Message.NONE))
                .hasMessageContaining("limit of 2000000");
    }

    @Test
    void namesTheLimitOfTheSearchOnWhicheverSheetItWasMet() {
        assertThatThrownBy(() -> read(OdsFiles.content(
                        "<t:table t:name='cover'>" + row(text("Report")) + "</t:table><t:table t:name='log'>"
                                + row(text("setting")).repeat(105) + HEADINGS + "</t:table>")))
                .hasMessageContaining("first 100 rows");
    }
}
