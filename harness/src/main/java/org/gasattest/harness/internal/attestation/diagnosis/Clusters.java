package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.reference.Component;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.text.Notes;

/** Says what the failing points of one property have in common, where no known fault explains them. */
record Clusters(TestSet testSet, List<Sample> all, List<Sample> failing) {

    private static final int MOST_POINTS = 20_000;

    /** A condition that keeps more than this share of the points divides nothing. */
    private static final double DIVIDES = 0.9;

    /** A second condition is named if it halves what the first keeps. */
    private static final double DIVIDES_AGAIN = 0.5;

    private static final int MOST_MIXTURES_DESCRIBED = 3;

    /** A large run is thinned, failing and passing points alike; if that leaves no failing one, the first stands in. */
    static Clusters of(TestSet testSet, List<Point> points, Predicate<Point> fails) {
        List<Sample> all = new ArrayList<>(Sample.of(testSet, points, MOST_POINTS));
        if (all.stream().map(Sample::point).noneMatch(fails)) {
            all.addAll(Sample.of(testSet, points.stream().filter(fails).toList(), 1));
        }
        return new Clusters(
                testSet, all, all.stream().filter(at -> fails.test(at.point())).toList());
    }

    /** What divides the failing points from the others, and what is special about their gases. */
    List<Note> notes(Model reference) {
        Property property = all.get(0).property();
        List<Note> notes = new ArrayList<>();
        List<Sample> kept = all;
        for (FailureCondition condition : dividers(reference)) {
            kept = kept.stream().filter(condition.holds()).toList();
            notes.addAll(condition.words().of(property, failing.size(), kept.size()));
        }
        if (notes.isEmpty()) {
            notes.add(Notes.of("diagnosis.throughout", property, failing.size(), all.size()));
        }
        // A component that divides has already said what is special about the gases.
        if (notes.stream().noneMatch(note -> note.code().equals("diagnosis.rich-in"))) {
            notes.addAll(onMixtures(reference));
        }
        return notes;
    }

    /** @param lead opens the sentence, given the counts of these points and of all that meet the condition */
    List<Note> inPhrases(Model reference, BiFunction<Integer, Long, Note> lead) {
        return dividers(reference).stream()
                .flatMap(condition -> Stream.of(
                        lead.apply(
                                failing.size(),
                                all.stream().filter(condition.holds()).count()),
                        condition.phrase()))
                .toList();
    }

    /** The simplest one or two conditions that every failing point meets, or none. */
    private List<FailureCondition> dividers(Model reference) {
        List<FailureCondition> candidates = FailureCondition.around(failing, all, reference);
        List<FailureCondition> chosen = new ArrayList<>();
        List<Sample> kept = all;
        for (double share : new double[] {DIVIDES, DIVIDES_AGAIN}) {
            FailureCondition best = tightest(candidates, kept);
            List<Sample> meeting = kept.stream().filter(best.holds()).toList();
            if (meeting.size() > share * kept.size()) {
                break;
            }
            chosen.add(best);
            kept = meeting;
        }
        return chosen;
    }

    private static FailureCondition tightest(List<FailureCondition> dividers, List<Sample> among) {
        double[] sizes = dividers.stream()
                .mapToDouble(divider -> divider.handicap()
                        * among.stream().filter(divider.holds()).count())
                .toArray();
        int best = -1;
        for (int i = 0; i < sizes.length; i++) {
            boolean keepsAll = among.stream().allMatch(dividers.get(i).holds());
            if (!keepsAll && (best < 0 || sizes[i] < sizes[best])) {
                best = i;
            }
        }
        return dividers.get(Math.max(best, 0));
    }

    private List<Note> onMixtures(Model reference) {
        Set<String> ids = failing.stream().map(at -> at.point().mixture()).collect(Collectors.toSet());
        List<Mixture> mixtures = testSet.mixtures();
        if (ids.size() > MOST_MIXTURES_DESCRIBED || ids.size() == mixtures.size()) {
            return List.of();
        }
        return mixtures.stream()
                .filter(mixture -> ids.contains(mixture.id()))
                .map(mixture -> reference.method().input() == Method.Input.COMPOSITION
                        ? byComponent(mixture, mixtures)
                        : byDensity(mixture))
                .toList();
    }

    private static Note byDensity(Mixture mixture) {
        Gas gas = mixture.toGas();
        return Notes.of(
                "diagnosis.mixture-by-density",
                mixture.id(),
                Decimals.shortly(mixture.rhoC()),
                FailureCondition.percent(gas.nitrogen()),
                FailureCondition.percent(gas.carbonDioxide()));
    }

    /** Names the component of which it has the most, for the average of the set. */
    private static Note byComponent(Mixture mixture, List<Mixture> all) {
        ToDoubleFunction<Component> average = component -> all.stream()
                        .mapToDouble(each -> each.composition().getOrDefault(component, 0.0))
                        .sum()
                / all.size();
        Map.Entry<Component, Double> special = Collections.max(
                mixture.composition().entrySet(),
                Comparator.comparingDouble(entry -> entry.getValue() / average.applyAsDouble(entry.getKey())));
        return Notes.of(
                "diagnosis.mixture-by-component",
                mixture.id(),
                FailureCondition.percent(special.getValue()),
                special.getKey(),
                Decimals.significant(100 * average.applyAsDouble(special.getKey()), 2));
    }
}
