package org.gasattest.harness.internal.input.failure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.cli.Outputs;
import org.junit.jupiter.api.Test;

class CatalogueTest {
    private static final Map<String, String> OF_SOURCE = Catalogue.entries(Catalogue.OF_SOURCE);

    /** Leaves the catalogue as it should be in {@code target}, with a question mark for each Russian text to write. */
    @Test
    void everyMessageOfTheSourceHasItsRussianAndNoOtherIsKept() throws IOException {
        Map<String, String> wanted = new LinkedHashMap<>(SourcePhrases.all());
        wanted.replaceAll((english, code) -> code.isEmpty() ? OF_SOURCE.getOrDefault(english, "?") : "@" + code);
        Files.write(
                Files.createDirectories(Outputs.ROOT.resolve("target")).resolve(Catalogue.OF_SOURCE),
                wanted.entrySet().stream()
                        .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue(), ""))
                        .map(line -> line.replace("\n", "\\n"))
                        .toList());

        assertThat(wanted.keySet()).contains("no such file or folder");
        assertThat(wanted.keySet().stream()
                        .filter(english -> wanted.get(english).equals("?")
                                || !wanted.get(english).equals(OF_SOURCE.get(english))))
                .as("missing from " + Catalogue.OF_SOURCE)
                .isEmpty();
        assertThat(OF_SOURCE.keySet().stream().filter(english -> !wanted.containsKey(english)))
                .as("no longer in the source")
                .isEmpty();
    }

    @Test
    void everyRussianTextHasTheValuesAndFlagsOfItsEnglish() {
        Pattern kept = Pattern.compile("\\{\\d}|--[A-Za-z][\\w-]*");
        Function<String, Set<String>> marks =
                text -> kept.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());

        assertThat(Stream.concat(
                                OF_SOURCE.entrySet().stream(),
                                Catalogue.entries(Catalogue.GLOSSARY).entrySet().stream())
                        .filter(entry -> !entry.getValue().matches("=|@.*")
                                && !(entry.getValue().matches("(?s).*[А-я].*")
                                        && marks.apply(entry.getKey()).equals(marks.apply(entry.getValue())))))
                .isEmpty();
    }
}
