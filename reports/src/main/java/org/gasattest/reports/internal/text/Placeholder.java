package org.gasattest.reports.internal.text;

import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A place for an argument in a note's Russian pattern, such as <code>{1,number}</code>.
 *
 * @param type {@code number}, {@code component}, {@code property}, {@code source}, or empty for plain text
 */
record Placeholder(int index, String type) {
    static final Pattern PATTERN = Pattern.compile("\\{(\\d)(?:,(number|component|property|source))?}");

    static Placeholder of(MatchResult found) {
        return new Placeholder(Integer.parseInt(found.group(1)), Objects.requireNonNullElse(found.group(2), ""));
    }
}
