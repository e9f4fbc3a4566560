package org.gasattest.harness.internal.calculator.volume;

import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.gasattest.harness.internal.calculator.calc.Remarks;
import org.gasattest.harness.internal.calculator.volume.MeterReadings.Step;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.input.units.QuantityColumn;
import org.gasattest.harness.internal.input.units.Titles;
import org.gasattest.reference.internal.text.Message;

/** A meter's log of volume, pressure and temperature, read once from top to bottom. */
public final class HourlyLog implements AutoCloseable {
    /**
     * One row, in m3, MPa (absolute) and K. A value that is not known is NaN.
     *
     * @param time as the log has it; empty if it has none
     * @param note why the volume is not known, or what to know of it; mostly none
     */
    record Hour(String time, int row, double volume, double pressure, double temperature, Message place, Message note) {
        /** The time, or else the row's number. */
        Object label() {
            return time.isEmpty() ? Message.of("volume.row", row) : time;
        }
    }

    private static final Message WANTED = Message.of("volume.column.wanted");
    private static final List<String> BLANKS = List.of("", "-", "–", "—");
    private static final int MOST_PIPELINES = 100;

    private final Table table;
    private final LogReading reading;
    private final LogColumns columns;
    private final LogClock clock;
    private final Remarks remarks;
    private final Map<String, Pipeline> pipelines = new LinkedHashMap<>();
    private String line = "";

    private HourlyLog(Table table, NamedColumns named, LogReading reading, Remarks remarks) {
        this.table = table;
        this.reading = reading;
        this.remarks = remarks;
        columns = LogColumns.of(table, named, reading, remarks);
        Titles.of(table).stream()
                .map(title -> Heading.of(title.summary()).channel())
                .filter(channel -> !channel.isEmpty())
                .forEach(channel -> line = channel);
        clock = LogClock.of(columns.times(), table.preview());
        remarks.addAll("", table.notes());
        if (reading.atmosphere().isPresent()
                && !columns.states().pressureColumn().isGauge()) {
            remarks.addUnusedAtmosphere();
        }
        for (int i = 0; i < table.headings().size(); i++) {
            if (!columns.uses(i) && !table.headings().get(i).isEmpty()) {
                remarks.add(Message.of(
                        "volume.column.unused",
                        CellText.shortened(table.headings().get(i))));
            }
        }
    }

    /** Reads the headings. */
    public static HourlyLog open(Path file, LogReading reading, Remarks remarks) {
        NamedColumns named = new NamedColumns(reading.columns());
        return of(Table.open(file, named::areHeadings, WANTED), named, reading, remarks);
    }

    /** As for a file. The log closes the stream. */
    public static HourlyLog open(InputStream in, String name, LogReading reading, Remarks remarks) {
        NamedColumns named = new NamedColumns(reading.columns());
        return of(Table.open(in, name, named::areHeadings, WANTED), named, reading, remarks);
    }

    private static HourlyLog of(Table table, NamedColumns named, LogReading reading, Remarks remarks) {
        try {
            return new HourlyLog(table, named, reading, remarks);
        } catch (BadInputException refused) {
            table.close();
            throw refused;
        }
    }

    Message name() {
        return table.name();
    }

    LogReading reading() {
        return reading;
    }

    Remarks remarks() {
        return remarks;
    }

    /** Give each to {@link #hour}, and call {@link #finish} after the last. */
    Iterable<Row> rows() {
        return table;
    }

