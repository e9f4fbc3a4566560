package org.gasattest.harness.internal.attestation.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.gasattest.harness.internal.attestation.survey.StateCells.Rectangle;
import org.gasattest.harness.internal.attestation.testset.Band;
import org.gasattest.harness.internal.attestation.testset.GasSpace;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.record.PropertySurvey.BandRange;
import org.gasattest.reports.internal.record.PropertySurvey.Claim;
import org.jspecify.annotations.Nullable;

/**
 * Finds the largest range of p and T in which a bound holds for one band. A scan seldom meets the band's hardest gas,
 * so the range is first attacked near its worst states, round by round, and only then confirmed on fresh states.
 */
final class RangeSearch implements Search {
    private static final int NEAR_GASES = 30;
    private static final int FAR_GASES = 15;
    private static final int FRESH_GASES = 300;
    private static final double FIRST_RADIUS = 0.6;
    private static final double SHRINKAGE = 0.75;

    /** Where the bound fails somewhere, the range keeps this much under it, so that another seed does not break it. */
    private static final double MARGIN = 0.95;

    /** A place whose worst deviation is under this share of the bound is not worth attacking. */
    private static final double LEAST_LEAD = 0.4;

    private final SurveyTotals ledger;
    private final List<GasSpace> spaces;
    private final Band band;
    private final Bound bound;
    private double radius = FIRST_RADIUS;
    private List<Observation> hardest = List.of();
    private List<Probe> sweeps = List.of();
    private @Nullable Rectangle onTrial;
    private long freshStates;
    private double largestFresh;

    private RangeSearch(SurveyTotals ledger, List<GasSpace> spaces, Bound bound) {
        this.ledger = ledger;
        this.spaces = spaces;
        this.band = spaces.get(0).band();
        this.bound = bound;
    }

    /** Empty where there is no bound. The spaces are those of one band. */
    static Optional<RangeSearch> of(TestScope scope, SurveyTotals ledger, List<GasSpace> spaces) {
        return Bound.of(scope, ledger.property(), GasSpace.reachOf(spaces), ledger.box())
                .map(bound -> new RangeSearch(ledger, spaces, bound));
    }

    private StateCells cells() {
        return ledger.cells(band);
    }

    private boolean holdsIn(StateCells cells, Rectangle rectangle) {
        return cells.worstIn(rectangle)
                .filter(worst -> worst.size() <= bound.percent())
                .isPresent();
    }

    private Optional<Rectangle> largest() {
        StateCells cells = cells();
        return holdsIn(cells, cells.whole())
                ? Optional.of(cells.whole())
                : cells.largestWithin(MARGIN * bound.percent());
    }

    @Override
    public List<Probe> probes(RandomGenerator random) {
        List<Probe> probes = sweepsOfHardest();
        largest().ifPresent(rectangle -> {
            Box box = cells().box(rectangle);
            for (Observation lead : leads(rectangle)) {
                probes.addAll(NearbyProbes.around(lead, box, radius, NEAR_GASES, random));
                probes.addAll(NearbyProbes.around(lead, box, 1, FAR_GASES, random));
            }
            probes.addAll(freshProbes(box, FAR_GASES, random));
        });
        return probes;
    }

    /** Each corner of the range, and each sign of the deviation, may have a hardest gas of its own. */
    private List<Observation> leads(Rectangle rectangle) {
        return rectangle.quarters().stream()
                .flatMap(quarter -> ledger.cellsByKind(band).stream().flatMap(cells -> cells.worstIn(quarter).stream()))
                .filter(lead -> lead.size() > LEAST_LEAD * bound.percent())
                .distinct()
                .toList();
    }

    /** A gas that breaks the range in one cell is tried in all, so that the range shrinks as far as it must at once. */
    private List<Probe> sweepsOfHardest() {
        sweeps = hardest.stream().map(each -> cells().sweep(each.probe())).toList();
        return new ArrayList<>(sweeps);
    }

    /** Gases spread evenly over the band, each at the four corners of the box and at states within. */
    private List<Probe> freshProbes(Box box, int gases, RandomGenerator random) {
        List<Probe> probes = new Scan(spaces, box, random).next(gases);
        for (Probe probe : probes) {
            for (int corner = 0; corner < 4; corner++) {
                probe.pressures()[corner] = box.pressureAt(corner % 2 == 0 ? -1 : 2);
                probe.temperatures()[corner] = box.temperatureAt(corner < 2 ? -1 : 2);
            }
        }
        return probes;
    }

    @Override
    public void learn(List<ProbeResult> readings) {
        findHardest(readings);
        radius *= SHRINKAGE;
    }

    /** Returns the readings that lie within the range, which those of the sweeps do not. */
    private List<ProbeResult> findHardest(List<ProbeResult> readings) {
        List<ProbeResult> within = readings.stream()
                .filter(reading -> !sweeps.contains(reading.probe()))
                .toList();
        hardest = Stream.of(-1, 1)
                .flatMap(sign -> Stream.ofNullable(worstOf(within, sign)))
                .toList();
        return within;
    }

    private @Nullable Observation worstOf(List<ProbeResult> readings, int sign) {
        Observation worst = null;
        for (ProbeResult reading : readings) {
            double[] deviations = reading.deviations(ledger.property());
            for (int i = 0; i < deviations.length; i++) {
                if (sign * deviations[i] > (worst == null ? 0 : worst.size())) {
                    worst = reading.at(ledger.property(), i);
                }
            }
        }
        return worst;
    }

    /** Whether fresh states have tried the present range, and nothing read since has broken it. */
    private boolean isConfirmed() {
        return onTrial != null && freshStates > 0 && holdsIn(cells(), onTrial);
    }

    /** The confirmation of the present range; empty if it is confirmed already, or there is none. */
    Optional<Search> confirmation() {
        return isConfirmed() ? Optional.empty() : largest().map(Confirmation::new);
    }

    BandRange result() {
        Range density = GasSpace.reachOf(spaces);
        Claim claim = null;
        if (onTrial != null && isConfirmed()) {
            Box box = cells().box(onTrial);
            String flags =
                    "--pressure " + box.pressure() + " --temperature " + box.temperature() + " --rho-c " + density;
            claim = new Claim(box.pressure(), box.temperature(), freshStates, largestFresh, flags);
        }
        return new BandRange(band.number(), density, bound.percent(), bound.stated(), claim);
    }

    /** Gases and states that had no part in choosing the range. */
    private final class Confirmation implements Search {
        private final Rectangle rectangle;

        Confirmation(Rectangle rectangle) {
            this.rectangle = rectangle;
        }

        @Override
        public List<Probe> probes(RandomGenerator random) {
            List<Probe> probes = sweepsOfHardest();
            probes.addAll(freshProbes(cells().box(rectangle), FRESH_GASES, random));
            return probes;
        }

        @Override
        public void learn(List<ProbeResult> readings) {
            onTrial = rectangle;
            freshStates = findHardest(readings).stream()
                    .flatMapToDouble(reading -> Arrays.stream(reading.deviations(ledger.property())))
                    .filter(deviation -> !Double.isNaN(deviation))
                    .count();
            largestFresh = hardest.stream().mapToDouble(Observation::size).max().orElse(0);
        }
    }
}
