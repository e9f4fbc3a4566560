package org.gasattest.harness.internal.input.gasfile;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.failure.Hint;
import org.gasattest.harness.internal.input.gasfile.ComponentAliases.Word;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.reference.Component;
import org.gasattest.reference.internal.substance.Substances;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;

/** Knows components by their English, Russian, Ukrainian, German and IUPAC names and their formulas. */
public final class ComponentNames {
    /**
     * What a name stands for.
     *
     * @param group empty for the component itself; else which group counts as it, such as C6+ or m-xylene
     * @param byFormula whether only a formula in the name is known, as in "Metano (CH4)"
     * @param split how the name divides its group; null if it does not
     */
    record Meaning(
            Component component,
            String group,
            boolean byFormula,
            @Nullable StatedSplit split) {
        Meaning(Component component, String group, boolean byFormula) {
            this(component, group, byFormula, null);
        }

        boolean isSameAs(Meaning other) {
            return component == other.component && group.equals(other.group);
        }
    }

    /** A row's number. */
    private static final Pattern NUMBERING = Pattern.compile("^\\d{1,2}(\\.\\d{1,2})?[.)]? +");

    /** Gaps make no difference to a name, but "бутан-и" is an isomer and the Ukrainian "бутани" a plural. */
    private static final Pattern ISO_AFTER = Pattern.compile("(?iu)(?<=ан)[- (]+[иі](?=\\)|,|$)");

    private static final int LONGEST = 80;
    private static final Pattern HYDROCARBON = Pattern.compile("(?iu)(?<!\\p{L})[CС][\\d₀-₉]{1,2}[HН][\\d₀-₉]{1,2}");

    /** Every column of a report asks for the same names again. */
    private static final Map<String, Optional<Meaning>> RECENT = new ConcurrentHashMap<>();

    private static final int MOST_RECENT = 1000;

    private ComponentNames() {}

    /** A name may stand beside its formula and its unit, as in "Methane (CH4), mol %". */
    static Optional<Meaning> find(String name) {
        if (name.chars().noneMatch(Character::isLetter)) {
            return Optional.empty();
        }
        if (RECENT.size() > MOST_RECENT) {
            RECENT.clear();
        }
        return name.length() > LONGEST ? search(name) : RECENT.computeIfAbsent(name, ComponentNames::search);
    }

    private static Optional<Meaning> search(String name) {
        return StatedSplit.in(name, ComponentNames::searchPlain).or(() -> searchPlain(name));
    }

    private static Optional<Meaning> searchPlain(String name) {
        return Component.byId(name)
                .map(component -> new Meaning(component, "", false))
                .or(() -> findAlias(name))
                .or(() -> findIsomer(name))
                .or(() -> ForeignNames.formulaIn(name)
                        .flatMap(ComponentNames::findAlias)
                        .map(found -> new Meaning(found.component(), found.group(), true)));
    }

    static Optional<Meaning> findAlias(String name) {
        List<Word> words = wordsOf(name);
        List<Component> named = componentsIn(words);
        String group =
                words.stream().map(Word::group).max(Comparator.naturalOrder()).orElse("");
        return named.size() == 1 ? Optional.of(new Meaning(named.get(0), group, false)) : Optional.empty();
    }

    /** In "isobutane (C4H10)" the formula, which alone would count as n-butane, only confirms the name. */
    private static Optional<Meaning> findIsomer(String name) {
        Matcher formula = HYDROCARBON.matcher(name);
        if (name.contains("+") || !formula.find()) {
            return Optional.empty();
        }
        return findAlias(formula.group())
                .flatMap(plain -> findAlias(formula.replaceFirst(""))
                        .filter(named -> Math.abs(molarMass(named) - molarMass(plain)) < 0.02));
    }

    static double molarMass(Meaning meaning) {
        return Substances.of(meaning.component()).molarMass();
    }

    private static List<Word> wordsOf(String typed) {
        String name = ISO_AFTER.matcher(typed).replaceFirst("-изо");
        return ComponentAliases.wordsIn(name)
                .or(() ->
                        ComponentAliases.wordsIn(NUMBERING.matcher(name.strip()).replaceAll("")))
                .orElse(List.of());
    }

    static List<Component> componentsIn(List<Word> words) {
        return words.stream()
                .map(Word::component)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    static boolean isKnown(String name) {
        return find(name).isPresent();
    }

    /** Refuses an unknown name, with a hint. */
    public static Component require(String name) {
        return find(name)
                .orElseThrow(() -> new BadInputException(unknown(name)))
                .component();
    }

    /** As a plan has them: with " + " for a sum, and with ", " for a list. */
    public static String ids(Collection<Component> components, String separator) {
        return components.stream().map(Component::id).collect(Collectors.joining(separator));
    }

    static Message unknown(String name) {
        List<Component> named = componentsIn(wordsOf(name));
        if (named.size() > 1) {
            return Message.of("component_name.names_two", CellText.shortened(name), named.get(0), named.get(1));
        }
        Message hint = ComponentAliases.misspelt(name)
                .map(Hint::suggesting)
                .orElseGet(() -> Hint.listing(
                        Arrays.stream(Component.values()).map(Component::id).toList()));
        return Message.of("component_name.unknown", CellText.shortened(name), hint);
    }
}
