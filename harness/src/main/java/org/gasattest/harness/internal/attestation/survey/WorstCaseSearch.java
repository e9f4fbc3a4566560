package org.gasattest.harness.internal.attestation.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import org.gasattest.harness.internal.attestation.testset.GasSpace;
import org.gasattest.harness.internal.attestation.testset.Revision;
import org.gasattest.reference.Property;

/**
 * Climbs from one of the scan's worst states to a larger deviation. Each round tries a cloud around the best state so
 * far, and the peak of a model fitted to the cloud before; then the cloud shrinks.
 */
final class WorstCaseSearch implements Search {
    private static final int GASES = 80;
    private static final int DIMENSIONS = GasSpace.DIMENSIONS + 2;
    private static final double FIRST_RADIUS = 0.4;
    private static final double SHRINKAGE = 0.6;

    /** The peak may break a limit that is not a bound, so points on the way to it are tried too. */
    private static final int STEPS_TO_PEAK = 16;

    private final Property property;
    private final Box box;
    private final Revision revision;
    private Observation best;
    private double radius = FIRST_RADIUS;
    private List<Probe> towardsPeak = List.of();

    WorstCaseSearch(Property property, Box box, Observation start, Revision revision) {
        this.revision = revision;
        this.property = property;
        this.box = box;
        this.best = start;
    }

    @Override
    public List<Probe> probes(RandomGenerator random) {
        List<Probe> probes = new ArrayList<>(towardsPeak);
        probes.addAll(NearbyProbes.around(best, box, radius, GASES, random));
        return probes;
    }

    @Override
    public void learn(List<ProbeResult> readings) {
        Observation centre = best;
        double[] origin = coordinates(centre.probe(), 0);
        QuadraticModel model = new QuadraticModel(DIMENSIONS);
        for (ProbeResult reading : readings) {
            double[] deviations = reading.deviations(property);
            for (int i = 0; i < deviations.length; i++) {
                if (Double.isFinite(deviations[i])) {
                    double[] offset = coordinates(reading.probe(), i);
                    Arrays.setAll(offset, k -> (offset[k] - origin[k]) / radius);
                    model.add(offset, deviations[i] / centre.deviation());
                    best = Math.abs(deviations[i]) > best.size() ? reading.at(property, i) : best;
                }
            }
        }
        double[] lower =
                Arrays.stream(origin).map(at -> Math.max(-1, -at / radius)).toArray();
        double[] upper =
                Arrays.stream(origin).map(at -> Math.min(1, (1 - at) / radius)).toArray();
        towardsPeak =
                along(origin, revision.solvesForPeak() ? model.peak(lower, upper) : model.peakBySearch(lower, upper));
        radius *= SHRINKAGE;
    }

    private double[] coordinates(Probe probe, int state) {
        double[] coordinates = Arrays.copyOf(probe.point(), DIMENSIONS);
        coordinates[DIMENSIONS - 2] = clamp(box.shareOfPressure(probe.pressures()[state]));
        coordinates[DIMENSIONS - 1] = clamp(box.shareOfTemperature(probe.temperatures()[state]));
        return coordinates;
    }

    private List<Probe> along(double[] origin, double[] offset) {
        GasSpace space = best.probe().space();
        List<Probe> probes = new ArrayList<>();
        for (int step = 1; step <= STEPS_TO_PEAK; step++) {
            double reach = radius * step / STEPS_TO_PEAK;
            double[] at = new double[DIMENSIONS];
            Arrays.setAll(at, k -> clamp(origin[k] + reach * offset[k]));
            double[] point = Arrays.copyOf(at, GasSpace.DIMENSIONS);
            double[] pressures = {box.pressureAt(at[DIMENSIONS - 2]), best.pressure()};
            double[] temperatures = {box.temperatureAt(at[DIMENSIONS - 1]), best.temperature()};
            space.composition(point)
                    .ifPresent(
                            composition -> probes.add(new Probe(space, point, composition, pressures, temperatures)));
        }
        return probes;
    }

    private static double clamp(double share) {
        return Math.max(0, Math.min(1, share));
    }
}
