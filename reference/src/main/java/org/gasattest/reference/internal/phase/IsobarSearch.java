package org.gasattest.reference.internal.phase;

import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.phase.TangentPlane.Outcome;
import org.gasattest.reference.internal.phase.TangentPlane.Start;
import org.gasattest.reference.internal.text.Message;

/**
 * Finds where a gas starts to condense as it cools at one pressure. Every step is a test of stability, so unlike a
 * solver of the dew equations it cannot land on the cold side of the envelope. Scratch space for one thread.
 */
final class IsobarSearch {
    private static final double TOLERANCE = 5e-5;
    private static final int MOST_SECANTS = 12;

    /** Across the boiling point of a pure fluid the reduced density jumps by more than this. */
    private static final double JUMP = 0.02;

    private final TangentPlane plane;
    private final boolean forWater;

    /**
     * One test.
     *
     * @param margin the new phase's distance above the tangent plane: below 0 where it condenses. Infinite where there is
     *     no such phase: negative for a liquid, and positive for a gas
     */
    private record Trial(double temperature, double margin, double density) {
        boolean isCondensed() {
            return margin < 0;
        }
    }

    private IsobarSearch(Feed feed, int maxSteps, boolean forWater) {
        plane = new TangentPlane(feed, maxSteps);
        this.forWater = forWater;
    }

    /** For any condensate but water. */
    static IsobarSearch forCondensate(Feed feed, int maxSteps) {
        return new IsobarSearch(feed, maxSteps, false);
    }

    /** For pure water: GERG-2008 lets water and heptane mix in one liquid, which they do not in nature. */
    static IsobarSearch forWater(Feed feed) {
        return new IsobarSearch(feed, TangentPlane.MAX_STEPS, true);
    }

    /**
     * The dew temperature above the start if the gas condenses there, and otherwise the first below it. NaN if there is
     * none down to {@code coldest}.
     *
     * @throws RefusalException if a test does not settle
     */
    double dewTemperature(double pressure, double start, double stride, double coldest) {
        Trial cold = test(pressure, start);
        Trial warm = cold;
        for (double rise = stride; warm.isCondensed(); rise *= 2) {
            if (warm.temperature >= Stability.WARMEST) {
                throw unsettled(pressure, warm.temperature);
            }
            cold = warm;
            warm = test(pressure, Math.min(Stability.WARMEST, warm.temperature + rise));
        }
        while (!cold.isCondensed()) {
            if (cold.temperature <= coldest) {
                return Double.NaN;
            }
            warm = cold;
            cold = test(pressure, Math.max(coldest, cold.temperature - stride));
        }
        return between(pressure, cold, warm);
    }

    boolean condenses(double pressure, double temperature) {
        return test(pressure, temperature).isCondensed();
    }

    /** The secant method where both of the last tests found the new phase, and halving where not. */
    private double between(double pressure, Trial coldEnd, Trial warmEnd) {
        Trial cold = coldEnd;
        Trial warm = warmEnd;
        Trial last = cold;
        Trial before = warm;
        for (int count = 0; warm.temperature - cold.temperature > TOLERANCE; count++) {
            double next = last.temperature
                    - last.margin * (last.temperature - before.temperature) / (last.margin - before.margin);
            if (!(next > cold.temperature && next < warm.temperature) || count >= MOST_SECANTS) {
                next = (cold.temperature + warm.temperature) / 2;
            } else if (Math.abs(next - last.temperature) < TOLERANCE && count > 0) {
                return next;
            }
            Trial trial = test(pressure, next);
            if (trial.isCondensed()) {
                cold = trial;
            } else {
                warm = trial;
            }
            if (Double.isFinite(trial.margin)) {
                before = last;
                last = trial;
            }
        }
        // Above its critical pressure a fluid passes from liquid to gas without an edge.
        boolean isEdge = Double.isFinite(cold.margin) || cold.density - warm.density > JUMP;
        return isEdge ? (cold.temperature + warm.temperature) / 2 : Double.NaN;
    }

    private Trial test(double pressure, double temperature) {
        if (!plane.touch(pressure, temperature)) {
            // With no density as one phase, the state lies between a liquid and its vapour.
            return new Trial(temperature, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        double margin = forWater ? plane.distanceOfPureWater() : margin(Start.DROP, pressure, temperature);
        if (Double.isNaN(margin)) {
            throw unsettled(pressure, temperature);
        }
        if (margin >= 0 && !forWater) {
            margin = Math.min(margin, margin(Start.BUBBLE, pressure, temperature));
            // A nearly pure fluid has two phases in too narrow a band to be met, so its liquid shows the way.
            margin = margin >= 0 && plane.feedDensity() > 1 && plane.feedTau() > 1 ? Double.NEGATIVE_INFINITY : margin;
        }
        return new Trial(temperature, margin, plane.feedDensity());
    }

    private double margin(Start start, double pressure, double temperature) {
        Outcome outcome = plane.searchToRest(start);
        if (outcome == Outcome.UNSETTLED) {
            throw unsettled(pressure, temperature);
        }
        if (plane.trialIsFeed() || plane.trialIsWater()) {
            return Double.POSITIVE_INFINITY;
        }
        return plane.distance();
    }

    static RefusalException unsettled(double pressure, double temperature) {
        return RefusalException.noSolutionBy(
                Message.of("refusal.dew_unsettled", Math.rint(pressure * 1e3) / 1e3, Math.rint(temperature * 10) / 10));
    }
}
