package org.gasattest.harness.internal.archive.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.run.Comparison;
import org.gasattest.harness.internal.attestation.testset.EmptyScopeException;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.testset.TestSets;
import org.gasattest.harness.internal.attestation.verdict.Assessment;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.checks.AttestationChecks;
import org.gasattest.reports.internal.checks.CheckReport.Case;
import org.gasattest.reports.internal.checks.CheckReport.Outcome;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Verdict;

/**
 * Compares subjects with a baseline.
 *
 * @param tolerance how far a value may move, relative to the stored one
 * @param allowImprovement whether values may move further if no figure gets worse
 */
public record Gate(Baseline baseline, double tolerance, boolean allowImprovement) {

    /** Whether a reader should see the case: all but a plain pass. */
    public static boolean isNoteworthy(Case check) {
        return check.outcome() != Outcome.PASSED || check.isExcused();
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
                                    name + ": baseline", Outcome.SKIPPED, Message.of("gate.not_in_baseline"))));
        }
        for (Snapshot snapshot : baseline.subjects()) {
            if (comparisons.stream().noneMatch(each -> each.testee().name().equals(snapshot.name()))) {
                cases.add(new Case(snapshot.name() + ": baseline", Outcome.FAILED, Message.of("gate.not_run")));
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
                Message.joined(
                        "\n",
                        Stream.of(List.of(AttestationChecks.inWords(verdict)), reasons, faults)
                                .flatMap(List::stream)
                                .toList()));
    }

    private List<Case> values(Snapshot snapshot, Comparison comparison) {
        List<Message> changed = changedKeys(snapshot, comparison.plan());
        if (!changed.isEmpty()) {
            return List.of(new Case(
                    snapshot.name() + ": baseline",
                    Outcome.FAILED,
                    Message.of("gate.other_plan", Message.joined("; ", changed))));
        }
        List<Case> cases = new ArrayList<>();
        for (Property property : Property.values()) {
            String name = snapshot.name() + ": " + property.id();
            if (snapshot.figures().containsKey(property)) {
                cases.add(judge(name, new Drift(snapshot, comparison, property, tolerance)));
            } else if (comparison.points().containsKey(property)) {
                cases.add(new Case(name, Outcome.SKIPPED, Message.of("gate.not_in_baseline")));
            }
        }
        return cases;
    }

    private Case judge(String name, Drift drift) {
        if (drift.isNone()) {
            return new Case(name, Outcome.PASSED, drift.inWords());
        }
        return allowImprovement && drift.isImprovement()
                ? new Case(name, Outcome.PASSED, Message.of("gate.allowed", drift.inWords()), true)
                : new Case(name, Outcome.FAILED, drift.inWords());
    }

    private static List<Message> changedKeys(Snapshot snapshot, Plan plan) {
        Map<String, String> now = Snapshot.designOf(plan);
        Set<String> keys = new TreeSet<>(now.keySet());
        keys.addAll(snapshot.plan().keySet());
        return keys.stream()
                .filter(key -> !Objects.equals(snapshot.plan().get(key), now.get(key)))
                .map(key -> Message.of("gate.key_changed", key, shown(now, key), shown(snapshot.plan(), key)))
                .toList();
    }

    private static Message shown(Map<String, String> design, String key) {
        String text = design.get(key);
        return text == null ? Message.of("gate.not_set") : Message.just(CellText.shortened(text, 80));
    }
}
