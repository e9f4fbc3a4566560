package org.gasattest.reference.internal.phase;

import java.util.List;
import org.gasattest.reference.internal.phase.TangentPlane.Outcome;
import org.gasattest.reference.internal.phase.TangentPlane.Start;

/** The full test of one gas's phase. Scratch space for one thread. Pressures are in MPa and temperatures in K. */
public final class Stability {
    /** The extended range of GERG-2008, but for the coldest, which is that of its normal range. */
    public static final double HIGHEST_PRESSURE = 70;

    public static final double COLDEST = 90;
    public static final double WARMEST = 700;

    private static final double DENSITY_STEP = 0.1;
    private static final double CLOSE_ENOUGH = 4e-3;

    private final Feed feed;
    private final TangentPlane plane;

    /** What a state is. */
    public enum Finding {
        GAS,
        DENSE,
        LIQUID,
        SPLIT,
        UNSETTLED
    }

    /** What appears at a state that was reached by expanding a dense fluid. */
    private enum NewPhase {
        NONE,
        LIGHTER,
        HEAVIER,
        EITHER,
        UNSETTLED
    }

    public Stability(Feed feed) {
        this(feed, TangentPlane.MAX_STEPS);
    }

    Stability(Feed feed, int maxSteps) {
        this.feed = feed;
        plane = new TangentPlane(feed, maxSteps);
    }

    public Finding at(double pressure, double temperature) {
        Outcome outcome = test(pressure, temperature);
        if (outcome != Outcome.HOLDS) {
            return outcome == Outcome.SPLITS ? Finding.SPLIT : Finding.UNSETTLED;
        }
        return plane.feedDensity() <= 1 ? Finding.GAS : expand(plane.feedDensity(), temperature);
    }

    /** Whether the state has two phases. */
    Outcome test(double pressure, double temperature) {
        return test(pressure, temperature, Start.of(feed));
    }

    Outcome test(double pressure, double temperature, List<Start> starts) {
        if (!plane.touch(pressure, temperature)) {
            return Outcome.UNSETTLED;
        }
        Outcome outcome = Outcome.HOLDS;
        for (Start start : starts) {
            Outcome found = plane.search(start);
            if (found == Outcome.SPLITS) {
                return found;
            }
            outcome = found == Outcome.UNSETTLED ? found : outcome;
        }
        return outcome;
    }

    /**
     * Lowers the density at a fixed temperature, down to the reducing density. A fluid that boils on the way was a
     * liquid. Well inside the two-phase region both a drop and a bubble would grow, so there it bisects towards the edge.
     */
    private Finding expand(double from, double temperature) {
        double stable = from;
        double split = Double.NaN;
        while (stable > 1 && !(stable - split < CLOSE_ENOUGH)) {
            double density = Double.isNaN(split) ? Math.max(1, stable - DENSITY_STEP) : (stable + split) / 2;
            switch (newPhase(density, temperature)) {
                case NONE -> stable = density;
                case EITHER -> split = density;
                case LIGHTER -> {
                    return Finding.LIQUID;
                }
                case HEAVIER -> {
                    return Finding.DENSE;
                }
                case UNSETTLED -> {
                    return Finding.UNSETTLED;
                }
            }
        }
        return Double.isNaN(split) ? Finding.DENSE : byDeeperPhase(split, temperature);
    }

    /** Close to a critical point both would grow even at the edge, and the one that gains more comes first. */
    private Finding byDeeperPhase(double density, double temperature) {
        if (hasBoiled(density, temperature)) {
            return Finding.LIQUID;
        }
        Outcome drop = plane.searchToRest(Start.DROP);
        double ofDrop = plane.distance();
        Outcome bubble = plane.searchToRest(Start.BUBBLE);
        if (drop != Outcome.SPLITS || bubble != Outcome.SPLITS) {
            return Finding.UNSETTLED;
        }
        return ofDrop < plane.distance() ? Finding.DENSE : Finding.LIQUID;
    }

    /** Lays the plane at a density, unless the fluid as one phase has turned to vapour, which is how a pure one boils. */
    private boolean hasBoiled(double density, double temperature) {
        double pressure = plane.feedPressure(density, temperature);
        return !(pressure > 0) || !plane.touch(pressure, temperature) || plane.feedDensity() < density - 1e-6;
    }

    private NewPhase newPhase(double density, double temperature) {
        if (hasBoiled(density, temperature)) {
            return NewPhase.EITHER;
        }
        NewPhase drop = newPhase(Start.DROP);
        NewPhase bubble = newPhase(Start.BUBBLE);
        if (drop == NewPhase.UNSETTLED || bubble == NewPhase.UNSETTLED) {
            return NewPhase.UNSETTLED;
        }
        if (drop == NewPhase.NONE || drop == bubble) {
            return bubble;
        }
        return bubble == NewPhase.NONE ? drop : NewPhase.EITHER;
    }

    private NewPhase newPhase(Start start) {
        Outcome outcome = plane.search(start);
        if (outcome == Outcome.UNSETTLED) {
            return NewPhase.UNSETTLED;
        }
        if (outcome == Outcome.HOLDS || plane.trialIsWater()) {
            return NewPhase.NONE;
        }
        return plane.trialDensity() < plane.feedDensity() ? NewPhase.LIGHTER : NewPhase.HEAVIER;
    }
}
