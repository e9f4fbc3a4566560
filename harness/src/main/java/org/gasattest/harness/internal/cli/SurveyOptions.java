package org.gasattest.harness.internal.cli;

import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.failure.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that override a plan's survey. */
final class SurveyOptions {
    @Option(names = "--survey", negatable = true)
    private @Nullable Boolean survey;

    @Option(names = "--survey-states", paramLabel = "N")
    private @Nullable String states;

    @Option(names = "--survey-sets", paramLabel = "N")
    private @Nullable String sets;

    PlanDraft over(PlanDraft draft) {
        if (Boolean.FALSE.equals(survey) && (states != null || sets != null)) {
            throw BadInputException.of("plan.survey_flags_clash");
        }
        PlanOptions.apply("--survey-states", states, draft::surveyStates);
        PlanOptions.apply("--survey-sets", sets, draft::surveySets);
        PlanOptions.apply("--survey", survey, draft::survey);
        return draft;
    }
}
