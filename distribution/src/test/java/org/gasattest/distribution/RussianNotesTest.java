package org.gasattest.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.gasattest.reference.Note;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Wording;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A note without a Russian text would stand in English on a Russian certificate. */
class RussianNotesTest {
    private static final String LITERAL = "\"(?:[^\"\\\\]|\\\\.)*+\"";
    private static final Pattern CALL = Pattern.compile("\\bNote(?:\\.of\\(|::of)|new Note\\((?!\\s*note\\.code)");
    private static final Pattern CODE_AND_PATTERN =
            Pattern.compile("\\s*\"([^\"]+)\",\\s*(" + LITERAL + "(?:\\s*\\+\\s*" + LITERAL + ")*)\\s*[,)]");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

    private static final List<Use> USES = new ArrayList<>();
    private static final List<String> UNREADABLE = new ArrayList<>();

    private record Use(String code, String pattern) {}

    @BeforeAll
    static void findTheNotes() throws IOException {
        for (String module : List.of("reference", "candidates", "reports", "harness", "benchmarks")) {
            for (Path file : filesIn(module + "/src/main/java")) {
                // The catalogue of messages only looks notes up.
                if (!file.endsWith("Note.java") && !file.endsWith("Catalogue.java")) {
                    findIn(file);
                }
            }
        }
    }

    private static void findIn(Path file) throws IOException {
        String source = Files.readString(file);
        for (Matcher call = CALL.matcher(source); call.find(); ) {
            Matcher literals = CODE_AND_PATTERN.matcher(source).region(call.end(), source.length());
            if (literals.lookingAt()) {
                USES.add(new Use(literals.group(1), literals.group(2)));
            } else {
                UNREADABLE.add(file.getFileName() + ":"
                        + source.substring(0, call.end()).lines().count());
            }
        }
    }

    private static List<Path> filesIn(String folder) throws IOException {
        Path path = Project.ROOT.resolve(folder);
        if (!Files.isDirectory(path)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(path)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    @Test
    void everyNoteIsMadeFromALiteralCodeAndPattern() {
        assertThat(UNREADABLE).isEmpty();
    }

    @Test
    void everyNoteHasARussianTextWithTheSameArguments() {
        assertThat(USES).extracting(Use::code).contains("gas.normalised");
        SoftAssertions softly = new SoftAssertions();
        for (Use use : USES) {
            Set<String> english = placeholders(use.pattern());
            List<String> arguments =
                    IntStream.range(0, 10).mapToObj(i -> "{" + i + "}").toList();
            String russian = Wording.of(Language.RU).note(new Note(use.code(), arguments, ""));
            softly.assertThat(russian).as(use.code()).containsPattern("[а-я]").doesNotContainPattern("\\{\\d,");
            if (!russian.isEmpty()) {
                softly.assertThat(placeholders(russian)).as(use.code()).isEqualTo(english);
            }
        }
        softly.assertAll();
    }

    private static Set<String> placeholders(String text) {
        return new TreeSet<>(
                PLACEHOLDER.matcher(text).results().map(found -> found.group(1)).toList());
    }

    @Test
    void everyRussianTextBelongsToOneNote() throws IOException {
        List<String> translated = new ArrayList<>();
        for (Path file : filesIn("reports/src/main/resources/org/gasattest/reports/notes")) {
            if (file.endsWith("retired_ru.properties")) {
                continue;
            }
            Properties texts = new Properties();
            try (Reader reader = Files.newBufferedReader(file)) {
                texts.load(reader);
            }
            translated.addAll(texts.stringPropertyNames());
        }
        assertThat(translated)
                .doesNotHaveDuplicates()
                .isSubsetOf(USES.stream().map(Use::code).toList());
    }
}
