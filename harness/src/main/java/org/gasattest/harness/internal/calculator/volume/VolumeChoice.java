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

    private static final Pattern DIFFERENTIAL_PRESSURE = Pattern.compile(
            "(?iu)перепад(?! *(темп|t))|разн\\p{L}*\\.? давл|різниц\\p{L}* тиск|диф\\p{L}*\\.? ?(давл|тиск)|wirkdruck|differenzdruck|druckdifferenz"
                    + "|diff\\p{L}*[. _]*pres|pres\\p{L}*[. _]*(diff|drop)|differential(?![ _]*temp)|(?<![\\p{L}\\d])((delta|[dΔ∆])[ _]?[pр]|hw)(?!\\p{L})");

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
            throw new BadInputException(whyNone()
                    .then(Message.of("volume.column.how_to_name", name(), ColumnName.listed(table.headings())))
                    .at(table.name()));
        }
        found = preferring(found, column -> isCounter(column) == reading.ofReadings());
        found = preferring(found, column -> volumes.get(column).statesConditions());
        found = preferring(found, column -> volumes.get(column).has(Word.VOLUME));
        if (found.size() > 1) {
            throw new BadInputException(Message.of(
                            "volume.column.two_volumes",
                            shown(found.get(0)),
                            shown(found.get(1)),
                            flagFor(found.get(0)),
                            flagFor(found.get(1)))
                    .at(table.name()));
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
            throw BadInputException.of("volume.column.other_unit", shown(column), CellText.shortened(named.name()));
        }
        volumes.set(column, given.over(volumes.get(column)));
        if (volumes.get(column).has(Word.STANDARD) != reading.ofStandardVolumes()) {
            throw BadInputException.of("volume.column.other_conditions", shown(column));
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
        boolean besideCounter = volumes.get(column).has(Word.CONSUMPTION)
                && !volumes.get(column).has(Word.COUNTER)
                && volumes.stream().anyMatch(other -> other.has(Word.COUNTER));
        return !volumes.get(column).has(Word.DIFFERENCE)
                && !besideCounter
                && (volumes.get(column).has(Word.COUNTER)
                        || rows.areReadings(column)
                        || IntStream.range(0, volumes.size())
                                .anyMatch(other -> volumes.get(other).isVolume() && rows.growsBy(column, other)));
    }

    private Message whyNone() {
        if (reading.ofStandardVolumes()) {
            return Message.of("volume.column.no_standard");
        }
        return Message.of(volumesAt(true).isEmpty() ? "volume.column.no_volume" : "volume.column.only_standard");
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
                    Message doubt = Message.of(
                                    "volume.column.already_standard",
                                    shown(chosen),
                                    shown(other),
                                    flagFor(other),
                                    flagFor(chosen))
                            .at(table.name());
                    if (!named && (!saysWorking || isVolumeLike(other))) {
                        throw new BadInputException(doubt);
                    }
                    remarks.warn(doubt);
                });
        if (!named && !heading.statesConditions()) {
            requireNoRival(chosen, others, states, remarks);
        }
        if (!heading.statesConditions()) {
            warnOfOrifice(chosen, others, states, remarks);
        }
    }

    /** The computer of an orifice meter finds the standard volume directly, and often logs no other. */
    private void warnOfOrifice(int chosen, List<Integer> others, StateColumns states, Remarks remarks) {
        others.stream()
                .filter(other -> DIFFERENTIAL_PRESSURE
                        .matcher(table.headings().get(other))
                        .find())
                .findFirst()
                .filter(found -> others.stream()
                        .noneMatch(other -> volumes.get(other).has(Word.STANDARD)
                                && rows.isReducedTo(chosen, other, states, reading.ofReadings())))
                .ifPresent(found -> remarks.warn(Message.of(
                        "volume.column.beside_orifice", shown(chosen), shown(found), ColumnName.letter(chosen))));
    }

    private void requireNoCounter(int chosen) {
        VolumeHeading heading = volumes.get(chosen);
        if (heading.has(Word.COUNTER)
                && !heading.has(Word.DIFFERENCE)
                && reading.volumes() == LogReading.Volumes.UNSTATED) {
            throw new BadInputException(
                    Message.of("volume.column.counter", shown(chosen)).at(table.name()));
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
                        Message.of("volume.column.rival", shown(chosen), shown(other), flagFor(chosen), flagFor(other))
                                .at(table.name()));
            }
        }
        if (!volumes.get(chosen).has(Word.VOLUME)) {
            remarks.add(Message.of("volume.column.taken_as_working", shown(chosen)));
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

    private String shown(int column) {
        return CellText.shortened(table.headings().get(column));
    }
}
