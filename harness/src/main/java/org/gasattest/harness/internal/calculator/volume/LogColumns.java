package org.gasattest.harness.internal.calculator.volume;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.calculator.calc.Remarks;
import org.gasattest.harness.internal.calculator.volume.NamedColumns.Named;
import org.gasattest.harness.internal.calculator.volume.NamedColumns.Role;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.input.table.Vocabulary;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.input.units.StateColumns;
import org.gasattest.reference.internal.text.Message;

/**
 * The columns of a log.
 *
 * @param line the column that tells the rows of one pipeline from those of another; -1 if there is none
 */
record LogColumns(int volume, int powerOfTen, StateColumns states, List<Integer> times, int line) {
    private static final Vocabulary<Boolean> TIMES = new Vocabulary<Boolean>()
            .with(true, "date time datetime timestamp hour day period start end utc local")
            .with(true, "дата время час часы сутки день период интервал начало конец")
            .with(true, "година доба період Datum Zeit Uhrzeit Zeitstempel Stunde Tag")
            .with(false, "and и записи та і und");
    private static final Vocabulary<Boolean> LINES = new Vocabulary<Boolean>()
            .with(
                    true,
                    "line run pipe pipeline stream channel meter station нитка труба трубопровод тр канал линия ветка")
            .with(true, "узел трубопровід лінія Schiene Kanal Zähler")
            .with(false, "no nr number id номер учета");

    /** A column with more values numbers the rows, and not the pipelines. */
    private static final int MOST_LINES = 32;

    static LogColumns of(Table table, NamedColumns named, LogReading reading, Remarks remarks) {
        List<Heading> headings = table.headings().stream().map(Heading::of).toList();
        VolumeChoice choice = new VolumeChoice(table, headings, reading);
        int volume = choice.choose(named.one(Role.VOLUME));
        String channel = headings.get(volume).channel();
        StateChoice state = new StateChoice(table, headings, channel, reading.atmosphere());
        StateColumns states = new StateColumns(
                state.choose(Quantity.PRESSURE, named.one(Role.PRESSURE)),
                state.choose(Quantity.TEMPERATURE, named.one(Role.TEMPERATURE)));
        List<Integer> measured = measured(volume, states);
        if (measured.stream().distinct().count() < measured.size()) {
            throw new BadInputException(Message.of("volume.column.shared").at(table.name()));
        }
        choice.confirm(volume, states, named.one(Role.VOLUME).isPresent(), remarks);
        IntPredicate free = column -> !measured.contains(column);
        return new LogColumns(
                volume,
                choice.headingOf(volume).powerOfTen(),
                states,
                times(table, named.all(Role.TIME), free),
                named.one(Role.LINE).map(each -> each.indexIn(table)).orElseGet(() -> line(table, free)));
    }

    /** By their headings, or else by their dates. A row of units may hold a date's format, so it is not asked. */
    private static List<Integer> times(Table table, List<Named> named, IntPredicate free) {
        if (!named.isEmpty()) {
            return named.stream().map(each -> each.indexIn(table)).toList();
        }
        List<String> typed = table.top().get(table.top().size() - 1).cells();
        List<Row> rows = table.preview();
        return IntStream.range(0, typed.size())
                .filter(free)
                .filter(i -> names(TIMES, typed.get(i))
                        || (typed.stream().noneMatch(heading -> names(TIMES, heading))
                                && 2
                                                * rows.stream()
                                                        .filter(row -> row.isDate(i))
                                                        .count()
                                        > rows.size()))
                .boxed()
                .toList();
    }

    /** Every word is known, and one says more than "and" or "number". */
    private static boolean names(Vocabulary<Boolean> words, String heading) {
        return words.meanings(heading).orElse(List.of()).contains(true);
    }

    private static int line(Table table, IntPredicate free) {
        List<Row> rows = table.preview();
        return IntStream.range(0, table.headings().size())
                .filter(free)
                .filter(i -> names(LINES, table.headings().get(i)))
                .filter(i -> rows.stream()
                                .map(row -> row.text(i))
                                .filter(text -> !text.isEmpty())
                                .distinct()
                                .count()
                        <= Math.min(MOST_LINES, rows.size() / 2))
                .findFirst()
                .orElse(-1);
    }

    private static List<Integer> measured(int volume, StateColumns states) {
        return List.of(
                volume,
                states.pressureColumn().index(),
                states.temperatureColumn().index());
    }

    boolean uses(int column) {
        return measured(volume, states).contains(column) || times.contains(column) || column == line;
    }

    /** In m3. */
    BigDecimal volumeIn(Row row) {
        BigDecimal value = row.decimal(volume).scaleByPowerOfTen(powerOfTen);
        if (value.signum() < 0) {
            throw row.refusal(volume, Message.of("volume.negative"));
        }
        return value;
    }

    /** As the log has it; empty if it has none. */
    String timeIn(Row row) {
        String time = "";
        for (int column : times) {
            time = time.isEmpty() ? row.text(column) : time + " " + row.text(column);
        }
        return time.strip();
    }
}
