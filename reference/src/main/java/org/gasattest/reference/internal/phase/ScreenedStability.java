package org.gasattest.reference.internal.phase;

import java.util.List;
import org.gasattest.reference.Range;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.phase.Stability.Finding;
import org.gasattest.reference.internal.phase.TangentPlane.Outcome;
import org.gasattest.reference.internal.phase.TangentPlane.Start;

/** The answers of {@link Stability}, with as little of its work as the {@link Screen} allows. Immutable. */
public final class ScreenedStability {
    private final Feed feed;
    private final Screen screen;

    public ScreenedStability(Feed feed) {
        this.feed = feed;
        screen = new Screen(feed);
    }

    /** Whether the state is gas or dense. */
    public boolean isGas(double pressure, double temperature) {
        if (screen.clears(pressure, temperature)) {
            return true;
        }
        Stability stability = new Stability(feed);
        if (screen.isOnGasSide(pressure, temperature)) {
            return stability.test(pressure, temperature, List.of(Start.DROP)) == Outcome.HOLDS;
        }
        Finding finding = stability.at(pressure, temperature);
        return finding == Finding.GAS || finding == Finding.DENSE;
    }

    /** A rough polygon around the two-phase states within the ranges. */
    public List<State> outline(Range pressures, Range temperatures) {
        Stability stability = new Stability(feed);
        return RoughEnvelope.of(
                (p, t) -> !screen.clears(p, t)
                        && stability.test(p, t, screen.isOnGasSide(p, t) ? List.of(Start.DROP) : Start.of(feed))
                                == Outcome.SPLITS,
                pressures,
                temperatures);
    }
}
