package org.gasattest.harness.internal.archive.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.run.Comparison;
import org.gasattest.harness.internal.attestation.testset.EmptyScopeException;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.testset.TestSets;
import org.gasattest.harness.internal.attestation.verdict.Assessment;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reports.internal.checks.CheckReport.Case;
import org.gasattest.reports.internal.checks.CheckReport.Outcome;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Verdict;
import org.gasattest.reports.internal.text.Ids;

/**
 * Compares subjects with a baseline.
 *
 * @param tolerance how far a value may move, relative to the stored one
 * @param allowImprovement whether values may move further if no figure gets worse
 */
public record Gate(Baseline baseline, double tolerance, boolean allowImprovement) {
    private static final String ALLOWED = "allowed, as no figure is worse: ";

    /** Whether a reader should see the case: all but a plain pass. */
    public static boolean isNoteworthy(Case check) {
        return check.outcome() != Outcome.PASSED || check.message().startsWith(ALLOWED);
    }

    /** On the baseline's own gases where it has them for this plan, so that like is compared with like. */
    public TestSet testSet(String name, TestScope scope) throws EmptyScopeException {
        Optional<Snapshot> snapshot = baseline.snapshotOf(name)
                .filter(stored -> changedKeys(stored, scope.plan()).isEmpty());
        return snapshot.isPresent() ? TestSets.ofStored(scope, snapshot.get().mixtures()) : TestSets.of(scope);
    }

    /** The cases on the values. Those on the verdicts come from {@link #verdict}. */
    public List<Case> check(List<Comparison> comparisons) {
        List<Case> cases = new ArrayList<>();
        for (Comparison comparison : comparisons) {
            String name = comparison.testee().name();
            baseline.snapshotOf(name)
                    .ifPresentOrElse(
                            snapshot -> cases.addAll(values(snapshot, comparison)),
                            () -> cases.add(new Case(
                                    name + ": baseline",
                                    Outcome.SKIPPED,
                                    "it is not in the baseline; --update adds it")));
        }
        for (Snapshot snapshot : baseline.subjects()) {
            if (comparisons.stream().noneMatch(each -> each.testee().name().equals(snapshot.name()))) {
                cases.add(new Case(
                        snapshot.name() + ": baseline",
                        Outcome.FAILED,
                        "it has gone: it is in the baseline, but was not run"));
            }
        }
        return cases;
    }

    /** Fails on a broken limit, a missing answer or a fault. */
    public static Case verdict(Comparison comparison) {
        Assessment assessment = comparison.assess(List.of(), comparison.faults());
        return verdict(comparison.testee().name(), assessment.verdict(), assessment.reasons(), comparison.faults());
    }

    static Case verdict(AttestationRecord record) {
        return verdict(
                record.subject().name(),
                record.verdict(),
                record.reasons(),
                record.subject().faults());
    }

    private static Case verdict(String name, Verdict verdict, List<Note> reasons, List<Note> faults) {
        return new Case(
                name + ": verdict",
                verdict.isAcceptable() ? Outcome.PASSED : Outcome.FAILED,
                Stream.concat(
                                Stream.of(Ids.of(verdict)),
                                Stream.concat(reasons.stream(), faults.stream()).map(Note::text))
                        .collect(Collectors.joining("\n")));
    }

    private List<Case> values(Snapshot snapshot, Comparison comparison) {
        List<String> changed = changedKeys(snapshot, comparison.plan());
        if (!changed.isEmpty()) {
            return List.of(new Case(
                    snapshot.name() + ": baseline",
                    Outcome.FAILED,
                    "its points have gone, because the plan is not the baseline's: " + String.join("; ", changed)));
        }
        List<Case> cases = new ArrayList<>();
        for (Property property : Property.values()) {
            String name = snapshot.name() + ": " + property.id();
            if (snapshot.figures().containsKey(property)) {
                cases.add(judge(name, new Drift(snapshot, comparison, property, tolerance)));
            } else if (comparison.points().containsKey(property)) {
                cases.add(new Case(name, Outcome.SKIPPED, "it is not in the baseline; --update adds it"));
            }
        }
        return cases;
    }

    private Case judge(String name, Drift drift) {
        if (drift.isNone()) {
            return new Case(name, Outcome.PASSED, drift.inWords());
        }
        return allowImprovement && drift.isImprovement()
                ? new Case(name, Outcome.PASSED, ALLOWED + drift.inWords())
                : new Case(name, Outcome.FAILED, drift.inWords());
    }

    private static List<String> changedKeys(Snapshot snapshot, Plan plan) {
        Map<String, String> now = Snapshot.designOf(plan);
        Set<String> keys = new TreeSet<>(now.keySet());
        keys.addAll(snapshot.plan().keySet());
        return keys.stream()
                .filter(key -> !Objects.equals(snapshot.plan().get(key), now.get(key)))
                .map(key -> key + " is " + shown(now, key) + ", and was " + shown(snapshot.plan(), key))
                .toList();
    }

    private static String shown(Map<String, String> design, String key) {
        String text = design.getOrDefault(key, "not set");
        return text.length() > 80 ? text.substring(0, 80) + "..." : text;
    }
}
