package org.gasattest.harness.internal.input.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Turns a workbook's cells into text, so that a date or a percentage never passes for the number beneath it. */
final class WorkbookCells {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|(?i:general)");
    private static final Pattern DATE_CODES = Pattern.compile("[dmyhsDMYHS]");
    private static final MathContext TYPED_DIGITS = new MathContext(15);
    private static final int SECONDS_A_DAY = 86_400;
    private static final int LAST_DAY = 2_958_465;

    private final LocalDateTime epoch;

    WorkbookCells(boolean countsFrom1904) {
        epoch = (countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    RawRow of(org.dhatim.fastexcel.reader.Row row) {
        List<String> cells = new ArrayList<>();
        BitSet numeric = new BitSet();
        // Cells that are only coloured may reach to the sheet's edge.
        int width = row.getCellCount();
        while (width > 0 && isEmpty(row.getCell(width - 1))) {
            width--;
        }
        for (int column = 0; column < width; column++) {
            Cell cell = row.getCell(column);
            if (cell == null) {
                cells.add("");
            } else if (cell.getValue() instanceof BigDecimal number) {
                numeric.set(cells.size());
                cells.add(shown(number, cell));
            } else {
                cells.add(CellText.clean(text(cell)));
            }
        }
        return new RawRow(row.getRowNum(), cells, numeric);
    }

    private static boolean isEmpty(@Nullable Cell cell) {
        return cell == null || CellText.clean(text(cell)).isEmpty();
    }

    private static String text(Cell cell) {
        if (cell.getType() == CellType.ERROR) {
            return Objects.requireNonNullElse(cell.getRawValue(), "#VALUE!");
        }
        // A formula that was never calculated has no value, which is not the same as an empty cell.
        return cell.getValue() == null && cell.getFormula() != null ? "=" + cell.getFormula() : cell.getText();
    }

    private String shown(BigDecimal stored, Cell cell) {
        String format = LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("");
        if (isBuiltInDate(Objects.requireNonNullElse(cell.getDataFormatId(), 0))
                || DATE_CODES.matcher(format).find()) {
            return date(stored.doubleValue());
        }
        return number(stored, format.contains("%"));
    }

    static String number(BigDecimal stored, boolean isPercentage) {
        // Excel stores a typed 0.1 as 0.10000000000000001.
        BigDecimal typed = stored.round(TYPED_DIGITS).stripTrailingZeros();
        BigDecimal number = Double.compare(typed.doubleValue(), stored.doubleValue()) == 0 ? typed : stored;
        return isPercentage ? plain(number.scaleByPowerOfTen(2)) + "%" : plain(number);
    }

    private static String plain(BigDecimal number) {
        return number.scale() > -30 && number.scale() < 30 ? number.toPlainString() : number.toString();
    }

    /** The formats that a workbook uses without spelling them out: ECMA-376, part 1, 18.8.30. */
    private static boolean isBuiltInDate(int id) {
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    }

    private String date(double days) {
        LocalDateTime moment = epoch.plusSeconds(Math.round(Math.max(0, Math.min(days, LAST_DAY)) * SECONDS_A_DAY));
        return days < 1 ? moment.toLocalTime().toString() : moment.toLocalDate() + " " + moment.toLocalTime();
    }
}
