package org.gasattest.reports.internal.record;

import org.gasattest.reference.Property;
import org.gasattest.reference.StatedError;

/**
 * An error that a method's own standard states, beside the measured figure. It never enters the verdict.
 *
 * @param stated in percent
 * @param measured in percent, by the same measure
 * @param covered the extent of the points that the statement applies to
 */
public record Finding(
        Property property,
        String source,
        StatedError.Measure measure,
        double stated,
        double measured,
        boolean confirmed,
        int n,
        PropertyResult.Covered covered) {}
