package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.testset.GridLines;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.input.gasfile.ComponentNames;
import org.gasattest.reference.Component;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.record.Point.Status;
import org.gasattest.reports.internal.text.Ids;
import org.gasattest.reports.internal.text.Notes;

/** Finds the few limits that software keeps of its own, and the lines of a plan that declare them. */
final class OwnLimits {

    /** A limit that accounts for fewer points may be chance, unless each gas has only one. */
    private static final int FEWEST_POINTS = 3;

    private static final List<Component> INERTS = List.of(Component.NITROGEN, Component.CARBON_DIOXIDE);

    /** The sums that standards limit. */
    private static final List<List<Component>> GROUPS = List.of(
            List.of(Component.N_BUTANE, Component.ISOBUTANE),
            List.of(Component.N_PENTANE, Component.ISOPENTANE),
            List.copyOf(EnumSet.range(Component.N_HEXANE, Component.N_DECANE)),
            INERTS);

    private final TestScope scope;
    private final List<Sample> asked;
    private final List<Sample> answered;
    private final List<Sample> unanswered;
    private final Set<Component> taken;

    /** Those that no gas with an answer holds. */
    private final Set<Component> unknown;

    private final List<OwnLimit> limits = new ArrayList<>();

    OwnLimits(TestScope scope, List<Sample> asked) {
        this.scope = scope;
        this.asked = asked;
        this.answered = asked.stream()
                .filter(at -> at.point().status() == Status.COMPARED)
                .toList();
        this.unanswered = asked.stream()
                .filter(at -> at.point().status() != Status.COMPARED)
                .toList();
        this.taken = componentsOf(answered);
        this.unknown = componentsOf(takesComposition() && taken.contains(Component.METHANE) ? unanswered : List.of());
        unknown.removeAll(taken);
        choose();
    }

    private boolean takesComposition() {
        return scope.reference().input() == Method.Input.COMPOSITION;
    }

    private static Set<Component> componentsOf(List<Sample> samples) {
        Set<Component> held = EnumSet.noneOf(Component.class);
        samples.stream()
                .map(Sample::gas)
                .distinct()
                .forEach(gas ->
                        held.addAll(gas.composition().orElseThrow().fractions().keySet()));
        return held;
    }

    /** Takes the limit that accounts for the most, again and again, and then drops any that the others make needless. */
    private void choose() {
        List<OwnLimit> candidates = candidates();
        int fewest = scope.hasStates() ? FEWEST_POINTS : 1;
        while (true) {
            List<Sample> left = within(unanswered);
            Optional<OwnLimit> best = candidates.stream()
                    .max(Comparator.comparingLong(
                            limit -> left.stream().filter(limit::excludes).count()))
                    .filter(limit -> left.stream().filter(limit::excludes).count() >= fewest);
            if (best.isEmpty()) {
                break;
            }
            limits.add(best.get());
        }
        int left = within(unanswered).size();
        for (OwnLimit limit : List.copyOf(limits)) {
            limits.remove(limit);
            if (within(unanswered).size() > left) {
                limits.add(limit);
            }
        }
    }

    /** Of two that account for as much, the earlier is named. */
    private List<OwnLimit> candidates() {
        List<OwnLimit> all = new ArrayList<>();
        all.addAll(OwnLimit.of(OwnLimit.Input.PRESSURE, List.of(), answered, unanswered));
        all.addAll(OwnLimit.of(OwnLimit.Input.TEMPERATURE, List.of(), answered, unanswered));
        List<Component> inputs = takesComposition() ? List.copyOf(taken) : Culprits.inputsOf(scope.reference());
        Stream.concat(
                        inputs.stream().map(List::of),
                        GROUPS.stream()
                                .filter(group ->
                                        group.stream().filter(inputs::contains).count() > 1))
                .forEach(sum -> all.addAll(OwnLimit.of(OwnLimit.Input.MOLE_PERCENT, sum, answered, unanswered)));
        if (scope.hasStates()) {
            all.addAll(OwnLimit.of(OwnLimit.Input.RHO_C, List.of(), answered, unanswered));
        }
        if (!scope.plan().conformity()) {
            // One of six gases is extreme in many ways, and most software under section 6 sees no hydrocarbon by
            // itself.
            all.sort(Comparator.comparing(limit -> !INERTS.containsAll(limit.components())));
        }
        return all;
    }

    private List<Sample> within(List<Sample> samples) {
        return samples.stream()
                .filter(at -> unknown.stream().allMatch(each -> at.fraction(each) == 0)
                        && limits.stream().noneMatch(limit -> limit.excludes(at)))
                .toList();
    }

    /** Whether the limits account for most of the points without an answer. */
    boolean areFound() {
        return 2 * within(unanswered).size() < unanswered.size();
    }

    List<Point> pointsWithin() {
        return within(asked).stream().map(Sample::point).toList();
    }

    List<Note> notes() {
        Property property = asked.get(0).property();
        List<Note> notes = new ArrayList<>();
        if (!unknown.isEmpty()) {
            notes.add(Notes.of("diagnosis.unknown-components", property, ComponentNames.ids(unknown, ", ")));
        }
        limits.forEach(limit -> notes.add(limit.note(property)));
        notes.add(Notes.of(
                "diagnosis.declare",
                property,
                unanswered.size() - within(unanswered).size(),
                unanswered.size()));
        planLines(property).forEach(line -> notes.add(Notes.of("diagnosis.plan-line", line)));
        return notes;
    }

    /** They end at values that were answered, so the software is sure to take what they admit. */
    private List<String> planLines(Property property) {
        Map<String, Range> ranges = new LinkedHashMap<>();
        Map<String, Range> percents = new LinkedHashMap<>();
        for (OwnLimit limit : limits) {
            if (limit.input() == OwnLimit.Input.MOLE_PERCENT) {
                String names = limit.names();
                if (percents.isEmpty()) {
                    // The line takes the place of the one that the plan has.
                    scope.plan()
                            .compositionLimits()
                            .forEach(own -> percents.put(
                                    ComponentNames.ids(own.components(), " + "),
                                    Range.of(
                                            100 * own.fraction().min(),
                                            100 * own.fraction().max())));
                }
                percents.put(names, limit.narrowing(percents.getOrDefault(names, Range.of(0, 100))));
            } else {
                String key = Ids.of(limit.input());
                ranges.put(key, limit.narrowing(ranges.getOrDefault(key, tested(limit.input(), property))));
            }
        }
        List<String> lines = new ArrayList<>();
        ranges.forEach((key, range) -> lines.add(key + ": " + range));
        if (!unknown.isEmpty()) {
            lines.add("components: [" + ComponentNames.ids(taken, ", ") + "]");
        }
        if (!percents.isEmpty()) {
            lines.add(percents.entrySet().stream()
                    .map(each -> each.getKey() + ": " + each.getValue())
                    .collect(Collectors.joining(", ", "mole_percent: {", "}")));
        }
        return lines;
    }

    private Range tested(OwnLimit.Input input, Property property) {
        return switch (input) {
            case PRESSURE -> GridLines.closed(scope.ranges(property).pressure());
            case TEMPERATURE -> GridLines.closed(scope.ranges(property).temperature());
            default -> FailureCondition.extent(asked, at -> input.of(at, List.of()));
        };
    }
}
