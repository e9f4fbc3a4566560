package org.gasattest.harness.internal.input.gasfile;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;

/** What the fractions of an analysis are fractions of, from the most welcome to the least. */
public enum Basis {
    MOLE("молярн|мольн|\\bмоль?\\b|\\bmol(e|es|ar)?(\\b|frac|pct|perc)"),
    VOLUME(
            "объ[её]мн|\\bоб\\b(?! \\p{L}{2})|\\bпо объ[её]му|\\bvol(ume|umetric)?(\\b|frac|pct|perc)|\\bv/v\\b|\\bφ\\b"),
    UNSTATED("(?!)"),
    MASS("массов|\\bмасс?\\b|\\bпо массе|\\bвес(\\b|ов)|\\b(mass|wt|weight)(\\b|frac|pct|perc)"
            + "|\\b[wm]/[wm]\\b|\\b[кk]?[гg]/[кk]?[гg]\\b|\\bω\\b|^w\\W*$|%\\s?w\\b");

    private static final Pattern WORD_GAP = Pattern.compile("_|(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})");
    private static final Pattern MOLAR_MASS =
            HeadingWords.pattern("(молярн|молекулярн|мол)\\w*\\.? (масс|вес)\\w*|\\bmol\\w*\\.? (mass|weight|wt)");
    private static final Pattern OF_FRACTIONS =
            HeadingWords.pattern("%|\\bдол[яиеью]|состав|концентрац|содержан|fraction|percent|composition|basis");

    @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
    private final Pattern words;

    Basis(String words) {
        this.words = HeadingWords.pattern(words);
    }

    /** As a user states it. */
    static Basis named(String text) {
        Basis basis = in(text);
        if (basis == UNSTATED) {
            throw new BadInputException(CellText.quoted(text) + " is not a basis. The choices are: mole, volume.");
        }
        return basis;
    }

    /** Text that names mass beside another basis counts as mass, so that it is refused and not guessed at. */
    static Basis in(String text) {
        String plain =
                MOLAR_MASS.matcher(WORD_GAP.matcher(text).replaceAll(" ")).replaceAll("");
        List<Basis> named = Arrays.stream(values())
                .filter(basis -> basis.words.matcher(plain).find())
                .toList();
        return named.isEmpty() ? UNSTATED : named.contains(MASS) ? MASS : named.get(0);
    }

    /** A title may speak of a volume or a mass without meaning the fractions. */
    static Basis inTitle(List<String> cells) {
        String text = String.join(" ", cells);
        return OF_FRACTIONS.matcher(text).find() ? in(text) : UNSTATED;
    }

    Basis or(Basis fallback) {
        return this == UNSTATED ? fallback : this;
    }
}
