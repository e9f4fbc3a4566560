package org.gasattest.harness.internal.gasfile;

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
import java.util.regex.Pattern;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.failure.NearestName;
import org.gasattest.harness.internal.table.CellText;
import org.gasattest.harness.internal.table.Vocabulary;
import org.gasattest.reference.Component;
import org.jspecify.annotations.Nullable;

/** Knows components by their Russian, English and IUPAC names and their formulas. */
public final class ComponentNames {
    /**
     * What a name, or one word of it, stands for.
     *
     * @param group whether isomers or heavier hydrocarbons are included, as in C6+
     */
    record Meaning(Component component, boolean group) {}

    private record Word(@Nullable Component component, boolean group) {}

    /** A row's number, or the split of C6+ that some chromatographs print after it, as in "C6+ 47/35/17". */
    private static final Pattern NUMBERING =
            Pattern.compile("^\\d{1,2}(\\.\\d{1,2})?[.)]? +|(?<=\\+) ?\\(?\\d\\d/\\d\\d/\\d\\d\\)?$");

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

    private ComponentNames() {}

    private static Properties load() {
        Properties names = new Properties();
        try (Reader text = new InputStreamReader(
                Objects.requireNonNull(ComponentNames.class.getResourceAsStream("component-names.properties")),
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

    /** A name may stand beside its formula and its unit, as in "Methane (CH4), mol %". */
    static Optional<Meaning> find(String name) {
        List<Word> words = wordsOf(name);
        List<Component> named = componentsIn(words);
        return named.size() == 1
                ? Optional.of(new Meaning(named.get(0), words.stream().anyMatch(Word::group)))
                : Optional.empty();
    }

    private static List<Word> wordsOf(String name) {
        return WORDS.meanings(name)
                .or(() -> WORDS.meanings(NUMBERING.matcher(name.strip()).replaceAll("")))
                .orElse(List.of());
    }

    private static List<Component> componentsIn(List<Word> words) {
        return words.stream()
                .map(Word::component)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    static boolean isKnown(String name) {
        return find(name).isPresent();
    }

    /** Refuses an unknown name, with the nearest known one. */
    public static Component require(String name) {
        return find(name)
                .orElseThrow(() -> new BadInputException(unknown(name)))
                .component();
    }

    static String unknown(String name) {
        List<Component> named = componentsIn(wordsOf(name));
        if (named.size() > 1) {
            return CellText.quoted(name) + " names both " + named.get(0).id() + " and "
                    + named.get(1).id()
                    + ". Give each its own amount, or name the one that the amount should count as.";
        }
        return "unknown component " + CellText.quoted(name) + ". The nearest known name is '"
                + NearestName.to(name, SUGGESTIONS) + "'.";
    }
}
