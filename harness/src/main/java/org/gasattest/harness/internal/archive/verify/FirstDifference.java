package org.gasattest.harness.internal.archive.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.page.PageText;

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

    /** For a certificate's page, of which a reader knows the text and not the markup. */
    static Optional<Message> inPage(byte[] stored, byte[] expected) {
        int at = Arrays.mismatch(stored, expected);
        if (at < 0) {
            return Optional.empty();
        }
        List<String> was = PageText.linesOf(new String(stored, UTF_8));
        List<String> should = PageText.linesOf(new String(expected, UTF_8));
        if (!wordsOf(was).equals(wordsOf(should))) {
            return Optional.of(inParagraphs(was, should));
        }
        boolean onlyLineEnds = new String(stored, UTF_8).replace("\r\n", "\n").equals(new String(expected, UTF_8));
        int line = lineOf(stored, at);
        return Optional.of(
                onlyLineEnds ? Message.of("verify.carriage_return", line) : Message.of("verify.markup_differs", line));
    }

    private static String wordsOf(List<String> lines) {
        return String.join(" ", lines).replace(PageText.BETWEEN_CELLS, " ");
    }

    private static Message inParagraphs(List<String> was, List<String> should) {
        int first = Arrays.mismatch(was.toArray(), should.toArray());
        int surplus = was.size() - should.size();
        if (surplus > 0 && isInsertion(was, should, first)) {
            return Message.of("verify.text_surplus", passage(was.get(first), 0));
        }
        if (surplus < 0 && isInsertion(should, was, first)) {
            return Message.of("verify.text_absent", passage(should.get(first), 0));
        }
        int at = Arrays.mismatch(was.get(first).toCharArray(), should.get(first).toCharArray());
        return Message.of("verify.text_differs", passage(was.get(first), at), passage(should.get(first), at));
    }

    /** Whether the shorter text goes on in the longer one, after the lines that only that has. */
    private static boolean isInsertion(List<String> longer, List<String> shorter, int first) {
        return first == shorter.size()
                || longer.get(first + longer.size() - shorter.size()).equals(shorter.get(first));
    }

    /** The whole of a short line, or else the words around this place. */
    private static String passage(String line, int at) {
        int start = at <= 3 * CONTEXT ? 0 : at - CONTEXT;
        int space = line.indexOf(' ', start);
        start = start > 0 && space >= 0 && space < at ? space + 1 : start;
        int end = Math.min(line.length(), Math.max(at + CONTEXT, start + 3 * CONTEXT));
        int lastSpace = line.lastIndexOf(' ', end);
        end = end < line.length() && lastSpace > at ? lastSpace : end;
        return (start > 0 ? "... " : "") + line.substring(start, end) + (end < line.length() ? " ..." : "");
    }

    private static int lineOf(byte[] text, int at) {
        return 1 + (int) IntStream.range(0, at).filter(i -> text[i] == '\n').count();
    }

    private static Optional<Message> inLines(byte[] stored, byte[] expected, boolean isTable) {
        int at = Arrays.mismatch(stored, expected);
        if (at < 0) {
            return Optional.empty();
        }
        int line = lineOf(stored, at);
        int start = at;
        while (start > 0 && stored[start - 1] != '\n') {
            start--;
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
