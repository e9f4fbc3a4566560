package org.gasattest.harness.internal.calculator.volume;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.calculator.calc.Remarks;
import org.gasattest.harness.internal.calculator.volume.NamedColumns.Named;
import org.gasattest.harness.internal.calculator.volume.VolumeHeading.Word;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.ColumnName;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.input.units.StateColumns;
import org.gasattest.harness.internal.input.units.Titles;
import org.gasattest.reference.internal.text.Message;

/** Chooses a log's column of volume by the headings, and checks the choice against the numbers. */
final class VolumeChoice {
    private static final Pattern OF_STANDARD_VOLUME = Pattern.compile(
            "(?iu)(объ[её]м|об.?єм|volume|расход|потребл).{0,40}"
                    + "(станд|привед|ст\\. ?у|с\\. ?у|standard|base cond)|(standard|corrected|base|станд\\p{L}*|привед\\p{L}*) (volume|объ)"
                    + "|normvolumen|^(при |at )?(станд\\p{L}*\\.?|ст\\.|standard|base) ?(усл\\p{L}*\\.?|умов\\p{L}*|conditions)$");
    private static final Pattern OF_OTHER_UNIT =
            Pattern.compile("(?iu)(?<!\\d ?)(?<!\\p{L})(тыс|тис|thousand|млн|литр|litre|liter|ft3|[ma]?cf\\b|cubic f)");

    private static final Pattern NOT_CUBIC_METRES = Pattern.compile(
            "(?iu)(?<!\\p{L})(ft[3³]|m{0,2}[as]?cf|kg|кг|л|litres?|liters?|млн|kwh|mj|gj|гкал)(?!\\p{L})");

    private final Table table;
    private final List<Heading> headings;
    private final List<VolumeHeading> volumes = new ArrayList<>();
    private final LogReading reading;
    private final FirstRows rows;

    VolumeChoice(Table table, List<Heading> headings, LogReading reading) {
        this.table = table;
        this.headings = headings;
        this.reading = reading;
        this.rows = new FirstRows(table.preview());
        headings.forEach(heading -> volumes.add(VolumeHeading.of(heading.words())));
        if (volumes.stream().anyMatch(volume -> volume.has(Word.NORMAL))
                && volumes.stream().noneMatch(volume -> volume.has(Word.WORKING))) {
            volumes.replaceAll(volume -> volume.has(Word.BASE) ? volume.atWorkingConditions() : volume);
        }
    }

    VolumeHeading headingOf(int column) {
        return volumes.get(column);
    }

    /** The volume at working conditions or, for a correction, the corrector's standard volume. */
    int choose(Optional<Named> named) {
        if (named.isPresent()) {
            return asNamed(named.get());
        }
        List<Integer> found = volumesAt(reading.ofStandardVolumes());
        if (found.isEmpty()) {
            throw new BadInputException(
                    Message.todo(table.name() + ": " + whyNone() + " To name a column, write as in --column " + name()
                            + "=HEADING. The columns are: " + ColumnName.listed(table.headings()) + "."));
        }
        found = preferring(found, column -> isCounter(column) == reading.ofReadings());
        found = preferring(found, column -> volumes.get(column).statesConditions());
        found = preferring(found, column -> volumes.get(column).has(Word.VOLUME));
        if (found.size() > 1) {
            throw new BadInputException(
                    Message.todo(table.name() + ": both " + quoted(found.get(0)) + " and " + quoted(found.get(1))
                            + " give the volume. Remove or rename one, or choose with " + flagFor(found.get(0)) + " or "
                            + flagFor(found.get(1)) + "."));
        }
        return found.get(0);
    }

    private int asNamed(Named named) {
        int column = named.indexIn(table);
        VolumeHeading given = VolumeHeading.of(named.name());
        if (!given.has(Word.CUBIC_METRES) && !volumes.get(column).isVolume()) {
            throw named.lacksUnit(name());
        }
        String typed = table.headings().get(column);
        if (NOT_CUBIC_METRES.matcher(typed).find()
                || (!volumes.get(column).isVolume()
                        && !given.has(Word.THOUSANDS)
                        && OF_OTHER_UNIT.matcher(typed).find())) {
            throw new BadInputException(
                    Message.todo("--column: the heading " + quoted(column) + " has another unit than "
                            + CellText.quoted(named.name()) + ". A volume is read as V_m3 or as V_thousand_m3."));
        }
        volumes.set(column, given.over(volumes.get(column)));
        if (volumes.get(column).has(Word.STANDARD) != reading.ofStandardVolumes()) {
            throw new BadInputException(
                    Message.todo(
                            "--column: " + quoted(column) + " is at other conditions than are needed. A volume"
                                    + " at working conditions, Vm_m3, is reduced; a standard one, Vc_m3, is corrected with --substitute-T."));
        }
        return column;
    }

    private List<Integer> volumesAt(boolean standard) {
        return IntStream.range(0, volumes.size())
                .filter(i -> volumes.get(i).isVolume() && volumes.get(i).has(Word.STANDARD) == standard)
                .boxed()
                .toList();
    }

