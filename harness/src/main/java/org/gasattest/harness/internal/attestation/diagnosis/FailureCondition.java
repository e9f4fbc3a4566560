package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.gasattest.reference.Component;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reports.internal.text.Notes;

/**
 * A condition that every failing point meets, and many passing ones do not.
 *
 * @param words what to tell the reader, given the property and the counts of failing points and of all that meet it
 * @param phrase the condition alone, to complete another sentence
 * @param handicap how much tighter than a plainer condition it must be, to be named in its place
 */
record FailureCondition(Predicate<Sample> holds, Words words, Note phrase, double handicap) {
    /** A branch is where a program's code differs, so it is the likeliest cause. */
    private static final double OF_BRANCH = 0.75;

    /** Among so many components, one will fit a few gases by chance. */
    private static final double OF_COMPONENT = 1.1;

    @FunctionalInterface
    interface Words {
        List<Note> of(Property property, int failing, int meeting);
    }

    /** The tightest condition of each kind around the failing points, of which there is at least one. */
    static List<FailureCondition> around(List<Sample> failing, List<Sample> all, Model reference) {
        List<FailureCondition> dividers = new ArrayList<>();
        ofBranch(failing, reference).ifPresent(dividers::add);
        Range pressure = extent(failing, Sample::pressure);
        dividers.add(new FailureCondition(
                at -> pressure.contains(at.pressure()),
                (property, count, meeting) ->
                        List.of(Notes.of("diagnosis.in-pressures", property, inWords(pressure), count, meeting)),
                Notes.of("where.pressure", inWords(pressure)),
                1));
        Range temperature = extent(failing, Sample::temperature);
        dividers.add(new FailureCondition(
                at -> temperature.contains(at.temperature()),
                (property, count, meeting) ->
                        List.of(Notes.of("diagnosis.in-temperatures", property, inWords(temperature), count, meeting)),
                Notes.of("where.temperature", inWords(temperature)),
                1));
        ToDoubleFunction<Sample> rhoC = at -> at.gas().standardDensity().orElseThrow();
        Range density = extent(failing, rhoC);
        Range allDensities = extent(all, rhoC);
        // Any one gas has a density of its own, so it takes two, or an end of the range, to say something.
        if (density.min() < density.max()
                || density.min() == allDensities.min()
                || density.max() == allDensities.max()) {
            dividers.add(new FailureCondition(
                    at -> density.contains(rhoC.applyAsDouble(at)),
                    (property, count, meeting) ->
                            List.of(Notes.of("diagnosis.in-densities", property, inWords(density), count, meeting)),
                    Notes.of("where.density", inWords(density)),
                    OF_COMPONENT));
        }
        for (Component component : Culprits.inputsOf(reference.method())) {
            dividers.addAll(ofComponent(component, failing));
        }
        return dividers;
    }

    private static Optional<FailureCondition> ofBranch(List<Sample> failing, Model reference) {
        Optional<Note> first = reference.branch(failing.get(0));
        Predicate<Sample> same = at -> reference.branch(at).equals(first);
        return first.filter(branch -> failing.stream().allMatch(same))
                .map(branch -> new FailureCondition(
                        same,
                        (property, count, meeting) -> List.of(
                                Notes.of(
                                        "diagnosis.in-branch",
                                        property,
                                        reference.method().id(),
                                        count,
                                        meeting),
                                branch),
                        branch,
                        OF_BRANCH));
    }

    private static List<FailureCondition> ofComponent(Component component, List<Sample> failing) {
        Range share = extent(failing, at -> at.fraction(component));
        return List.of(
                new FailureCondition(
                        at -> at.fraction(component) >= share.min(),
                        (property, count, meeting) -> List.of(Notes.of(
                                "diagnosis.rich-in", property, percent(share.min()), component, count, meeting)),
                        Notes.of("where.rich", percent(share.min()), component),
                        OF_COMPONENT),
                new FailureCondition(
                        at -> at.fraction(component) <= share.max(),
                        (property, count, meeting) -> List.of(Notes.of(
                                "diagnosis.poor-in", property, percent(share.max()), component, count, meeting)),
                        Notes.of("where.poor", percent(share.max()), component),
                        OF_COMPONENT * OF_COMPONENT));
    }

    static double percent(double fraction) {
        return Decimals.shortly(100 * fraction);
    }

    static Range extent(List<Sample> samples, ToDoubleFunction<Sample> quantity) {
        DoubleSummaryStatistics summary = samples.stream().mapToDouble(quantity).summaryStatistics();
        return Range.of(summary.getMin(), summary.getMax());
    }

    private static Object inWords(Range extent) {
        return extent.min() == extent.max()
                ? (Object) Decimals.shortly(extent.min())
                : Range.of(Decimals.shortly(extent.min()), Decimals.shortly(extent.max()));
    }
}
