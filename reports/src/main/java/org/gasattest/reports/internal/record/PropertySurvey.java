package org.gasattest.reports.internal.record;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.gasattest.reference.Component;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.jspecify.annotations.Nullable;

/**
 * What a survey of the whole scope found for one property. Deviations and errors are in percent.
 *
 * @param states how many states in scope the scan put to the subject. From test set 3, those of a built-in method
 *     include states of untested phase, which changed no result
 * @param furtherStates how many more the search, the sets of mixtures and the confirmation put to it
 * @param unanswered how many of all those got no usable answer
 * @param worst the largest deviation found, which is not a proven bound; null if nothing was answered
 * @param spread null if too few sets of mixtures were answered
 * @param ranges one for each band of standard density; empty with no limit and no stated error
 */
public record PropertySurvey(
        Property property,
        long states,
        long furtherStates,
        long unanswered,
        @Nullable Case worst,
        @Nullable Case firstUnanswered,
        @Nullable Spread spread,
        List<BandRange> ranges,
        DeviationMap map) {
    /**
     * One gas at one state.
     *
     * @param deviation with its sign; null where there was no answer
     * @param commands {@code gasattest calc} for the reference, then for the subject if it is built in
     */
    public record Case(
            @Nullable Double deviation,
            @JsonProperty("p_MPa") double pressure,
            @JsonProperty("T_K") double temperature,
            double rhoC,
            Map<Component, Double> composition,
            List<String> commands) {}

    /**
     * The combined error over many valid sets of mixtures.
     *
     * @param histogram counts of sets in equal bins from {@code min} to {@code max}
     * @param ownCombined the combined error of this certificate's set
     * @param shareBelowOwn the share of sets, from 0 to 1, with a smaller combined error than this certificate's
     * @param sharePassing the share of sets, from 0 to 1, that keep this property's limits; null with no limit
     * @param dependsOnDraw whether some sets, this certificate's included, keep the limits and others do not
     */
    public record Spread(
            int sets,
            double min,
            double lowerPercentile,
            double median,
            double upperPercentile,
            double max,
            List<Integer> histogram,
            @Nullable Double ownCombined,
            @Nullable Double shareBelowOwn,
            @Nullable Double sharePassing,
            boolean dependsOnDraw) {
        /** The two percentiles are this one and its mirror image, the 95th. */
        public static final double LOWER_PERCENTILE = 5;
    }

    /**
     * The largest range of p and T found in which a bound on the deviation holds, for one band of Table 3.
     *
     * @param stated whether the bound is the method's stated error rather than the plan's limit
     * @param claim null if no range was found and confirmed
     */
    public record BandRange(
            int band,
            Range rhoC,
            double bound,
            boolean stated,
            @Nullable Claim claim) {}

    /**
     * A range that fresh states confirmed.
     *
     * @param largest the largest absolute deviation among the fresh states
     * @param flags the range as plan flags
     */
    public record Claim(Range pressure, Range temperature, long freshStates, double largest, String flags) {}

    /**
     * The largest absolute deviation found in each cell of a p-T grid, over all gases.
     *
     * @param pressures cell edges in MPa, rising
     * @param temperatures cell edges in K, rising
     * @param largest a row for each temperature cell, a value for each pressure cell; null where nothing was compared
     */
    public record DeviationMap(
            List<Double> pressures, List<Double> temperatures, List<List<@Nullable Double>> largest) {}
}
