package org.gasattest.reports.internal.stored;

import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.ExplainedException;

/** A stored file cannot be read. The message names the place and the cause; the caller adds the file's name. */
public final class StoredFormatException extends ExplainedException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 60;

    StoredFormatException(Message message) {
        super(message);
    }

    /** Text from the file, short and harmless enough for a message. */
    static Message quote(String text) {
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return Message.of("quoted", start.replaceAll("\\p{C}", "?"));
    }
}
