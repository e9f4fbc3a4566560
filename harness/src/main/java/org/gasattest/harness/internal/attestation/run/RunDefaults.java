package org.gasattest.harness.internal.attestation.run;

import java.util.EnumMap;
import java.util.Map;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.plan.PlanKey;
import org.gasattest.harness.internal.attestation.testset.EmptyScopeException;
import org.gasattest.harness.internal.attestation.testset.PlannedMethods;
import org.gasattest.harness.internal.attestation.testset.Revision;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Defaults;
import org.gasattest.reports.internal.record.Defaults.UsualTest;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.record.Plan.StateRanges;
import org.gasattest.reports.internal.record.SubjectIdentity;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a run takes from the defaults and from the methods' lists.
 *
 * @param subject null for external software
 */
public record RunDefaults(Plan plan, @Nullable Method subject) {
    /** In kg/m3: the most that Table 3 gives a test. The gases that a conformity test adds go far beyond. */
    private static final Range USUAL_DENSITIES = Range.of(0.66, 1.05);

    public static RunDefaults of(AttestationRecord record) {
        SubjectIdentity subject = record.subject();
        boolean builtIn = subject.kind() == SubjectIdentity.Kind.BUILT_IN;
        return new RunDefaults(record.plan(), builtIn ? PlannedMethods.byId(subject.name(), record.plan()) : null);
    }

    /** Those of a run that starts now. */
    public Defaults ofThisRelease() {
        return with(Revision.of(plan), PlanDraft.usualFor(plan).withOptionalOf(plan), USUAL_DENSITIES);
    }

    /** Those of release 1.1.0, which formats 1 and 2 stand for. These figures never change. */
    private Defaults ofSecondFormat() {
        PlanDraft usual = PlanDraft.usualFor(plan);
        usual.set(PlanKey.TEST_SET, "2");
        usual.set(PlanKey.SEED, "1");
        usual.set(PlanKey.MIXTURES, "6");
        usual.set(PlanKey.POINTS_PER_MIXTURE, "100");
        if (subject == null && !BuiltInMethods.isCandidate(reference())) {
            usual.set(PlanKey.PRESSURE, "0.1..12");
            usual.set(PlanKey.TEMPERATURE, "250..340");
        }
        Revision revision = Revision.of(plan) == Revision.FIRST ? Revision.FIRST : Revision.SECOND;
        return with(revision, usual, Range.of(0.66, 1.05));
    }

    /**
     * Those to repeat a stored run with. No release has asked for less than 1.1.0, so a record that says it did was edited
     * to hide a property or a warning.
     */
    Defaults forStored(@Nullable Defaults stored) {
        Defaults least = ofSecondFormat();
        if (stored == null) {
            return least;
        }
        UsualTest usual = stored.usualTest();
        if (!stored.lists().properties().containsAll(least.lists().properties())
                || !stored.lists().components().containsAll(least.lists().components())
                || !usual.ranges()
                        .keySet()
                        .containsAll(least.usualTest().ranges().keySet())
                || ofThisRelease().usualTest().ranges().keySet().stream()
                        .filter(each ->
                                each.isOptional() && stored.lists().properties().contains(each))
                        .anyMatch(each -> !usual.ranges().containsKey(each))
                || usual.seed() != least.usualTest().seed()
                || usual.mixtures() < least.usualTest().mixtures()
                || usual.pointsPerMixture() < least.usualTest().pointsPerMixture()) {
            throw BadInputException.of("run.defaults_of_no_release");
        }
        return stored;
    }

    private Method reference() {
        return PlannedMethods.byId(plan.reference(), plan);
    }

    private Defaults with(Revision revision, PlanDraft draft, Range densities) {
        Plan usual = subject == null ? draft.forVendor() : draft.forBuiltIn();
        return new Defaults(
                revision.lists(plan, reference(), subject),
                new UsualTest(usual.seed(), usual.mixtures(), usual.pointsPerMixture(), densities, rangesOf(usual)));
    }

    private Map<Property, StateRanges> rangesOf(Plan usual) {
        Map<Property, StateRanges> ranges = new EnumMap<>(Property.class);
        try {
            TestScope scope = TestScope.of(usual, reference(), subject);
            scope.properties().forEach(property -> ranges.put(property, scope.ranges(property)));
            return ranges;
        } catch (EmptyScopeException none) {
            return ranges;
        }
    }
}
