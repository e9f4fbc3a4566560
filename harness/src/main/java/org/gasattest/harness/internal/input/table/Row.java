package org.gasattest.harness.internal.input.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellAddress;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Notes;

/** A row of a table. Columns count from 0, and a cell past the row's end is empty. */
public final class Row {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)((grand |sub)?totals?|sum|итого?|всего|сумма|Σ|∑|разом|в?сього|усього|сума|summe|gesamt)([ :.,].*)?");

    private static final Pattern STATISTIC = Pattern.compile(
            "(?iu)(averages?|avg|means?|median|min(imum)?|max(imum)?|st\\.? ?dev|std|standard deviation|(в )?средн\\p{L}*|ср|медиана"
                    + "|мин(им\\p{L}*)?|макс(им\\p{L}*)?|ско|середн\\p{L}*|mittel(wert)?|durchschnitt)([ :.,].*)?");
    private static final Pattern NO_VALUE = Pattern.compile("(?iu)[-‐‑‒–—―−]*|n/a|н/д");

    private final Message table;
    private final RawRow raw;
    private final DecimalMarks marks;

    Row(Message table, RawRow raw, DecimalMarks marks) {
        this.table = table;
        this.raw = raw;
        this.marks = marks;
    }

    /** The number that a spreadsheet shows beside the row. */
    public int line() {
        return raw.number();
    }

    public List<String> cells() {
        return raw.cells();
    }

    boolean reads(List<String> others) {
        return others.size() == cells().size() && text(0).equals(others.get(0)) && cells().equals(others);
    }

    /** Without surrounding spaces and invisible characters. */
    public String text(int column) {
        return column >= 0 && column < cells().size() ? cells().get(column) : "";
    }

    public boolean isEmpty(int column) {
        return text(column).isEmpty();
    }

    /** Whether a workbook holds the cell as a number, which keeps no trailing zeros. */
    public boolean isNumberCell(int column) {
        return raw.numeric().get(column);
    }

    /** Empty, or with a dash or the like that a person puts for "none". */
    public boolean hasNoValue(int column) {
        return NO_VALUE.matcher(text(column)).matches();
    }

    public boolean isDate(int column) {
        return NumberText.isDate(text(column));
    }

    /** Whether the row begins with "Total" or the like. */
    public boolean isTotal() {
        return beginsWith(TOTAL);
    }

    /** Whether the row begins with "Average", "Maximum" or the like. */
    public boolean isStatistic() {
        return beginsWith(STATISTIC);
    }

    private boolean beginsWith(Pattern label) {
        for (String cell : cells()) {
            if (!cell.isEmpty()) {
                return !Character.isDigit(cell.charAt(0)) && label.matcher(cell).matches();
            }
        }
        return false;
    }

    /** Whether the row reads 1, 2, 3 and so on to at least {@code least}, as below the headings of a Russian form. */
    public boolean numbersTheColumns(int least) {
        int count = 0;
        for (String cell : cells()) {
            if (!cell.isEmpty() && !cell.equals(String.valueOf(++count))) {
                return false;
            }
        }
        return count >= least;
    }

    /** Says that the row was skipped. */
    public Note leftAside() {
        return Notes.of("table.row_left_aside", line(), summary());
    }

    /** The start of the row, for a message. */
    public String summary() {
        return CellText.shortened(
                String.join(" ", cells()).replaceAll(" +", " ").strip());
    }

    /** Empty if the cell holds no number; one that is too long, or could be read in two ways, is refused. */
    public Optional<BigDecimal> findDecimal(int column) {
        String text = text(column);
        if (!raw.numeric().get(column)
                && NumberText.mayBeThousands(text)
                && !marks.isDecimalMark(text.charAt(text.length() - 4), column)) {
            throw refusal(column, NumberText.ambiguity(text));
        }
        Optional<BigDecimal> number = NumberText.read(text);
        if (number.isEmpty() && text.length() > NumberText.LONGEST && NumberText.isPastALimit(text)) {
            throw notANumber(column);
        }
        return number;
    }

    /** Exactly as typed. */
    public BigDecimal decimal(int column) {
        return findDecimal(column).orElseThrow(() -> notANumber(column));
    }

    public double number(int column) {
        return NumberText.toDouble(decimal(column));
    }

    /** As {@code log.csv, row 14}. */
    public Message place() {
        return place(table, line());
    }

    public static Message place(Message table, int line) {
        return Message.of("table.row", table, line);
    }

    /** As {@code log.csv, row 14, cell C14}. */
    public Message place(int column) {
        return Message.of("table.cell", place(), new CellAddress(line() - 1, column).toString());
    }

    public BadInputException refusal(int column, Message cause) {
        return new BadInputException(cause.at(place(column)));
    }

    public BadInputException notANumber(int column) {
        return refusal(column, NumberText.whyNot(text(column)));
    }
}
