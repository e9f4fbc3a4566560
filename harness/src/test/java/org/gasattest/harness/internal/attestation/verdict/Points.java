package org.gasattest.harness.internal.attestation.verdict;

import java.util.List;
import java.util.Map;
import org.gasattest.reference.Component;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Point;

/** Points of density for cases that are worked by hand. M2 is sour, and the others are sweet. */
final class Points {
    static final List<Mixture> MIXTURES = List.of(
            new Mixture("M1", null, 1, 0.68, Map.of(Component.METHANE, 0.98, Component.ETHANE, 0.02)),
            new Mixture("M2", null, 2, 0.72, Map.of(Component.METHANE, 0.94, Component.HYDROGEN_SULFIDE, 0.06)),
            new Mixture("M3", null, 3, 0.80, Map.of(Component.METHANE, 0.8, Component.ETHANE, 0.2)));

    private Points() {}

    static Point at(String mixture, double pressure, double temperature, double deviation) {
        return new Point(
                mixture,
                pressure,
                temperature,
                Property.DENSITY,
                100,
                100 + deviation,
                deviation,
                Point.Status.COMPARED);
    }

    static Point without(Point.Status status) {
        return new Point("M3", 11, 245, Property.DENSITY, 100, Double.NaN, Double.NaN, status);
    }
}
