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

    /**
     * A note that quotes a message of the bundles, such as the place of an answer. A record cannot hold that by its key,
     * since the bundles change, so it holds the words: in English as argument 0 and in Russian as 1. The rest follow.
     */
    public static Note about(String code, Message quoted, Object... rest) {
        return of(
                code,
                Stream.concat(
                                Stream.of(
                                        Messages.ENGLISH.say(quoted),
                                        Messages.of(Language.RU).say(quoted)),
                                Stream.of(rest))
                        .toArray());
    }
}
