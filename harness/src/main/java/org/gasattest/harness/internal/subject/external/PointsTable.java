package org.gasattest.harness.internal.subject.external;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.ComponentColumns;
import org.gasattest.harness.internal.input.gasfile.ComponentNames;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.input.units.StateColumns;
import org.gasattest.harness.internal.input.units.Unit;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;

/** A request, or a user's table of points, read once as a stream. */
public final class PointsTable implements Iterable<PointRow>, AutoCloseable {
    private final Table table;
    private final Optional<StateColumns> states;
    private final int ids;
    private final GasColumns gases;
    private final CountedNotes totals = new CountedNotes();
    private final Set<Integer> taken = new HashSet<>();

    private PointsTable(Table table, OptionalDouble atmosphere, boolean normalize, @Nullable Method method) {
        this.table = table;
        states = needsStates(method) ? Optional.of(StateColumns.of(table, atmosphere)) : Optional.empty();
        ids = AnswerHeadings.idColumn(table);
        taken.add(ids);
        states.ifPresent(both -> taken.addAll(
                List.of(both.pressureColumn().index(), both.temperatureColumn().index())));
        IntStream.range(0, table.headings().size())
                .filter(i -> AnswerHeadings.isAnswer(table.headings().get(i))
                        || (states.isEmpty()
                                && PropertyHeading.read(table.headings().get(i), false)
                                        .isPresent()))
                .forEach(taken::add);
        gases = new GasColumns(
                table,
                taken,
                normalize,
                Optional.ofNullable(method).flatMap(each -> QualityColumns.find(table, taken, each)));
        taken.addAll(gases.indexes());
    }

    /**
     * Reads the headings.
     *
     * @param atmosphere in MPa, for a column of gauge pressure
     * @param normalize whether a composition is divided by its sum, whatever that is
     * @param method for which the points are: it may take a heating value, or no state. Null for any other
     */
    public static PointsTable open(Path file, OptionalDouble atmosphere, boolean normalize, @Nullable Method method) {
        return of(Table.open(file, headings(method), wanted(method)), atmosphere, normalize, method);
    }

    public static PointsTable open(
            InputStream in, Object name, OptionalDouble atmosphere, boolean normalize, @Nullable Method method) {
        return of(Table.open(in, name, headings(method), wanted(method)), atmosphere, normalize, method);
    }

    private static boolean needsStates(@Nullable Method method) {
        return method == null || method.properties().stream().anyMatch(Property::dependsOnState);
    }

    private static Predicate<List<String>> headings(@Nullable Method method) {
        return needsStates(method)
                ? StateColumns::areIn
                : headings -> headings.stream().filter(PointsTable::isComponent).count() > 1;
    }

    private static boolean isComponent(String heading) {
        try {
            ComponentNames.require(heading);
            return true;
        } catch (BadInputException unknown) {
            return false;
        }
    }

    private static Message wanted(@Nullable Method method) {
        return Message.of(needsStates(method) ? "points.wanted_states" : "points.wanted_components");
    }

    private static PointsTable of(Table table, OptionalDouble atmosphere, boolean normalize, @Nullable Method method) {
        try {
            return new PointsTable(table, atmosphere, normalize, method);
        } catch (RuntimeException refused) {
            table.close();
            throw refused;
        }
    }

    /** The columns that give a property's value at each point. */
    public List<ValueColumn> valueColumns() {
        return IntStream.range(0, table.headings().size())
                .boxed()
                .flatMap(i -> PropertyHeading.read(table.headings().get(i), states.isPresent())
                        .map(heading -> new ValueColumn(i, heading.property(), heading.unit()))
                        .stream())
                .toList();
    }

    /** The unit is null if the heading names none. */
    public record ValueColumn(
            int index, Property property, @Nullable Unit unit) {}

    public boolean hasIds() {
        return ids >= 0;
    }

    public boolean isGauge() {
        return states.filter(both -> both.pressureColumn().isGauge()).isPresent();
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
        return new PointRow(
                row.text(ids),
                states.map(both -> both.pressure(row)).orElse(StandardConditions.PRESSURE),
                states.map(both -> both.temperature(row)).orElse(StandardConditions.TEMPERATURE),
                gases.gasIn(row),
                row);
    }

    @Override
    public void close() {
        table.close();
    }
}
