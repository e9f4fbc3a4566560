package org.gasattest.harness.internal.calculator.volume;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.units.StateColumns;
import org.gasattest.reference.StandardConditions;

/** What the numbers in the first rows of a log show of its columns. */
final class FirstRows {
    /** The K of natural gas stays within these up to 12 MPa; the upper end leaves room for rounding. */
    private static final double LEAST_K = 0.6;

    private static final double MOST_K = 1.12;

    /** Nearer to standard conditions, a volume and its reduction cannot be told apart. */
    private static final double LEAST_FACTOR = 1.3;

    /** How far K may change among the rows, for each MPa, beside 4 % of rounding. */
    private static final double SPREAD_PER_MEGAPASCAL = 0.02;

    private static final double ROUNDING = 0.04;

    private final List<Row> rows;

    FirstRows(List<Row> rows) {
        this.rows = rows.stream().filter(row -> !RowLabels.isSummary(row, "")).toList();
    }

    private static double number(Row row, int column) {
        return NumberText.read(row.text(column)).map(NumberText::toDouble).orElse(Double.NaN);
    }

    boolean hasVolumes(int column) {
        return rows.stream().anyMatch(row -> number(row, column) > 0);
    }

    boolean areReadings(int column) {
        CounterSigns signs = new CounterSigns();
        rows.stream()
                .mapToDouble(row -> number(row, column))
                .filter(Double::isFinite)
                .forEach(signs::add);
        return signs.areClear();
    }

    /** Whether one column is the running sum of the other. */
    boolean growsBy(int counter, int consumption) {
        int[] steps = IntStream.range(1, rows.size())
                .filter(i -> number(rows.get(i), consumption) > 0)
                .toArray();
        long alike = IntStream.of(steps)
                .filter(i -> Math.abs((number(rows.get(i), counter) - number(rows.get(i - 1), counter))
                                        / number(rows.get(i), consumption)
                                - 1)
                        < ROUNDING)
                .count();
        return 2 * alike > steps.length;
    }

    /** Whether nearly every row of one column is the other's volume at standard conditions, in m3 or in thousands. */
    boolean isReducedTo(int working, int standard, StateColumns states, boolean byDifferences) {
        double[] coefficients = new double[rows.size()];
        double pressure = 0;
        int count = 0;
        for (int i = byDifferences ? 1 : 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double from = number(row, working) - (byDifferences ? number(rows.get(i - 1), working) : 0);
            double to = number(row, standard) - (byDifferences ? number(rows.get(i - 1), standard) : 0);
            double factor = to > 0 && from >= 0 ? idealFactor(row, states) : Double.NaN;
            if (factor > LEAST_FACTOR) {
                coefficients[count++] = from * factor / to;
                pressure = Math.max(pressure, states.pressure(row));
            }
        }
        double[] sorted = Arrays.stream(coefficients, 0, count).sorted().toArray();
        if (count == 0) {
            return false;
        }
        double low = sorted[count / 10];
        double high = sorted[count - 1 - count / 10];
        double spread = ROUNDING + SPREAD_PER_MEGAPASCAL * pressure;
        double least = Math.max(LEAST_K, 1 - ROUNDING - 3 * SPREAD_PER_MEGAPASCAL * pressure);
        return high <= low * (1 + spread)
                && DoubleStream.of(1, 1e3, 1e-3).anyMatch(scale -> low * scale > least && high * scale < MOST_K);
    }

    /** NaN for a row without a state. Its fault is reported when its turn comes. */
    private static double idealFactor(Row row, StateColumns states) {
        try {
            return states.pressure(row)
                    / StandardConditions.PRESSURE
                    * StandardConditions.TEMPERATURE
                    / states.temperature(row);
        } catch (BadInputException noState) {
            return Double.NaN;
        }
    }
}
