package org.gasattest.harness.internal.calculator.volume;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.calculator.volume.NamedColumns.Named;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.ColumnName;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.input.units.QuantityColumn;
import org.gasattest.reference.internal.text.Message;

/**
 * Chooses the pressure and the temperature that belong to a log's volume.
 *
 * @param channel the number of the volume's pipeline, or empty
 */
record StateChoice(Table table, List<Heading> headings, String channel, OptionalDouble atmosphere) {
    QuantityColumn choose(Quantity quantity, Optional<Named> named) {
        if (named.isPresent()) {
            return asNamed(quantity, named.get());
        }
        List<Integer> all = IntStream.range(0, headings.size())
                .filter(i -> QuantityColumn.names(headings.get(i).words(), quantity)
                        && headings.get(i).fits(channel))
                .boxed()
                .toList();
        List<Integer> ofChannel = all.stream()
                .filter(i -> headings.get(i).channel().equals(channel))
                .toList();
        List<Integer> found = ofChannel.isEmpty() ? all : ofChannel;
        if (found.size() != 1) {
            throw new BadInputException(Message.of(
                            "volume.column.state",
                            quantity.words(),
                            found.size(),
                            example(quantity),
                            ColumnName.listed(table.headings()))
                    .at(table.name()));
        }
        String heading = headings.get(found.get(0)).words();
        return QuantityColumn.at(table, found.get(0), heading, quantity, atmosphere);
    }

    /** A heading that is understood still counts, and must agree with the name. */
    private QuantityColumn asNamed(Quantity quantity, Named named) {
        int index = named.indexIn(table);
        String own = headings.get(index).words();
        String heading = QuantityColumn.names(own, quantity) ? named.name() + ", " + own : named.name();
        if (!QuantityColumn.names(heading, quantity)) {
            throw BadInputException.of(
                    "volume.column.contradicts",
                    CellText.shortened(named.name()),
                    CellText.shortened(table.headings().get(index)));
        }
        if (!QuantityColumn.statesUnit(heading, quantity)) {
            throw named.lacksUnit(example(quantity));
        }
        return QuantityColumn.at(table, index, heading, quantity, atmosphere);
    }

    private static String example(Quantity quantity) {
        return quantity == Quantity.PRESSURE ? "p_kPa" : "t_C";
    }
}
