package org.gasattest.harness.internal.subject.external;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.text.Numbers;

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

    private static final List<String> INSTRUCTIONS = List.of(
            "Enter each row's inputs into the device or program, and type its results into the columns with yellow headings.",
            "Type every digit that it shows. Leave a column empty if it does not give that property. Change no other cell.",
            "Pressure is absolute, in MPa; temperature is in K. Components are mole fractions, not percent.",
            "rho_c is the density in kg/m3 at 293.15 K and 0.101325 MPa. A line above a row marks a new gas.",
            "Results: z is the compression factor; K = z / z_c; density in kg/m3; speed_of_sound in m/s; viscosity in uPa s.",
            "",
            "Введите исходные данные каждой строки в прибор или программу и запишите результаты в столбцы с жёлтыми заголовками.",
            "Записывайте все показанные цифры. Если свойство не вычисляется, оставьте столбец пустым. Другие ячейки не меняйте.",
            "Давление абсолютное, в МПа; температура в К. Компоненты даны в молярных долях, не в процентах.",
            "rho_c — плотность в кг/м³ при 293,15 К и 0,101325 МПа. Черта над строкой отмечает новый газ.",
            "Результаты: z — фактор сжимаемости; K = z / z_c; density — плотность, кг/м³; isentropic_exponent — показатель"
                    + " адиабаты; speed_of_sound — скорость звука, м/с; viscosity — вязкость, мкПа·с.");

    private RequestWorkbook() {}

    /** Leaves the stream open. */
    public static void write(Request request, OutputStream out) throws IOException {
        if (request.size() >= Worksheet.MAX_ROWS) {
            throw new BadInputException("a request of " + request.size() + " rows does not fit on a sheet of xlsx");
        }
        Workbook workbook = new Workbook(out, "gasattest", null);
        Worksheet sheet = workbook.newWorksheet("request");
        RequestLayout layout = new RequestLayout(request);
        int columns = writeHeadings(sheet, layout, request.properties());
        RowIds ids = new RowIds(request);
        int row = 0;
        for (GasStates block : request.blocks()) {
            double[] gas = layout.numbersOf(block.gas());
            for (int i = 0; i < block.size(); i++) {
                sheet.inlineString(row + 1, 0, ids.of(row));
                row++;
                sheet.value(row, 1, Numbers.decimal(block.pressures()[i]));
                sheet.value(row, 2, Numbers.decimal(block.temperatures()[i]));
                for (int j = 0; j < gas.length; j++) {
                    sheet.value(row, FROZEN_COLUMNS + j, Numbers.decimal(gas[j]));
                }
                for (int j = 0; i == 0 && j < columns; j++) {
                    sheet.style(row, j).borderStyle(BorderSide.TOP, "thin").set();
                }
            }
            sheet.flush();
        }
        sheet.finish();
        Worksheet instructions = workbook.newWorksheet("instructions");
        for (int i = 0; i < INSTRUCTIONS.size(); i++) {
            instructions.value(i, 0, INSTRUCTIONS.get(i));
        }
        workbook.finish();
    }

    private static int writeHeadings(Worksheet sheet, RequestLayout layout, List<Property> properties) {
        List<String> headings = new ArrayList<>(layout.headings());
        int given = headings.size();
        properties.forEach(property -> headings.add(property.id()));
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
        sheet.freezePane(FROZEN_COLUMNS, 1);
        return headings.size();
    }
}
