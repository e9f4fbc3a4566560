package org.gasattest.reports.internal.certificate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.AttestationRecord.MixtureNote;
import org.gasattest.reports.internal.text.NoteLines;
import org.gasattest.reports.internal.text.Wording;

/** Notes as items of a list. What holds alike for several properties or mixtures is said once. */
record NoteLists(Wording words) {
    private static final Pattern AMOUNT = Pattern.compile("\\d{1,3}(\\.\\d{1,30})?");

    /** As in "n_pentane (0.15 mol %) is counted as...". */
    private static final Set<String> OF_AN_AMOUNT = Set.of(
            "gost2015.viscosity-lumped",
            "helmholtz.lumped",
            "helmholtz.mass-only",
            "vnic.lumped",
            "vnic.lumped-by-choice",
            "vnic.mass-only");

    List<String> of(List<Note> notes) {
        List<Note> merged = grouped(notes, note -> isAboutProperty(note) ? about("", note) : note).stream()
                .map(alike -> isAboutProperty(alike.get(0))
                        ? about(joined(alike, note -> note.arguments().get(0)), alike.get(0))
                        : alike.get(0))
                .toList();
        return NoteLines.of(merged, words::note).stream().distinct().toList();
    }

    private boolean isAboutProperty(Note note) {
        return words.opensWithProperty(note)
                && Property.byId(note.arguments().get(0)).isPresent();
    }

    private Note about(String properties, Note note) {
        return withArgument(note, 0, properties);
    }

    /** Notes that differ only in an amount become one, with the range of the amounts. */
    List<String> ofMixtures(List<MixtureNote> notes, List<String> allMixtures) {
        List<String> items = new ArrayList<>();
        for (List<MixtureNote> alike :
                grouped(notes, each -> hasAmount(each.note()) ? withAmount(each.note(), "") : each.note())) {
            boolean all = allMixtures.size() > 1
                    && alike.stream().map(MixtureNote::mixture).toList().containsAll(allMixtures);
            Note first = alike.get(0).note();
            items.add(words.say(
                    "notes.of_mixtures",
                    all ? words.say("notes.all_mixtures") : joined(alike, MixtureNote::mixture),
                    words.note(hasAmount(first) ? withAmount(first, amounts(alike)) : first)));
        }
        return items;
    }

    private static boolean hasAmount(Note note) {
        return OF_AN_AMOUNT.contains(note.code())
                && note.arguments().size() > 1
                && AMOUNT.matcher(note.arguments().get(1)).matches();
    }

    private Note withAmount(Note note, String amount) {
        return withArgument(note, 1, amount);
    }

    private static String amounts(List<MixtureNote> alike) {
        List<String> rising = alike.stream()
                .map(each -> each.note().arguments().get(1))
                .distinct()
                .sorted(Comparator.comparing(BigDecimal::new))
                .toList();
        return rising.size() == 1 ? rising.get(0) : rising.get(0) + ".." + rising.get(rising.size() - 1);
    }

    private Note withArgument(Note note, int index, String argument) {
        List<String> arguments = new ArrayList<>(note.arguments());
        arguments.set(index, argument);
        return words.stored(new Note(note.code(), arguments, note.text()));
    }

    private static <T> List<List<T>> grouped(List<T> items, Function<T, Note> keyOf) {
        Map<Note, List<T>> groups = new LinkedHashMap<>();
        items.forEach(item -> groups.computeIfAbsent(keyOf.apply(item), key -> new ArrayList<>())
                .add(item));
        return List.copyOf(groups.values());
    }

    private static <T> String joined(List<T> items, Function<T, String> idOf) {
        return String.join(", ", items.stream().map(idOf).distinct().toList());
    }
}
