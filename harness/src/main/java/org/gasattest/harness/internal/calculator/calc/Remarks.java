package org.gasattest.harness.internal.calculator.calc;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;

/** The notes of a run: each once, and not so many that they bury the results. */
public final class Remarks {
    private static final int MOST = 200;

    private final Set<Message> texts = new LinkedHashSet<>();
    private final Set<Message> warnings = new LinkedHashSet<>();
    private boolean overflowed;

    public void add(Message text) {
        if (texts.size() < MOST) {
            texts.add(text);
        } else {
            overflowed |= !texts.contains(text);
        }
    }

    /** A reason to distrust a result. Notes never crowd it out, so the caller keeps their number small. */
    public void warn(Message text) {
        warnings.add(text);
    }

    /** The name of the gas may be empty. */
    public void addAll(String gas, List<Note> notes) {
        notes.forEach(note ->
                add(gas.isEmpty() ? Message.just(note) : Message.just(note).at(gas)));
    }

    /** The user may believe that the flag makes every pressure a gauge one. */
    public void addUnusedAtmosphere() {
        add(Message.of("calc.atmosphere_without_gauge"));
    }

    boolean isFull() {
        return overflowed;
    }

    public List<Message> notes() {
        List<Message> notes = new ArrayList<>(texts);
        if (overflowed) {
            notes.add(Message.of("calc.more_notes", MOST));
        }
        return notes;
    }

    public List<Message> warnings() {
        return List.copyOf(warnings);
    }

    /** The notes, then the warnings. */
    public void tell(Consumer<Message> reader) {
        notes().forEach(reader);
        warnings.forEach(reader);
    }
}
