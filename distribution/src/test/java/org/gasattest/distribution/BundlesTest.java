package org.gasattest.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.reports.internal.text.Messages;
import org.gasattest.reports.internal.text.Wording;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The two languages agree with each other, and with the code. */
class BundlesTest {
    private static final Path REPORTS = Project.ROOT.resolve("reports/src/main/resources/org/gasattest/reports");
    private static final Path LIBRARY =
            Project.ROOT.resolve("reference/src/main/resources/org/gasattest/reference/messages_en.properties");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)(,(number|component|property|source))?}");

    /** Notes that only records of earlier releases hold. */
    private static final Set<String> RETIRED = Set.of(
            "diagnosis.cluster",
            "diagnosis.worst-tenth",
            "diagnosis.unanswered",
            "diagnosis.some-unanswered",
            "gost2015.scope",
            "gerg91.coefficients",
            "program.unreadable",
            "response.changed_input",
            "response.not_a_number",
            "response.note",
            "response.repeated_row",
            "response.too_wide");

    private static MessageUses product;
    private static Map<String, String> english;
    private static Map<String, String> notes;

    @BeforeAll
    static void read() throws Exception {
        product = new MessageUses();
        english = bundle(REPORTS.resolve("messages_en.properties"), LIBRARY);
        notes = bundle(REPORTS.resolve(Wording.NEWEST + "notes_en.properties"));
    }

    private static Map<String, String> bundle(Path... files) throws IOException {
        Map<String, String> lines = new TreeMap<>();
        for (Path file : files) {
            try (Reader text = Files.newBufferedReader(file)) {
                new Properties() {
                    @Override
                    public Object put(Object key, Object value) {
                        assertThat(lines.put((String) key, (String) value))
                                .as("an earlier line for %s", key)
                                .isNull();
                        return null;
                    }
                }.load(text);
            }
        }
        return lines;
    }

    /** A note that has argument 0 in English, and the same in Russian as argument 1. */
    private static boolean isBilingual(String key) {
        return key.equals("program.output_refused") || key.startsWith("answer.");
    }

    private static Set<Integer> placeholders(String pattern) {
        return PLACEHOLDER
                .matcher(pattern)
                .results()
                .map(found -> Integer.valueOf(found.group(1)))
                .collect(Collectors.toSet());
    }

    static Stream<Path> englishFiles() throws IOException {
        return Files.walk(REPORTS).filter(file -> file.toString().endsWith("_en.properties"));
    }

    @ParameterizedTest
    @MethodSource("englishFiles")
    void everyKeyHasBothLanguagesWithTheSameArguments(Path file) throws IOException {
        Map<String, String> inEnglish = file.getParent().equals(REPORTS) ? english : bundle(file);
        Map<String, String> inRussian = bundle(Path.of(file.toString().replace("_en.properties", "_ru.properties")));

        assertThat(inRussian.keySet()).containsExactlyInAnyOrderElementsOf(inEnglish.keySet());
        assertSoftly(softly -> inEnglish.forEach((key, text) -> {
            softly.assertThat(placeholders(inRussian.get(key)))
                    .as(key)
                    .isEqualTo(isBilingual(key) ? placeholders(text.replace("{0}", "{1}")) : placeholders(text));
            // A line that was copied and not translated still has two English words in a row.
            if (text.matches(".*\\b[a-z]{3,} [a-z]{3,}\\b.*") && !key.startsWith("cure.")) {
                softly.assertThat(inRussian.get(key)).as(key).containsPattern("[а-я]");
            }
            softly.assertThat(PLACEHOLDER.matcher(text + inRussian.get(key)).replaceAll(""))
                    .as(key)
                    .doesNotContainPattern("\\{\\d");
        }));
    }

    @Test
    void theHeadingsOfARussianWorkbookStayAsTheyAre() throws IOException {
        Map<String, String> headings = bundle(REPORTS.resolve("messages_ru.properties"));
        headings.keySet().removeIf(key -> !key.startsWith("sheet.") && !key.startsWith("page.unit."));

        assertThat(headings.hashCode())
                .as("a workbook that comes back is read by these, so a released one must stay readable: %s", headings)
                .isEqualTo(1695593046);
    }

    @Test
    void theProductFindsEachLine() {
        english.forEach(
                (key, text) -> assertThat(Messages.ENGLISH.pattern(key)).as(key).isEqualTo(text));
    }

    @Test
    void everyKeyInTheCodeHasALineThatUsesAllItsArguments() {
        assertThat(product.uses).extracting(MessageUses.Use::key).contains("file.cannot_read", "gas.normalised");
        assertSoftly(softly -> product.uses.forEach(use -> {
            // A note may reach a certificate, which takes no words from the bundle.
            String pattern = (use.callee().startsWith("Note") ? notes : english).get(use.key());
            softly.assertThat(pattern).as("%s", use).isNotNull();
            if (pattern != null && use.arguments() >= 0) {
                softly.assertThat(placeholders(pattern))
                        .as("%s", use)
                        .isEqualTo(IntStream.range(0, use.arguments())
                                .map(i -> i > 0 && isBilingual(use.key()) ? i + 1 : i)
                                .boxed()
                                .collect(Collectors.toSet()));
            }
        }));
    }

    /** The words of the page and of the help are held to their templates and flags by tests of their own. */
    @Test
    void everyLineIsUsed() {
        assertThat(Stream.concat(english.keySet().stream(), notes.keySet().stream())
                        .filter(key -> !key.startsWith("page.") && !key.startsWith("help.") && !RETIRED.contains(key))
                        .filter(key -> !product.strings.contains(key))
                        .filter(key -> product.strings.stream()
                                .noneMatch(start -> start.matches("\\w+\\.[\\w.]*")
                                        && start.matches(".*[._]")
                                        && key.startsWith(start))))
                .isEmpty();
    }

    @Test
    void noMessageBecomesTextButThroughAVoice() {
        assertThat(product.unvoiced).isEmpty();
    }
}
