package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.reference.Component;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reports.internal.record.Mixture;
import org.gasattest.reports.internal.text.Notes;

/** Says what the failing points of one or more properties have in common, where no known fault explains them. */
record Clusters(TestSet testSet, List<Property> properties, List<Sample> all, List<Sample> failing) {
    /** A condition that keeps more than this share of the points divides nothing. */
    private static final double DIVIDES = 0.9;

    /** A second condition is named if it halves what the first keeps. */
    private static final double DIVIDES_AGAIN = 0.5;

    /** Two properties fail for one cause if this share of the fewer failing states is common to both. */
    private static final double IN_COMMON = 0.8;

    private static final int MOST_MIXTURES_DESCRIBED = 3;

    private record Place(String mixture, double pressure, double temperature) {
        static Place of(Sample at) {
            return new Place(at.point().mixture(), at.pressure(), at.temperature());
        }
    }

    /** Properties that fail at the same states are told of once, by the points of the one that fails most. */
    static List<Clusters> merged(List<Clusters> single) {
        List<Clusters> groups = new ArrayList<>();
        for (Clusters next : single) {
            int at = IntStream.range(0, groups.size())
                    .filter(i -> groups.get(i).sharesCauseWith(next))
                    .findFirst()
                    .orElse(-1);
            if (at < 0) {
                groups.add(next);
            } else {
                groups.set(at, groups.get(at).with(next));
            }
        }
        return groups;
    }

    private boolean sharesCauseWith(Clusters other) {
        Set<Place> own = failing.stream().map(Place::of).collect(Collectors.toSet());
        return other.failing.stream().map(Place::of).filter(own::contains).count()
                >= IN_COMMON * Math.min(failing.size(), other.failing.size());
    }

    private Clusters with(Clusters other) {
        return new Clusters(
                testSet,
                Stream.concat(properties.stream(), other.properties.stream()).toList(),
                union(all, other.all),
                union(failing, other.failing));
    }

    private static List<Sample> union(List<Sample> one, List<Sample> other) {
        Set<Place> seen = new HashSet<>();
        return Stream.concat(one.stream(), other.stream())
                .filter(at -> seen.add(Place.of(at)))
                .toList();
    }

    String named() {
        return properties.stream().map(Property::id).collect(Collectors.joining(", "));
    }

    /** The simplest one or two conditions that divide failing from passing points, and what is special about their gases. */
    List<Note> notes(Model reference) {
        List<FailureCondition> dividers = FailureCondition.around(failing, all, reference);
        List<Note> notes = new ArrayList<>();
        List<Sample> kept = all;
        for (double share : new double[] {DIVIDES, DIVIDES_AGAIN}) {
            FailureCondition best = tightest(dividers, kept);
            List<Sample> meeting = kept.stream().filter(best.holds()).toList();
            if (meeting.size() > share * kept.size()) {
                break;
            }
            notes.addAll(best.words().of(named(), failing.size(), meeting.size()));
            kept = meeting;
        }
        if (notes.isEmpty()) {
            notes.add(Notes.of("diagnosis.throughout", named(), failing.size(), all.size()));
        }
        // A component that divides has already said what is special about the gases.
        if (notes.stream().noneMatch(note -> note.code().equals("diagnosis.rich-in"))) {
            notes.addAll(onMixtures(reference));
        }
        return notes;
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
                Double.parseDouble(Decimals.significant(mixture.rhoC(), 6)),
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
