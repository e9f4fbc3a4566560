package org.gasattest.reports.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Voice;

/**
 * A place for an argument in a pattern, such as <code>{1,number}</code>.
 *
 * @param type {@code number}, {@code component}, {@code property}, {@code source}, or empty for plain text
 */
record Placeholder(int index, String type) {
    static List<Placeholder> allIn(String pattern) {
        List<Placeholder> found = new ArrayList<>();
        Voice.fill(pattern, (index, type) -> {
            found.add(new Placeholder(index, type));
            return "";
        });
        return found;
    }

    /** Whether the note has an argument for every place. One from a plug-in or an edited record may not. */
    static boolean fits(String pattern, Note note) {
        return allIn(pattern).stream()
                .allMatch(each -> each.index < note.arguments().size());
    }
}
