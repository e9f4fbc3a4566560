package org.gasattest.reference.phase;

import java.util.List;
import org.gasattest.reference.Composition;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Range;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.helmholtz.Roster;
import org.gasattest.reference.internal.phase.Feed;
import org.gasattest.reference.internal.phase.Outline;
import org.gasattest.reference.internal.phase.Stability;
import org.jspecify.annotations.Nullable;

/**
 * The phases of one gas by GERG-2008. Pressures are absolute and in MPa, and temperatures are in K. Hydrates, ice and
 * other solids are not covered. Immutable, safe to share between threads, and cheap to make.
 */
public final class PhaseDiagram {
    /** The pressures at which a phase can be told. */
    public static final Range PRESSURE = new Range(0, 70, false, true);

    /** The temperatures at which a phase can be told. */
    public static final Range TEMPERATURE = Range.of(90, 700);

    private static final List<CompositionLimit> LIMITS = Roster.withTraceLimits(List.of());

    private final @Nullable Feed feed;

    private PhaseDiagram(@Nullable Feed feed) {
        this.feed = feed;
    }

    /**
     * Takes the composition as analysed: lumping heavy traces lowers the dew point by tens of kelvins. Traces of
     * components that GERG-2008 lacks count as they do in the method {@code gerg-2008}.
     */
    public static PhaseDiagram of(Composition composition) {
        for (CompositionLimit limit : LIMITS) {
            if (!limit.admits(composition)) {
                return new PhaseDiagram(null);
            }
        }
        return new PhaseDiagram(new Feed(Roster.fractions(composition)));
    }

    /** False if the gas holds more than traces of components that GERG-2008 lacks. Every phase is then unknown. */
    public boolean isKnown() {
        return feed != null;
    }

    /** The phase by the full test of stability. */
    public Phase phase(double pressure, double temperature) {
        if (feed == null || !PRESSURE.contains(pressure) || !TEMPERATURE.contains(temperature)) {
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
        return phase(pressure, temperature).isGas();
    }

    /**
     * A polygon around the two-phase states within finite ranges, good to about 1 K, for a map. It is empty if there are
     * none, or none in a band of 5 K.
     */
    public List<State> outline(Range pressures, Range temperatures) {
        return Outline.of((p, t) -> phase(p, t) == Phase.TWO_PHASE, pressures, temperatures);
    }
}