    /** Never between two pipelines. */
    private List<Integer> preferring(List<Integer> columns, Predicate<Integer> welcome) {
        List<Integer> found = columns.stream().filter(welcome).toList();
        boolean onePipeline = columns.stream()
                .allMatch(one -> columns.stream()
                        .allMatch(other ->
                                headings.get(one).fits(headings.get(other).channel())));
        return found.isEmpty() || !onePipeline ? columns : found;
    }

    private boolean isCounter(int column) {
        return !volumes.get(column).has(Word.DIFFERENCE)
                && (volumes.get(column).has(Word.COUNTER)
                        || rows.areReadings(column)
                        || IntStream.range(0, volumes.size())
                                .anyMatch(other -> volumes.get(other).isVolume() && rows.growsBy(column, other)));
    }

    private String whyNone() {
        if (reading.ofStandardVolumes()) {
            return "--substitute-T corrects a corrector's standard volumes, and no column such as Vc_m3 gives them.";
        }
        return volumesAt(true).isEmpty()
                ? "no column, such as V_m3, gives each hour's volume in m3 at working conditions."
                : "the only volume is one at standard conditions. To correct it by (Б.2), give --substitute-T.";
    }

    /** Refuses a choice that a title, another heading or the numbers put in doubt. The user's own only gets a warning. */
    void confirm(int chosen, StateColumns states, boolean named, Remarks remarks) {
        VolumeHeading heading = volumes.get(chosen);
        requireNoCounter(chosen);
        if (!named) {
            requireSilentTitles(chosen);
        }
        if (reading.ofStandardVolumes()) {
            return;
        }
        List<Integer> others = IntStream.range(0, headings.size())
                .filter(i -> i != chosen
                        && i != states.pressureColumn().index()
                        && i != states.temperatureColumn().index())
                .boxed()
                .toList();
        // A heading that says "working" outweighs a column of unknown meaning, whose numbers may fit by chance.
        boolean saysWorking = heading.has(Word.WORKING) && !heading.has(Word.BASE);
        others.stream()
                .filter(other -> rows.isReducedTo(other, chosen, states, reading.ofReadings()))
                .forEach(other -> {
                    String doubt =
                            table.name() + ": by its numbers, the column " + quoted(chosen) + " is already at standard"
                                    + " conditions, and the column " + quoted(other)
                                    + " is the volume at working conditions. Choose with "
                                    + flagFor(other) + " or " + flagFor(chosen) + ".";
                    if (!named && (!saysWorking || isVolumeLike(other))) {
                        throw new BadInputException(Message.todo(doubt));
                    }
                    remarks.warn(Message.todo(doubt));
                });
        if (!named && !heading.statesConditions()) {
            requireNoRival(chosen, others, states, remarks);
        }
    }

    private void requireNoCounter(int chosen) {
        VolumeHeading heading = volumes.get(chosen);
        if (heading.has(Word.COUNTER)
                && !heading.has(Word.DIFFERENCE)
                && reading.volumes() == LogReading.Volumes.UNSTATED) {
            throw new BadInputException(Message.todo(table.name() + ": the column " + quoted(chosen)
                    + " holds a meter's running readings. Pass --readings to take their differences."));
        }
    }

    private void requireSilentTitles(int chosen) {
        String typed = table.headings().get(chosen);
        VolumeHeading heading = volumes.get(chosen);
        if (!heading.statesConditions() && volumesAt(true).isEmpty()) {
            Titles.refuseAny(
                    Titles.of(table),
                    typed,
                    title -> OF_STANDARD_VOLUME.matcher(title).find(),
                    "Vm_m3 / Vc_m3");
        }
        if (!heading.has(Word.CUBIC_METRES) && !heading.has(Word.THOUSANDS)) {
            Titles.refuseAny(
                    Titles.of(table),
                    typed,
                    title -> OF_OTHER_UNIT.matcher(title).find(),
                    "V_m3 / V_thousand_m3");
        }
    }

    /** A plain "volume" is the working one only if no other column could be. */
    private void requireNoRival(int chosen, List<Integer> others, StateColumns states, Remarks remarks) {
        if (others.stream().anyMatch(other -> rows.isReducedTo(chosen, other, states, reading.ofReadings()))) {
            return;
        }
        for (int other : others) {
            boolean explained = volumes.get(other).has(Word.STANDARD) || isCounter(other) != reading.ofReadings();
            if (isVolumeLike(other) && !explained && rows.hasVolumes(other)) {
                throw new BadInputException(
                        Message.todo(table.name() + ": either " + quoted(chosen) + " or " + quoted(other)
                                + " may be the volume at working conditions. Choose with " + flagFor(chosen) + " or "
                                + flagFor(other) + "."));
            }
        }
        if (!volumes.get(chosen).has(Word.VOLUME)) {
            remarks.add(Message.todo("The column " + quoted(chosen) + " is taken to be at working conditions."));
        }
    }

    private boolean isVolumeLike(int column) {
        return volumes.get(column).isVolume()
                || VolumeHeading.mayBeVolume(table.headings().get(column));
    }

    private String name() {
        return reading.ofStandardVolumes() ? "Vc_m3" : "V_m3";
    }

    private String flagFor(int column) {
        return "--column " + name() + "=" + ColumnName.letter(column);
    }

    private String quoted(int column) {
        return CellText.quoted(table.headings().get(column));
    }
}
