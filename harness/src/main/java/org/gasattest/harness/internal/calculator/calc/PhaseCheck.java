package org.gasattest.harness.internal.calculator.calc;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gasattest.harness.internal.input.gasfile.NamedGas;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Note;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reference.phase.Phase;
import org.gasattest.reference.phase.PhaseDiagram;
import org.jspecify.annotations.Nullable;

/** Warns of each state of a calculation that is not gas, and says what the test of its phase cannot know. */
public final class PhaseCheck {
    private static final int MOST_NAMED = 20;

    private final Remarks remarks;
    private @Nullable GivenGas last;
    private Optional<PhaseDiagram> diagram = Optional.empty();
    private long doubtful;
    private boolean lumped;
    private boolean wet;
    private boolean guests;

    public PhaseCheck(Remarks remarks) {
        this.remarks = remarks;
    }

    /**
     * Tests one state, in MPa and K.
     *
     * @param place names the state in a warning, such as by its row
     * @return a sentence for the row's note; none for gas, and where no state of this gas can be tested
     */
    public Message check(GivenGas gas, double pressure, double temperature, Supplier<Message> place) {
        Optional<PhaseDiagram> known = diagramOf(gas).filter(PhaseDiagram::isKnown);
        if (known.isEmpty() || known.get().isGas(pressure, temperature)) {
            return Message.NONE;
        }
        Message note = switch (known.get().phase(pressure, temperature)) {
            case TWO_PHASE -> Message.of("calc.phase.two_phase");
            case LIQUID -> Message.of("calc.phase.liquid");
            default -> Message.of("calc.phase.unknown");
        };
        if (++doubtful <= MOST_NAMED) {
            remarks.warn(note.at(place.get()));
        }
        return note;
    }

    /** By the full test, which also tells dense from gas; empty without a composition. */
    Optional<Phase> phase(GivenGas gas, double pressure, double temperature) {
        return diagramOf(gas).map(each -> each.phase(pressure, temperature));
    }

    /** Takes the notes on how analyses were read, where the gases do not carry them. */
    void consider(List<Note> notes) {
        lumped |= NamedGas.lumpsHeavyEnd(notes);
    }

    private Optional<PhaseDiagram> diagramOf(GivenGas gas) {
        if (last == null || !last.gas().equals(gas.gas())) {
            Optional<Composition> composition = gas.gas().composition();
            diagram = composition.map(PhaseDiagram::of);
            wet |= composition.isPresent() && composition.get().fraction(Component.WATER) > 0;
            guests |= diagram.isPresent() && !diagram.get().notes().isEmpty();
            if (diagram.isEmpty()) {
                remarks.add(Message.of("calc.phase.needs_composition"));
            } else if (!diagram.get().isKnown()) {
                remarks.warn(Message.of("calc.phase.foreign_components"));
            }
        }
        consider(gas.notes());
        last = gas;
        return diagram;
    }

    /** Call after the last state. */
    public void finish() {
        if (doubtful > MOST_NAMED) {
            remarks.warn(Message.of("calc.phase.more", MOST_NAMED, doubtful));
        }
        if (lumped) {
            remarks.warn(Message.of("dew.lumped"));
        }
        if (guests) {
            remarks.add(Message.of("calc.phase.substituted"));
        }
        if (doubtful > 0 || lumped || wet) {
            remarks.add(Message.of("calc.phase.solids"));
        }
    }
}
