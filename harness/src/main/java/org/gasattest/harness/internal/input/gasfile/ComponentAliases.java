package org.gasattest.harness.internal.input.gasfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.failure.Hint;
import org.gasattest.harness.internal.input.table.Vocabulary;
import org.gasattest.reference.Component;
import org.jspecify.annotations.Nullable;

/** The words of component-names.properties. Loading them takes a tenth of a second, which an exact id is spared. */
final class ComponentAliases {
    /**
     * One word of a name. Without a component it only qualifies the name.
     *
     * @param group empty for the component itself; else it tells apart the groups that count as the component
     */
    record Word(@Nullable Component component, String group) {}

    static final String WHOLE_GROUP = ".group";

    private static final Pattern ENDING = Pattern.compile("([aeiy]n|[aoy]l|[аеиі]н|[аоиі]л)[esыиаь]{0,2}$");
    private static final Vocabulary<Word> WORDS = new Vocabulary<>();
    private static final List<String> SUGGESTIONS = new ArrayList<>();

    static {
        Properties names = load();
        for (Component component : Component.values()) {
            add(new Word(component, ""), component.id() + " " + names.getProperty(component.id(), ""));
            for (String group : List.of(WHOLE_GROUP, ".other", ".other2", ".other3")) {
                add(new Word(component, group), names.getProperty(component.id() + group, ""));
            }
        }
        add(new Word(null, WHOLE_GROUP), names.getProperty("words.group", ""));
        add(new Word(null, ""), names.getProperty("words", ""));
    }

    private ComponentAliases() {}

    private static Properties load() {
        Properties names = new Properties();
        try (Reader text = new InputStreamReader(
                Objects.requireNonNull(ComponentAliases.class.getResourceAsStream("component-names.properties")),
                UTF_8)) {
            names.load(text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return names;
    }

    private static void add(Word word, String entries) {
        for (String entry : entries.strip().split(" +", -1)) {
            String[] halves = (entry + "*").split("\\*", -1);
            for (String first : halves[0].split("\\|", -1)) {
                for (String second : halves[1].split("\\|", -1)) {
                    String name = second.isEmpty() ? first : first + "-" + second;
                    if (!name.isEmpty()) {
                        WORDS.with(word, name);
                        if (word.component() != null) {
                            SUGGESTIONS.add(name);
                        }
                    }
                }
            }
        }
    }

    /** Empty if any word is unknown. */
    static Optional<List<Word>> wordsIn(String name) {
        return WORDS.meanings(name);
    }

    /** In a chemical name, the ending makes the substance: hexene is no misspelling of hexane. */
    static Optional<String> misspelt(String name) {
        List<String> near = SUGGESTIONS.stream()
                .filter(known -> Hint.misspelt(name, List.of(known)).isPresent())
                .filter(known -> endingOf(name).isEmpty() || endingOf(name).equals(endingOf(known)))
                .toList();
        return near.stream().map(WORDS::meanings).distinct().count() == 1 ? Optional.of(near.get(0)) : Optional.empty();
    }

    private static String endingOf(String name) {
        Matcher ending = ENDING.matcher(name.toLowerCase(Locale.ROOT));
        return ending.find() ? ending.group(1) : "";
    }
}
