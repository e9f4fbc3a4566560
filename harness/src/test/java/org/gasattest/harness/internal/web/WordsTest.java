package org.gasattest.harness.internal.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gasattest.candidates.quality.GasQuality;
import org.gasattest.candidates.quality.Iso6976;
import org.gasattest.harness.internal.archive.job.PlanForm;
import org.gasattest.harness.internal.cli.Outputs;
import org.gasattest.harness.internal.input.units.Quantity;
import org.gasattest.harness.internal.input.units.Unit;
import org.gasattest.harness.internal.web.http.Words;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reference.phase.Phase;
import org.gasattest.reports.internal.record.Verdict;
import org.gasattest.reports.internal.text.Ids;
import org.gasattest.reports.internal.text.Language;
import org.gasattest.reports.internal.text.Messages;
import org.gasattest.reports.internal.text.Resources;
import org.junit.jupiter.api.Test;

/** No word of the page is missing in either language. */
class WordsTest {
    private static Properties words(String language) throws IOException {
        Properties words = new Properties();
        Properties bundle = new Properties();
        bundle.load(new StringReader(Resources.text("messages_" + language + ".properties")));
        bundle.stringPropertyNames().stream()
                .filter(key -> key.startsWith("page."))
                .forEach(key -> words.put(key.substring("page.".length()), bundle.getProperty(key)));
        return words;
    }

    private static Stream<String> found(Pattern pattern, String text, int group) {
        return pattern.matcher(text).results().map(match -> match.group(group));
    }

    @Test
    void everyKeyThatTheCodeOrATemplateNamesExists() throws IOException {
        Set<String> keys = words("en").stringPropertyNames();
        String groups = keys.stream()
                .map(key -> key.replaceFirst("\\..*", ""))
                .distinct()
                .collect(joining("|"));
        Pattern key = Pattern.compile("(?<!certificate\\(\\)\\.say\\()\"((?:" + groups + ")\\.[\\w.]*\\w)\"");
        Pattern field = Pattern.compile("<@text (?:name=)?\"([\\w.]*\\w)\"");
        List<String> named = new ArrayList<>();
        for (String tree : List.of("java", "resources")) {
            try (Stream<Path> files = Files.walk(
                    Outputs.ROOT.resolve("harness/src/main/" + tree + "/org/gasattest/harness/internal/web"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    String source = Files.readString(file);
                    found(key, source, 1).forEach(named::add);
                    found(field, source, 1).forEach(name -> named.add("field." + name));
                }
            }
        }
        named.removeAll(PlanForm.LABORATORY);
        named.removeIf(Messages.ENGLISH::has);
        assertThat(named).hasSizeGreaterThan(150).isSubsetOf(keys);
    }

    @Test
    void aMessageNamesThePagesFieldsAndLeavesTheUsersTextAlone() {
        Words words = Words.of(Language.EN);
        Path folder = Path.of("jobs", "one");

        assertThat(words.message(Message.of("list.or", "--normalize", Message.of("cure.normalize"))))
                .isEqualTo("--normalize or “Normalise the amounts”");
        assertThat(words.message(Message.of("plan.far_outside", 500.0, Quantity.PRESSURE.hint(500))))
                .endsWith("covers. Check the unit that is chosen beside the number.");
        assertThat(words.message(Message.of("file.cannot_read", folder.resolve("a.csv")), folder))
                .isEqualTo("Cannot read a.csv");
    }

    @Test
    void everyVerdictPhaseFigureAndUnitHasItsWords() throws IOException {
        List<String> needed = new ArrayList<>();
        Stream.of(Verdict.values()).forEach(verdict -> needed.add("verdict." + Ids.of(verdict)));
        Stream.of(Phase.values()).forEach(phase -> needed.add("phase." + phase.id()));
        Map<String, String> units = new HashMap<>();
        Stream.of(Property.values()).forEach(each -> units.put(each.id(), each.unit()));
        Stream.of(GasQuality.Figure.values()).forEach(each -> units.put(each.id(), each.unit()));
        Stream.of(Iso6976.Figure.values()).forEach(each -> units.put(each.id(), each.unit()));
        units.keySet().stream().filter(id -> Property.byId(id).isEmpty()).forEach(id -> needed.add("figure." + id));
        assertThat(Stream.concat(
                        units.values().stream(),
                        units.values().stream().flatMap(unit -> Unit.symbolsFor(unit).stream())))
                .filteredOn(unit -> !unit.isEmpty() && !unit.contains("ft") && !unit.contains("psi"))
                .noneMatch(unit -> Words.of(Language.RU).unit(unit).equals(unit));
        assertThat(needed).isSubsetOf(words("ru").stringPropertyNames());
    }
}
