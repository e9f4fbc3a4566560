package org.gasattest.reference.internal.phase;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gasattest.reference.State;

/** The dew curve of a gas, followed from low pressure to where it ends. Immutable. */
public final class DewTrace {
    /** A little below this GERG-2008 has no liquid water. */
    public static final double COLDEST_WATER = 235;

    private static final double FIRST_PRESSURE = 0.1;

    /** No component that is still gas at 90 K and this pressure condenses at all above 90 K. */
    private static final double LAST_START = 3.2;

    /** In K. A larger shift is that of a drop of water and heavy alkanes, which only GERG-2008 lets mix. */
    private static final double MOST_SHIFT_BY_WATER = 0.05;

    private static final double FIRST_STRIDE = 10;
    private static final double USUAL_STEP = 0.4;
    private static final double SHORTEST_STEP = 1e-4;
    private static final int STEPS_BEFORE_DOUBLING = 3;

    /**
     * The top of an envelope is a parabola, so a step of s MPa is searched over this many times the root of s, in K. A
     * wider search could leave the envelope for a region of two cold liquids.
     */
    private static final double REACH = 30;

    private static final int STRIDES_IN_REACH = 8;

    private final Feed whole;

    /** Without its water, which has mostly dropped out before anything else does. */
    private final Feed feed;

    private final int maxSteps;
    private final List<State> points = new ArrayList<>();

    public DewTrace(Feed whole) {
        this(whole, TangentPlane.MAX_STEPS);
    }

    DewTrace(Feed whole, int maxSteps) {
        this.whole = whole;
        feed = whole.isWet() && whole.z.length > 1 ? whole.dried() : whole;
        this.maxSteps = maxSteps;
        IsobarSearch search = IsobarSearch.forCondensate(feed, maxSteps);
        for (double pressure = FIRST_PRESSURE; points.isEmpty() && pressure <= LAST_START; pressure *= 2) {
            add(pressure, search.dewTemperature(pressure, Stability.WARMEST, FIRST_STRIDE, Stability.COLDEST));
        }
        if (!points.isEmpty()) {
            follow(search);
            addWarmest();
        }
    }

    /** Where liquid water separates from a wet gas, or NaN if it does not above {@link #COLDEST_WATER}. */
    public static double waterTemperature(Feed feed, double pressure) {
        IsobarSearch search = feed.z.length == 1
                ? IsobarSearch.forCondensate(feed, TangentPlane.MAX_STEPS)
                : IsobarSearch.forWater(feed);
        return search.dewTemperature(pressure, Stability.WARMEST, FIRST_STRIDE, COLDEST_WATER);
    }

    private boolean add(double pressure, double temperature) {
        return !Double.isNaN(temperature) && points.add(new State(pressure, temperature));
    }

    private void follow(IsobarSearch search) {
        double step = FIRST_PRESSURE / 2;
        int run = 0;
        while (step > SHORTEST_STEP && last().pressure() < Stability.HIGHEST_PRESSURE) {
            double pressure = Math.min(Stability.HIGHEST_PRESSURE, last().pressure() + step);
            double start = Math.max(Stability.COLDEST, extrapolated(pressure));
            double reach = REACH * Math.sqrt(step);
            double coldest = Math.max(Stability.COLDEST, start - reach);
            if (!add(pressure, search.dewTemperature(pressure, start, reach / STRIDES_IN_REACH, coldest))) {
                step /= 2;
                run = -STEPS_BEFORE_DOUBLING;
            } else if (++run >= 0) {
                step = Math.min(2 * step, Math.min(pressure / 2, Math.max(USUAL_STEP, pressure / 30)));
            }
        }
    }

    private State last() {
        return points.get(points.size() - 1);
    }

    private double extrapolated(double pressure) {
        return points.size() < 2 ? last().temperature() : onLine(points.get(points.size() - 2), last(), pressure);
    }

    private static double onLine(State one, State other, double pressure) {
        double slope = (other.temperature() - one.temperature()) / (other.pressure() - one.pressure());
        return other.temperature() + slope * (pressure - other.pressure());
    }

