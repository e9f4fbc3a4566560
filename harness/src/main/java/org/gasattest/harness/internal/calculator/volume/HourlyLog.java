package org.gasattest.harness.internal.calculator.volume;

import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.StreamSupport;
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
     * @param time as the log has it, or the row's number if it has none
     * @param note why the volume is not known, or what to know of it; mostly empty
     */
    record Hour(String time, double volume, double pressure, double temperature, String place, String note) {}

    private static final String WANTED = "columns of volume, pressure and temperature, such as V_m3, p_MPa and T_K"
            + " (--column names those with other headings)";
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
                remarks.add(Message.todo(
                        "The column " + CellText.quoted(table.headings().get(i)) + " is not used."));
            }
        }
    }

    /** Reads the headings. */
    public static HourlyLog open(Path file, LogReading reading, Remarks remarks) {
        NamedColumns named = new NamedColumns(reading.columns());
        return of(Table.open(file, named::areHeadings, Message.todo(WANTED)), named, reading, remarks);
    }

    /** As for a file. The log closes the stream. */
    public static HourlyLog open(InputStream in, String name, LogReading reading, Remarks remarks) {
        NamedColumns named = new NamedColumns(reading.columns());
        return of(Table.open(in, name, named::areHeadings, Message.todo(WANTED)), named, reading, remarks);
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

    /** Call {@link #finish} after the last. */
    Iterator<Hour> hours() {
        return StreamSupport.stream(table.spliterator(), false)
                .map(this::hour)
                .flatMap(Optional::stream)
                .iterator();
    }

    /** Empty for a row of totals or a line of text. Summing an unmarked total would double the result. */
    private Optional<Hour> hour(Row row) {
        String time = columns.timeIn(row);
        boolean timed = RowLabels.isTime(time);
        boolean blank = columns.measured().stream().allMatch(column -> BLANKS.contains(row.text(column)));
        if (RowLabels.isSummary(row, time) || RowLabels.isSummary(row.text(columns.line())) || (blank && !timed)) {
            remarks.add(Message.todo(row.place() + " is not an hour's reading, and is left out."));
            pipelines.values().forEach(pipeline -> pipeline.doubleCounting().startPeriod());
            if (blank) {
                takeText(row);
            }
            return Optional.empty();
        }
        if (!columns.times().isEmpty() && !timed) {
            throw row.refusal(
                    columns.times().get(0),
                    Message.todo("there is no time. If the row is a total, write Total there."));
        }
        Pipeline pipeline = pipelineOf(row);
        OptionalLong minute = clock.minuteOf(row);
        pipeline.at(minute);
        Optional<Hour> hour = stepIn(row, pipeline)
                .map(step -> new Hour(
                        time.isEmpty() ? "row " + row.line() : time,
                        step.volume(),
                        orBlank(row, columns.states().pressureColumn()),
                        orBlank(row, columns.states().temperatureColumn()),
                        row.place().todoText(),
                        step.note()));
        if (hour.isEmpty()) {
            remarks.add(Message.todo(
                    row.place() + " has the first reading. Each difference takes the p and T of its later row."));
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
                    Message.todo(row.place() + ": a log is limited to " + MOST_PIPELINES + " pipelines"));
        }
        return pipelines.computeIfAbsent(line, name -> new Pipeline(remarks));
    }

    private Optional<Step> stepIn(Row row, Pipeline pipeline) {
        if (BLANKS.contains(row.text(columns.volume()))) {
            return Optional.of(new Step(Double.NaN, ""));
        }
        BigDecimal value = columns.volumeIn(row);
        return reading.ofReadings() ? pipeline.volumeUpTo(value) : Optional.of(pipeline.ownVolume(value));
    }

    private static double orBlank(Row row, QuantityColumn column) {
        return BLANKS.contains(row.text(column.index())) ? Double.NaN : column.value(row);
    }

    /** Refuses, or warns of, what only the whole log shows. */
    void finish() {
        String volume = CellText.quoted(table.headings().get(columns.volume()));
        pipelines.forEach((name, pipeline) -> {
            pipeline.doubleCounting().finish();
            if (reading.ofReadings()) {
                requireOneMeterInOrder(pipeline);
            } else if (reading.volumes() == LogReading.Volumes.UNSTATED) {
                requireNoReadings(pipeline, volume);
            }
            pipeline.omissions(clock)
                    .forEach(gap -> remarks.warn(
                            Message.todo(pipelines.size() > 1 ? CellText.quoted(name) + ": " + gap : gap)));
        });
        if (pipelines.size() > 1) {
            remarks.warn(
                    Message.todo("The log holds " + pipelines.size() + " pipelines, and the total is of them all."));
        }
    }

    private void requireNoReadings(Pipeline pipeline, String volume) {
        if (pipeline.hasReadings()) {
            throw new BadInputException(
                    Message.todo(name() + ": the numbers under " + volume + " grow with time, as a meter's running"
                            + " readings do. Pass --readings to take their differences, or --no-readings if each is the volume"
                            + " of its own row."));
        }
        if (pipeline.mayHaveReadings()) {
            remarks.warn(Message.todo("The numbers under " + volume
                    + " were summed. If they are a meter's running readings, pass" + " --readings."));
        }
    }

    private void requireOneMeterInOrder(Pipeline pipeline) {
        if (pipeline.isNewestFirst()) {
            throw new BadInputException(
                    Message.todo(name() + ": the newest row stands first. For --readings, sort the rows by time."));
        }
        if (clock.hasHours() && pipeline.mixesMeters()) {
            throw new BadInputException(
                    Message.todo(name() + ": many rows share a time, as those of several meters do. Name the"
                            + " column that tells them apart, as in --column line=B."));
        }
    }

    @Override
    public void close() {
        table.close();
    }
}
