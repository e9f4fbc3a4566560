package org.gasattest.harness.internal.attestation.plan;

import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.reports.internal.record.Plan;

/** How much a plan may ask for. docs/formats.md states the same figures. */
public final class PlanLimits {
    static final int NEWEST_TEST_SET = 2;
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
        long mixtures = plan.gases().isEmpty() ? plan.mixtures() : plan.gases().size();
        requireWithin("mixtures", plan.mixtures(), 1, MOST_MIXTURES);
        requireWithin("gases", mixtures, 1, MOST_MIXTURES);
        requireWithin("points per mixture", plan.pointsPerMixture(), 1, MOST_POINTS_PER_MIXTURE);
        requireWithin("states (mixtures times points per mixture)", mixtures * plan.pointsPerMixture(), 1, MOST_STATES);
        Plan.SurveySize survey = plan.survey();
        if (survey != null) {
            if (!plan.gases().isEmpty()) {
                throw new BadInputException("a survey examines the gases of Table 3, and the plan names its own. "
                        + "For those, leave the survey out and raise --points-per-mixture");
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

    private static void requireWithin(String what, long count, long min, long max) {
        if (count < min || count > max) {
            throw new BadInputException(
                    "the plan asks for " + count + " " + what + "; the limits are " + min + " and " + max);
        }
    }
}
