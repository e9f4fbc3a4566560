package org.gasattest.harness.internal.subject.external;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gasattest.reference.Note;
import org.gasattest.reports.internal.text.Notes;

/** Keeps the first note of each kind and counts the rest, so that a million bad rows make two lines. */
final class CountedNotes {
    private final Map<String, Note> firsts = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new LinkedHashMap<>();

    void add(Note note) {
        add(note.code(), () -> note);
    }

    /** For a note that takes time to word. */
    void add(String kind, Supplier<Note> note) {
        firsts.computeIfAbsent(kind, absent -> note.get());
        counts.merge(kind, 1, Integer::sum);
    }

    List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        counts.forEach((code, count) -> {
            notes.add(firsts.get(code));
            if (count > 1) {
                notes.add(Notes.of("response.more_alike", count - 1));
            }
        });
        return notes;
    }
}
