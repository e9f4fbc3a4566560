package org.gasattest.reports.internal.record;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * The statistics of section 6 over some points, in percent. A figure is null where there are too few points for it.
 *
 * @param systematic formula (23)
 * @param standard formula (24)
 * @param referenceError the reference's own error; null where none is stated
 * @param combined formula (26)
 * @param maxAbs the largest absolute deviation
 */
public record Figures(
        int n,
        @Nullable Double systematic,
        @Nullable Double standard,
        @Nullable Double referenceError,
        @Nullable Double combined,
        @Nullable Double maxAbs,
        @Nullable Place maxAt) {
    /** Where a deviation lies, and the deviation with its sign. */
    public record Place(
            String mixture,
            @JsonProperty("p_MPa") double pressure,
            @JsonProperty("T_K") double temperature,
            double deviation) {}
}
