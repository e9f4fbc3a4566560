package org.gasattest.harness.internal.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.SequenceInputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reference.internal.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    /** Each row's name and number, of a table with the headings name and x. */
    static List<String> read(InputStream in) {
        List<String> rows = new ArrayList<>();
        try (Table table = Table.open(in, "t.csv", cells -> cells.contains("name"), Message.just("the heading name"))) {
            List<String> headings = table.top().get(table.top().size() - 1).cells();
            for (Row row : table) {
                rows.add(row.text(headings.indexOf("name")) + "="
                        + row.decimal(headings.indexOf("x")).toPlainString());
            }
        }
        return rows;
    }

    private static List<String> read(String text) {
        return read(new ByteArrayInputStream(text.replace(" / ", "\n").getBytes(UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,x\nгаз,1.5\nb,2",
                "\uFEFFname,x\r\nгаз,1.5\r\nb,2\r\n",
                "name,x\rгаз,1.5\rb,2\r",
                "x;name;\n1,5;газ;\n2;b;\n;;\n",
                "name\tx\nгаз\t1,5\n\nb\t2",
                "\tname\tx\n\tгаз\t1,5\n\tb\t2",
                "sep=|\nname|x\nгаз|1,5\nb|2",
                "\"Север\" LLC; report, page 1\n\nname, x\n \"газ\" , \"1,5\"\nb\u00a0,\u200b2",
                "name,x\n,kPa\nгаз,15e-1\nname,x\nb,２",
                "name,x,y,z\n,kPa,,\n1,2,3,4\nгаз,1.5\nb,2",
                "```csv\nname,x\nгаз,1.5\nb,2\n```"
            })
    void readsATableHoweverItWasSaved(String text) {
        assertThat(read(text)).containsExactly("газ=1.5", "b=2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "windows-1251", "IBM866"})
    void findsTheEncodingEvenIfRussianComesLate(String encoding) throws IOException {
        String text = "name,x\n" + "a,1\n".repeat(30_000) + "Скважина №2,3\n";
        byte[] bytes = text.getBytes(Charset.forName(encoding));
        assertThat(read(new ByteArrayInputStream(bytes))).hasSize(30_001).endsWith("Скважина №2=3");
        assertThat(TextFile.decode(bytes)).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1\u00a0234\u00a0\u00a0", "°С", "«А» – №1", "Р", "азот", "МЕТАН"})
    void doesNotTakeWindowsTextForDosText(String text) throws IOException {
        assertThat(TextFile.decode(text.getBytes("windows-1251"))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name,x / a,1.234                    | 1.234
            name;x / a;1,234                    | 1.234
            name;x / a;1.234                    | 1.234
            name,x / a,"1,234" / b,"0,5"        | 1.234
            name;y;x / a;0,5;1.234 / b;1;0.25   | 1.234
            name,x / a,"1,234.5"                | 1234.5
            name;x / a;1.234,5                  | 1234.5
            name;x / a;1 234,5                  | 1234.5
            name;x / a;−1,5Е-2                  | -0.015
            """)
    void readsANumberWhoseMarkIsBeyondDoubt(String table, String number) {
        assertThat(read(table)).startsWith("a=" + number);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name,x / a,"1,234"             | cell B2: '1,234' may mean 1.234 or 1234
            name;x / a;1,234 / b;0.5       | may mean
            name;x / a;1.234 / b;0,5       | may mean
            name;y;x / a;0,5;1.234         | may mean
            name;x / a;1,2,3               | not a number
            name;x / a;12 34               | not a number
            name;x / a;10²                 | not a number
            name;x / a;5%                  | not a number
            name;x / a;Infinity            | not a number
            name;x / a;1e400               | below the limit of 1e300
            name;x / a;                    | a number is missing
            title /  / name;x / a;5.янв    | t.csv, row 4, cell B4: '5.янв' is a date
            name;x / a;Jan-25              | is a date
            name;x / a;01.05.2026          | is a date
            name,x / a,1,5                 | 3 cells stand under 2 headings
            name,x / a,1 / "b,2 / c,3      | row 3: a quotation mark is never closed
            p,T / 5,290                    | found no row with the heading name. The table begins 'p,T'
            ``                             | is empty
            %PDF-1.7                       | is a PDF
            """)
    void refuses(String table, String message) {
        assertThatThrownBy(() -> read(table))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static InputStream endless(String start, String repeated) {
        return new SequenceInputStream(new ByteArrayInputStream(start.getBytes(UTF_8)), new InputStream() {
            private int at;

            @Override
            public int read() {
                return repeated.charAt(at++ % repeated.length());
            }
        });
    }

    @Test
    void refusesEndlessInputAtItsLimit() {
        assertThatThrownBy(() -> read(endless("name,x\n", "9"))).hasMessageContaining("limit of 65536 characters");
        assertThatThrownBy(() -> read(endless("name,x\n\"", "9\n"))).hasMessageContaining("never closed");
        assertThatThrownBy(() -> read(endless("name,x\n", "\n"))).hasMessageContaining("limit of 2000000");
        assertThatThrownBy(() -> read(endless("", "title\n")))
                .hasMessageContainingAll("found no row", "first 100 rows");
    }

    @Test
    void refusesTooManyColumnsUnlessTheyAreEmpty() {
        assertThatThrownBy(() -> read(endless("name,x\n", "1,".repeat(32_000) + "\n")))
                .hasMessageContaining("row 2: there are more columns than the limit of 1024");
        assertThat(read("name,x / a,1" + ",".repeat(16_000))).containsExactly("a=1");
    }

    @Test
    void refusesALargeFileUnread(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("large.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(InputLimits.TABLE_BYTES + 1);
        }
        assertThatThrownBy(() -> Table.open(file, cells -> true, Message.NONE))
                .hasMessageContaining("limit of 1024 MB");
        assertThatThrownBy(() -> TextFile.read(file)).hasMessageContaining("limit of 1 MB");
        Files.write(file, new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0});
        assertThatThrownBy(() -> Table.open(file, cells -> true, Message.NONE))
                .hasMessageContaining("old xls workbook");
    }

    @Test
    void namesTheLimitThatHidTheHeadingsOrANumber() {
        assertThat(read("title / ".repeat(100) + "name;x / a;1")).containsExactly("a=1");
        assertThatThrownBy(() -> read("title / ".repeat(101) + "name;x / a;1")).hasMessageContaining("first 100 rows");
        assertThatThrownBy(() -> read("title / ".repeat(101))).hasMessageEndingWith("begins 'title'.");
        assertThatThrownBy(() -> read(("a".repeat(1000) + " / ").repeat(70) + "name;x / a;1"))
                .hasMessageContaining("first 65536 characters");
        assertThatThrownBy(() -> read("name;x / a;0," + "3".repeat(99)))
                .hasMessageContaining("limit of 100 characters");
        Row row = new Row(
                Message.NONE, new RawRow(1, List.of("0." + "3".repeat(99)), new BitSet()), new DecimalMarks(','));
        assertThatThrownBy(() -> row.findDecimal(0)).hasMessageContaining("limit of 100 characters");
    }

    /** Each text begins with two rows, and blank ones fill it to the limit. A slash stands for the end of a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        name,x/a,1/                 | UTF-8  | LF
        sep=;/name;x/5" pipe;1/     | UTF-8  | CRLF
        name,x/ "a/""b""/",1/       | UTF-16 | CR
        """)
    void countsTheRowsBeforeAnyIsUsed(String start, String encoding, String end, @TempDir Path folder)
            throws IOException {
        String full = (start + "/".repeat(InputLimits.ROWS - 2))
                .replace("/", end.replace("CR", "\r").replace("LF", "\n"));
        byte[] within = full.getBytes(encoding);
        byte[] past = (full + "b").getBytes(encoding);
        Path file = Files.write(folder.resolve("long.csv"), within);

        try (Table table = Table.open(file, cells -> cells.contains("name"), Message.NONE);
                InputStream piped = RowLimit.checked(new ByteArrayInputStream(within), Message.NONE)) {
            assertThat(table.headings()).containsExactly("name", "x");
            assertThat(Arrays.mismatch(piped.readAllBytes(), within)).isEqualTo(-1);
        }
        Files.write(file, past);
        assertThatThrownBy(() -> Table.open(file, cells -> cells.contains("name"), Message.NONE))
                .hasMessageContaining("limit of 2000000");
        assertThatThrownBy(() -> RowLimit.checked(new ByteArrayInputStream(past), Message.NONE))
                .hasMessageContaining("limit of 2000000");
    }

    /** The short ways of reading and printing a plain number must give what the JDK's own do. */
    @Test
    void aPlainNumberIsReadAndPrintedToTheBit() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            BigDecimal number = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(16));
            double value = Double.parseDouble(number.toPlainString());

            assertEquals(
                    Optional.of(number), NumberText.read(number.toPlainString().replace('.', i % 2 == 0 ? '.' : ',')));
            assertEquals(value, NumberText.toDouble(number));
            assertEquals(Decimals.significant(value, 12), Decimals.plain(value));
        }
    }
}
