package org.gasattest.harness.internal.web;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/** The workbook with a device's answers, as text with decimal commas, in its own empty columns. */
final class FilledWorkbook {
    private FilledWorkbook() {}

    static Path of(Path workbook, Path filled) throws IOException {
        List<List<String>> answers = Served.answers(workbook)
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        try (ReadableWorkbook blank = new ReadableWorkbook(workbook.toFile());
                OutputStream out = Files.newOutputStream(filled);
                Workbook copy = new Workbook(out, "test", null)) {
            Worksheet sheet = copy.newWorksheet("request");
            List<org.dhatim.fastexcel.reader.Row> rows = blank.getFirstSheet().read();
            for (int column = 0; column < rows.get(0).getCellCount(); column++) {
                int answer = answers.get(0).indexOf(rows.get(0).getCellText(column));
                for (int row = 0; row < rows.size(); row++) {
                    String text = answer < 0
                            ? rows.get(row).getCellText(column)
                            : answers.get(row).get(answer);
                    sheet.value(row, column, text.replace('.', ','));
                }
            }
        }
        return filled;
    }
}
