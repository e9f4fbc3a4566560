package org.gasattest.harness.internal.calculator.volume;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.input.table.Vocabulary;

/**
 * What a heading says of a volume. Every word must be known, so that a flow, or a volume in another unit, is never
 * taken for a volume in m3.
 */
record VolumeHeading(Set<Word> words) {
    enum Word {
        VOLUME,
        WORKING,
        STANDARD,

        /** Vb: the base volume beside Vm, but the German Betriebsvolumen beside Vn. */
        BASE,
        NORMAL,

        /** Without a unit, "расход" may be a flow. */
        CONSUMPTION,
        COUNTER,
        DIFFERENCE,
        CUBIC_METRES,
        THOUSANDS
    }

    private static final Vocabulary<List<Word>> VOCABULARY = new Vocabulary<List<Word>>()
            .with(List.of(Word.VOLUME), "v vol volume объем об'єм Volumen")
            .with(List.of(Word.VOLUME, Word.WORKING), "vw vm vmt vu vр vраб vру vроб vробщ vрабобщ Betriebsvolumen")
            .with(List.of(Word.VOLUME, Word.STANDARD), "vc vs vstd vст vсу vстанд vсобщ vстобщ")
            .with(List.of(Word.VOLUME, Word.STANDARD, Word.NORMAL), "vn vnt vну vнорм Normvolumen")
            .with(List.of(Word.VOLUME, Word.STANDARD, Word.BASE), "vb vbt")
            .with(List.of(Word.VOLUME, Word.DIFFERENCE), "dv Δv")
            .with(List.of(Word.VOLUME, Word.WORKING, Word.DIFFERENCE), "dvm Δvm dvр Δvр dvраб Δvраб")
            .with(List.of(Word.VOLUME, Word.STANDARD, Word.DIFFERENCE), "dvc Δvc dvст Δvст")
            .with(
                    List.of(Word.WORKING),
                    "working actual operating line uncorrected unconverted metered р раб рабочий"
                            + " рабочих р.у роб робочий робочих Betrieb")
            .with(
                    List.of(Word.STANDARD),
                    "c std standard base corrected converted normal ст станд стандартный стандартных"
                            + " с.у н.у приведенный нормальных стандартний стандартних")
            .with(List.of(Word.STANDARD, Word.CUBIC_METRES), "sm3 nm3 нм3")
            .with(
                    List.of(Word.CONSUMPTION),
                    "consumption cons usage потребление потребл потр расход споживання витрата Verbrauch")
            .with(
                    List.of(Word.COUNTER),
                    "counter reading readings index totalizer totaliser cumulative счетчик счетч сч показ показания"
                            + " показание нарастающим_итогом нараст накопленный лічильник показання покази Zählerstand Zählwerk")
            .with(List.of(Word.DIFFERENCE), "hourly delta Δ increment за_час часовой приращение за_годину")
            .with(List.of(Word.CUBIC_METRES), "m3 м3 куб.м м.куб")
            .with(List.of(Word.THOUSANDS), "thousand 1000 тыс тис Tsd")
            .with(
                    List.of(),
                    "at in of gas meter conditions газа при в усл условиях выч счетчика газу за умов лічильника")
            // A corrector's total holds the hours with an alarm too. The volume of those hours alone stays unknown.
            .with(List.of(), "total tot overall общ общий общее полный полн суммарный сумм заг загальний gesamt ges");

    private static final Pattern SPEAKS_OF_VOLUME = Pattern.compile(
            "(?iu)объ[её]м|об.?єм|vol(?!t)|(?<!\\p{L})(?-i:[Δd]?V)(?!al|olt)\\p{L}{0,4}(?!\\p{L})|(?<![/\\p{L}]|/ )[мm][3³](?! ?/)");

    /** With no words if one is unknown. */
    static VolumeHeading of(String heading) {
        Set<Word> words = EnumSet.noneOf(Word.class);
        VOCABULARY.meanings(heading).ifPresent(found -> found.forEach(words::addAll));
        return new VolumeHeading(words);
    }

    /** Whether a heading with unknown words could be that of a volume. */
    static boolean mayBeVolume(String heading) {
        return SPEAKS_OF_VOLUME.matcher(heading).find();
    }

    boolean has(Word word) {
        return words.contains(word);
    }

    boolean isVolume() {
        boolean named = has(Word.VOLUME) || has(Word.COUNTER) || (has(Word.CONSUMPTION) && has(Word.CUBIC_METRES));
        return named && !(has(Word.WORKING) && has(Word.STANDARD));
    }

    boolean statesConditions() {
        return has(Word.WORKING) || has(Word.STANDARD);
    }

    /** As the German Vb. */
    VolumeHeading atWorkingConditions() {
        Set<Word> changed = EnumSet.of(Word.WORKING);
        changed.addAll(words);
        changed.remove(Word.STANDARD);
        return new VolumeHeading(changed);
    }

    /** What the user says comes first; the column's own heading adds its conditions and its thousands. */
    VolumeHeading over(VolumeHeading own) {
        Set<Word> joined = EnumSet.of(Word.VOLUME);
        joined.addAll(words);
        own.words.stream()
                .filter(word -> !statesConditions() || (word != Word.WORKING && word != Word.STANDARD))
                .forEach(joined::add);
        return new VolumeHeading(joined);
    }

    int powerOfTen() {
        return has(Word.THOUSANDS) ? 3 : 0;
    }
}
