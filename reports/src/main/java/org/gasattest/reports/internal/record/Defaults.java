package org.gasattest.reports.internal.record;

import java.util.List;
import java.util.Map;
import org.gasattest.reference.Component;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.record.Plan.StateRanges;

/**
 * What a run took from the methods' lists and from the defaults. A later release may know more, or ask for more, so it
 * repeats the run with these.
 */
public record Defaults(MethodLists lists, UsualTest usualTest) {
    /**
     * What the methods of a run offer, before the plan chooses from it.
     *
     * @param properties those that every method of the run calculates
     * @param components those that the reference's own standard defines
     */
    public record MethodLists(List<Property> properties, List<Component> components) {}

    /**
     * The test that a plan with no further keys would have made. The warnings compare the run with it.
     *
     * @param rhoC standard density in kg/m3
     * @param ranges of each of its properties; empty where only the plan's own ranges make a test possible
     */
    public record UsualTest(
            long seed, int mixtures, int pointsPerMixture, Range rhoC, Map<Property, StateRanges> ranges) {}
}
