package org.gasattest.harness.internal.attestation.verdict;

import java.util.ArrayList;
import java.util.List;
import org.gasattest.harness.internal.attestation.testset.TestGas;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.reference.Note;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reports.internal.record.AttestationRecord.Procedure;
import org.gasattest.reports.internal.record.Plan;

/** What section 6 of GOST 30319.3-96 asks of a run before it may be called an attestation by that section. */
public final class Section6 {
    public static final String REFERENCE = ReferenceMethods.gost1996().id();
    public static final int LEAST_MIXTURES = 5;
    public static final int LEAST_POINTS = 100;

    private Section6() {}

    public static boolean isItsReference(String method) {
        return method.equals(REFERENCE);
    }

    public static Procedure procedureOf(TestSet testSet) {
        if (testSet.scope().plan().conformity()) {
            return Procedure.CONFORMITY;
        }
        return departures(testSet).isEmpty() ? Procedure.SECTION_6 : Procedure.COMPARISON;
    }

    public static List<Note> departures(TestSet testSet) {
        Plan plan = testSet.scope().plan();
        List<Note> departures = new ArrayList<>();
        if (!isItsReference(plan.reference())) {
            departures.add(Note.of(
                    "departure.reference",
                    "The reference is {0}, not the equation of GOST 30319.3-96.",
                    plan.reference()));
        } else if (plan.conformity()) {
            departures.add(
                    Note.of("departure.conformity", "The run tests software against the equation that it implements."));
        }
        if (!plan.gases().isEmpty()) {
            departures.add(Note.of("departure.own-gases", "The gases are the plan's own, not drawn from Table 3."));
        }
        if (testSet.gases().size() < LEAST_MIXTURES) {
            departures.add(Note.of(
                    "departure.mixtures",
                    "The number of mixtures is {0}; section 6 asks for at least {1}.",
                    testSet.gases().size(),
                    LEAST_MIXTURES));
        }
        int fewest =
                testSet.gases().stream().mapToInt(TestGas::fewestInScope).min().orElse(0);
        if (fewest < LEAST_POINTS) {
            departures.add(Note.of(
                    "departure.points",
                    "The number of states for a mixture is as low as {0}; section 6 recommends at least {1}.",
                    fewest,
                    LEAST_POINTS));
        }
        return departures;
    }
}
