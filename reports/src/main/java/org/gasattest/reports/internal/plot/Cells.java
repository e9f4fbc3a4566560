package org.gasattest.reports.internal.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.PropertySurvey;

/** A grid over pressure and temperature, with the largest absolute deviation in each cell; NaN where there is none. */
public final class Cells {
    private static final int MOST_LINES = 24;
    private static final int EVEN_CELLS = 10;

    final double[] pressures;
    final double[] temperatures;
    final double[][] largest;
    final boolean[][] unanswered;

    private Cells(double[] pressures, double[] temperatures) {
        this.pressures = pressures;
        this.temperatures = temperatures;
        int rows = Math.max(0, temperatures.length - 1);
        int columns = Math.max(0, pressures.length - 1);
        largest = new double[rows][columns];
        unanswered = new boolean[rows][columns];
        Arrays.stream(largest).forEach(row -> Arrays.fill(row, Double.NaN));
    }

    /** From at least one point in scope. Those that are not gas widen the grid, and fill no cell. */
    public static Cells of(List<Point> inScope) {
        Cells cells = new Cells(edges(inScope, Point::pressure), edges(inScope, Point::temperature));
        for (Point point : inScope) {
            int row = indexOf(point.temperature(), cells.temperatures);
            int column = indexOf(point.pressure(), cells.pressures);
            double size = Math.abs(point.deviation());
            if (point.status() != Point.Status.COMPARED) {
                cells.unanswered[row][column] |= point.status().isAsked();
            } else if (Double.isNaN(cells.largest[row][column]) || size > cells.largest[row][column]) {
                cells.largest[row][column] = size;
            }
        }
        return cells;
    }

    public static Cells of(PropertySurvey.DeviationMap map) {
        Cells cells = new Cells(unboxed(map.pressures()), unboxed(map.temperatures()));
        for (int row = 0; row < Math.min(cells.largest.length, map.largest().size()); row++) {
            for (int column = 0;
                    column
                            < Math.min(
                                    cells.largest[row].length,
                                    map.largest().get(row).size());
                    column++) {
                Double size = map.largest().get(row).get(column);
                cells.largest[row][column] = size == null ? Double.NaN : size;
            }
        }
        return cells;
    }

    public boolean isEmpty() {
        return pressures.length < 2 || temperatures.length < 2;
    }

    double max() {
        return Arrays.stream(largest)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private static double[] unboxed(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** A cell around each line of the test grid where the lines are few, and even cells otherwise. */
    private static double[] edges(List<Point> points, ToDoubleFunction<Point> quantity) {
        double[] lines = distinct(points.stream().mapToDouble(quantity).toArray());
        double min = lines[0];
        double max = lines[lines.length - 1];
        int count = lines.length <= MOST_LINES ? lines.length : EVEN_CELLS;
        double[] edges = new double[count + 1];
        for (int i = 1; i < count; i++) {
            edges[i] = count == lines.length ? (lines[i - 1] + lines[i]) / 2 : min + (max - min) * i / count;
        }
        edges[0] = min;
        edges[count] = max;
        return edges;
    }

    private static double[] distinct(double[] values) {
        Arrays.sort(values);
        int count = 1;
        for (double value : values) {
            if (value != values[count - 1]) {
                values[count++] = value;
            }
        }
        return Arrays.copyOf(values, count);
    }

    private static int indexOf(double value, double[] edges) {
        int index = 0;
        while (index < edges.length - 2 && value >= edges[index + 1]) {
            index++;
        }
        return index;
    }
}
