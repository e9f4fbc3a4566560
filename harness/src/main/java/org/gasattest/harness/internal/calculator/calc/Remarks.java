package org.gasattest.harness.internal.calculator.calc;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.gasattest.reference.Note;

/** The notes of a run: each once, and not so many that they bury the results. */
public final class Remarks {
    private static final int MOST = 200;

    private final Set<String> texts = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private boolean overflowed;

    public void add(String text) {
        if (texts.size() < MOST) {
            texts.add(text);
        } else {
            overflowed |= !texts.contains(text);
        }
    }

    /** A reason to distrust a result. Notes never crowd it out, so the caller keeps their number small. */
    public void warn(String text) {
        warnings.add(text);
    }

    /** The name of the gas may be empty. */
    public void addAll(String gas, List<Note> notes) {
        notes.forEach(note -> add(gas.isEmpty() ? note.text() : gas + ": " + note.text()));
    }

    /** The user may believe that the flag makes every pressure a gauge one. */
    public void addUnusedAtmosphere() {
        add("--atmosphere is not used: no pressure is marked as gauge, so all are taken as absolute. Mark a gauge"
                + " pressure as in 3barg, or its column as in 'p gauge, kPa'.");
    }

    boolean isFull() {
        return overflowed;
    }

    public List<String> notes() {
        List<String> notes = new ArrayList<>(texts);
        if (overflowed) {
            notes.add("Notes after the first " + MOST + " are left out.");
        }
        return notes;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The notes, then the warnings. */
    public void tell(Consumer<String> reader) {
        notes().forEach(reader);
        warnings.forEach(reader);
    }
}
