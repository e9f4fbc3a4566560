package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.gasattest.reference.Component;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Range;
import org.gasattest.reference.internal.text.Decimals;

/**
 * A condition that every failing point meets, and many passing ones do not.
 *
 * @param words what to tell the reader, given the properties and the counts of failing points and of all that meet it
 * @param handicap how much tighter than a plainer condition it must be, to be named in its place
 */
record Divider(Predicate<Sample> holds, Words words, double handicap) {
    /** A branch is where a program's code differs, so it is the likeliest cause. */
    private static final double OF_BRANCH = 0.75;

    /** Among so many components, one will fit a few gases by chance. */
    private static final double OF_COMPONENT = 1.1;

    @FunctionalInterface
    interface Words {
        List<Note> of(String properties, int failing, int meeting);
    }

    /** The tightest condition of each kind around the failing points, of which there is at least one. */
    static List<Divider> around(List<Sample> failing, List<Sample> all, Model reference) {
        List<Divider> dividers = new ArrayList<>();
        ofBranch(failing, reference).ifPresent(dividers::add);
        Range pressure = extent(failing, Sample::pressure);
        dividers.add(new Divider(
                at -> pressure.contains(at.pressure()),
                (properties, count, meeting) -> List.of(Note.of(
                        "diagnosis.in-pressures",
                        "{0}: every failing point lies at {1} MPa. There {2} of {3} points fail.",
                        properties,
                        inWords(pressure),
                        count,
                        meeting)),
                1));
        Range temperature = extent(failing, Sample::temperature);
        dividers.add(new Divider(
                at -> temperature.contains(at.temperature()),
                (properties, count, meeting) -> List.of(Note.of(
                        "diagnosis.in-temperatures",
                        "{0}: every failing point lies at {1} K. There {2} of {3} points fail.",
                        properties,
                        inWords(temperature),
                        count,
                        meeting)),
                1));
        ToDoubleFunction<Sample> rhoC = at -> at.gas().standardDensity().orElseThrow();
        Range density = extent(failing, rhoC);
        Range allDensities = extent(all, rhoC);
        // Any one gas has a density of its own, so it takes two, or an end of the range, to say something.
        if (density.min() < density.max()
                || density.min() == allDensities.min()
                || density.max() == allDensities.max()) {
            dividers.add(new Divider(
                    at -> density.contains(rhoC.applyAsDouble(at)),
                    (properties, count, meeting) -> List.of(Note.of(
                            "diagnosis.in-densities",
                            "{0}: every failing point is of a gas with a standard density of {1} kg/m3. There {2} of {3} points fail.",
                            properties,
                            inWords(density),
                            count,
                            meeting)),
                    OF_COMPONENT));
        }
        for (Component component : inputsOf(reference.method())) {
            dividers.addAll(ofComponent(component, failing));
        }
        return dividers;
    }

    private static Optional<Divider> ofBranch(List<Sample> failing, Model reference) {
        Optional<Note> first = reference.branch(failing.get(0));
        Predicate<Sample> same = at -> reference.branch(at).equals(first);
        return first.filter(branch -> failing.stream().allMatch(same))
                .map(branch -> new Divider(
                        same,
                        (properties, count, meeting) -> List.of(
                                Note.of(
                                        "diagnosis.in-branch",
                                        "{0}: every failing point takes one branch of {1}, in which {2} of {3} points fail. That branch seems to be wrong, or wrongly chosen:",
                                        properties,
                                        reference.method().id(),
                                        count,
                                        meeting),
                                branch),
                        OF_BRANCH));
    }

    private static List<Component> inputsOf(Method method) {
        return method.input() == Method.Input.COMPOSITION
                ? List.of(Component.values()).subList(1, Component.values().length)
                : List.of(Component.NITROGEN, Component.CARBON_DIOXIDE, Component.HYDROGEN);
    }

    private static List<Divider> ofComponent(Component component, List<Sample> failing) {
        Range share = extent(failing, at -> at.fraction(component));
        return List.of(
                new Divider(
                        at -> at.fraction(component) >= share.min(),
                        (properties, count, meeting) -> List.of(Note.of(
                                "diagnosis.rich-in",
                                "{0}: every failing point is of a gas with at least {1} mol % of {2}. There {3} of {4} points fail.",
                                properties,
                                percent(share.min()),
                                component,
                                count,
                                meeting)),
                        OF_COMPONENT),
                new Divider(
                        at -> at.fraction(component) <= share.max(),
                        (properties, count, meeting) -> List.of(Note.of(
                                "diagnosis.poor-in",
                                "{0}: every failing point is of a gas with at most {1} mol % of {2}. There {3} of {4} points fail.",
                                properties,
                                percent(share.max()),
                                component,
                                count,
                                meeting)),
                        OF_COMPONENT * OF_COMPONENT));
    }

    static double percent(double fraction) {
        return shortly(100 * fraction);
    }

    private static double shortly(double value) {
        return Double.parseDouble(Decimals.significant(value, 6));
    }

    static Range extent(List<Sample> samples, ToDoubleFunction<Sample> quantity) {
        DoubleSummaryStatistics summary = samples.stream().mapToDouble(quantity).summaryStatistics();
        return Range.of(summary.getMin(), summary.getMax());
    }

    static Object inWords(Range extent) {
        return extent.min() == extent.max()
                ? (Object) shortly(extent.min())
                : Range.of(shortly(extent.min()), shortly(extent.max()));
    }
}
