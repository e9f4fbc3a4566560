package org.gasattest.harness.internal.input.units;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;

/** The column of a table that holds a quantity, in the unit that its heading names. */
public final class QuantityColumn {
    private final int index;
    private final String heading;
    private final Quantity quantity;
    private final Label label;
    private final BigDecimal zero;

    private QuantityColumn(int index, String heading, Quantity quantity, Label label, BigDecimal zero) {
        this.heading = heading;
        this.quantity = quantity;
        this.index = index;
        this.label = label;
        this.zero = zero;
    }

    /** Refuses a table with two such columns. */
    public static Optional<QuantityColumn> find(Table table, Quantity quantity, OptionalDouble atmosphere) {
        List<String> headings = table.headings();
        int[] found = IntStream.range(0, headings.size())
                .filter(i -> names(headings.get(i), quantity))
                .toArray();
        if (found.length == 0) {
            return Optional.empty();
        }
        String heading = headings.get(found[0]);
        if (found.length > 1) {
            throw BadInputException.of(
                    "unit.two_columns",
                    table.name(),
                    CellText.shortened(heading),
                    CellText.shortened(headings.get(found[1])),
                    quantity.words());
        }
        return Optional.of(at(table, found[0], heading, quantity, atmosphere));
    }

    /** The column, as if it had this heading, which must be one that {@link #names} the quantity. */
    public static QuantityColumn at(
            Table table, int index, String heading, Quantity quantity, OptionalDouble atmosphere) {
        Label label = Label.read(heading, quantity).orElseThrow();
        if (table.top().size() > 1) {
            Titles.requireSilence(Titles.of(table), heading, quantity);
        }
        try {
            return new QuantityColumn(index, heading, quantity, label, label.zero(heading, atmosphere));
        } catch (BadInputException gauge) {
            throw BadInputException.of("unit.gauge_column", table.name(), gauge.message());
        }
    }

    /** Every column of the quantity, but for those of gauge pressure. */
    public static List<QuantityColumn> allAbsolute(List<String> headings, Quantity quantity) {
        return IntStream.range(0, headings.size())
                .boxed()
                .flatMap(i -> Label.read(headings.get(i), quantity)
                        .filter(label -> label.named() && !label.isGauge())
                        .map(label -> new QuantityColumn(i, headings.get(i), quantity, label, BigDecimal.ZERO))
                        .stream())
                .toList();
    }

    /** Whether every word of the text is known, and one is a unit. */
    public static boolean statesUnit(String text, Quantity quantity) {
        return Label.read(text, quantity).filter(label -> label.unit() != null).isPresent();
    }

    /** Refuses a footnote that gives this column a unit, or makes it gauge, where its heading is silent. */
    public void requireSilenceOf(Row footnote) {
        Titles.requireSilence(List.of(footnote), heading, quantity);
    }

    public static boolean names(String heading, Quantity quantity) {
        return Label.read(heading, quantity).filter(Label::named).isPresent();
    }

    public boolean isGauge() {
        return zero.signum() != 0;
    }

    public int index() {
        return index;
    }

    /** In MPa (absolute), K or kg/m3. */
    public double value(Row row) {
        return label.toBase(row.decimal(index), zero);
    }
}
