package org.gasattest.harness.internal.input.gasfile;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Note;

/**
 * A gas that a user gave.
 *
 * @param name the user's own text
 * @param notes what was done to the analysis to get mole fractions that sum to 1
 * @param basis of the amounts as typed; where it is unstated, they were taken as mole fractions
 * @param amounts in the order of the file
 */
public record NamedGas(String name, Composition composition, List<Note> notes, Basis basis, List<Amount> amounts) {
    /** A name and its amount as they were typed, and the component that they were counted as. */
    public record Amount(String name, String text, Component component) {}

    private static final Set<String> HEAVY = Set.of("n_hexane", "n_heptane", "n_octane", "n_nonane");
    private static final Pattern AND_HEAVIER =
            HeadingWords.pattern("\\+|plus|heav|high|выс|выш|тяж|вищ|важ|höher|schwer");

    /** Whether the notes of a gas say that C6+, or another heavy end, was counted as its lightest normal alkane. */
    public static boolean lumpsHeavyEnd(List<Note> notes) {
        for (Note note : notes) {
            if (note.code().equals("gas.group")
                    && note.arguments().size() == 2
                    && isHeavyEnd(note.arguments().get(0), note.arguments().get(1))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isHeavyEnd(String name, String id) {
        return id.startsWith("n_")
                && (HEAVY.contains(id)
                        || id.endsWith("decane")
                        || AND_HEAVIER.matcher(name).find());
    }

    /** With notes on the whole file before its own. */
    NamedGas withNotes(List<Note> ofFile) {
        return new NamedGas(
                name,
                composition,
                Stream.concat(ofFile.stream(), notes.stream()).toList(),
                basis,
                amounts);
    }
}
