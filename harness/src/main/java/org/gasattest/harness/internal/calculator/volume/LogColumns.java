package org.gasattest.harness.internal.calculator.volume;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.Table;
import org.gasattest.harness.internal.input.table.Vocabulary;

/**
 * The columns of volume and time in a log. Every word of a volume's heading must be known, so that a flow, a running
 * total or a volume that is already reduced is never taken for the hour's volume at working conditions.
 */
record LogColumns(int volume, int powerOfTen, List<Integer> times) {
    private enum Word {
        VOLUME,
        WORKING_VOLUME,
        STANDARD_VOLUME,
        WORKING,
        STANDARD,
        THOUSANDS,
        FILLER
    }

    private static final Vocabulary<Word> VOLUMES = new Vocabulary<Word>()
            .with(Word.VOLUME, "v vol volume объем")
            .with(Word.WORKING_VOLUME, "vw vр vраб vру")
            .with(Word.STANDARD_VOLUME, "vc vs vb vstd vст vсу")
            .with(Word.WORKING, "working actual operating line uncorrected р раб рабочий рабочих р.у")
            .with(Word.STANDARD, "c std standard base corrected sm3 ст станд стандартный стандартных с.у приведенный")
            .with(Word.THOUSANDS, "thousand 1000 тыс")
            .with(Word.FILLER, "m3 at in of gas hourly conditions м3 куб.м м.куб газа при в усл условиях за_час выч");
    private static final Vocabulary<Boolean> TIMES = new Vocabulary<Boolean>()
            .with(true, "date time datetime timestamp hour day period start end and utc local")
            .with(true, "дата время час часы сутки день период интервал начало конец и записи");

    /** Finds the volume at working conditions or, for a correction, the corrector's standard volume. */
    static LogColumns of(Table table, boolean standard) {
        List<String> headings = table.headings();
        List<Integer> found = volumes(headings, standard);
        if (found.isEmpty()) {
            throw new BadInputException(table.name() + ": " + whyNone(headings, standard) + " The headings are "
                    + CellText.quoted(String.join(" | ", headings)) + ".");
        }
        if (found.size() > 1) {
            throw new BadInputException(table.name() + ": both " + CellText.quoted(headings.get(found.get(0))) + " and "
                    + CellText.quoted(headings.get(found.get(1))) + " give the volume. Remove or rename one.");
        }
        // A row of units may put a date's format under its heading, so these are taken as typed.
        List<String> typed = table.top().get(table.top().size() - 1).cells();
        return new LogColumns(
                found.get(0),
                words(headings.get(found.get(0))).contains(Word.THOUSANDS) ? 3 : 0,
                IntStream.range(0, typed.size())
                        .filter(i -> TIMES.knows(typed.get(i)))
                        .boxed()
                        .toList());
    }

    private static String whyNone(List<String> headings, boolean standard) {
        if (standard) {
            return "--substitute-T corrects a corrector's standard volumes, and no column such as Vc_m3 gives them.";
        }
        return volumes(headings, true).isEmpty()
                ? "no column, such as V_m3, gives each hour's volume in m3 at working conditions."
                : "the only volume is one at standard conditions. To correct it by (Б.2), give --substitute-T.";
    }

    private static List<Integer> volumes(List<String> headings, boolean standard) {
        return IntStream.range(0, headings.size())
                .filter(i -> isVolume(words(headings.get(i)), standard))
                .boxed()
                .toList();
    }

    private static List<Word> words(String heading) {
        return VOLUMES.meanings(heading).orElse(List.of());
    }

    private static boolean isVolume(List<Word> words, boolean wantedAtStandard) {
        boolean working = words.contains(Word.WORKING_VOLUME) || words.contains(Word.WORKING);
        boolean standard = words.contains(Word.STANDARD_VOLUME) || words.contains(Word.STANDARD);
        boolean named = words.contains(Word.VOLUME)
                || words.contains(Word.WORKING_VOLUME)
                || words.contains(Word.STANDARD_VOLUME);
        return named && standard == wantedAtStandard && !(standard && working);
    }

    /** In m3. */
    double volumeIn(Row row) {
        double value = NumberText.toDouble(row.decimal(volume).scaleByPowerOfTen(powerOfTen));
        if (value < 0) {
            throw row.refusal(volume, "a volume cannot be negative");
        }
        return value;
    }

    /** As the log has it; empty if it has none. */
    String timeIn(Row row) {
        return times.stream().map(row::text).collect(Collectors.joining(" ")).strip();
    }
}
