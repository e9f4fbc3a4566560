package org.gasattest.harness.internal.attestation.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gasattest.harness.internal.attestation.testset.TestGas;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.reference.Note;
import org.gasattest.reference.State;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reference.internal.vnic.Table1;
import org.gasattest.reports.internal.record.AttestationRecord.Procedure;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.text.Notes;

/** What section 6 of GOST 30319.3-96 asks of a run before it may be called an attestation by that section. */
public final class Section6 {
    public static final String REFERENCE = ReferenceMethods.gost1996().id();
    public static final int LEAST_MIXTURES = 5;
    public static final int MOST_MIXTURES = 6;
    public static final int LEAST_POINTS = 100;

    /** The project's choice: states are one unless they differ by about what a transmitter resolves, 0.01 % or 0.01 K. */
    private static final double PRESSURE_STEP = 1e-4;

    private static final double TEMPERATURE_STEP = 0.01;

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
            departures.add(Notes.of("departure.reference", plan.reference()));
        } else if (plan.conformity()) {
            departures.add(Notes.of("departure.conformity"));
        } else {
            testSet.scope().properties().stream()
                    .filter(property -> !Table1.covers(property))
                    .forEach(property -> departures.add(Notes.of("departure.property", property)));
        }
        if (!plan.gases().isEmpty()) {
            departures.add(Notes.of("departure.own-gases"));
        }
        if (testSet.gases().size() < LEAST_MIXTURES) {
            departures.add(Notes.of("departure.mixtures", testSet.gases().size(), LEAST_MIXTURES));
        }
        // A short test reads the 100 points as those of all the mixtures together, which is N of formula (23).
        long fewest = plan.isShort() ? testSet.fewestPoints() : testSet.fewestStates();
        if (fewest < LEAST_POINTS) {
            departures.add(
                    plan.isShort()
                            ? Notes.of("departure.short-points", fewest, LEAST_POINTS)
                            : Notes.of("departure.points", fewest, LEAST_POINTS));
        }
        if (Rules.of(plan).has(Rules.Rule.SECTION_6_TO_THE_LETTER) && !plan.conformity()) {
            if (testSet.gases().size() > MOST_MIXTURES) {
                departures.add(
                        Notes.of("departure.many-mixtures", testSet.gases().size()));
            }
            long distinct = plan.isShort()
                    ? distinctStates(testSet).sum()
                    : distinctStates(testSet).min().orElse(0);
            if (fewest >= LEAST_POINTS && distinct < LEAST_POINTS) {
                departures.add(
                        plan.isShort()
                                ? Notes.of("departure.short-repeated", distinct, LEAST_POINTS)
                                : Notes.of("departure.repeated-states", distinct, LEAST_POINTS));
            }
        }
        return departures;
    }

    /** The count of states that can be told apart, for each gas. */
    private static LongStream distinctStates(TestSet testSet) {
        return testSet.gases().stream()
                .map(TestGas::asked)
                .mapToLong(states -> IntStream.range(0, states.size())
                        .mapToObj(i -> new State(
                                Math.rint(StrictMath.log(states.pressures()[i]) / PRESSURE_STEP),
                                Math.rint(states.temperatures()[i] / TEMPERATURE_STEP)))
                        .distinct()
                        .count());
    }
}
