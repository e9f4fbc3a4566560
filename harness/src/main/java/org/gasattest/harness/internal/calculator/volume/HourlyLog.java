package org.gasattest.harness.internal.calculator.volume;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.gasattest.harness.internal.calculator.calc.Remarks;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.input.units.StateColumns;

/** A meter's log of volume, pressure and temperature, read once from top to bottom. */
public final class HourlyLog implements Iterable<HourlyLog.Hour>, AutoCloseable {
    /**
     * One row, in m3, MPa (absolute) and K. A value that the log leaves blank is NaN.
     *
     * @param time as the log has it, or the row's number if it has none
     */
    record Hour(String time, double volume, double pressure, double temperature, String place) {}

    private static final List<String> BLANKS = List.of("", "-", "–", "—");

    private final Table table;
    private final StateColumns states;
    private final LogColumns columns;
    private final Remarks remarks;
    private final DoubleCounting doubleCounting;

    private HourlyLog(Table table, boolean ofStandardVolumes, OptionalDouble atmosphere, Remarks remarks) {
        this.table = table;
        this.states = StateColumns.of(table, atmosphere);
        this.columns = LogColumns.of(table, ofStandardVolumes);
        this.remarks = remarks;
        this.doubleCounting = new DoubleCounting(remarks);
        remarks.addAll("", table.notes());
        if (atmosphere.isPresent() && !states.pressureColumn().isGauge()) {
            remarks.addUnusedAtmosphere();
        }
        for (int i = 0; i < table.headings().size(); i++) {
            if (!measured().contains(i)
                    && !columns.times().contains(i)
                    && !table.headings().get(i).isEmpty()) {
                remarks.add("The column " + CellText.quoted(table.headings().get(i)) + " is not used.");
            }
        }
    }

    /**
     * Reads the headings.
     *
     * @param ofStandardVolumes whether to read a corrector's standard volumes, and not those at working conditions
     * @param atmosphere in MPa, for a column of gauge pressure
     */
    public static HourlyLog open(Path file, boolean ofStandardVolumes, OptionalDouble atmosphere, Remarks remarks) {
        Table table = Table.open(
                file, StateColumns::areIn, "columns of volume, pressure and temperature, such as V_m3, p_MPa and T_K");
        try {
            return new HourlyLog(table, ofStandardVolumes, atmosphere, remarks);
        } catch (BadInputException refused) {
            table.close();
            throw refused;
        }
    }

    String name() {
        return table.name();
    }

    @Override
    public Iterator<Hour> iterator() {
        Stream<Row> rows = StreamSupport.stream(table.spliterator(), false);
        return rows.map(this::hour).flatMap(Optional::stream).iterator();
    }

    private List<Integer> measured() {
        return List.of(
                columns.volume(),
                states.pressureColumn().index(),
                states.temperatureColumn().index());
    }

    /** Empty for a row of totals or a line of text. Summing an unmarked total would double the result. */
    private Optional<Hour> hour(Row row) {
        String time = columns.timeIn(row);
        boolean timed = RowLabels.isTime(time);
        boolean blank = measured().stream().allMatch(column -> BLANKS.contains(row.text(column)));
        if (RowLabels.isSummary(row, time) || (blank && !timed)) {
            remarks.add(row.place() + " is not an hour's reading, and is left out.");
            doubleCounting.startPeriod();
            return Optional.empty();
        }
        if (!columns.times().isEmpty() && !timed) {
            throw row.refusal(columns.times().get(0), "there is no time. If the row is a total, write Total there.");
        }
        Hour hour = new Hour(
                time.isEmpty() ? "row " + row.line() : time,
                orBlank(row, columns.volume(), () -> columns.volumeIn(row)),
                orBlank(row, states.pressureColumn().index(), () -> states.pressure(row)),
                orBlank(row, states.temperatureColumn().index(), () -> states.temperature(row)),
                row.place());
        doubleCounting.check(hour);
        return Optional.of(hour);
    }

    private static double orBlank(Row row, int column, DoubleSupplier value) {
        return BLANKS.contains(row.text(column)) ? Double.NaN : value.getAsDouble();
    }

    @Override
    public void close() {
        table.close();
    }
}
