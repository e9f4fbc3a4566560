package org.gasattest.harness.internal.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.random.RandomGenerator;
import org.gasattest.harness.internal.survey.Cells.Rectangle;
import org.gasattest.harness.internal.testset.Band;
import org.gasattest.harness.internal.testset.GasSpace;
import org.gasattest.harness.internal.testset.TestScope;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.record.PropertySurvey.BandRange;
import org.gasattest.reports.internal.record.PropertySurvey.Claim;
import org.jspecify.annotations.Nullable;

/**
 * Finds the largest range of p and T in which a bound holds for one band. A scan seldom meets the band's hardest gas,
 * so the range is first attacked near its worst state, round by round, and only then confirmed on fresh states.
 */
final class RangeSearch implements Search {
    private static final int GASES = 60;
    private static final int FRESH_GASES = 300;
    private static final double FIRST_RADIUS = 0.6;
    private static final double SHRINKAGE = 0.75;

    /** Where the bound fails somewhere, the range keeps this much under it, so that another seed does not break it. */
    private static final double MARGIN = 0.97;

    private final Ledger ledger;
    private final List<GasSpace> spaces;
    private final Band band;
    private final Bound bound;
    private double radius = FIRST_RADIUS;
    private @Nullable Observation hardest;
    private @Nullable Rectangle onTrial;
    private long freshStates;
    private double largestFresh;

    private RangeSearch(Ledger ledger, List<GasSpace> spaces, Bound bound) {
        this.ledger = ledger;
        this.spaces = spaces;
        this.band = spaces.get(0).band();
        this.bound = bound;
    }

    /** Empty where there is no bound. The spaces are those of one band. */
    static Optional<RangeSearch> of(TestScope scope, Ledger ledger, List<GasSpace> spaces) {
        return Bound.of(scope, ledger.property(), reach(spaces), ledger.box())
                .map(bound -> new RangeSearch(ledger, spaces, bound));
    }

    private static Range reach(List<GasSpace> spaces) {
        return spaces.stream().map(GasSpace::reach).reduce(Box::hull).orElseThrow();
    }

    private Cells cells() {
        return ledger.cells(band);
    }

    private boolean holdsIn(Rectangle rectangle) {
        return cells().worstIn(rectangle)
                .filter(worst -> worst.size() <= bound.percent())
                .isPresent();
    }

    private Optional<Rectangle> largest() {
        return holdsIn(cells().whole())
                ? Optional.of(cells().whole())
                : cells().largestWithin(MARGIN * bound.percent());
    }

    @Override
    public List<Probe> probes(RandomGenerator random) {
        List<Probe> probes = new ArrayList<>();
        if (hardest != null) {
            probes.add(cells().sweep(hardest.probe()));
        }
        largest().ifPresent(rectangle -> {
            Box box = cells().box(rectangle);
            Observation lead = cells().worstIn(rectangle).orElseThrow();
            probes.add(cells().sweep(lead.probe()));
            probes.addAll(Cloud.around(lead, box, radius, GASES, random));
        });
        return probes;
    }

    @Override
    public void learn(List<Reading> readings) {
        // The sweeps reach outside the range, so only the cloud tells which gas is hardest within it.
        hardest = worstOf(readings.stream()
                .filter(reading -> reading.probe().pressures().length == Cloud.STATES_PER_GAS)
                .toList());
        radius *= SHRINKAGE;
    }

    private @Nullable Observation worstOf(List<Reading> readings) {
        Observation worst = null;
        for (Reading reading : readings) {
            double[] deviations = reading.deviations(ledger.property());
            for (int i = 0; i < deviations.length; i++) {
                if (Math.abs(deviations[i]) > (worst == null ? -1 : worst.size())) {
                    worst = reading.at(ledger.property(), i);
                }
            }
        }
        return worst;
    }

    /** Whether fresh states have tried the present range, and nothing read since has broken it. */
    private boolean isConfirmed() {
        return onTrial != null && freshStates > 0 && holdsIn(onTrial);
    }

    /** The confirmation of the present range; empty if it is confirmed already, or there is none. */
    Optional<Search> confirmation() {
        return isConfirmed() ? Optional.empty() : largest().map(Confirmation::new);
    }

    BandRange result() {
        Range density = reach(spaces);
        Claim claim = null;
        if (onTrial != null && isConfirmed()) {
            Box box = cells().box(onTrial);
            String flags =
                    "--pressure " + box.pressure() + " --temperature " + box.temperature() + " --rho-c " + density;
            claim = new Claim(box.pressure(), box.temperature(), freshStates, largestFresh, flags);
        }
        return new BandRange(band.number(), density, bound.percent(), bound.stated(), claim);
    }

    /** Gases and states that had no part in choosing the range; each gas is also tried at its four corners. */
    private final class Confirmation implements Search {
        private final Rectangle rectangle;

        Confirmation(Rectangle rectangle) {
            this.rectangle = rectangle;
        }

        @Override
        public List<Probe> probes(RandomGenerator random) {
            Box box = cells().box(rectangle);
            List<Probe> probes = new Scan(spaces, box, random).next(FRESH_GASES);
            for (Probe probe : probes) {
                for (int corner = 0; corner < 4; corner++) {
                    probe.pressures()[corner] = corner % 2 == 0
                            ? box.pressure().min()
                            : box.pressure().max();
                    probe.temperatures()[corner] = corner < 2
                            ? box.temperature().min()
                            : box.temperature().max();
                }
            }
            return probes;
        }

        @Override
        public void learn(List<Reading> readings) {
            onTrial = rectangle;
            freshStates = readings.stream()
                    .flatMapToDouble(reading -> Arrays.stream(reading.deviations(ledger.property())))
                    .filter(deviation -> !Double.isNaN(deviation))
                    .count();
            Observation worst = worstOf(readings);
            largestFresh = worst == null ? 0 : worst.size();
        }
    }
}
