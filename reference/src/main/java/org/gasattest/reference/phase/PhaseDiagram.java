package org.gasattest.reference.phase;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Note;
import org.gasattest.reference.Range;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.Scope;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.helmholtz.Roster;
import org.gasattest.reference.internal.phase.Feed;
import org.gasattest.reference.internal.phase.Flash;
import org.gasattest.reference.internal.phase.ScreenedStability;
import org.gasattest.reference.internal.phase.Stability;
import org.gasattest.reference.internal.scope.ScopeGuard;
import org.gasattest.reference.internal.substance.Substances;
import org.jspecify.annotations.Nullable;

/**
 * The phases of one gas by GERG-2008. Pressures are absolute and in MPa, and temperatures are in K. Hydrates, ice and
 * other solids are not covered. Immutable, safe to share between threads, and cheap to make.
 */
public final class PhaseDiagram {
    /** The pressures at which a phase can be told. */
    public static final Range PRESSURE = new Range(0, Stability.HIGHEST_PRESSURE, false, true);

    /** The temperatures at which a phase can be told. */
    public static final Range TEMPERATURE = Range.of(Stability.COLDEST, Stability.WARMEST);

    private static final Range OUTLINED = Range.of(0.001, PRESSURE.max());
    private static final String MODEL = "gerg-2008";
    private static final List<CompositionLimit> LIMITS = Roster.withTraceLimits(List.of());

    private final Composition composition;
    private final @Nullable Feed feed;
    private final @Nullable ScreenedStability screened;

    private PhaseDiagram(Composition composition, @Nullable Feed feed) {
        this.composition = composition;
        this.feed = feed;
        screened = feed == null ? null : new ScreenedStability(feed);
    }

    /**
     * Takes the composition as analysed: lumping heavy traces lowers the dew point by tens of kelvins. Traces of
     * components that GERG-2008 lacks count as they do in the method {@code gerg-2008}.
     */
    public static PhaseDiagram of(Composition composition) {
        for (CompositionLimit limit : LIMITS) {
            if (!limit.admits(composition)) {
                return new PhaseDiagram(composition, null);
            }
        }
        return new PhaseDiagram(composition, new Feed(Roster.fractions(composition)));
    }

    /** False if the gas holds more than traces of components that GERG-2008 lacks. Every phase is then unknown. */
    public boolean isKnown() {
        return feed != null;
    }

    /** The phase by the full test of stability. */
    public Phase phase(double pressure, double temperature) {
        if (feed == null || !covers(pressure, temperature)) {
            return Phase.UNKNOWN;
        }
        return switch (new Stability(feed).at(pressure, temperature)) {
            case GAS -> Phase.GAS;
            case DENSE -> Phase.DENSE;
            case LIQUID -> Phase.LIQUID;
            case SPLIT -> Phase.TWO_PHASE;
            case UNSETTLED -> Phase.UNKNOWN;
        };
    }

    /** The same as {@code phase(pressure, temperature).isGas()}, and much faster away from the two-phase region. */
    public boolean isGas(double pressure, double temperature) {
        return screened != null && covers(pressure, temperature) && screened.isGas(pressure, temperature);
    }

    /**
     * The mole fraction that is liquid in a two-phase state. Where hydrocarbons condense, water that separates too is
     * not counted. Empty for any other state, and where the calculation does not settle.
     */
    public OptionalDouble liquidFraction(double pressure, double temperature) {
        return feed != null && covers(pressure, temperature)
                ? Flash.liquidFraction(feed, pressure, temperature)
                : OptionalDouble.empty();
    }

    private static boolean covers(double pressure, double temperature) {
        return PRESSURE.contains(pressure) && TEMPERATURE.contains(temperature);
    }

    /**
     * Traces the dew curve, which takes some milliseconds.
     *
     * @throws RefusalException if the phases are not {@link #isKnown known}, or a search does not settle
     */
    public DewCurve dewCurve() {
        ScopeGuard guard = new ScopeGuard(MODEL);
        guard.requireLimits(Scope.of(PRESSURE, TEMPERATURE).withCompositionLimits(LIMITS), composition);
        return new DewCurve(guard, Objects.requireNonNull(feed));
    }

    /** How each component that GERG-2008 lacks was counted. */
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>(isKnown() ? Roster.notes(composition, MODEL) : List.of());
        double heaviest = Substances.of(Component.N_DECANE).molarMass();
        if (isKnown()
                && composition.fractions().keySet().stream()
                        .anyMatch(each -> Substances.of(each).molarMass() > heaviest)) {
            notes.add(Note.of(
                    "phase.beyond-decane",
                    "Components heavier than decane are counted as n-decane, so the true dew point is higher."));
        }
        return List.copyOf(notes);
    }

    /**
     * A polygon around the two-phase states within the ranges, good to about 1 K, for a map. It is empty if there are
     * none, or none in a band of 5 K.
     */
    public List<State> outline(Range pressures, Range temperatures) {
        Optional<Range> p = pressures.intersect(OUTLINED);
        Optional<Range> t = temperatures.intersect(TEMPERATURE);
        return screened == null || p.isEmpty() || t.isEmpty() ? List.of() : screened.outline(p.get(), t.get());
    }
}
