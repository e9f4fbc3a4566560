package org.gasattest.harness.internal.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static byte[] workbook(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "test", null)) {
            content.accept(workbook);
        }
        return out.toByteArray();
    }

    /** The table starts at B3, and its number is in C4. */
    private static Worksheet table(Workbook workbook, String name, String number) {
        Worksheet sheet = workbook.newWorksheet(name);
        sheet.value(2, 1, "name");
        sheet.value(2, 2, "x");
        sheet.value(3, 1, name);
        sheet.value(3, 2, new BigDecimal(number));
        return sheet;
    }

    private static List<String> read(byte[] workbook) {
        return TableTest.read(new ByteArrayInputStream(workbook));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.10000000000000001 | General           | 0.1
            0.30000000000000004 | General           | 0.30000000000000004
            1.234               | 0.0               | 1.234
            5                   | 0.00" days"       | 5
            5                   | 0.00E+00;[Red]0.0 | 5
            """)
    void takesTheStoredNumber(String stored, String format, String read) throws IOException {
        assertThat(read(workbook(book ->
                        table(book, "a", stored).style(3, 2).format(format).set())))
                .containsExactly("a=" + read);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            46143 | d-mmm          | cell C4: '2026-05-01 00:00' is a date
            46143 | [$-419]dd.mm   | is a date
            0.5   | h:mm           | '12:00' is a date
            0.955 | 0%             | '95.5%' is not a number
            """)
    void neverTakesTheNumberBeneathADateOrAPercentage(String stored, String format, String message) {
        assertThatThrownBy(() -> read(workbook(book ->
                        table(book, "a", stored).style(3, 2).format(format).set())))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void readsTheFirstVisibleSheetWithTheHeadingsAndSaysIfThereIsAnother() throws IOException {
        byte[] bytes = workbook(book -> {
            book.newWorksheet("cover").value(0, 0, "Report");
            table(book, "hidden", "1").setVisibilityState(VisibilityState.HIDDEN);
            table(book, "May", "2");
            table(book, "June", "3");
        });
        assertThat(read(bytes)).containsExactly("May=2");
        try (Table table =
                Table.open(new ByteArrayInputStream(bytes), "t", cells -> cells.contains("x"), Message.NONE)) {
            assertThat(table.notes().get(0).arguments()).containsExactly("May", "June");
        }
    }

    private static byte[] edited(String part, UnaryOperator<String> edit) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder()
                        .setByteArray(workbook(book -> table(book, "a", "7")))
                        .get();
                ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(1);
            for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
                String text = new String(in.getInputStream(entry).readAllBytes(), UTF_8);
                zip.putNextEntry(new ZipEntry(entry.getName()));
                zip.write((entry.getName().contains(part) ? edit.apply(text) : text).getBytes(UTF_8));
            }
        }
        return out.toByteArray();
    }

    @Test
    void takesTheValueOfAFormulaAndRefusesOneWithout() throws IOException {
        assertThat(read(edited("sheet1", xml -> xml.replace("<v>7</v>", "<f>3+4</f><v>7</v>"))))
                .containsExactly("a=7");
        assertThatThrownBy(() -> read(edited("sheet1", xml -> xml.replace("<v>7</v>", "<f>3+4</f>"))))
                .hasMessageContaining("'=3+4' is not a number");
    }

    @Test
    void readsACellThatHoldsADateInIso8601() throws IOException {
        byte[] dated = edited(
                "sheet1",
                xml -> xml.replaceFirst("<c r=\"B4\".*?</c>", "<c r=\"B4\" t=\"d\"><v>2026-05-01T09:00:00</v></c>"));
        assertThat(read(dated)).containsExactly("2026-05-01T09:00:00=7");
    }

    @Test
    void refusesWhatWouldUnpackPastTheLimits() {
        assertThatThrownBy(() -> read(edited("sharedStrings", xml -> xml + " ".repeat(64 * InputLimits.MEGABYTE))))
                .hasMessageContaining("limit of 64 MB");
        assertThatThrownBy(() -> read(edited("sheet1", xml -> xml.replace(">7<", ">" + "7".repeat(2_000_000) + "<"))))
                .hasMessageContaining("limit of 1 MB");
    }

    private static byte[] colouredToTheEdge(int rows) throws IOException {
        StringBuilder added = new StringBuilder();
        for (int row = 5; row < 5 + rows; row++) {
            added.append("<row r=\"" + row + "\"><c r=\"XFD" + row + "\" s=\"0\"/></row>");
        }
        return edited("sheet1", xml -> xml.replace("</sheetData>", added + "</sheetData>"));
    }

    @Test
    void takesEmptyCellsAtTheSheetsEdgeUpToALimit() throws IOException {
        assertThat(read(colouredToTheEdge(100))).containsExactly("a=7");
        assertThatThrownBy(() -> read(colouredToTheEdge(7000))).hasMessageContaining("limit of 100000000");
    }

    @Test
    void refusesADamagedWorkbook() throws IOException {
        byte[] whole = workbook(book -> table(book, "a", "7"));
        List<byte[]> damaged = List.of(
                Arrays.copyOf(whole, whole.length / 2),
                edited("sheet1", xml -> xml.replace("</row>", "")),
                edited("sheet1", xml -> xml.replace("\"C4\"", "\"ZZZZZZ4\"")),
                edited("workbook.xml", xml -> ""));
        for (byte[] bytes : damaged) {
            assertThatThrownBy(() -> read(bytes))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("damaged");
        }
    }

    @Test
    void refusesTooManyRowsBeforeAnyIsUsed() throws IOException {
        byte[] file = edited(
                "sheet1", xml -> xml.replace("</sheetData>", "<row/>".repeat(InputLimits.ROWS) + "</sheetData>"));

        assertThatThrownBy(() -> Table.open(
                        new ByteArrayInputStream(file), "t.xlsx", cells -> cells.contains("name"), Message.NONE))
                .hasMessageContaining("limit of 2000000");
    }
}
