package org.gasattest.reference.internal.phase;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gasattest.reference.Range;
import org.gasattest.reference.State;

/** A rough polygon around the two-phase states in a box: the ends of the region on a few isobars. */
public final class RoughEnvelope {
    /** The isobars, as shares of the range. They crowd at low pressure, where the dew curve bends most. */
    private static final double[] ISOBARS = {
        0, 0.02, 0.05, 0.1, 0.17, 0.26, 0.36, 0.46, 0.55, 0.63, 0.7, 0.77, 0.85, 0.92, 1
    };

    private static final double STRIDE = 5;
    private static final int HALVINGS = 3;

    private final Region region;
    private final Range temperatures;
    private final List<State> warm = new ArrayList<>();
    private final List<State> cold = new ArrayList<>();

    /** Which states have two phases. */
    public interface Region {
        boolean holds(double pressure, double temperature);
    }

    private RoughEnvelope(Region region, Range temperatures) {
        this.region = region;
        this.temperatures = temperatures;
    }

    /** Up the warm side and down the cold side. Empty if no two-phase state is met. */
    public static List<State> of(Region region, Range pressures, Range temperatures) {
        RoughEnvelope outline = new RoughEnvelope(region, temperatures);
        double last = Double.NaN;
        boolean wasInside = false;
        for (double share : ISOBARS) {
            double pressure = pressures.min() + share * (pressures.max() - pressures.min());
            boolean inside = outline.cross(pressure);
            if (inside != wasInside && !Double.isNaN(last)) {
                outline.approachTip(inside ? pressure : last, inside ? last : pressure);
            }
            last = pressure;
            wasInside = inside;
        }
        outline.warm.sort((one, other) -> Double.compare(one.pressure(), other.pressure()));
        outline.cold.sort((one, other) -> Double.compare(one.pressure(), other.pressure()));
        Collections.reverse(outline.cold);
        outline.warm.addAll(outline.cold);
        return List.copyOf(outline.warm);
    }

    private void approachTip(double from, double to) {
        double inside = from;
        double outside = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (inside + outside) / 2;
            if (cross(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
    }

    /** Adds the ends of the region on one isobar, if it meets it. */
    private boolean cross(double pressure) {
        double warmEnd = firstInside(pressure, temperatures.max(), temperatures.min());
        if (Double.isNaN(warmEnd)) {
            return false;
        }
        double coldEnd = firstInside(pressure, temperatures.min(), temperatures.max());
        warm.add(rounded(pressure, warmEnd));
        cold.add(rounded(pressure, coldEnd));
        return true;
    }

    /** Both directions visit the same temperatures, so what one meets the other meets too. */
    private double firstInside(double pressure, double from, double to) {
        int strides = Math.max(1, (int) Math.ceil(Math.abs(to - from) / STRIDE));
        double outside = Double.NaN;
        for (int i = 0; i <= strides; i++) {
            double inside = (from * (strides - i) + to * i) / strides;
            if (region.holds(pressure, inside)) {
                return i == 0 ? from : edge(region, pressure, inside, outside, HALVINGS);
            }
            outside = inside;
        }
        return Double.NaN;
    }

    /** The edge of a region between a temperature inside it and one outside. */
    static double edge(Region region, double pressure, double from, double to, int halvings) {
        double inside = from;
        double outside = to;
        for (int i = 0; i < halvings; i++) {
            double middle = (inside + outside) / 2;
            if (region.holds(pressure, middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return (inside + outside) / 2;
    }

    private static State rounded(double pressure, double temperature) {
        return new State(Math.rint(pressure * 1000) / 1000, Math.rint(temperature * 10) / 10);
    }
}
