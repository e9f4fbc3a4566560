package org.gasattest.reference.internal.phase;

import java.util.List;
import org.gasattest.reference.internal.gerg.Fugacities;
import org.gasattest.reference.internal.gerg.Fugacities.Root;
import org.gasattest.reference.internal.helmholtz.Exponential;

/**
 * Michelsen's test of stability: a gas splits if some trial phase lies below the tangent plane of its Gibbs energy.
 * Scratch space for one gas on one thread.
 */
final class TangentPlane {
    /** Near a critical point a search takes some hundreds of steps. */
    static final int MAX_STEPS = 3000;

    private static final double BELOW_PLANE = -1e-9;
    private static final double ROUNDING = 1e-12;
    private static final double AT_REST = 1e-7;
    private static final double SHARE_LEFT_FOR_VALUE = 1e-5;
    private static final double SHARE_LEFT_FOR_SIGN = 3e-3;
    private static final double BACK_AT_FEED = 1e-4;
    private static final double SAME_DENSITY = 0.05;
    private static final int LEAP_EVERY = 3;
    private static final double LONGEST_LEAP = 0.5;
    private static final double LN_TRACE = StrictMath.log(1e-3);
    private static final double LN_NOTHING = -200;

    /** A trial keeps to the root of its kind for so many steps. The stable root then ends any cycle between the two. */
    private static final int STEPS_ON_OWN_ROOT = 30;

    private final Feed feed;
    private final int maxSteps;
    private final Fugacities fugacities;
    private final double[] lnZ;
    private final double[] plane;
    private final double[] lnW;
    private final double[] w;
    private final double[] lnPhi;
    private final double[] step;
    private final double[] next;
    private double pressure;
    private double temperature;
    private double feedDensity;
    private double feedTau;
    private double distance;
    private double fromFeed;
    private double longest;

    /** The trial phase that a search starts from. */
    enum Start {
        DROP,
        BUBBLE,
        WATER;

        private static final List<Start> DRY = List.of(DROP, BUBBLE);
        private static final List<Start> WET = List.of(DROP, BUBBLE, WATER);

        /** One start is not enough: a drop misses some splits that a bubble finds, and both miss water. */
        static List<Start> of(Feed feed) {
            return feed.isWet() ? WET : DRY;
        }
    }

    /** How a search ends. */
    enum Outcome {
        /** It found a phase below the plane, which is proof. */
        SPLITS,
        /** It came to rest on or above the plane. */
        HOLDS,
        UNSETTLED
    }

    TangentPlane(Feed feed, int maxSteps) {
        this.feed = feed;
        this.maxSteps = maxSteps;
        fugacities = new Fugacities(feed.members);
        int size = feed.z.length;
        lnZ = new double[size];
        for (int i = 0; i < size; i++) {
            lnZ[i] = StrictMath.log(feed.z[i]);
        }
        plane = new double[size];
        lnW = new double[size];
        w = new double[size];
        lnPhi = new double[size];
        step = new double[size];
        next = new double[size];
    }

    /** Lays the plane at a state. False if the gas has no density there as one phase. */
    boolean touch(double p, double t) {
        pressure = p;
        temperature = t;
        boolean found = fugacities.evaluate(feed.z, p, t, Root.STABLE, plane);
        feedDensity = fugacities.reducedDensity();
        feedTau = fugacities.tau();
        for (int i = 0; i < plane.length; i++) {
            plane[i] += lnZ[i];
        }
        return found;
    }

    /** Stops at the first phase below the plane. */
    Outcome search(Start start) {
        return search(start, false);
    }

    /** Goes on to the lowest phase nearby, for its {@link #distance} and composition. */
    Outcome searchToRest(Start start) {
        return search(start, true);
    }

    private Outcome search(Start start, boolean toRest) {
        double lnP = StrictMath.log(pressure);
        for (int i = 0; i < lnW.length; i++) {
            double lnK = feed.criticalPoint(i).lnVapourPressure(temperature) - lnP;
            lnW[i] = switch (start) {
                // Water has a start of its own, and would draw this one away from the hydrocarbons.
                case DROP -> i == feed.water ? lnZ[i] : lnZ[i] - lnK;
                case BUBBLE -> lnZ[i] + lnK;
                case WATER -> i == feed.water ? 0 : lnZ[i] + LN_TRACE;
            };
        }
        return descend(start == Start.BUBBLE ? Root.GAS : Root.LIQUID, start != Start.WATER, toRest);
    }

