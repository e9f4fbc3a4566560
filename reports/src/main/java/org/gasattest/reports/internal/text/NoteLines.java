package org.gasattest.reports.internal.text;

import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;

/** Notes as lines to be read. */
public final class NoteLines {
    /** These notes end in a colon, and the next one, a phrase, completes the sentence. */
    private static final Set<String> LEAD_ON =
            Set.of("diagnosis.in-branch", "diagnosis.largest-where", "diagnosis.unanswered-where");

    private NoteLines() {}

    public static List<Message> of(List<Note> notes) {
        return lines(notes)
                .map(line -> line.size() == 1
                        ? Message.just(line.get(0))
                        : Message.of("sentence", Message.joined(" ", line)))
                .toList();
    }

    /** For a certificate, whose words are those of its layout. */
    public static List<String> of(List<Note> notes, Function<Note, String> textOf) {
        return lines(notes)
                .map(line ->
                        textOf.apply(line.get(0)) + (line.size() == 1 ? "" : " " + textOf.apply(line.get(1)) + "."))
                .toList();
    }

    private static Stream<List<Note>> lines(List<Note> notes) {
        Stream.Builder<List<Note>> lines = Stream.builder();
        Iterator<Note> each = notes.iterator();
        while (each.hasNext()) {
            Note note = each.next();
            lines.add(LEAD_ON.contains(note.code()) && each.hasNext() ? List.of(note, each.next()) : List.of(note));
        }
        return lines.build();
    }
}
