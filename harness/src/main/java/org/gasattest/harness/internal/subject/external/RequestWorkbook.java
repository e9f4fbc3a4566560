package org.gasattest.harness.internal.subject.external;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Request;

/**
 * Writes a request for a person at a keypad, with empty columns for the answers. They keep the general format: there a
 * number that Excel takes for a date shows as one and is refused, while a numeric format would hide it as 46143.
 */
public final class RequestWorkbook {
    private static final String ANSWER_COLOUR = "FFF2CC";
    private static final String GIVEN_COLOUR = "E7E6E6";
    private static final int ID_WIDTH = 24;
    private static final int NARROWEST = 12;

    /** The id, the pressure and the temperature stay in view while the answers are typed. */
    private static final int FROZEN_COLUMNS = 3;

    private RequestWorkbook() {}

    /** Leaves the stream open. */
    public static void write(Request request, OutputStream out) throws IOException {
        if (request.size() >= Worksheet.MAX_ROWS) {
            throw BadInputException.of("request.too_many_rows", request.size());
        }
        Workbook workbook = new Workbook(out, "gasattest", null);
        Worksheet sheet = workbook.newWorksheet("request");
        RequestLayout layout = RequestLayout.of(request);
        int columns = writeHeadings(sheet, layout);
        RowIds ids = new RowIds(request);
        int row = 0;
        for (GasStates block : request.blocks()) {
            IntFunction<List<String>> rows = layout.cells(block);
            for (int i = 0; i < block.size(); i++) {
                sheet.inlineString(row + 1, 0, ids.of(row));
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
        Worksheet instructions = workbook.newWorksheet("instructions");
        List<String> lines = Instructions.of(request, layout);
        for (int i = 0; i < lines.size(); i++) {
            instructions.value(i, 0, lines.get(i));
        }
        workbook.finish();
    }

    private static int writeHeadings(Worksheet sheet, RequestLayout layout) {
        List<String> headings = new ArrayList<>(layout.headings());
        int given = headings.size();
        layout.outputs().forEach(output -> headings.add(output.heading()));
        headings.add("note");
        for (int i = 0; i < headings.size(); i++) {
            sheet.value(0, i, headings.get(i));
            sheet.style(0, i)
                    .bold()
                    .fillColor(i < given ? GIVEN_COLOUR : ANSWER_COLOUR)
                    .set();
            sheet.width(
                    i, i == 0 ? ID_WIDTH : Math.max(NARROWEST, headings.get(i).length() + 2));
        }
        sheet.freezePane(Math.min(FROZEN_COLUMNS, given), 1);
        return headings.size();
    }
}
