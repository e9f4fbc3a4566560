package org.gasattest.harness.internal.input.units;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;

/** A title or a footnote may say what a heading leaves out. A default then does not apply, but nor is a sentence trusted. */
public final class Titles {
    private static final Pattern GAUGE =
            Pattern.compile("(?iu)избыт|(?<!\\p{L})(изб|надл|barg|psig|[kM]Pag|ати)(?!\\p{L})|надлишк|gauge|überdruck");

    /** With its number, a unit belongs to that number: "standard conditions are 20 °C and 101.325 kPa". */
    private static final Pattern VALUE = Pattern.compile("(?<![\\p{L}\\d])\\d[\\d.,]*+ ?[^ ,;]*");

    private static final Pattern GAP = Pattern.compile("[ ,;:()\\[\\]]+");

    private Titles() {}

    /** The rows above the headings. */
    public static List<Row> of(Table table) {
        return table.top().subList(0, table.top().size() - 1);
    }

    /** Refuses a heading without a unit, or without a word on gauge pressure, if a title has one. */
    static void requireSilence(List<Row> titles, String heading, Quantity quantity) {
        Label label = Label.read(heading, quantity).orElseThrow();
        if (quantity == Quantity.PRESSURE && label.gauge() == null) {
            refuseAny(titles, heading, title -> GAUGE.matcher(title).find(), "p_gauge_kPa / p_abs_kPa");
        }
        if (label.unit() == null) {
            refuseAny(
                    titles,
                    heading,
                    title -> hasUnit(title, quantity),
                    quantity == Quantity.PRESSURE ? "p_kPa" : "t_C");
        }
    }

    /** A single letter is more often a word than a unit. */
    private static boolean hasUnit(String title, Quantity quantity) {
        return Arrays.stream(GAP.split(VALUE.matcher(title).replaceAll(""), -1))
                .filter(word -> word.replace(".", "").length() > 1)
                .anyMatch(word -> QuantityColumn.statesUnit(word, quantity)
                        && !QuantityColumn.statesUnit(word, Quantity.STANDARD_DENSITY)
                        && !word.matches("(?iu)[mм]pa|мпа|атм\\.?|atm\\.?|[kк]|kelvin"));
    }

    /** Refuses the heading if a cell of the titles says more than it does. */
    public static void refuseAny(List<Row> titles, String heading, Predicate<String> saysMore, String example) {
        for (Row row : titles) {
            for (String title : row.cells()) {
                if (saysMore.test(title)) {
                    throw BadInputException.of(
                            "unit.title_says_more",
                            row.place(),
                            CellText.shortened(title),
                            CellText.shortened(heading),
                            example);
                }
            }
        }
    }
}
