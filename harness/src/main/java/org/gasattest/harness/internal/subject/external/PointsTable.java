package org.gasattest.harness.internal.subject.external;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.input.gasfile.ComponentColumns;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.input.units.StateColumns;
import org.gasattest.reference.Note;

/** A request, or a user's table of points, read once as a stream. */
public final class PointsTable implements Iterable<PointRow>, AutoCloseable {
    private static final String WANTED = "a column of pressure and one of temperature, such as p_MPa and T_K";

    private final Table table;
    private final StateColumns states;
    private final int ids;
    private final GasColumns gases;
    private final Tally totals = new Tally();
    private final Set<Integer> taken = new HashSet<>();

    private PointsTable(Table table, OptionalDouble atmosphere, boolean normalize) {
        this.table = table;
        states = StateColumns.of(table, atmosphere);
        ids = AnswerHeadings.idColumn(table);
        taken.addAll(List.of(
                ids, states.pressureColumn().index(), states.temperatureColumn().index()));
        IntStream.range(0, table.headings().size())
                .filter(i -> AnswerHeadings.isAnswer(table.headings().get(i)))
                .forEach(taken::add);
        gases = new GasColumns(table, taken, normalize);
        taken.addAll(gases.indexes());
    }

    /**
     * Reads the headings.
     *
     * @param atmosphere in MPa, for a column of gauge pressure
     * @param normalize whether a composition is divided by its sum, whatever that is
     */
    public static PointsTable open(Path file, OptionalDouble atmosphere, boolean normalize) {
        return of(Table.open(file, StateColumns::areIn, WANTED), atmosphere, normalize);
    }

    public static PointsTable open(InputStream in, String name, OptionalDouble atmosphere, boolean normalize) {
        return of(Table.open(in, name, StateColumns::areIn, WANTED), atmosphere, normalize);
    }

    private static PointsTable of(Table table, OptionalDouble atmosphere, boolean normalize) {
        try {
            return new PointsTable(table, atmosphere, normalize);
        } catch (RuntimeException refused) {
            table.close();
            throw refused;
        }
    }

    public boolean hasIds() {
        return ids >= 0;
    }

    public boolean isGauge() {
        return states.pressureColumn().isGauge();
    }

    public boolean hasGas() {
        return gases.arePresent();
    }

    /** Complete after the last row. */
    public List<Note> notes() {
        List<String> headings = table.headings();
        Stream<Note> leftAside = IntStream.range(0, headings.size())
                .filter(i -> !taken.contains(i) && !headings.get(i).isEmpty())
                .mapToObj(i -> ComponentColumns.columnLeftAside(headings.get(i)));
        return Stream.of(table.notes().stream(), leftAside, totals.notes().stream(), gases.notes().stream())
                .flatMap(notes -> notes)
                .distinct()
                .toList();
    }

    @Override
    public Iterator<PointRow> iterator() {
        return table.data()
                .filter(this::isPoint)
                .map(row -> point(table.fitting(row, table.headings())))
                .iterator();
    }

    private boolean isPoint(Row row) {
        if (row.isTotal()) {
            totals.add(row.leftAside());
            return false;
        }
        return true;
    }

    private PointRow point(Row row) {
        return new PointRow(row.text(ids), states.pressure(row), states.temperature(row), gases.gasIn(row), row);
    }

    @Override
    public void close() {
        table.close();
    }
}
