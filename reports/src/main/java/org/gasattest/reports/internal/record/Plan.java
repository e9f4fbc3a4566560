package org.gasattest.reports.internal.record;

import java.util.List;
import java.util.Map;
import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.jspecify.annotations.Nullable;

/**
 * A plan with its defaults filled in. With the subject's answers it fixes the whole result. A null range leaves the
 * methods' own scope in force. Maps keyed by an enum are in that enum's order.
 *
 * @param referenceErrors in percent, for a reference that states none
 * @param input what the vendor's program takes; null for a built-in subject
 * @param properties the properties to test; empty for all that the subject gives
 * @param propertyRanges narrower ranges for single properties
 * @param limits on the combined error, in percent
 * @param maxDeviation on every single deviation, in percent
 * @param gases the plan's own gases, which replace those of Table 3
 * @param survey null for no survey
 * @param scopeOf a built-in method whose scope the test keeps to as well; null for none
 */
public record Plan(
        int format,
        String reference,
        Map<Property, Double> referenceErrors,
        boolean conformity,
        long seed,
        int mixtures,
        int pointsPerMixture,
        boolean sour,
        @Nullable Range pressure,
        @Nullable Range temperature,
        @Nullable Range rhoC,
        List<CompositionLimit> compositionLimits,
        Method.@Nullable Input input,
        List<Property> properties,
        Map<Property, StateRanges> propertyRanges,
        Map<Property, Double> limits,
        Map<Property, Double> maxDeviation,
        List<OwnGas> gases,
        @Nullable SurveySize survey,
        Paperwork paperwork,
        @Nullable String scopeOf) {
    public static final int FORMAT = 1;

    /** Pressure in MPa and temperature in K. */
    public record StateRanges(Range pressure, Range temperature) {}

    /** A gas by mole fractions, with the notes on how it was read. */
    public record OwnGas(String name, Map<Component, Double> composition, List<Note> notes) {}

    /** The states of the scan, and the sets of mixtures. */
    public record SurveySize(int states, int sets) {}
}
