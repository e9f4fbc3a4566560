package org.gasattest.harness.internal.attestation.survey;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gasattest.harness.internal.attestation.testset.GridLines;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.record.PropertySurvey.DeviationMap;
import org.jspecify.annotations.Nullable;

/** The worst observation in each cell of a p-T grid. A state on an edge counts for the cells on both sides. */
final class StateCells {
    private static final int PRESSURE_CELLS = 24;
    private static final int TEMPERATURE_CELLS = 18;
    private static final MathContext MAP_DIGITS = new MathContext(4, RoundingMode.UP);

    private final double[] pressures;
    private final double[] temperatures;
    private final @Nullable Observation[][] worst;

    StateCells(Box box) {
        this(edges(box.pressure(), PRESSURE_CELLS), edges(box.temperature(), TEMPERATURE_CELLS));
    }

    private StateCells(double[] pressures, double[] temperatures) {
        this.pressures = pressures;
        this.temperatures = temperatures;
        worst = new Observation[temperatures.length - 1][pressures.length - 1];
    }

    private static double[] edges(Range range, int cells) {
        double[] edges = GridLines.of(range, cells + 1, 0);
        return edges.length == 1 ? new double[] {edges[0], edges[0]} : edges;
    }

    void add(ProbeResult reading, Property property, int state) {
        exceeds(reading, property, state, true);
    }

    boolean isChangedBy(ProbeResult reading, Property property, int state) {
        return exceeds(reading, property, state, false);
    }

    /** Whether the state is worse than what any of its cells holds. */
    private boolean exceeds(ProbeResult reading, Property property, int state, boolean replaces) {
        boolean exceeds = false;
        double size = Math.abs(reading.deviations(property)[state]);
        int p = search(pressures, reading.probe().pressures()[state]);
        int t = search(temperatures, reading.probe().temperatures()[state]);
        for (int row = firstCell(t); row <= lastCell(t, temperatures); row++) {
            for (int column = firstCell(p); column <= lastCell(p, pressures); column++) {
                Observation held = worst[row][column];
                if (held == null || size > held.size()) {
                    exceeds = true;
                    if (replaces) {
                        worst[row][column] = reading.at(property, state);
                    }
                }
            }
        }
        return exceeds;
    }

    /** As {@link Arrays#binarySearch}, but quicker, since the edges are almost evenly spaced. */
    private static int search(double[] edges, double value) {
        int last = edges.length - 1;
        double width = edges[last] - edges[0];
        int below = (int) ((value - edges[0]) / width * last);
        boolean isInside = below >= 0 && below < last && edges[below] < value && value < edges[below + 1];
        return isInside ? -below - 2 : Arrays.binarySearch(edges, value);
    }

    /** The worst of them all in each cell. They must be of one box. */
    static StateCells worstOf(List<StateCells> all) {
        StateCells merged = new StateCells(all.get(0).pressures, all.get(0).temperatures);
        for (StateCells cells : all) {
            for (int row = 0; row < merged.worst.length; row++) {
                for (int column = 0; column < merged.worst[row].length; column++) {
                    merged.worst[row][column] = worse(merged.worst[row][column], cells.worst[row][column]);
                }
            }
        }
        return merged;
    }

    private static @Nullable Observation worse(@Nullable Observation held, @Nullable Observation other) {
        return other != null && (held == null || other.size() > held.size()) ? other : held;
    }

    private static int firstCell(int found) {
        return Math.max(0, found >= 0 ? found - 1 : -found - 2);
    }

    private static int lastCell(int found, double[] edges) {
        return Math.min(edges.length - 2, found >= 0 ? found : -found - 2);
    }

    /** Cells from the first of each pair up to, but not including, the second. */
    record Rectangle(int firstRow, int endRow, int firstColumn, int endColumn) {
        /** Some are empty if the rectangle is one cell wide or high. */
        List<Rectangle> quarters() {
            int row = (firstRow + endRow) / 2;
            int column = (firstColumn + endColumn) / 2;
            return List.of(
                    new Rectangle(firstRow, row, firstColumn, column),
                    new Rectangle(firstRow, row, column, endColumn),
                    new Rectangle(row, endRow, firstColumn, column),
                    new Rectangle(row, endRow, column, endColumn));
        }
    }

    /** The rectangle with the most observed cells and none worse than the bound. Cells out of scope do not hinder. */
    Optional<Rectangle> largestWithin(double bound) {
        Rectangle best = null;
        int most = 0;
        for (int firstRow = 0; firstRow < worst.length; firstRow++) {
            // For each column, its observed cells in these rows, or -1 once one of them is too bad.
            int[] observed = new int[pressures.length - 1];
            for (int row = firstRow; row < worst.length; row++) {
                int firstColumn = 0;
                int count = 0;
                for (int column = 0; column < observed.length; column++) {
                    observed[column] = withCell(observed[column], worst[row][column], bound);
                    count = observed[column] < 0 ? 0 : count + observed[column];
                    firstColumn = count == 0 ? column + 1 : firstColumn;
                    if (count > most) {
                        most = count;
                        best = new Rectangle(firstRow, row + 1, firstColumn, column + 1);
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static int withCell(int observed, @Nullable Observation cell, double bound) {
        if (observed < 0 || cell == null) {
            return observed;
        }
        return cell.size() <= bound ? observed + 1 : -1;
    }

    Rectangle whole() {
        return new Rectangle(0, temperatures.length - 1, 0, pressures.length - 1);
    }

    Optional<Observation> worstIn(Rectangle rectangle) {
        Observation found = null;
        for (int row = rectangle.firstRow; row < rectangle.endRow; row++) {
            for (int column = rectangle.firstColumn; column < rectangle.endColumn; column++) {
                found = worse(found, worst[row][column]);
            }
        }
        return Optional.ofNullable(found);
    }

    Box box(Rectangle rectangle) {
        return new Box(
                Range.of(pressures[rectangle.firstColumn], pressures[rectangle.endColumn]),
                Range.of(temperatures[rectangle.firstRow], temperatures[rectangle.endRow]));
    }

    /** The probe's gas at every corner of every cell. */
    Probe sweep(Probe probe) {
        double[] allPressures = new double[pressures.length * temperatures.length];
        double[] allTemperatures = new double[allPressures.length];
        Arrays.setAll(allPressures, i -> pressures[i % pressures.length]);
        Arrays.setAll(allTemperatures, i -> temperatures[i / pressures.length]);
        return probe.at(allPressures, allTemperatures);
    }

    DeviationMap toMap() {
        List<List<@Nullable Double>> rows = new ArrayList<>();
        for (@Nullable Observation[] cells : worst) {
            List<@Nullable Double> row = new ArrayList<>();
            for (Observation cell : cells) {
                row.add(
                        cell == null
                                ? null
                                : new BigDecimal(cell.size()).round(MAP_DIGITS).doubleValue());
            }
            rows.add(row);
        }
        return new DeviationMap(
                Arrays.stream(pressures).boxed().toList(),
                Arrays.stream(temperatures).boxed().toList(),
                rows);
    }
}
