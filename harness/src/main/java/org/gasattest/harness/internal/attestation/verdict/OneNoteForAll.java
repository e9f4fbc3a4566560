package org.gasattest.harness.internal.attestation.verdict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;

/** Says once what holds for several properties. */
public final class OneNoteForAll {
    private OneNoteForAll() {}

    /** Notes that open with a property and differ in nothing else become one, which opens with all of them. */
    public static List<Note> of(List<Note> notes) {
        Map<List<String>, List<Note>> alike = new LinkedHashMap<>();
        notes.forEach(note -> alike.computeIfAbsent(withoutProperty(note), fresh -> new ArrayList<>())
                .add(note));
        return alike.values().stream()
                .map(group -> merged(group.stream().distinct().toList()))
                .toList();
    }

    private static List<String> withoutProperty(Note note) {
        boolean opensWithOne = !note.arguments().isEmpty()
                && Property.byId(note.arguments().get(0)).isPresent()
                && note.text().startsWith(note.arguments().get(0) + ": ");
        return List.of(
                note.code(),
                opensWithOne ? note.text().substring(note.arguments().get(0).length()) : note.text());
    }

    private static Note merged(List<Note> group) {
        Note note = group.get(0);
        if (group.size() == 1) {
            return note;
        }
        List<String> arguments = new ArrayList<>(note.arguments());
        arguments.set(0, group.stream().map(each -> each.arguments().get(0)).collect(Collectors.joining(", ")));
        return new Note(
                note.code(), arguments, arguments.get(0) + withoutProperty(note).get(1));
    }
}
