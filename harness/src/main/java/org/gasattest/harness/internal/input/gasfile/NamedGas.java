package org.gasattest.harness.internal.input.gasfile;

import java.util.List;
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

    private static final Pattern HEAVY = Pattern.compile("n_(hex|hept|oct|non|\\w*dec)ane");
    private static final Pattern AND_HEAVIER =
            HeadingWords.pattern("\\+|plus|heav|high|выс|выш|тяж|вищ|важ|höher|schwer");

    /** Whether the notes of a gas say that C6+, or another heavy end, was counted as its lightest normal alkane. */
    public static boolean lumpsHeavyEnd(List<Note> notes) {
        return notes.stream()
                .filter(note ->
                        note.code().equals("gas.group") && note.arguments().size() == 2)
                .anyMatch(note -> HEAVY.matcher(note.arguments().get(1)).matches()
                        || (note.arguments().get(1).startsWith("n_")
                                && AND_HEAVIER.matcher(note.arguments().get(0)).find()));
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
