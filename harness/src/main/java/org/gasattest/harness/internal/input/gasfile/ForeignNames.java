package org.gasattest.harness.internal.input.gasfile;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A name in an unknown language that stands beside its formula, as in "Metano (CH4)". */
final class ForeignNames {
    private static final int LONGEST = 80;

    /** Up to three words in any language, and what stands before or after them. */
    private static final String FOREIGN = "(?<name>\\p{L}{3,}+(?:[ '-]\\p{L}++){0,2})";

    private static final String FORMULA = "(?<formula>(?:(?:neo|[in])-?)?\\p{Lu}[\\p{L}\\d₀-₉]{0,6}\\+?)";
    private static final String UNIT = "(?<unit>[ ,].*)?";
    private static final List<Pattern> BESIDE_A_FORMULA = Stream.of(
                    FOREIGN + " ?[(\\[]" + FORMULA + "[)\\]]" + UNIT,
                    FORMULA + " ?[(\\[]" + FOREIGN + "[)\\]]" + UNIT,
                    "(?<name>\\p{L}{3,}+(?:(?:[ '-]\\p{L}++){1,2}(?=,| [-/]))?)(?:,? | [-/] |_)" + FORMULA + UNIT,
                    FORMULA + "(?:,? (?:% )?| [-/] |_)" + FOREIGN + UNIT)
            .map(Pattern::compile)
            .toList();

    private ForeignNames() {}

    static Optional<String> formulaIn(String name) {
        return besideAFormula(name).map(parts -> parts.group("formula"));
    }

    /** The unknown words of a name that is known only by its formula; otherwise empty. */
    static String wordsIn(String name) {
        return besideAFormula(name).map(parts -> parts.group("name")).orElse("");
    }

    private static Optional<Matcher> besideAFormula(String name) {
        if (name.length() > LONGEST || name.chars().noneMatch(Character::isUpperCase)) {
            return Optional.empty();
        }
        return BESIDE_A_FORMULA.stream()
                .map(form -> form.matcher(name))
                .filter(Matcher::matches)
                .filter(parts -> isFormula(parts.group("formula"))
                        && ComponentAliases.wordsIn(parts.group("name")).isEmpty()
                        && ComponentAliases.wordsIn(Objects.requireNonNullElse(parts.group("unit"), ""))
                                .filter(words ->
                                        ComponentNames.componentsIn(words).isEmpty())
                                .isPresent()
                        && !HeadingWords.isOtherQuantity(name)
                        && !HeadingWords.isNeverAResult(name))
                .findFirst();
    }

    /** Not C1 or He, which may as well be a cell's address or a word. */
    private static boolean isFormula(String text) {
        return text.matches(".*\\p{Lu}.*\\p{Lu}.*|[NOHОН][2₂]|He|Ar|.*[CС]\\d\\+|(neo|[in]).*\\d")
                && ComponentNames.findAlias(text).isPresent();
    }
}
