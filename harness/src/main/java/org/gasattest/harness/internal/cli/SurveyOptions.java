package org.gasattest.harness.internal.cli;

import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that override a plan's survey. */
final class SurveyOptions {
    @Option(
            names = "--survey",
            negatable = true,
            description = "Also examine the whole scope: the worst case, the effect of the draw, where a limit holds.")
    private @Nullable Boolean survey;

    @Option(names = "--survey-states", paramLabel = "N", description = "Survey so many states (default: 1000000).")
    private @Nullable String states;

    @Option(names = "--survey-sets", paramLabel = "N", description = "Try so many sets of mixtures (default: 1000).")
    private @Nullable String sets;

    PlanDraft over(PlanDraft draft) {
        if (Boolean.FALSE.equals(survey) && (states != null || sets != null)) {
            throw new BadInputException("--survey-states and --survey-sets do not go with --no-survey");
        }
        PlanOptions.apply("--survey-states", states, draft::surveyStates);
        PlanOptions.apply("--survey-sets", sets, draft::surveySets);
        PlanOptions.apply("--survey", survey, draft::survey);
        return draft;
    }
}
