package org.gasattest.harness.internal.attestation.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.testset.Revision;
import org.gasattest.harness.internal.attestation.testset.ShortTest;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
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

    /** In kg/m3. A mixture's standard density has four decimals, and needs some room. */
    static final double NARROWEST_DENSITY_RANGE = 0.001;

    /** The largest whole number that every JSON reader keeps exactly. */
    static final long LARGEST_SEED = (1L << 53) - 1;

    private PlanLimits() {}

    /** Also guards {@code verify} against a record that would keep it busy without end. */
    public static void require(Plan plan) {
        requireWithin(Message.of("plan.count_test_set"), plan.testSet(), 1, Revision.NEWEST.number());
        if (!Revision.of(plan).isAdjustable()
                && (plan.phase() != Plan.PhaseRule.ANY
                        || !plan.components().isEmpty()
                        || plan.conditions() != null
                        || plan.interfaceText() != null)) {
            throw BadInputException.of("plan.test_set_not_adjustable", plan.testSet());
        }
        requireFitForTyping(plan);
        long mixtures = plan.gases().isEmpty() ? plan.mixtures() : plan.gases().size();
        requireWithin(Message.of("plan.count_mixtures"), plan.mixtures(), 1, MOST_MIXTURES);
        requireWithin(Message.of("plan.count_gases"), mixtures, 1, MOST_MIXTURES);
        requireWithin(Message.of("plan.count_points"), plan.pointsPerMixture(), 1, MOST_POINTS_PER_MIXTURE);
        requireWithin(Message.of("plan.count_states"), mixtures * plan.pointsPerMixture(), 1, MOST_STATES);
        Plan.SurveySize survey = plan.survey();
        if (survey != null) {
            if (!plan.gases().isEmpty()) {
                throw BadInputException.of("plan.survey_of_own_gases");
            }
            requireWithin(
                    Message.of("plan.count_states_in_set"),
                    (long) plan.mixtures() * plan.pointsPerMixture(),
                    1,
                    MOST_STATES_WITH_SURVEY);
            requireWithin(
                    Message.of("plan.count_survey_states"), survey.states(), LEAST_SURVEY_STATES, MOST_SURVEY_STATES);
            requireWithin(Message.of("plan.count_survey_sets"), survey.sets(), 2, MOST_SURVEY_SETS);
        }
    }

    /** The keys for a device that is read by eye: a short test, a display, and measured states. */
    private static void requireFitForTyping(Plan plan) {
        List<String> keys = new ArrayList<>();
        if (plan.isShort()) {
            keys.add(PlanKey.SHORT.name());
        }
        if (!plan.decimals().isEmpty()) {
            keys.add(PlanKey.DECIMALS.name());
        }
        if (!plan.digits().isEmpty()) {
            keys.add(PlanKey.DIGITS.name());
        }
        if (!plan.asRead().isEmpty()) {
            keys.add(PlanKey.AS_READ.name());
        }
        if (!keys.isEmpty() && plan.testSet() < Revision.THIRD.number()) {
            throw BadInputException.of("plan.needs_third_test_set", keys.get(0), plan.testSet());
        }
        if (!keys.isEmpty() && plan.survey() != null) {
            throw BadInputException.of("plan.not_with_survey", keys.get(0));
        }
        for (Property property : plan.decimals().keySet()) {
            if (plan.digits().containsKey(property)) {
                throw BadInputException.of("plan.decimals_and_digits", property);
            }
        }
        if (plan.isShort()) {
            requireSizeOfShortTest(plan);
        }
    }

    private static void requireSizeOfShortTest(Plan plan) {
        int own = plan.gases().size();
        if (own > ShortTest.mostGases(plan)) {
            throw BadInputException.of("plan.short_many_gases", ShortTest.mostGases(plan), own);
        }
        int mixtures = own > 0 ? own : ShortTest.mixtures(plan.conformity());
        if (plan.mixtures() != mixtures
                || plan.pointsPerMixture() != ShortTest.pointsPerMixture(plan.conformity(), mixtures)) {
            throw BadInputException.of("plan.short_has_own_size");
        }
    }

    /** Conditions that no method of a run takes would be ignored in silence. */
    public static void requireUseOfConditions(@Nullable String conditions, Stream<Method> methods) {
        if (conditions != null && methods.noneMatch(BuiltInMethods::takesConditions)) {
            throw BadInputException.of("plan.conditions_unused");
        }
    }

    private static void requireWithin(Message what, long count, long min, long max) {
        if (count < min || count > max) {
            throw BadInputException.of("plan.beyond_limits", count, what, min, max);
        }
    }
}
