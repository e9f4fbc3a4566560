package org.gasattest.harness.internal.input.gasfile;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.Row;
import org.gasattest.harness.internal.input.table.UnitsRow;
import org.gasattest.reference.internal.text.Message;

/** What the fractions of an analysis are fractions of, from the most welcome to the least. */
public enum Basis {
    MOLE(
            "молярн|мольн|\\bмоль?\\b|\\bmol(e|es|ar)?(\\b|frac|pct|perc)|\\bmol(en)?(anteil|bruch|proz)|\\b[kcк](mol|моль)/[kк]?(mol|моль)|stoffmenge|\\bmol(aire|are|ow[ya])\\b"),
    VOLUME("объ[её]мн|об['’ʼ`]?ємн|\\bоб\\b(?!['’ʼ`]| \\p{L}{2})|\\bпо объ[её]му|\\bза об['’ʼ`]?ємом"
            + "|\\bvol(ume|umetric)?(\\b|frac|pct|perc)|\\bvolumen?(anteil|bruch|proz|konz|\\W*%)|\\bv/v\\b|\\bφ\\b"),
    UNSTATED("(?!)"),
    MASS(
            "масс?ов|\\bмасс?\\b|\\bпо массе|\\bза масою|\\bвес(\\b|ов)|\\bваг(\\b|ов)|\\b(mass|wt|weight)(\\b|frac|pct|perc)"
                    + "|\\bmass(en?(\\b|ante|bruch|proz|geh)|ique|ica|a\\b)|\\bgew(\\b|icht)|\\bma?\\.?-%"
                    + "|\\b(masow|m[aá]sic|peso\\b|poids|hmotn|wagow)"
                    + "|\\b[wm]/[wm]\\b|\\b[кk]?[гg]/[кk]?[гg]\\b|\\bω\\b|^w\\W*$|%\\s?w\\b");

    private static final Pattern MOLAR_MASS =
            HeadingWords.pattern(HeadingWords.MOLAR_MASS + "|(?<!mol|моль)/ ?[кk]?(mol|моль)\\b");
    private static final Pattern OF_FRACTIONS = HeadingWords.pattern("%|\\bдол[яиеью]|состав|концентрац|содержан"
            + "|частк|склад|вміст|fraction|percent|composition|basis|anteil|bruch|prozent|zusammensetzung|gehalt");

    @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
    private final Pattern words;

    Basis(String words) {
        this.words = HeadingWords.pattern(words);
    }

    /** As a user states it. */
    static Basis named(String text) {
        Basis basis = in(text);
        if (basis == UNSTATED) {
            throw BadInputException.of("gasfile.unknown_basis", CellText.shortened(text));
        }
        return basis;
    }

    /** Text that names mass beside another basis counts as mass, so that it is refused and not guessed at. */
    static Basis in(String text) {
        String plain = MOLAR_MASS.matcher(HeadingWords.spaced(text)).replaceAll("");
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

    /** Refuses a footnote that states another basis than the default, since it may be of any part of the table. */
    static void requireNoneIn(Row footnote) {
        boolean isText =
                footnote.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1;
        Basis stated = isText ? inTitle(footnote.cells()) : UNSTATED;
        if (stated.or(MOLE) != MOLE && !HeadingWords.isOtherUnit(footnote.summary())) {
            throw BadInputException.of(
                    "gasfile.basis_in_footnote",
                    footnote.place(),
                    CellText.shortened(footnote.summary()),
                    Message.of("cure.basis_mole"),
                    Message.of("cure.basis_volume"));
        }
    }

    /** By those cells of a row that hold a unit, or speak of fractions. */
    static Basis inCells(List<String> cells) {
        return cells.stream()
                .map(cell -> UnitsRow.isUnit(cell) ? in(cell) : inTitle(List.of(cell)))
                .reduce(UNSTATED, Basis::or);
    }

    /** The order of welcome, with what the user asked for first. */
    static Comparator<Basis> preferring(Basis given) {
        return Comparator.comparing((Basis basis) -> basis != given.or(MOLE)).thenComparing(Comparator.naturalOrder());
    }

    Basis or(Basis fallback) {
        return this == UNSTATED ? fallback : this;
    }
}
