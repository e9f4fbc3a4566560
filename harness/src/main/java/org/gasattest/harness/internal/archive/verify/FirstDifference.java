package org.gasattest.harness.internal.archive.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.gasattest.reference.internal.text.Message;

/** Says where a stored file first departs from what it should be. */
final class FirstDifference {
    private static final int CONTEXT = 40;

    private FirstDifference() {}

    static Optional<Message> inTree(String path, JsonNode stored, JsonNode expected) {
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
        if (stored.isMissingNode()) {
            return Optional.of(Message.of("verify.value_absent", path, shown(expected)));
        }
        return Optional.of(
                expected.isMissingNode()
                        ? Message.of("verify.value_surplus", path, shown(stored))
                        : Message.of("verify.value_differs", path, shown(stored), shown(expected)));
    }

    private static String shown(JsonNode node) {
        String text = node.toString();
        return text.length() > 4 * CONTEXT ? text.substring(0, 4 * CONTEXT) + "..." : text;
    }

    /** For a CSV file with a header and no quotes. */
    static Optional<Message> inTable(byte[] stored, byte[] expected) {
        return inLines(stored, expected, true);
    }

    static Optional<Message> inText(byte[] stored, byte[] expected) {
        return inLines(stored, expected, false);
    }

    private static Optional<Message> inLines(byte[] stored, byte[] expected, boolean isTable) {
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
            return Optional.of(Message.of("verify.carriage_return", line));
        }
        String was = lineAt(stored, start);
        String should = lineAt(expected, start);
        return Optional.of(isTable ? inCells(line, lineAt(expected, 0), was, should) : inCharacters(line, was, should));
    }

    private static String lineAt(byte[] text, int start) {
        int end = start;
        while (end < text.length && text[end] != '\n') {
            end++;
        }
        return new String(text, start, end - start, UTF_8);
    }

    private static Message inCells(int line, String header, String was, String should) {
        String[] headings = header.split(",", -1);
        String[] cells = was.split(",", -1);
        String[] right = should.split(",", -1);
        int column = Arrays.mismatch(cells, right);
        if (column < 0 || cells.length != headings.length || right.length != headings.length) {
            return inCharacters(line, was, should);
        }
        // An answer of external software is taken as it stands, so a changed one shows in its deviation.
        return Message.of(
                headings[column].equals("deviation") ? "verify.deviation_differs" : "verify.cell_differs",
                line,
                headings[column],
                cells[column],
                right[column]);
    }

    private static Message inCharacters(int line, String was, String should) {
        int at = Arrays.mismatch(was.toCharArray(), should.toCharArray());
        return at < 0
                ? Message.of("verify.line_end_differs", line)
                : Message.of("verify.line_differs", line, around(was, at), around(should, at));
    }

    private static String around(String line, int at) {
        return line.substring(Math.max(0, at - CONTEXT), Math.min(line.length(), at + CONTEXT))
                .strip();
    }
}
