package org.gasattest.harness.internal.input.gasfile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.UnitsRow;
import org.gasattest.reference.internal.text.Message;

/**
 * A report whose columns are separated by spaces, as text that is copied from a PDF is. Spaces cannot show an empty
 * cell, so every component must have as many cells as the others.
 */
final class SpacedReport {
    private static final Pattern GAP = Pattern.compile("\\h{2,}");
    private static final Pattern SPACE = Pattern.compile("\\h+");

    /** A space within a value: "&lt; 0,005", "4,1 ± 0,2", "3 %", "не обнаружено". */
    private static final Pattern WITHIN_A_VALUE = HeadingWords.pattern(
            "(?<=[<≤±]|\\+/-|менее|менше|less|than|below|\\bне|\\bnot) | (?=±|\\+/-)|(?<=\\d) (?=%|ppm)");

    private static final char KEPT_SPACE = '\u00a0';
    private static final Pattern ROW_NUMBER = Pattern.compile("\\d{1,2}[.)]?");
    private static final List<Pattern> BETWEEN_HEADINGS = List.of(
            GAP,
            Pattern.compile("(?<=[%)\\]]) (?![мmоo]\\p{L}{1,3}\\.)|(?<=^\\p{L}{2,20}) "),
            Pattern.compile(" (?=\\p{Lu}\\p{Ll})"),
            SPACE);

    private final Message name;
    private final List<String> lines;

    SpacedReport(String text, Message name) {
        this.name = name;
        this.lines =
                text.lines().map(line -> line.replace(KEPT_SPACE, ' ').strip()).toList();
    }

    /** Whether components and their amounts stand on lines without a tab or a semicolon. */
    boolean fits() {
        return lines.stream().noneMatch(line -> line.contains("\t") || line.contains(";"))
                && (headingsOfComponents() >= 0
                        || lines.stream().map(SpacedReport::cells).anyMatch(SpacedReport::isComponent));
    }

    /** The same lines, with tabs between their cells. */
    String withTabs() {
        int headings = headingsOfComponents();
        List<List<String>> rows = headings >= 0 ? gasInEachRow(headings) : componentInEachRow();
        StringBuilder text = new StringBuilder();
        rows.forEach(
                row -> text.append(String.join("\t", row).replace("\"", "")).append("\t\n"));
        return text.toString();
    }

    /** The line whose words name several components; -1 if there is none. */
    private int headingsOfComponents() {
        for (int i = 0; i < lines.size() && !isComponent(cells(lines.get(i))); i++) {
            List<String> words = words(lines.get(i));
            if (words.stream()
                                    .flatMap(word -> ComponentNames.find(word).stream())
                                    .distinct()
                                    .count()
                            > 1
                    && words.stream().noneMatch(word -> word.contains(",") || isValue(word))) {
                return i;
            }
        }
        return -1;
    }

    private List<List<String>> gasInEachRow(int headings) {
        int width = words(lines.get(headings)).size();
        List<List<String>> rows = new ArrayList<>();
        for (String line : lines) {
            List<String> words = rows.size() < headings ? List.of(line) : words(line);
            if (rows.size() > headings && words.stream().anyMatch(SpacedReport::isValue) && words.size() != width) {
                throw uneven(rows.size());
            }
            rows.add(words.size() == width ? words : List.of(line));
        }
        return rows;
    }

    private List<List<String>> componentInEachRow() {
        List<List<String>> rows =
                new ArrayList<>(lines.stream().map(SpacedReport::cells).toList());
        int width = 0;
        int heading = -1;
        for (int i = 0; i < rows.size(); i++) {
            List<String> row = rows.get(i);
            if (row.size() == 1 && row.get(0).chars().anyMatch(each -> "-=_ ".indexOf(each) < 0)) {
                heading = i;
            } else if (isComponent(row)) {
                if (heading >= 0) {
                    rows.set(heading, headings(lines.get(heading), row.size()));
                } else if (width > 0 && row.size() != width) {
                    throw uneven(i);
                }
                width = row.size();
                heading = -1;
            }
        }
        return rows;
    }

    private BadInputException uneven(int line) {
        return BadInputException.of("gasfile.uneven_row", Row.place(name, line + 1));
    }

    /** If no way of splitting gives each column a heading, the line stays a title. */
    private static List<String> headings(String typed, int width) {
        String line = typed.replaceFirst("(?iu)^(№( п/п)?|no\\.?|nr\\.?|#)\\h+", "");
        if (width == 2) {
            String[] halves = (GAP.matcher(line).find() ? GAP : SPACE).split(line, 2);
            boolean namesFirst = halves.length == 2 && NeutralWords.areAllOf(halves[0]);
            return namesFirst ? List.of(halves) : List.of("", line);
        }
        return BETWEEN_HEADINGS.stream()
                .map(between -> List.of(between.split(line, -1)))
                .filter(cells -> cells.size() == width)
                .findFirst()
                .orElse(List.of(line));
    }

    /** A name, then the values and units that end the line. A row's number is dropped. */
    private static List<String> cells(String line) {
        List<String> words = List.of(joinedValues(line).split(" ", -1));
        int end = words.size();
        while (end > 1 && (isValue(words.get(end - 1)) || isUnit(words.get(end - 1)))) {
            end--;
        }
        if (words.stream().skip(end).noneMatch(SpacedReport::isValue)) {
            return List.of(line);
        }
        int start = end > 1 && ROW_NUMBER.matcher(words.get(0)).matches() ? 1 : 0;
        List<String> cells = new ArrayList<>(List.of(String.join(" ", words.subList(start, end))));
        for (String word : words.subList(end, words.size())) {
            if (isValue(word)) {
                cells.add(word);
            } else {
                cells.set(0, cells.get(0) + ", " + word);
            }
        }
        return cells;
    }

    private static String joinedValues(String line) {
        return WITHIN_A_VALUE.matcher(SPACE.matcher(line).replaceAll(" ")).replaceAll(String.valueOf(KEPT_SPACE));
    }

    /** Wide gaps, where a line has them, part its cells better than single spaces do. */
    private static List<String> words(String line) {
        return Arrays.asList(
                GAP.matcher(line).find()
                        ? GAP.split(line, -1)
                        : joinedValues(line).split(" ", -1));
    }

    private static boolean isValue(String word) {
        String text = word.replace(KEPT_SPACE, ' ');
        return Analysis.amountIn(text).isPresent()
                || HeadingWords.isNotFound(text)
                || text.matches("[-–—]")
                || NumberText.isPastALimit(text);
    }

    /** It is moved into the name, so that rows with and without a unit have as many cells. */
    private static boolean isUnit(String word) {
        return !ComponentNames.isKnown(word)
                && !word.startsWith("(")
                && (UnitsRow.isUnit(word) || HeadingWords.isOtherUnit(word));
    }

    private static boolean isComponent(List<String> cells) {
        return cells.size() > 1 && ComponentNames.isKnown(cells.get(0));
    }
}
