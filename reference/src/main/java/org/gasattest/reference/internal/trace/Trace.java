package org.gasattest.reference.internal.trace;

import java.util.ArrayList;
import java.util.List;
import org.gasattest.reference.PreparedMethod;

/** Intermediate values in the order of the calculation, under the symbols of the method's standard. */
public final class Trace {

    /** The unit is in ASCII, and empty for a pure number. */
    public record Step(String symbol, double value, String unit) {}

    private final List<Step> steps = new ArrayList<>();

    public Trace add(String symbol, double value) {
        return add(symbol, value, "");
    }

    public Trace add(String symbol, double value, String unit) {
        steps.add(new Step(symbol, value, unit));
        return this;
    }

    /** Those of another method that this one builds on, if it has any. */
    public Trace addAll(PreparedMethod part, double pressure, double temperature) {
        if (part instanceof Traceable traceable) {
            traceable.trace(pressure, temperature, this);
        }
        return this;
    }

    public List<Step> steps() {
        return List.copyOf(steps);
    }
}
