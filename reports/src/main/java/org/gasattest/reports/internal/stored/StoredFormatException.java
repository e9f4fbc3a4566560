package org.gasattest.reports.internal.stored;

/** A stored file cannot be read. The message names the place and the cause; the caller adds the file's name. */
public final class StoredFormatException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 60;

    StoredFormatException(String message) {
        super(message);
    }

    /** Text from the file, short and harmless enough for a message. */
    static String quote(String text) {
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + start.replaceAll("\\p{C}", "?") + "'";
    }
}
