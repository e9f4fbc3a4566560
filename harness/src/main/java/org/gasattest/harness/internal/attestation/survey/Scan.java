package org.gasattest.harness.internal.attestation.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.random.RandomGenerator;
import org.gasattest.harness.internal.attestation.testset.GasSpace;
import org.gasattest.reference.Composition;

/** An endless, even spread of probes over some spaces of gases, which take turns, and a box of states. */
final class Scan {
    /** Few enough that a million states see 30,000 gases; enough that preparing a gas does not take all the time. */
    static final int STATES_PER_GAS = 32;

    private static final int MOST_ATTEMPTS = 200;

    private final List<GasSpace> spaces;
    private final List<ShiftedSobol> gases;
    private final ShiftedSobol states;
    private final Box box;
    private int turn;

    Scan(List<GasSpace> spaces, Box box, RandomGenerator random) {
        this.spaces = spaces;
        this.gases = spaces.stream()
                .map(space -> new ShiftedSobol(GasSpace.DIMENSIONS, random))
                .toList();
        this.states = new ShiftedSobol(2, random);
        this.box = box;
    }

    /** So many probes, or fewer where a space is very thin. */
    List<Probe> next(int count) {
        List<Probe> probes = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            turn = (turn + 1) % spaces.size();
            nextIn(spaces.get(turn), gases.get(turn)).ifPresent(probes::add);
        }
        return probes;
    }

    private Optional<Probe> nextIn(GasSpace space, ShiftedSobol sequence) {
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            double[] point = sequence.next();
            Optional<Composition> composition = space.composition(point);
            if (composition.isPresent()) {
                double[] pressures = new double[STATES_PER_GAS];
                double[] temperatures = new double[STATES_PER_GAS];
                for (int i = 0; i < STATES_PER_GAS; i++) {
                    double[] state = states.next();
                    pressures[i] = box.pressureAt(state[0]);
                    temperatures[i] = box.temperatureAt(state[1]);
                }
                return Optional.of(new Probe(space, point, composition.get(), pressures, temperatures));
            }
        }
        return Optional.empty();
    }
}
