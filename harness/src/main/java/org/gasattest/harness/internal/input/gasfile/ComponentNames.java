package org.gasattest.harness.internal.input.gasfile;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.ComponentAliases.Word;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.reference.Component;

/** Knows components by their Russian, English and IUPAC names and their formulas. */
public final class ComponentNames {
    /**
     * What a name, or one word of it, stands for.
     *
     * @param group whether isomers or heavier hydrocarbons are included, as in C6+
     */
    record Meaning(Component component, boolean group) {}

    /** A row's number, or the split of C6+ that some chromatographs print after it, as in "C6+ 47/35/17". */
    private static final Pattern NUMBERING =
            Pattern.compile("^\\d{1,2}(\\.\\d{1,2})?[.)]? +|(?<=\\+) ?\\(?\\d\\d/\\d\\d/\\d\\d\\)?$");

    private ComponentNames() {}

    /** A name may stand beside its formula and its unit, as in "Methane (CH4), mol %". */
    static Optional<Meaning> find(String name) {
        return Component.byId(name)
                .map(component -> new Meaning(component, false))
                .or(() -> findAlias(name));
    }

    private static Optional<Meaning> findAlias(String name) {
        List<Word> words = wordsOf(name);
        List<Component> named = componentsIn(words);
        return named.size() == 1
                ? Optional.of(new Meaning(named.get(0), words.stream().anyMatch(Word::group)))
                : Optional.empty();
    }

    private static List<Word> wordsOf(String name) {
        return ComponentAliases.wordsIn(name)
                .or(() ->
                        ComponentAliases.wordsIn(NUMBERING.matcher(name.strip()).replaceAll("")))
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
                + ComponentAliases.nearestTo(name) + "'.";
    }
}
