package org.gasattest.harness.internal.attestation.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.gasattest.harness.internal.attestation.testset.Revision;
import org.gasattest.harness.internal.attestation.testset.Table3Draw;
import org.gasattest.harness.internal.attestation.testset.TestGas;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.verdict.Deviations;
import org.gasattest.harness.internal.attestation.verdict.Limits;
import org.gasattest.harness.internal.attestation.verdict.Results;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.record.Figures;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.PropertySurvey.Spread;

/** Repeats the attestation on many other valid sets of mixtures, to show how much the draw matters. */
final class Draws {
    private static final int BINS = 30;

    private final Plan plan;
    private final Table3Draw draw;
    private final Map<Property, Outcome> own = new EnumMap<>(Property.class);
    private final Map<Property, List<Outcome>> others = new EnumMap<>(Property.class);

    // The gases that a conformity test adds are not drawn, so every set shares them and their points.
    private final List<Mixture> fixedMixtures;
    private final Map<Property, List<Point>> fixedPoints = new EnumMap<>(Property.class);

    private record Outcome(Figures figures, boolean passes) {}

    private record Drawn(Outcome outcome, List<ProbeResult> readings) {}

    Draws(TestSet testSet, Map<Property, List<Point>> points, Table3Draw draw) {
        this.draw = draw;
        this.plan = testSet.scope().plan();
        this.fixedMixtures = testSet.mixtures().stream()
                .filter(mixture -> mixture.band() == null)
                .toList();
        List<String> fixedIds = fixedMixtures.stream().map(Mixture::id).toList();
        points.forEach((property, ofProperty) -> {
            own.put(property, outcome(property, testSet.mixtures(), ofProperty, List.of()));
            others.put(property, new ArrayList<>());
            fixedPoints.put(
                    property,
                    ofProperty.stream()
                            .filter(point -> fixedIds.contains(point.mixture()))
                            .toList());
        });
    }

    /** Draws so many more sets, and puts them to the subject in one request. Every point goes into its ledger. */
    void add(int count, Prober prober, RandomGenerator random, Collection<SurveyTotals> ledgers) {
        long[] seeds = LongStream.generate(random::nextLong).limit(count).toArray();
        List<List<TestGas>> sets =
                Arrays.stream(seeds).parallel().mapToObj(draw::draw).toList();
        Answers answers = prober.ask(
                sets.stream().flatMap(List::stream).map(TestGas::asked).toList());
        int[] firstRows = new int[count];
        for (int i = 1; i < count; i++) {
            firstRows[i] = firstRows[i - 1]
                    + sets.get(i - 1).stream()
                            .mapToInt(gas -> gas.asked().size())
                            .sum();
        }
        boolean counts = !prober.hasStopped() || Revision.of(plan).countsSetsLostToAFault();
        for (SurveyTotals ledger : ledgers) {
            IntStream.range(0, count)
                    .parallel()
                    .mapToObj(i -> drawn(ledger.property(), sets.get(i), answers, firstRows[i]))
                    .toList()
                    .forEach(drawn -> {
                        if (counts) {
                            outcomes(ledger.property()).add(drawn.outcome);
                        }
                        drawn.readings.forEach(ledger::add);
                    });
        }
    }

    private Drawn drawn(Property property, List<TestGas> gases, Answers answers, int firstRow) {
        List<Point> points = Deviations.of(gases, property, answers, firstRow);
        List<Mixture> mixtures = Stream.concat(gases.stream().map(TestGas::mixture), fixedMixtures.stream())
                .toList();
        return new Drawn(
                outcome(property, mixtures, points, Objects.requireNonNull(fixedPoints.get(property))),
                ProbeResult.ofPoints(draw, gases, property, points));
    }

    private Outcome outcome(Property property, List<Mixture> mixtures, List<Point> drawn, List<Point> fixed) {
        List<Point> points = new ArrayList<>(drawn);
        points.addAll(fixed);
        Figures figures = new Results(plan, mixtures).figures(property, points);
        boolean isWhole = figures.n()
                == points.stream().filter(point -> point.status().isAsked()).count();
        return new Outcome(
                figures, isWhole && Limits.of(plan, property).brokenBy(figures).isEmpty());
    }

    private List<Outcome> outcomes(Property property) {
        return Objects.requireNonNull(others.get(property));
    }

    Optional<Spread> spread(Property property) {
        List<Outcome> outcomes = outcomes(property);
        double[] combined = outcomes.stream()
                .flatMap(outcome -> Stream.ofNullable(outcome.figures.combined()))
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        if (combined.length < 2) {
            return Optional.empty();
        }
        Outcome ours = Objects.requireNonNull(own.get(property));
        Double ownCombined = ours.figures.combined();
        long passing = outcomes.stream().filter(Outcome::passes).count();
        boolean limited = Limits.of(plan, property).areSet();
        Percentile percentile = new Percentile();
        percentile.setData(combined);
        return Optional.of(new Spread(
                combined.length,
                combined[0],
                percentile.evaluate(Spread.LOWER_PERCENTILE),
                percentile.evaluate(50),
                percentile.evaluate(100 - Spread.LOWER_PERCENTILE),
                combined[combined.length - 1],
                histogram(combined),
                ownCombined,
                ownCombined == null ? null : shareBelow(ownCombined, combined),
                limited ? (double) passing / outcomes.size() : null,
                limited && outcomes.stream().anyMatch(outcome -> outcome.passes != ours.passes)));
    }

    private static double shareBelow(double value, double[] values) {
        return (double) Arrays.stream(values).filter(each -> each < value).count() / values.length;
    }

    private static List<Integer> histogram(double[] sorted) {
        List<Integer> counts = new ArrayList<>(Collections.nCopies(BINS, 0));
        double width = sorted[sorted.length - 1] - sorted[0];
        for (double value : sorted) {
            int bin = width == 0 ? 0 : Math.min(BINS - 1, (int) ((value - sorted[0]) / width * BINS));
            counts.set(bin, counts.get(bin) + 1);
        }
        return counts;
    }
}
