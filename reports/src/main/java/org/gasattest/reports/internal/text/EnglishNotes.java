package org.gasattest.reports.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gasattest.reference.Note;

/** Sets a note's own text for print: names stand for ids, and a dash for the two dots of a range. */
final class EnglishNotes {
    private EnglishNotes() {}

    /** The Russian pattern tells which arguments are ids and numbers, so a user's own words are left alone. */
    static String text(Note note, Wording english) {
        String text = note.text();
        for (Placeholder each : RussianNotes.placeholdersOf(note)) {
            String argument = note.arguments().get(each.index());
            String printed = switch (each.type()) {
                case "component", "property" -> english.inRunningText(each.type(), argument);
                case "number" -> Notation.dashed(argument);
                default -> argument;
            };
            if (!printed.equals(argument)) {
                text = Pattern.compile("(?<![\\w'-])" + Pattern.quote(argument) + "(?![\\w'-])")
                        .matcher(text)
                        .replaceFirst(Matcher.quoteReplacement(printed));
            }
        }
        return text;
    }
}
