package org.gasattest.harness.internal.attestation.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gasattest.harness.internal.attestation.testset.Table3Draw;
import org.gasattest.harness.internal.attestation.testset.TestGas;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Point.Status;

/** The deviations that a probe found, in percent: NaN for a state out of scope, and infinity for one with no answer. */
record ProbeResult(Probe probe, double standardDensity, Map<Property, double[]> byProperty) {
    static final double UNANSWERED = Double.POSITIVE_INFINITY;

    /** The points of a set of mixtures, which are in the order of its gases. Only gases of Table 3 give a reading. */
    static List<ProbeResult> ofPoints(Table3Draw draw, List<TestGas> gases, Property property, List<Point> points) {
        List<ProbeResult> readings = new ArrayList<>();
        int first = 0;
        for (TestGas tested : gases) {
            GasStates states = tested.grid(property).states();
            List<Point> own = points.subList(first, first + states.size());
            first += states.size();
            Gas gas = states.gas();
            draw.spaceOf(tested.mixture())
                    .map(space -> new Probe(
                            space,
                            space.pointNear(gas),
                            gas.composition().orElseThrow(),
                            states.pressures(),
                            states.temperatures()))
                    .ifPresent(probe -> readings.add(new ProbeResult(
                            probe,
                            tested.mixture().rhoC(),
                            Map.of(
                                    property,
                                    own.stream()
                                            .mapToDouble(ProbeResult::deviationOf)
                                            .toArray()))));
        }
        return readings;
    }

    private static double deviationOf(Point point) {
        return point.status() == Status.MISSING || point.status() == Status.ERROR ? UNANSWERED : point.deviation();
    }

    double[] deviations(Property property) {
        return Objects.requireNonNull(byProperty.get(property));
    }

    Observation at(Property property, int state) {
        Probe alone = probe.at(new double[] {probe.pressures()[state]}, new double[] {probe.temperatures()[state]});
        return new Observation(alone, standardDensity, deviations(property)[state]);
    }
}
