package org.gasattest.harness.internal.attestation.survey;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;

/** Random probes around an observation. A step past a bound stops on it, so edges and corners are well tried. */
final class NearbyProbes {
    private static final int STATES_PER_GAS = 8;

    private static final int ATTEMPTS_PER_GAS = 10;

    private NearbyProbes() {}

    /** Up to so many gases, each at the centre's state and at some nearby. The radius is a share of each range. */
    static List<Probe> around(Observation centre, Box box, double radius, int gases, RandomGenerator random) {
        List<Probe> probes = new ArrayList<>();
        for (int attempt = 0; attempt < gases * ATTEMPTS_PER_GAS && probes.size() < gases; attempt++) {
            double[] point = centre.probe().point().clone();
            for (int i = 0; i < point.length; i++) {
                // Moving only some coordinates at a time keeps what is already right in the others.
                double step = random.nextBoolean() ? step(radius, random) : 0;
                point[i] = Math.max(0, Math.min(1, point[i] + step));
            }
            centre.probe().space().composition(point).ifPresent(composition -> {
                double[] pressures = new double[STATES_PER_GAS];
                double[] temperatures = new double[STATES_PER_GAS];
                for (int i = 0; i < STATES_PER_GAS; i++) {
                    double reach = radius * i / (STATES_PER_GAS - 1);
                    pressures[i] = box.pressureAt(box.shareOfPressure(centre.pressure()) + step(reach, random));
                    temperatures[i] =
                            box.temperatureAt(box.shareOfTemperature(centre.temperature()) + step(reach, random));
                }
                probes.add(new Probe(centre.probe().space(), point, composition, pressures, temperatures));
            });
        }
        return probes;
    }

    private static double step(double radius, RandomGenerator random) {
        return radius * (2 * random.nextDouble() - 1);
    }
}
