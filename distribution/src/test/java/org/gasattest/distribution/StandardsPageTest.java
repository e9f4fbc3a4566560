package org.gasattest.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keeps docs/standards.md whole, and true to the source. */
class StandardsPageTest {
    private static String page() throws IOException {
        return Files.readString(Project.ROOT.resolve("docs/standards.md"));
    }

    private static List<MatchResult> found(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().toList();
    }

    @Test
    void everyClassAndMemberThatItNamesExists() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : List.of("reference", "candidates", "harness")) {
            try (Stream<Path> files = Files.walk(Project.ROOT.resolve(module).resolve("src"))) {
                files.forEach(sources::add);
            }
        }
        assertThat(found("`(\\w+)\\.?(\\w*)`", page()))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(sources.stream().filter(file -> file.endsWith(name.group(1) + ".java")))
                        .as(name.group())
                        .anySatisfy(file ->
                                assertThat(Files.readString(file)).containsPattern(" " + name.group(2) + "\\b")));
    }

    @ParameterizedTest
    @CsvSource({
        "GOST 30319.3-96, 26, 0, 1 2 3",
        "GOST 30319.1-96, 55, 0, 1 2",
        "SD 13-2008, 8, 0, ''",
        "GOST R 70927-2023, 38, 3, 1 А.1 А.2",
        "GOST 34770-2021, 0, 4, Б.1 Б.2 А.1"
    })
    void hasEveryFormulaAndTableOnce(String standard, int inBody, int inAnnex, String tables) throws IOException {
        String section =
                found("(?s)## " + standard + "(.*?)(## |\\z)", page()).get(0).group(1);
        String places = found("(?m)^\\|([^|]*)", section).stream()
                .map(row -> row.group(1))
                .collect(Collectors.joining());
        assertThat(formulas("", places)).containsExactlyInAnyOrderElementsOf(numbers(1, inBody));
        assertThat(formulas("Б\\.", places)).containsExactlyInAnyOrderElementsOf(numbers(1, inAnnex));
        assertThat(found("Table ([^ ,]+)", places).stream().map(table -> table.group(1)))
                .containsExactlyInAnyOrder(tables.isEmpty() ? new String[0] : tables.split(" "));
    }

    private static List<Integer> formulas(String prefix, String places) {
        String number = "\\(" + prefix + "(\\d+)\\)";
        return found(number + "(?: to " + number + ")?", places).stream()
                .flatMap(range -> numbers(
                        Integer.parseInt(range.group(1)), Integer.parseInt(range.group(range.group(2) == null ? 1 : 2)))
                        .stream())
                .toList();
    }

    private static List<Integer> numbers(int first, int last) {
        return IntStream.rangeClosed(first, last).boxed().toList();
    }
}
