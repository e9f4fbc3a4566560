package org.gasattest.reports.internal.record;

import com.fasterxml.jackson.annotation.JsonProperty;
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
 * @param components the only ones that the vendor's software takes; empty for all that the method defines
 * @param conditions the reference conditions of a method that can be set to several; null for the method's own
 * @param interfaceText the whole of the vendor's interface file; null for none
 * @param isShort whether the test is the short one, which a person can type
 * @param decimals the decimal places that the display shows of a property, in the unit that it shows
 * @param digits the significant digits that it shows
 * @param asRead {@code p}, {@code T} or both, where the response gives the value that the device measured
 */
public record Plan(
        int format,
        @Since(format = 2, before = "1") int testSet,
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
        @Nullable String scopeOf,
        @Since(format = 2, before = "\"any\"") PhaseRule phase,
        @Since(format = 2, before = "[]") List<Component> components,
        @Since(format = 2, before = "null") @Nullable String conditions,

        @Since(format = 2, before = "null") @JsonProperty("interface") @Nullable
        String interfaceText,

        @Since(format = 3, before = "false") @JsonProperty("short")
        boolean isShort,

        @Since(format = 3, before = "{}") Map<Property, Integer> decimals,
        @Since(format = 3, before = "{}") Map<Property, Integer> digits,
        @Since(format = 3, before = "[]") List<String> asRead)
        implements Versioned {

    /** Whether the plan lists the property, or sets a limit on it. */
    public boolean names(Property property) {
        return properties.contains(property) || limits.containsKey(property) || maxDeviation.containsKey(property);
    }

    /** Which states a test keeps. */
    public enum PhaseRule {
        /** Gas and dense fluid, but no liquid and no state of two phases. */
        GAS,
        ANY
    }

    /** Pressure in MPa and temperature in K. */
    public record StateRanges(Range pressure, Range temperature) {}

    /** A gas by mole fractions, with the notes on how it was read. */
    public record OwnGas(String name, Map<Component, Double> composition, List<Note> notes) {}

    /** The states of the scan, and the sets of mixtures. */
    public record SurveySize(int states, int sets) {}
}
