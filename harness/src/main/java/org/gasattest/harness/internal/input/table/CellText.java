package org.gasattest.harness.internal.input.table;

import java.util.regex.Pattern;

/** The text of a cell without what a person cannot see, and short enough for a message. */
public final class CellText {
    private static final int LONGEST_QUOTED = 60;
    private static final Pattern INVISIBLE = Pattern.compile("\\e\\[[0-9;]{0,20}m|\\p{Cf}");
    private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]+");

    private CellText() {}

    public static String clean(String raw) {
        for (int i = 0; i < raw.length(); i++) {
            char each = raw.charAt(i);
            boolean betweenWords = each == ' ' && i > 0 && i < raw.length() - 1 && raw.charAt(i - 1) != ' ';
            if ((each <= ' ' && !betweenWords) || each > '~') {
                return SPACES.matcher(INVISIBLE.matcher(raw).replaceAll(""))
                        .replaceAll(" ")
                        .strip();
            }
        }
        return raw;
    }

    public static String shortened(String text) {
        return shortened(text, LONGEST_QUOTED);
    }

    public static String shortened(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest)) + "...";
    }
}
