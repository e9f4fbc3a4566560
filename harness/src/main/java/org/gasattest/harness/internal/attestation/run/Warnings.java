package org.gasattest.harness.internal.attestation.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.testset.EmptyScopeException;
import org.gasattest.harness.internal.attestation.testset.Revision;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.verdict.GrossError;
import org.gasattest.harness.internal.attestation.verdict.Limits;
import org.gasattest.harness.internal.attestation.verdict.OneNoteForAll;
import org.gasattest.harness.internal.attestation.verdict.Section6;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.reference.Component;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Plan.StateRanges;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.text.Notes;

/** Each way in which a run shows less than its verdict might suggest. They stand on page 1, and change no verdict. */
final class Warnings {
    /** In kg/m3: the most that Table 3 gives a test. The gases that a conformity test adds go far beyond. */
    private static final Range USUAL_DENSITIES = Range.of(0.66, 1.05);

    private final Comparison comparison;
    private final Plan plan;
    private final TestScope scope;
    private final List<Note> notes = new ArrayList<>();

    private Warnings(Comparison comparison) {
        this.comparison = comparison;
        this.plan = comparison.plan();
        this.scope = comparison.testSet().scope();
    }

    static List<Note> of(Comparison comparison, List<PropertyResult> results) {
        Warnings warnings = new Warnings(comparison);
        results.forEach(result -> GrossError.of(comparison.plan(), result)
                .map(GrossError::warning)
                .ifPresent(warnings.notes::add));
        warnings.onProperties();
        warnings.onStates();
        warnings.onGases();
        if (comparison.plan().conformity()) {
            warnings.onConformity(results);
        }
        warnings.onSeed();
        warnings.notes.addAll(
                InterfaceFile.of(comparison.plan().interfaceText()).warnings());
        Revision.of(comparison.plan()).unexamined().ifPresent(warnings.notes::add);
        return OneNoteForAll.of(warnings.notes);
    }

    private void onProperties() {
        List<Property> unjudged = scope.properties().stream()
                .filter(property -> !comparison.points().containsKey(property))
                .toList();
        unjudged.forEach(property -> notes.add(Notes.of("warning.not-judged", property)));
        if (!unjudged.isEmpty()) {
            comparison.answers().remarks().stream()
                    .filter(remark -> remark.code().equals("table.column_left_aside"))
                    .forEach(remark -> notes.add(Notes.of(
                            "warning.column-left-aside", remark.arguments().get(0))));
        }
    }

    private void onStates() {
        Optional<TestScope> usual = usualScope();
        for (Property property : comparison.points().keySet()) {
            StateRanges tested = scope.ranges(property);
            usual.filter(found -> found.properties().contains(property))
                    .map(found -> found.ranges(property))
                    .filter(whole -> isShortOf(tested.pressure(), whole.pressure())
                            || isShortOf(tested.temperature(), whole.temperature()))
                    .ifPresent(whole -> notes.add(Notes.of(
                            "warning.narrow-states",
                            property,
                            tested.pressure(),
                            tested.temperature(),
                            whole.pressure(),
                            whole.temperature())));
        }
    }

    /** Empty where only this plan's own ranges make a test possible. */
    private Optional<TestScope> usualScope() {
        PlanDraft usual = PlanDraft.usualFor(plan);
        try {
            return Optional.of(TestScope.of(
                    scope.subject().isPresent() ? usual.forBuiltIn() : usual.forVendor(),
                    scope.reference(),
                    comparison.testee().method()));
        } catch (EmptyScopeException none) {
            return Optional.empty();
        }
    }

    private static boolean isShortOf(Range tested, Range whole) {
        return tested.min() > whole.min() || tested.max() < whole.max();
    }

    private void onGases() {
        Scope whole = scope.reference().scope(scope.properties().get(0));
        Range planned = plan.rhoC();
        Range usual = plan.conformity()
                ? whole.standardDensity()
                : whole.standardDensity().intersect(USUAL_DENSITIES).orElse(USUAL_DENSITIES);
        if (planned != null && isShortOf(planned, usual)) {
            notes.add(Notes.of("warning.narrow-density", planned));
        }
        plan.compositionLimits().stream()
                .filter(limit -> !whole.compositionLimits().contains(limit))
                .forEach(limit -> notes.add(Notes.of(
                        "warning.narrow-composition",
                        idsOf(limit.components(), " + "),
                        Range.of(
                                100 * limit.fraction().min(),
                                100 * limit.fraction().max()))));
        if (!plan.components().isEmpty()
                && !plan.components().containsAll(scope.reference().ownComponents())) {
            notes.add(Notes.of("warning.few-components", idsOf(plan.components(), ", ")));
        }
    }

    private static String idsOf(Collection<Component> components, String separator) {
        return components.stream().map(Component::id).collect(Collectors.joining(separator));
    }

    /** In a test by section 6 most of these are departures. */
    private void onConformity(List<PropertyResult> results) {
        double usualLimit = Limits.softwareError(plan);
        results.stream()
                .filter(result -> result.maxDeviation() != null && result.maxDeviation() > usualLimit)
                .forEach(result -> notes.add(Notes.of(
                        "warning.loose-limit",
                        result.property(),
                        Objects.requireNonNull(result.maxDeviation()),
                        usualLimit)));
        if (!plan.gases().isEmpty()) {
            notes.add(Notes.of("warning.own-gases"));
        } else if (plan.mixtures() < PlanDraft.USUAL_MIXTURES) {
            notes.add(Notes.of("warning.few-mixtures", plan.mixtures(), PlanDraft.USUAL_MIXTURES));
        }
        if (plan.pointsPerMixture() < Section6.LEAST_POINTS) {
            notes.add(Notes.of("warning.few-points", plan.pointsPerMixture(), Section6.LEAST_POINTS));
        }
        if (plan.scopeOf() != null && !plan.scopeOf().equals(plan.reference())) {
            notes.add(Notes.of("warning.other-scope", plan.scopeOf(), plan.reference()));
        }
        if (plan.input() != null
                && plan.input() != Method.Input.COMPOSITION
                && scope.reference().input() == Method.Input.COMPOSITION) {
            notes.add(Notes.of("warning.no-composition", plan.reference()));
        }
        usualScope()
                .ifPresent(usual -> usual.properties().stream()
                        .filter(property -> !scope.properties().contains(property))
                        .forEach(property -> notes.add(Notes.of("warning.not-asked", property))));
    }

    private void onSeed() {
        if (scope.subject().isEmpty() && plan.paperwork().laboratory() != null && plan.seed() == PlanDraft.USUAL_SEED) {
            notes.add(Notes.of("warning.known-seed"));
        }
    }
}
