package org.gasattest.reports.internal.certificate;

import java.util.List;
import org.gasattest.reference.Note;
import org.gasattest.reports.internal.record.SubjectIdentity;
import org.gasattest.reports.internal.text.Wording;

/** Built-in methods by their standards' names. The id stands where a layout has no name, as in layouts 1 and 2. */
record MethodNames(Wording words) {
    /** Its argument is the user's own text, even if that reads as an id. */
    private static final String QUOTES_A_HEADING = "warning.column-left-aside";

    String of(String id) {
        return words.group("method").getOrDefault(id, id);
    }

    /** The name of external software is the user's own text. */
    String ofSubject(SubjectIdentity subject) {
        return subject.kind() == SubjectIdentity.Kind.BUILT_IN ? of(subject.name()) : subject.name();
    }

    List<Note> in(List<Note> notes) {
        return notes.stream()
                .map(note -> note.code().equals(QUOTES_A_HEADING)
                        ? note
                        : new Note(
                                note.code(),
                                note.arguments().stream().map(this::of).toList(),
                                note.text()))
                .toList();
    }
}