    /** Adds the vertex of the parabola through the warmest point and its neighbours, twice. */
    private void addWarmest() {
        for (int round = 0; round < 2; round++) {
            int at = points.indexOf(warmestPoint());
            if (at == 0 || at == points.size() - 1) {
                return;
            }
            State top = points.get(at);
            double below = top.pressure() - points.get(at - 1).pressure();
            double above = points.get(at + 1).pressure() - top.pressure();
            double rise = (top.temperature() - points.get(at - 1).temperature()) / below;
            double fall = (top.temperature() - points.get(at + 1).temperature()) / above;
            double pressure = top.pressure() - below / 2 + (below + above) / 2 * rise / (rise + fall);
            if (Math.abs(pressure - top.pressure()) > SHORTEST_STEP) {
                add(pressure, dryTemperature(pressure));
                points.sort(Comparator.comparingDouble(State::pressure));
            }
        }
    }

    /** In the order of pressure. Empty for a gas that does not condense above 90 K. */
    public List<State> points() {
        return List.copyOf(points);
    }

    /** There must be points. */
    public State warmest() {
        State dry = warmestPoint();
        return new State(dry.pressure(), withWater(dry.pressure(), dry.temperature()));
    }

    private State warmestPoint() {
        return points.stream()
                .max(Comparator.comparingDouble(State::temperature))
                .orElseThrow();
    }

    /** Whether the curve has a top, rather than leaving the pressures and temperatures that are covered. */
    public boolean isClosed() {
        return !points.isEmpty()
                && last().pressure() < Stability.HIGHEST_PRESSURE
                && last().temperature() > Stability.COLDEST + 1;
    }

    /** NaN above the end of the curve, and where the dew point is below 90 K. */
    public double temperature(double pressure) {
        return withWater(pressure, dryTemperature(pressure));
    }

    /** Water that is still vapour at the dew point counts as part of the gas. */
    private double withWater(double pressure, double dry) {
        if (feed.z.length == whole.z.length
                || !(dry > COLDEST_WATER)
                || IsobarSearch.forWater(whole).condenses(pressure, dry)) {
            return dry;
        }
        double wet = IsobarSearch.forCondensate(whole, maxSteps).dewTemperature(pressure, dry, 0.1, dry - FIRST_STRIDE);
        return Math.abs(wet - dry) < MOST_SHIFT_BY_WATER ? wet : dry;
    }

    private double dryTemperature(double pressure) {
        if (points.isEmpty() || pressure > last().pressure()) {
            return Double.NaN;
        }
        IsobarSearch search = IsobarSearch.forCondensate(feed, maxSteps);
        if (pressure <= points.get(0).pressure()) {
            return search.dewTemperature(pressure, points.get(0).temperature(), FIRST_STRIDE, Stability.COLDEST);
        }
        int next = 1;
        while (points.get(next).pressure() < pressure) {
            next++;
        }
        State one = points.get(next - 1);
        State other = points.get(next);
        // The curve bulges, so its chord lies just inside the region.
        double stride = REACH / STRIDES_IN_REACH * (other.pressure() - one.pressure()) / 10;
        double coldest = Math.min(one.temperature(), other.temperature()) - FIRST_STRIDE;
        double found = search.dewTemperature(pressure, onLine(one, other, pressure), Math.max(0.01, stride), coldest);
        if (Double.isNaN(found)) {
            throw IsobarSearch.unsettled(pressure, other.temperature());
        }
        return found;
    }

    /** The far side of the region, below each point of the curve, as far down as {@code coldest}. */
    public List<State> coldSide(double coldest) {
        Stability stability = new Stability(feed);
        RoughEnvelope.Region region = (p, t) -> stability.test(p, t) != TangentPlane.Outcome.HOLDS;
        List<State> side = new ArrayList<>();
        for (State point : points) {
            double inside = Math.max(coldest, point.temperature());
            double next = Math.max(coldest, inside - FIRST_STRIDE / 2);
            while (inside > coldest && region.holds(point.pressure(), next)) {
                inside = next;
                next = Math.max(coldest, inside - FIRST_STRIDE / 2);
            }
            double edge = inside > coldest ? RoughEnvelope.edge(region, point.pressure(), inside, next, 7) : coldest;
            side.add(0, new State(point.pressure(), edge));
        }
        return side;
    }
}
