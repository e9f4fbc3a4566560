package org.gasattest.reports.internal.record;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.jspecify.annotations.Nullable;

/**
 * The result for one property.
 *
 * @param limit the limit on the combined error, in percent
 * @param maxDeviation the limit on every single deviation, in percent
 * @param covered the range that the result holds for; null where no point was compared
 * @param byRegion empty unless the reference is GOST 30319.3-96
 */
public record PropertyResult(
        Property property,
        @JsonUnwrapped Figures figures,
        Verdict verdict,
        @Nullable Double limit,
        @Nullable Double maxDeviation,
        int missing,
        int errors,
        int outOfScope,
        @Since(format = 2, before = "0") int notGas,
        @Nullable Covered covered,
        List<OfMixture> byMixture,
        List<OfRegion> byRegion) {
    /** The extent of the compared points: MPa, K and kg/m3. */
    public record Covered(Range pressure, Range temperature, Range rhoC) {}

    /** The figures of one mixture. */
    public record OfMixture(String mixture, @JsonUnwrapped Figures figures) {}

    /** The figures of one region of Table 1 and one kind of gas. */
    public record OfRegion(
            Region region, boolean sour, @JsonUnwrapped Figures figures) {}

    /** The columns of Table 1 of GOST 30319.3-96. */
    public enum Region {
        /** From 240 K to below 270 K, up to 6 MPa. */
        COLD_LOW_PRESSURE,
        /** From 240 K to below 270 K, above 6 MPa and up to 12 MPa. */
        COLD_HIGH_PRESSURE,
        /** From 270 K to 480 K, up to 12 MPa. */
        WARM
    }
}
