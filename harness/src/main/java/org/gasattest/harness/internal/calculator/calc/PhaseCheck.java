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
     * @return a sentence for the row's note; empty for gas, and where no state of this gas can be tested
     */
    public String check(GivenGas gas, double pressure, double temperature, Supplier<String> place) {
        Optional<PhaseDiagram> known = diagramOf(gas).filter(PhaseDiagram::isKnown);
        if (known.isEmpty() || known.get().isGas(pressure, temperature)) {
            return "";
        }
        String note = switch (known.get().phase(pressure, temperature)) {
            case TWO_PHASE ->
                "The state is two-phase by GERG-2008, and the numbers are for a gas that does not condense.";
            case LIQUID -> "The state is liquid by GERG-2008, and the method is meant for gas.";
            default -> "The test by GERG-2008 could not tell whether the state is gas.";
        };
        if (++doubtful <= MOST_NAMED) {
            remarks.warn(Message.todo(place.get() + ": " + note));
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
                remarks.add(
                        Message.todo(
                                "The phase is unchecked, since that needs the composition. The results hold only for a gas"
                                        + " that does not condense, which is also the condition of 1.2 and 5.1.1 of GOST R 70927-2023."));
            } else if (!diagram.get().isKnown()) {
                remarks.warn(
                        Message.todo(
                                "The phase is unchecked for a gas that holds more than traces of components that GERG-2008 lacks."));
            }
        }
        consider(gas.notes());
        last = gas;
        return diagram;
    }

    /** Call after the last state. */
    public void finish() {
        if (doubtful > MOST_NAMED) {
            remarks.warn(Message.todo("Only the first " + MOST_NAMED + " of " + doubtful
                    + " states that are not known to be gas are named here. Each has a note in its row."));
        }
        if (lumped) {
            remarks.warn(Message.todo(
                    "A group such as C6+ was counted as its lightest alkane, so the true dew point may be some 20 K"
                            + " higher than the test of the phase takes it to be."));
        }
        if (guests) {
            remarks.add(Message.todo(
                    "The test of the phase counts components that GERG-2008 lacks as others, or leaves them out, so"
                            + " the true dew point may be higher. 'gasattest dew' says how each is counted."));
        }
        if (doubtful > 0 || lumped || wet) {
            remarks.add(Message.todo("The test of the phase does not cover hydrates, ice or other solids."));
        }
    }
}
