package org.gasattest.benchmarks.internal.survey;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.gasattest.harness.internal.attestation.testset.Band;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reference.phase.PhaseDiagram;
import org.gasattest.reports.internal.record.PropertySurvey;
import org.gasattest.reports.internal.record.PropertySurvey.BandRange;

/** Uniformly random sweet gases of Table 3 and states, drawn by rejection and not by the survey's own map. */
record RandomScan(TestScope scope, PropertySurvey survey) {
    private static final int STATES_PER_GAS = 16;

    /**
     * What a scan found.
     *
     * @param worst the largest absolute deviation, in percent
     * @param inClaims how many states lay in a range that the survey confirmed
     * @param breaches how many of those broke its bound
     */
    record Tally(long states, double worst, long inClaims, long breaches) {
        static final Tally NONE = new Tally(0, 0, 0, 0);

        Tally plus(Tally other) {
            return new Tally(
                    states + other.states,
                    Math.max(worst, other.worst),
                    inClaims + other.inClaims,
                    breaches + other.breaches);
        }
    }

    /** At least so many states in scope, in one band. */
    Tally of(Band band, long states) {
        SplittableRandom random = new SplittableRandom(band.number());
        Optional<BandRange> claimed = survey.ranges().stream()
                .filter(range -> range.band() == band.number())
                .findFirst();
        Tally tally = Tally.NONE;
        while (tally.states < states) {
            Optional<Gas> gas = gas(band, random);
            if (gas.isPresent()) {
                tally = tally.plus(of(gas.get(), claimed, tally.worst, random));
            }
        }
        return tally;
    }

    private Optional<Gas> gas(Band band, SplittableRandom random) {
        Map<Component, Double> fractions = new EnumMap<>(Component.class);
        double methane = 1;
        for (Component component : Band.COMPONENTS) {
            if (component != Component.METHANE && component != Component.HYDROGEN_SULFIDE) {
                double fraction = within(band.parts(component), random) / 1e6;
                fractions.put(component, fraction);
                methane -= fraction;
            }
        }
        if (!band.parts(Component.METHANE).contains(methane * 1e6)) {
            return Optional.empty();
        }
        fractions.put(Component.METHANE, methane);
        Composition composition = Composition.of(fractions);
        double density = ReferenceMethods.standardDensity(composition);
        return Optional.of(Gas.of(composition, density))
                .filter(gas -> band.standardDensity().contains(density)
                        && scope.objectionTo(gas).isEmpty());
    }

    private Tally of(Gas gas, Optional<BandRange> claimed, double worstSoFar, SplittableRandom random) {
        Property property = survey.property();
        double[] pressures = new double[STATES_PER_GAS];
        double[] temperatures = new double[STATES_PER_GAS];
        for (int i = 0; i < STATES_PER_GAS; i++) {
            pressures[i] = within(scope.ranges(property).pressure(), random);
            temperatures[i] = within(scope.ranges(property).temperature(), random);
        }
        double[][] reference = new double[1][STATES_PER_GAS];
        double[][] values = new double[1][STATES_PER_GAS];
        scope.reference().prepare(gas).fill(List.of(property), pressures, temperatures, reference);
        scope.subject().orElseThrow().prepare(gas).fill(List.of(property), pressures, temperatures, values);
        Tally tally = Tally.NONE;
        for (int i = 0; i < STATES_PER_GAS; i++) {
            double size = Math.abs(100 * (values[0][i] / reference[0][i] - 1));
            if (!Double.isNaN(size)) {
                boolean isClaimed = claimed.isPresent() && claims(claimed.get(), gas, pressures[i], temperatures[i]);
                boolean isBreach = isClaimed && size > claimed.get().bound();
                // Only a state that would count against the survey is worth a test of its phase.
                if (!(isBreach || size > worstSoFar)
                        || PhaseDiagram.of(gas.composition().orElseThrow()).isGas(pressures[i], temperatures[i])) {
                    tally = tally.plus(new Tally(1, size, isClaimed ? 1 : 0, isBreach ? 1 : 0));
                }
            }
        }
        return tally;
    }

    private static boolean claims(BandRange range, Gas gas, double pressure, double temperature) {
        return range.claim() != null
                && range.rhoC().contains(gas.standardDensity().orElseThrow())
                && range.claim().pressure().contains(pressure)
                && range.claim().temperature().contains(temperature);
    }

    private static double within(Range range, SplittableRandom random) {
        return range.min() + (range.max() - range.min()) * random.nextDouble();
    }
}
