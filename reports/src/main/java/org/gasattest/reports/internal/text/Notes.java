package org.gasattest.reports.internal.text;

import java.util.stream.Stream;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;

/** Makes a note: a message in the form that a record stores, with its arguments as text and its English beside them. */
public final class Notes {
    private Notes() {}

    public static Note of(String code, Object... arguments) {
        String pattern = Messages.ENGLISH
                .notePattern(code)
                .orElseThrow(() -> new IllegalStateException("no words for the note " + code));
        return Note.of(code, pattern, arguments);
    }

    /** A note on one answer. Its place is stored in English as argument 0 and in Russian as 1, and the rest follow. */
    public static Note about(String code, Message place, Object... rest) {
        return of(
                code,
                Stream.concat(
                                Stream.of(
                                        Messages.ENGLISH.say(place),
                                        Messages.of(Language.RU).say(place)),
                                Stream.of(rest))
                        .toArray());
    }

    /**
     * A note around a message of the bundles. A record cannot hold that by its key, since the bundles change, so it holds
     * the sentence: in English as the first argument, and in Russian as the second.
     */
    public static Note quoting(String code, Message message) {
        return of(code, Messages.ENGLISH.say(message), Messages.of(Language.RU).say(message));
    }
}
