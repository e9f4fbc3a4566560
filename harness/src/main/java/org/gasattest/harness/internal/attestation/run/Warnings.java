package org.gasattest.harness.internal.attestation.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gasattest.harness.internal.attestation.testset.Revision;
import org.gasattest.harness.internal.attestation.testset.SoftwareError;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.verdict.GrossError;
import org.gasattest.harness.internal.attestation.verdict.OneNoteForAll;
import org.gasattest.harness.internal.input.gasfile.ComponentNames;
import org.gasattest.harness.internal.subject.mapping.InterfaceFile;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reports.internal.record.Defaults;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Plan.StateRanges;
import org.gasattest.reports.internal.record.PropertyResult;
import org.gasattest.reports.internal.text.Notes;

/** Each way in which a run shows less than its verdict might suggest. They stand on page 1, and change no verdict. */
final class Warnings {
    private final Comparison comparison;
    private final Plan plan;
    private final TestScope scope;
    private final Defaults defaults;
    private final Defaults.UsualTest usual;
    private final List<Note> notes = new ArrayList<>();

    private Warnings(Comparison comparison, Defaults defaults) {
        this.defaults = defaults;
        this.usual = defaults.usualTest();
        this.comparison = comparison;
        this.plan = comparison.plan();
        this.scope = comparison.testSet().scope();
    }

    static List<Note> of(Comparison comparison, Defaults defaults, List<PropertyResult> results) {
        Warnings warnings = new Warnings(comparison, defaults);
        results.forEach(result -> GrossError.of(comparison.plan(), result)
                .map(GrossError::warning)
                .ifPresent(warnings.notes::add));
        warnings.onProperties();
        warnings.onStates();
        warnings.onGases();
        warnings.notes.addAll(comparison.testSet().warnings());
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
        for (Property property : comparison.points().keySet()) {
            StateRanges tested = scope.ranges(property);
            Optional.ofNullable(usual.ranges().get(property))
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

    private static boolean isShortOf(Range tested, Range whole) {
        return tested.min() > whole.min() || tested.max() < whole.max();
    }

    private void onGases() {
        Scope whole = scope.reference().scope(scope.properties().get(0));
        Range planned = plan.rhoC();
        Range widest = plan.conformity()
                ? whole.standardDensity()
                : whole.standardDensity().intersect(usual.rhoC()).orElse(usual.rhoC());
        if (planned != null && isShortOf(planned, widest)) {
            notes.add(Notes.of("warning.narrow-density", planned));
        }
        plan.compositionLimits().stream()
                .filter(limit -> !whole.compositionLimits().contains(limit))
                .forEach(limit -> notes.add(Notes.of(
                        "warning.narrow-composition",
                        ComponentNames.ids(limit.components(), " + "),
                        Range.of(
                                100 * limit.fraction().min(),
                                100 * limit.fraction().max()))));
        if (!plan.components().isEmpty()
                && !plan.components().containsAll(defaults.lists().components())) {
            notes.add(Notes.of("warning.few-components", ComponentNames.ids(plan.components(), ", ")));
        }
    }

    /** In a test by section 6 most of these are departures. */
    private void onConformity(List<PropertyResult> results) {
        double usualLimit = SoftwareError.of(plan);
        results.stream()
                .filter(result -> result.maxDeviation() != null && result.maxDeviation() > usualLimit)
                .forEach(result -> notes.add(Notes.of(
                        "warning.loose-limit",
                        result.property(),
                        Objects.requireNonNull(result.maxDeviation()),
                        usualLimit)));
        if (!plan.gases().isEmpty()) {
            notes.add(Notes.of("warning.own-gases"));
        } else if (!plan.isShort() && plan.mixtures() < usual.mixtures()) {
            notes.add(Notes.of("warning.few-mixtures", plan.mixtures(), usual.mixtures()));
        }
        if (!plan.isShort() && plan.pointsPerMixture() < usual.pointsPerMixture()) {
            notes.add(Notes.of("warning.few-points", plan.pointsPerMixture(), usual.pointsPerMixture()));
        }
        if (plan.scopeOf() != null && !plan.scopeOf().equals(plan.reference())) {
            notes.add(Notes.of("warning.other-scope", plan.scopeOf(), plan.reference()));
        }
        if (plan.input() != null
                && plan.input() != Method.Input.COMPOSITION
                && scope.reference().input() == Method.Input.COMPOSITION) {
            notes.add(Notes.of("warning.no-composition", plan.reference()));
        }
        usual.ranges().keySet().stream()
                .sorted()
                .filter(property -> !scope.properties().contains(property))
                .forEach(property -> notes.add(Notes.of("warning.not-asked", property)));
    }

    private void onSeed() {
        if (scope.subject().isEmpty() && plan.paperwork().laboratory() != null && plan.seed() == usual.seed()) {
            notes.add(Notes.of("warning.known-seed"));
        }
    }
}
