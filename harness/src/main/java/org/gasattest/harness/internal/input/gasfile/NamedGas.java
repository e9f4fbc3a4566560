package org.gasattest.harness.internal.input.gasfile;

import java.util.List;
import java.util.stream.Stream;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Note;

/**
 * A gas that a user gave.
 *
 * @param name the user's own text
 * @param notes what was done to the analysis to get mole fractions that sum to 1
 */
public record NamedGas(String name, Composition composition, List<Note> notes) {
    /** With notes on the whole file before its own. */
    NamedGas withNotes(List<Note> ofFile) {
        return new NamedGas(
                name,
                composition,
                Stream.concat(ofFile.stream(), notes.stream()).toList());
    }
}
