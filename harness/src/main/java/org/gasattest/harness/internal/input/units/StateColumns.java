package org.gasattest.harness.internal.input.units;

import java.util.List;
import java.util.OptionalDouble;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;

/** The columns of pressure and temperature in a table. */
public record StateColumns(QuantityColumn pressureColumn, QuantityColumn temperatureColumn) {
    /** Whether a row of cells names both. */
    public static boolean areIn(List<String> headings) {
        return headings.stream().anyMatch(heading -> QuantityColumn.names(heading, Quantity.PRESSURE))
                && headings.stream().anyMatch(heading -> QuantityColumn.names(heading, Quantity.TEMPERATURE));
    }

    /** A column of gauge pressure needs the atmospheric pressure, in MPa. */
    public static StateColumns of(Table table, OptionalDouble atmosphere) {
        return new StateColumns(
                require(table, Quantity.PRESSURE, atmosphere), require(table, Quantity.TEMPERATURE, atmosphere));
    }

    private static QuantityColumn require(Table table, Quantity quantity, OptionalDouble atmosphere) {
        return QuantityColumn.find(table, quantity, atmosphere)
                .orElseThrow(() -> BadInputException.of(
                        "unit.no_column",
                        table.name(),
                        quantity.words(),
                        quantity.units(),
                        CellText.shortened(String.join(" | ", table.headings()))));
    }

    /** Absolute, in MPa. */
    public double pressure(Row row) {
        return pressureColumn.value(row);
    }

    /** In K. */
    public double temperature(Row row) {
        return temperatureColumn.value(row);
    }
}
