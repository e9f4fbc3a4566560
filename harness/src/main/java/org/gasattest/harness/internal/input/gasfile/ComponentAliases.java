package org.gasattest.harness.internal.input.gasfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.gasattest.harness.internal.input.failure.NearestName;
import org.gasattest.harness.internal.input.table.Vocabulary;
import org.gasattest.reference.Component;
import org.jspecify.annotations.Nullable;

/** The words of component-names.properties. Loading them takes a tenth of a second, which an exact id is spared. */
final class ComponentAliases {
    /** One word of a name. Without a component it only qualifies the name. */
    record Word(@Nullable Component component, boolean group) {}

    private static final Vocabulary<Word> WORDS = new Vocabulary<Word>()
            .with(new Word(null, true), "+ plus and_heavier and_higher heavier hydrocarbons")
            .with(new Word(null, true), "и_выше и_высшие высшие высш углеводороды")
            .with(new Word(null, false), "% ppm x y of fraction frac percent pct content mol mole molar vol volume")
            .with(new Word(null, false), "mass wt доля доли ед содержание мол моль мольн мольная молярная")
            .with(new Word(null, false), "об объемн объемная мас масс массовая концентрация concentration");
    private static final List<String> SUGGESTIONS = new ArrayList<>();

    static {
        Properties names = load();
        for (Component component : Component.values()) {
            add(new Word(component, false), component.id() + " " + names.getProperty(component.id(), ""));
            add(new Word(component, true), names.getProperty(component.id() + ".group", ""));
        }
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
                        SUGGESTIONS.add(name);
                    }
                }
            }
        }
    }

    /** Empty if any word is unknown. */
    static Optional<List<Word>> wordsIn(String name) {
        return WORDS.meanings(name);
    }

    static String nearestTo(String name) {
        return NearestName.to(name, SUGGESTIONS);
    }
}