    /**
     * Successive substitution, ln W = d - ln phi(w). Every third step is stretched to where the last two point, and a
     * step that leads uphill, or to no root, is halved.
     *
     * @param mayRetreat whether a start that has no root may move towards the gas
     */
    private Outcome descend(Root ownRoot, boolean mayRetreat, boolean toRest) {
        for (int i = 0; i < step.length; i++) {
            step[i] = lnW[i] - lnZ[i];
        }
        Root root = ownRoot;
        double length = 1;
        double lowest = Double.POSITIVE_INFINITY;
        int taken = 0;
        for (int count = 1; count <= maxSteps; count++) {
            if (count == STEPS_ON_OWN_ROOT) {
                root = Root.STABLE;
                lowest = Double.POSITIVE_INFINITY;
            }
            measure(root, count == 1);
            if (distance < BELOW_PLANE && (!toRest || isAtRest(toRest) || count == maxSteps)) {
                return Outcome.SPLITS;
            }
            if (!(distance <= lowest + ROUNDING)) {
                if (taken == 0 && !mayRetreat) {
                    break;
                }
                length /= 2;
                advance(-length);
            } else if (isAtRest(toRest)) {
                return Outcome.HOLDS;
            } else {
                lowest = distance;
                length = ++taken % LEAP_EVERY == 0 ? leap(length) : 1;
                System.arraycopy(next, 0, step, 0, step.length);
                advance(length);
            }
        }
        return Outcome.UNSETTLED;
    }

    /** Finds the trial's distance above the plane, which is NaN if it has no root, and its next step. */
    private void measure(Root root, boolean isFirst) {
        double lnSum = normalise();
        boolean found = isFirst
                ? fugacities.evaluate(w, pressure, temperature, root, lnPhi)
                : fugacities.evaluateNext(w, pressure, temperature, root, lnPhi);
        distance = found ? 0 : Double.NaN;
        fromFeed = 0;
        for (int i = 0; i < w.length; i++) {
            lnW[i] -= lnSum;
            next[i] = plane[i] - lnPhi[i] - lnW[i];
            distance -= w[i] * next[i];
            fromFeed += (lnW[i] - lnZ[i]) * (lnW[i] - lnZ[i]);
        }
        longest = 0;
        for (int i = 0; i < w.length; i++) {
            // A step that all components share changes no mole fraction.
            next[i] += distance;
            longest = Math.max(longest, Math.abs(next[i]));
        }
    }

    private boolean isAtRest(boolean closely) {
        // What is left to gain is of the order of the step's square.
        double share = closely ? SHARE_LEFT_FOR_VALUE : SHARE_LEFT_FOR_SIGN;
        return longest < AT_REST || longest * longest < share * Math.abs(distance) || trialIsFeed();
    }

    /** Whether the last search came back to the gas itself. */
    boolean trialIsFeed() {
        return fromFeed < BACK_AT_FEED
                && distance >= BELOW_PLANE
                && Math.abs(trialDensity() - feedDensity) < SAME_DENSITY;
    }

    /** The Gibbs energy over RT of a mole of the phase at which the last search ended, above the plane. */
    double distance() {
        return distance;
    }

    /** The length at which the step would vanish, by the secant through the last step and the next. */
    private double leap(double lastLength) {
        double square = 0;
        double product = 0;
        for (int i = 0; i < step.length; i++) {
            square += w[i] * step[i] * step[i];
            product += w[i] * step[i] * next[i];
        }
        double limit = Math.max(1, LONGEST_LEAP / longest);
        return product < square ? Math.min(limit, lastLength * square / (square - product)) : limit;
    }

    private void advance(double length) {
        for (int i = 0; i < lnW.length; i++) {
            lnW[i] += length * step[i];
        }
    }

    /** Turns ln W into mole fractions, and gives the logarithm of the sum of W. */
    private double normalise() {
        double largest = Double.NEGATIVE_INFINITY;
        for (double each : lnW) {
            largest = Math.max(largest, each);
        }
        double sum = 0;
        for (int i = 0; i < w.length; i++) {
            w[i] = Exponential.of(Math.max(LN_NOTHING, lnW[i] - largest));
            sum += w[i];
        }
        for (int i = 0; i < w.length; i++) {
            w[i] /= sum;
        }
        return largest + StrictMath.log(sum);
    }

    /** The gas's own density as one phase, over its reducing density. */
    double feedDensity() {
        return feedDensity;
    }

    /** The gas's reducing temperature over the temperature. */
    double feedTau() {
        return feedTau;
    }

    /** The reduced density of the phase at which the last search ended. */
    double trialDensity() {
        return fugacities.reducedDensity();
    }

    /** The mole fractions of that phase. */
    double[] trial() {
        return w.clone();
    }

    /** The distance of pure liquid water above the plane of a wet gas, or NaN if it has no root. */
    double distanceOfPureWater() {
        double[] ofWater = new double[1];
        boolean found = new Fugacities(new int[] {feed.members[feed.water]})
                .evaluate(new double[] {1}, pressure, temperature, Root.LIQUID, ofWater);
        return found ? ofWater[0] - plane[feed.water] : Double.NaN;
    }

    boolean trialIsWater() {
        return feed.isWet() && w[feed.water] > 0.5;
    }

    /** The gas's pressure as one phase at a reduced density, or NaN where it is mechanically unstable. */
    double feedPressure(double reducedDensity, double t) {
        return fugacities.pressure(feed.z, reducedDensity, t);
    }
}
