package org.gasattest.harness.internal.input.gasfile;

import java.util.List;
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

    private static final List<String> HEAVY = List.of("n_hexane", "n_heptane", "n_octane", "n_nonane", "n_decane");

    /** Whether the notes of a gas say that C6+, or a heavier group, was counted as its lightest normal alkane. */
    public static boolean lumpsHeavyEnd(List<Note> notes) {
        return notes.stream()
                .anyMatch(note -> note.code().equals("gas.group")
                        && note.arguments().stream().skip(1).anyMatch(HEAVY::contains));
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
