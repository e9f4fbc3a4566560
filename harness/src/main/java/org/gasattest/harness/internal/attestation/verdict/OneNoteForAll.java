package org.gasattest.harness.internal.attestation.verdict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.text.Notes;

/** Says once what holds for several properties. */
public final class OneNoteForAll {
    /** These open with a user's heading or key, which may read as a property's id. */
    private static final Set<String> ABOUT_A_NAME = Set.of("warning.column-left-aside", "interface.factor");

    private OneNoteForAll() {}

    /** Notes whose first argument is a property, and which differ in nothing else, become one that lists them all. */
    public static List<Note> of(List<Note> notes) {
        Map<Note, List<Note>> alike = new LinkedHashMap<>();
        notes.forEach(
                note -> alike.computeIfAbsent(isAboutProperty(note) ? about("", note) : note, key -> new ArrayList<>())
                        .add(note));
        return alike.values().stream().map(OneNoteForAll::merged).toList();
    }

    private static boolean isAboutProperty(Note note) {
        return !note.arguments().isEmpty()
                && Property.byId(note.arguments().get(0)).isPresent()
                && !ABOUT_A_NAME.contains(note.code());
    }

    private static Note merged(List<Note> group) {
        return isAboutProperty(group.get(0))
                ? about(
                        group.stream()
                                .map(each -> each.arguments().get(0))
                                .distinct()
                                .collect(Collectors.joining(", ")),
                        group.get(0))
                : group.get(0);
    }

    private static Note about(String properties, Note note) {
        Object[] arguments = note.arguments().toArray();
        arguments[0] = properties;
        return Notes.of(note.code(), arguments);
    }
}
