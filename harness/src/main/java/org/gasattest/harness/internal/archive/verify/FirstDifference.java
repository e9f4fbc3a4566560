package org.gasattest.harness.internal.archive.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/** Says where a stored file first departs from what it should be. */
final class FirstDifference {
    private static final int CONTEXT = 40;

    private FirstDifference() {}

    static Optional<String> inTree(String path, JsonNode stored, JsonNode expected) {
        if (stored.equals(expected)) {
            return Optional.empty();
        }
        if (stored.isObject() && expected.isObject()) {
            Set<String> keys = new LinkedHashSet<>();
            expected.fieldNames().forEachRemaining(keys::add);
            stored.fieldNames().forEachRemaining(keys::add);
            return keys.stream()
                    .flatMap(key ->
                            inTree(path.isEmpty() ? key : path + "." + key, stored.path(key), expected.path(key))
                                    .stream())
                    .findFirst();
        }
        if (stored.isArray() && expected.isArray()) {
            int index = 0;
            while (stored.path(index).equals(expected.path(index))) {
                index++;
            }
            return inTree(path + "[" + index + "]", stored.path(index), expected.path(index));
        }
        return Optional.of(path + " is " + shown(stored) + ", and should be " + shown(expected));
    }

    private static String shown(JsonNode node) {
        String text = node.isMissingNode() ? "absent" : node.toString();
        return text.length() > 4 * CONTEXT ? text.substring(0, 4 * CONTEXT) + "..." : text;
    }

    /** For a CSV file with a header and no quotes. */
    static Optional<String> inTable(byte[] stored, byte[] expected) {
        return inLines(stored, expected, true);
    }

    static Optional<String> inText(byte[] stored, byte[] expected) {
        return inLines(stored, expected, false);
    }

    private static Optional<String> inLines(byte[] stored, byte[] expected, boolean isTable) {
        int at = Arrays.mismatch(stored, expected);
        if (at < 0) {
            return Optional.empty();
        }
        int line = 1;
        int start = 0;
        for (int i = 0; i < at; i++) {
            if (stored[i] == '\n') {
                line++;
                start = i + 1;
            }
        }
        if (at < stored.length && stored[at] == '\r') {
            return Optional.of(
                    "line " + line + " has a carriage return, so an editor or version control has rewritten the file");
        }
        String was = lineAt(stored, start);
        String should = lineAt(expected, start);
        return Optional.of(
                "line " + line + (isTable ? inCells(lineAt(expected, 0), was, should) : inCharacters(was, should)));
    }

    private static String lineAt(byte[] text, int start) {
        int end = start;
        while (end < text.length && text[end] != '\n') {
            end++;
        }
        return new String(text, start, end - start, UTF_8);
    }

    private static String inCells(String header, String was, String should) {
        String[] headings = header.split(",", -1);
        String[] cells = was.split(",", -1);
        String[] right = should.split(",", -1);
        int column = Arrays.mismatch(cells, right);
        if (column < 0 || cells.length != headings.length || right.length != headings.length) {
            return inCharacters(was, should);
        }
        // An answer of external software is taken as it stands, so a changed one shows in its deviation.
        return ": " + headings[column] + " is '" + cells[column] + "', and should be '" + right[column] + "'"
                + (headings[column].equals("deviation") ? " for the value beside it" : "");
    }

    private static String inCharacters(String was, String should) {
        int at = Arrays.mismatch(was.toCharArray(), should.toCharArray());
        return at < 0
                ? " ends otherwise than it should"
                : " reads '" + around(was, at) + "', and should read '" + around(should, at) + "'";
    }

    private static String around(String line, int at) {
        return line.substring(Math.max(0, at - CONTEXT), Math.min(line.length(), at + CONTEXT))
                .strip();
    }
}
