package org.gasattest.reference.phase;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.phase.DewTrace;
import org.gasattest.reference.internal.phase.Feed;
import org.gasattest.reference.internal.scope.ScopeGuard;
import org.gasattest.reference.internal.scope.ScopeGuard.Quantity;

/**
 * Where a gas starts to condense as it cools, by GERG-2008. Water has a dew point of its own, and the rest of this class
 * is about any other condensate. Pressures are absolute and in MPa, and temperatures are in K. Immutable.
 */
public final class DewCurve {
    /** No water dew point below this is found, since GERG-2008 has no liquid water much colder. */
    public static final double COLDEST_WATER = DewTrace.COLDEST_WATER;

    private final ScopeGuard guard;
    private final Feed feed;
    private final DewTrace trace;

    DewCurve(ScopeGuard guard, Feed feed) {
        this.guard = guard;
        this.feed = feed;
        trace = new DewTrace(feed);
    }

    /**
     * The highest temperature at which the gas has two phases, to 0.001 K. Empty above the cricondenbar, and where it
     * would be below {@link PhaseDiagram#TEMPERATURE}.
     *
     * @throws RefusalException outside {@link PhaseDiagram#PRESSURE}, or if the search does not settle
     */
    public OptionalDouble temperature(double pressure) {
        guard.require(Quantity.PRESSURE, pressure, PhaseDiagram.PRESSURE);
        return ifFound(trace.temperature(pressure));
    }

    /**
     * The temperature at which liquid water separates. Empty for a dry gas, and below {@link #COLDEST_WATER}.
     *
     * @throws RefusalException outside {@link PhaseDiagram#PRESSURE}, or if the search does not settle
     */
    public OptionalDouble waterTemperature(double pressure) {
        guard.require(Quantity.PRESSURE, pressure, PhaseDiagram.PRESSURE);
        return ifFound(feed.isWet() ? DewTrace.waterTemperature(feed, pressure) : Double.NaN);
    }

    private static OptionalDouble ifFound(double temperature) {
        return Double.isNaN(temperature) ? OptionalDouble.empty() : OptionalDouble.of(temperature);
    }

    /** The warmest point of the curve. Empty for a gas, such as helium, that does not condense in the range covered. */
    public Optional<State> cricondentherm() {
        return trace.points().isEmpty() ? Optional.empty() : Optional.of(trace.warmest());
    }

    /** The point where the curve ends, to 0.001 MPa. Empty also if the curve rises out of the range covered. */
    public Optional<State> cricondenbar() {
        List<State> points = trace.points();
        return trace.isClosed() ? Optional.of(points.get(points.size() - 1)) : Optional.empty();
    }

    /** Points of the curve in the order of pressure, from 0.1 MPa to its end, close enough together for a plot. */
    public List<State> points() {
        return trace.points();
    }

    /** The two-phase region as a polygon: up the {@link #points} and down its cold side, cut off at a temperature. */
    public List<State> envelope(double coldest) {
        double cut = Math.max(coldest, PhaseDiagram.TEMPERATURE.min());
        List<State> polygon = new ArrayList<>();
        for (State point : trace.points()) {
            polygon.add(new State(point.pressure(), Math.max(cut, point.temperature())));
        }
        polygon.addAll(trace.coldSide(cut));
        return List.copyOf(polygon);
    }
}
