package org.gasattest.harness.internal.subject.external;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Messages;

/**
 * Writes a request for a person at a keypad, with empty columns for the answers. They keep the general format: there a
 * number that Excel takes for a date shows as one and is refused, while a numeric format would hide it as 46143.
 */
public final class RequestWorkbook {
    private static final String ANSWER_COLOUR = "FFF2CC";
    private static final String GIVEN_COLOUR = "E7E6E6";
    private static final int ID_WIDTH = 24;
    private static final int NARROWEST = 12;
    private static final int HEADING_LINES = 3;
    private static final int LINE_HEIGHT = 15;

    /** The id, the pressure and the temperature stay in view while the answers are typed. */
    private static final int FROZEN_COLUMNS = 3;

    private RequestWorkbook() {}

    /** Leaves the stream open. */
    public static void write(Request request, Language language, OutputStream out) throws IOException {
        if (request.size() >= Worksheet.MAX_ROWS) {
            throw BadInputException.of("request.too_many_rows", request.size());
        }
        Workbook workbook = new Workbook(out, "gasattest", null);
        Worksheet sheet = workbook.newWorksheet(Messages.of(language).say("sheet.request"));
        RequestRows shown = new RequestRows(request);
        int columns = writeHeadings(sheet, request.interfaceFile().style().id(), shown, language);
        int row = 0;
        for (GasStates block : request.blocks()) {
            IntFunction<List<String>> rows = shown.cells(block);
            for (int i = 0; i < block.size(); i++) {
                sheet.inlineString(row + 1, 0, shown.id(row));
                row++;
                List<String> cells = rows.apply(i);
                for (int j = 0; j < cells.size(); j++) {
                    sheet.value(row, 1 + j, new BigDecimal(cells.get(j)));
                }
                for (int j = 0; i == 0 && j < columns; j++) {
                    sheet.style(row, j).borderStyle(BorderSide.TOP, "thin").set();
                }
            }
            sheet.flush();
        }
        sheet.finish();
        Worksheet instructions = workbook.newWorksheet(Messages.of(language).say("sheet.instructions"));
        List<String> lines = Instructions.of(request, shown, language);
        for (int i = 0; i < lines.size(); i++) {
            instructions.value(i, 0, lines.get(i));
        }
        workbook.finish();
    }

    private static int writeHeadings(Worksheet sheet, String id, RequestRows shown, Language language) {
        List<String> headings = new ArrayList<>(List.of(id));
        shown.inputs().forEach(input -> headings.add(shown.headings().inWorkbook(input, language)));
        int given = headings.size();
        shown.entries().forEach(entry -> headings.add(shown.headings().inWorkbook(entry, language)));
        headings.add(Messages.of(language).say("sheet.note"));
        for (int i = 0; i < headings.size(); i++) {
            sheet.value(0, i, headings.get(i));
            sheet.style(0, i)
                    .bold()
                    .wrapText(true)
                    .fillColor(i < given ? GIVEN_COLOUR : ANSWER_COLOUR)
                    .set();
            sheet.width(i, i == 0 ? ID_WIDTH : width(headings.get(i)));
        }
        sheet.rowHeight(0, LINE_HEIGHT * (language == Language.EN ? 1 : HEADING_LINES + 1));
        sheet.freezePane(Math.min(FROZEN_COLUMNS, given), 1);
        return headings.size();
    }

    /** A heading in words wraps, so its longest word must fit. */
    private static int width(String heading) {
        int longestWord =
                Stream.of(heading.split(" ", -1)).mapToInt(String::length).max().orElse(0);
        return Math.max(NARROWEST, Math.max(longestWord, heading.length() / HEADING_LINES) + 3);
    }
}
