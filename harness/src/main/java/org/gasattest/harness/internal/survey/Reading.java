package org.gasattest.harness.internal.survey;

import java.util.Map;
import java.util.Objects;
import org.gasattest.reference.Property;

/** The deviations that a probe found, in percent: NaN for a state out of scope, and infinity for one with no answer. */
record Reading(Probe probe, double standardDensity, Map<Property, double[]> byProperty) {
    static final double UNANSWERED = Double.POSITIVE_INFINITY;

    double[] deviations(Property property) {
        return Objects.requireNonNull(byProperty.get(property));
    }

    Observation at(Property property, int state) {
        Probe alone = probe.at(new double[] {probe.pressures()[state]}, new double[] {probe.temperatures()[state]});
        return new Observation(alone, standardDensity, deviations(property)[state]);
    }
}
