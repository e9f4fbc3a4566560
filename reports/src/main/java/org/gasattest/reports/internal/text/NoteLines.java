package org.gasattest.reports.internal.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.gasattest.reference.Note;

/** Notes as lines to be read. */
public final class NoteLines {
    /** This note ends in a colon, and the next one, a method's own phrase, completes its sentence. */
    private static final String LEADS_ON = "diagnosis.in-branch";

    private NoteLines() {}

    public static List<String> of(List<Note> notes, Function<Note, String> textOf) {
        List<String> lines = new ArrayList<>();
        Iterator<Note> each = notes.iterator();
        while (each.hasNext()) {
            Note note = each.next();
            boolean goesOn = note.code().equals(LEADS_ON) && each.hasNext();
            lines.add(textOf.apply(note) + (goesOn ? " " + textOf.apply(each.next()) + "." : ""));
        }
        return lines;
    }
}
