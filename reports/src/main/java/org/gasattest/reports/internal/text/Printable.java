package org.gasattest.reports.internal.text;

import java.util.regex.Pattern;

/** Makes a user's text fit for XML and for the eye. */
public final class Printable {
    private static final int REPLACEMENT = 0xFFFD;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    private Printable() {}

    /**
     * Keeps line feeds, turns a tab into a space, and replaces what XML forbids and the controls that reverse the
     * direction of text, with which a name could disguise the words after it.
     */
    public static String of(String text) {
        StringBuilder result = new StringBuilder(text.length());
        text.replace("\r\n", "\n").codePoints().map(Printable::visible).forEach(result::appendCodePoint);
        return result.toString();
    }

    private static int visible(int character) {
        if (character == '\t') {
            return ' ';
        }
        boolean control = Character.isISOControl(character) && character != '\n';
        boolean direction =
                (character >= 0x202A && character <= 0x202E) || (character >= 0x2066 && character <= 0x2069);
        boolean noCharacter =
                Character.getType(character) == Character.SURROGATE || character == 0xFFFE || character == 0xFFFF;
        return control || direction || noCharacter ? REPLACEMENT : character;
    }

    /** Takes out control characters, so that a user's or a subject's text cannot steer a terminal. */
    public static String inTerminal(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isISOControl(text.charAt(i))) {
                return CONTROL.matcher(text).replaceAll("?");
            }
        }
        return text;
    }

    /** As {@link #of}, escaped for the text or a quoted attribute of XML or HTML. */
    public static String inMarkup(String text) {
        return of(text).replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
