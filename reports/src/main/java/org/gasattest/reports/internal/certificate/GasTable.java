package org.gasattest.reports.internal.certificate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.gasattest.reference.Component;
import org.gasattest.reports.internal.page.Block;
import org.gasattest.reports.internal.page.Cell;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.text.Notation;
import org.gasattest.reports.internal.text.Numbers;
import org.gasattest.reports.internal.text.Wording;

/** Compositions in mole percent: a row for each component, and as many gases to a table as fit a page. */
final class GasTable {
    private static final int GASES_PER_TABLE = 6;
    private static final int MOST_DECIMALS = 6;

    private GasTable() {}

    /** Each gas is headed by its id. */
    static List<Block> of(List<Mixture> gases, String caption, boolean withDensity, Wording words) {
        List<Block> tables = new ArrayList<>();
        for (int from = 0; from < gases.size(); from += GASES_PER_TABLE) {
            List<Mixture> part = gases.subList(from, Math.min(gases.size(), from + GASES_PER_TABLE));
            tables.add(table(part, from == 0 ? caption : words.say("caption.continued", caption), withDensity, words));
        }
        return tables;
    }

    private static Block table(List<Mixture> gases, String caption, boolean withDensity, Wording words) {
        Notation notation = words.notation();
        Set<Component> present = EnumSet.noneOf(Component.class);
        int decimals = 0;
        for (Mixture gas : gases) {
            for (Map.Entry<Component, Double> part : gas.composition().entrySet()) {
                if (part.getValue() != 0) {
                    present.add(part.getKey());
                    decimals = Math.max(decimals, percent(part.getValue()).scale());
                }
            }
        }
        int scale = Math.min(decimals, MOST_DECIMALS);
        int densityScale =
                gases.stream().mapToInt(gas -> density(gas).scale()).max().orElse(0);
        List<List<Cell>> rows = new ArrayList<>();
        for (Component component : present) {
            rows.add(row(
                    words.name("component", component),
                    gases,
                    gas -> amount(gas.composition().getOrDefault(component, 0.0), scale, notation)));
        }
        if (withDensity) {
            rows.add(row(
                            words.say("column.rho_c"),
                            gases,
                            gas -> notation.decimal(density(gas).setScale(densityScale, RoundingMode.UNNECESSARY)))
                    .stream()
                    .map(Cell::strong)
                    .toList());
        }
        if (gases.stream().anyMatch(gas -> gas.band() != null)) {
            rows.add(row(
                    words.say("column.band"),
                    gases,
                    gas -> gas.band() == null ? Notation.NONE : gas.band().toString()));
        }
        return new Block.Table(caption, row(words.say("column.component"), gases, Mixture::id), rows);
    }

    private static BigDecimal density(Mixture gas) {
        return Numbers.decimal(gas.rhoC())
                .setScale(MOST_DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros();
    }

    private static BigDecimal percent(double fraction) {
        return Numbers.decimal(fraction).movePointRight(2);
    }

    /** A trace too small for the table's decimals is not shown as zero. */
    private static String amount(double fraction, int scale, Notation notation) {
        if (fraction == 0) {
            return Notation.NONE;
        }
        BigDecimal rounded = percent(fraction).setScale(scale, RoundingMode.HALF_UP);
        return rounded.signum() == 0
                ? notation.percent(percent(fraction).doubleValue(), null)
                : notation.decimal(rounded);
    }

    private static List<Cell> row(String label, List<Mixture> gases, Function<Mixture, String> textOf) {
        List<Cell> cells = new ArrayList<>(List.of(Cell.text(label)));
        gases.forEach(gas -> cells.add(Cell.number(textOf.apply(gas))));
        return cells;
    }
}
