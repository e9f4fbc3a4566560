package org.gasattest.harness.internal.attestation.plan;

import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.testset.Revision;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Method;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Plan;
import org.jspecify.annotations.Nullable;

/** How much a plan may ask for. docs/formats.md states the same figures. */
public final class PlanLimits {

    static final int MOST_MIXTURES = 200;
    static final int MOST_POINTS_PER_MIXTURE = 100_000;
    static final int MOST_STATES = 600_000;
    static final int MOST_STATES_WITH_SURVEY = 20_000;
    static final int LEAST_SURVEY_STATES = 1_000;
    static final int MOST_SURVEY_STATES = 1_000_000_000;
    static final int MOST_SURVEY_SETS = 10_000;
    static final int LONGEST_TEXT = 500;
    static final double LARGEST_PERCENT = 1000;

    /** The largest whole number that every JSON reader keeps exactly. */
    static final long LARGEST_SEED = (1L << 53) - 1;

    private PlanLimits() {}

    /** Also guards {@code verify} against a record that would keep it busy without end. */
    public static void require(Plan plan) {
        requireWithin("as its test set", plan.testSet(), 1, Revision.NEWEST.number());
        if (!Revision.of(plan).isAdjustable()
                && (plan.phase() != Plan.PhaseRule.ANY
                        || !plan.components().isEmpty()
                        || plan.conditions() != null
                        || plan.interfaceText() != null)) {
            throw new BadInputException(
                    Message.todo(
                            "test set " + plan.testSet()
                                    + " has no rule on phase, and takes no list of components, no conditions and no interface file. Leave those out, or use the newest test set"));
        }
        long mixtures = plan.gases().isEmpty() ? plan.mixtures() : plan.gases().size();
        requireWithin("mixtures", plan.mixtures(), 1, MOST_MIXTURES);
        requireWithin("gases", mixtures, 1, MOST_MIXTURES);
        requireWithin("points per mixture", plan.pointsPerMixture(), 1, MOST_POINTS_PER_MIXTURE);
        requireWithin("states (mixtures times points per mixture)", mixtures * plan.pointsPerMixture(), 1, MOST_STATES);
        Plan.SurveySize survey = plan.survey();
        if (survey != null) {
            if (!plan.gases().isEmpty()) {
                throw new BadInputException(
                        Message.todo("a survey examines the gases of Table 3, and the plan names its own. "
                                + "For those, leave the survey out and raise --points-per-mixture"));
            }
            requireWithin(
                    "states (mixtures times points per mixture) in each set of a survey",
                    (long) plan.mixtures() * plan.pointsPerMixture(),
                    1,
                    MOST_STATES_WITH_SURVEY);
            requireWithin("states of a survey", survey.states(), LEAST_SURVEY_STATES, MOST_SURVEY_STATES);
            requireWithin("sets of a survey", survey.sets(), 2, MOST_SURVEY_SETS);
        }
    }

    /** Conditions that no method of a run takes would be ignored in silence. */
    public static void requireUseOfConditions(@Nullable String conditions, Stream<Method> methods) {
        if (conditions != null && methods.noneMatch(BuiltInMethods::takesConditions)) {
            throw new BadInputException(
                    Message.todo(
                            "reference conditions are given, but no method of this run can be set to them. They are for aga8-gross-1, aga8-gross-2 and iso-6976-2016"));
        }
    }

    private static void requireWithin(String what, long count, long min, long max) {
        if (count < min || count > max) {
            throw new BadInputException(Message.todo(
                    "the plan asks for " + count + " " + what + "; the limits are " + min + " and " + max));
        }
    }
}