    /** Empty for a row of totals or a line of text. Summing an unmarked total would double the result. */
    Optional<Hour> hour(Row row) {
        String time = columns.timeIn(row);
        boolean timed = RowLabels.isTime(time);
        boolean blank = isBlank(row, columns.volume())
                && isBlank(row, columns.states().pressureColumn().index())
                && isBlank(row, columns.states().temperatureColumn().index());
        if (RowLabels.isSummary(row, time) || RowLabels.isSummary(row.text(columns.line())) || (blank && !timed)) {
            remarks.add(Message.of("volume.not_an_hour", row.place()));
            pipelines.values().forEach(pipeline -> pipeline.doubleCounting().startPeriod());
            if (blank) {
                takeText(row);
            }
            return Optional.empty();
        }
        if (!columns.times().isEmpty() && !timed) {
            throw row.refusal(columns.times().get(0), Message.of("volume.no_time"));
        }
        Pipeline pipeline = pipelineOf(row);
        OptionalLong minute = clock.minuteOf(row);
        pipeline.at(minute);
        Optional<Hour> hour = stepIn(row, pipeline)
                .map(step -> new Hour(
                        time,
                        row.line(),
                        step.volume(),
                        orBlank(row, columns.states().pressureColumn()),
                        orBlank(row, columns.states().temperatureColumn()),
                        row.place(),
                        step.note()));
        if (hour.isEmpty()) {
            remarks.add(Message.of("volume.first_reading", row.place()));
        } else if (!reading.ofReadings()) {
            pipeline.doubleCounting().check(hour.get(), minute.isPresent() && clock.wasBareDate());
        }
        return hour;
    }

    /** A line of text may begin the rows of another pipeline, or say how to read a column. */
    private void takeText(Row row) {
        columns.states().pressureColumn().requireSilenceOf(row);
        columns.states().temperatureColumn().requireSilenceOf(row);
        if (columns.line() < 0
                && !RowLabels.isSummary(row, "")
                && !Heading.of(row.summary()).channel().isEmpty()) {
            line = Heading.of(row.summary()).channel();
        }
    }

    /** A merged cell names the pipeline in its first row only. */
    private Pipeline pipelineOf(Row row) {
        line = row.isEmpty(columns.line()) ? line : row.text(columns.line());
        if (pipelines.size() == MOST_PIPELINES && !pipelines.containsKey(line)) {
            throw new BadInputException(
                    Message.of("volume.too_many_pipelines", MOST_PIPELINES).at(row.place()));
        }
        return pipelines.computeIfAbsent(line, name -> new Pipeline(remarks));
    }

    private Optional<Step> stepIn(Row row, Pipeline pipeline) {
        if (isBlank(row, columns.volume())) {
            return Optional.of(new Step(Double.NaN, Message.NONE));
        }
        BigDecimal value = columns.volumeIn(row);
        return reading.ofReadings() ? pipeline.volumeUpTo(value) : Optional.of(pipeline.ownVolume(value));
    }

    private static boolean isBlank(Row row, int column) {
        return row.text(column).length() <= 1 && BLANKS.contains(row.text(column));
    }

    private static double orBlank(Row row, QuantityColumn column) {
        return isBlank(row, column.index()) ? Double.NaN : column.value(row);
    }

    /** Refuses, or warns of, what only the whole log shows. */
    void finish() {
        String volume = CellText.shortened(table.headings().get(columns.volume()));
        pipelines.forEach((name, pipeline) -> {
            pipeline.doubleCounting().finish();
            if (reading.ofReadings()) {
                requireOneMeterInOrder(pipeline);
            } else if (reading.volumes() == LogReading.Volumes.UNSTATED) {
                requireNoReadings(pipeline, volume);
            }
            pipeline.omissions(clock)
                    .forEach(gap -> remarks.warn(
                            pipelines.size() > 1 ? gap.at(Message.of("quoted", CellText.shortened(name))) : gap));
        });
        if (pipelines.size() > 1) {
            remarks.warn(Message.of("volume.several_pipelines", pipelines.size()));
        }
    }

    private void requireNoReadings(Pipeline pipeline, String volume) {
        if (pipeline.hasReadings()) {
            throw new BadInputException(
                    Message.of("volume.are_readings", volume).at(name()));
        }
        if (pipeline.mayHaveReadings()) {
            remarks.warn(Message.of("volume.may_be_readings", volume));
        }
    }

    private void requireOneMeterInOrder(Pipeline pipeline) {
        if (pipeline.isNewestFirst()) {
            throw new BadInputException(Message.of("volume.newest_first").at(name()));
        }
        if (clock.hasHours() && pipeline.mixesMeters()) {
            throw new BadInputException(Message.of("volume.mixed_meters").at(name()));
        }
    }

    @Override
    public void close() {
        table.close();
    }
}
