package org.gasattest.harness.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.plan.PlanFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A plan file, and the flags that override it. */
final class PlanOptions {
    @Option(names = "--plan", paramLabel = "FILE", description = "A plan in YAML. The flags below override it.")
    private @Nullable Path file;

    @Option(
            names = "--reference",
            paramLabel = "ID",
            description = "The method to compare with (default: gost-30319.3-96).")
    private @Nullable String reference;

    @Option(
            names = "--conformity",
            negatable = true,
            description = "Test whether the subject computes the reference method itself, to 0.02 %% by default.")
    private @Nullable Boolean conformity;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the mixtures.")
    private @Nullable String seed;

    @Option(names = "--mixtures", paramLabel = "N", description = "Mixtures from Table 3 (default: 6).")
    private @Nullable String mixtures;

    @Option(
            names = "--points-per-mixture",
            paramLabel = "N",
            description = "The least number of states for each mixture (default: 100).")
    private @Nullable String points;

    @Option(names = "--sour", negatable = true, description = "Include gas with hydrogen sulfide.")
    private @Nullable Boolean sour;

    @Option(
            names = "--scope-of",
            paramLabel = "ID",
            description = "Keep to the scope of the method that a vendor implements.")
    private @Nullable String scopeOf;

    @Option(names = "--pressure", paramLabel = "MIN..MAX", description = "Absolute, in MPa, as 0.1..7.5.")
    private @Nullable String pressure;

    @Option(names = "--temperature", paramLabel = "MIN..MAX", description = "In K, as 250..340.")
    private @Nullable String temperature;

    @Option(names = "--rho-c", paramLabel = "MIN..MAX", description = "Standard density in kg/m3, as 0.67..0.76.")
    private @Nullable String rhoC;

    @Option(names = "--properties", paramLabel = "LIST", description = "Test these, and require them, as K,density.")
    private @Nullable String properties;

    @Option(names = "--limit", paramLabel = "PROPERTY=PERCENT", description = "Bounds the combined error.")
    private List<String> limits = new ArrayList<>();

    @Option(names = "--max-deviation", paramLabel = "PROPERTY=PERCENT", description = "Bounds every deviation.")
    private List<String> maxDeviations = new ArrayList<>();

    @Option(
            names = "--components",
            paramLabel = "LIST",
            description = "The only ones that the software takes, as methane,ethane,nitrogen.")
    private @Nullable String components;

    @Option(
            names = "--conditions",
            paramLabel = "T1/T2",
            description = "Reference temperatures of combustion and metering for AGA8 GROSS and ISO 6976, as 25/20.")
    private @Nullable String conditions;

    @Option(
            names = "--phase",
            paramLabel = "gas|any",
            description = "Leave out liquid and two-phase states (the default), or keep all.")
    private @Nullable String phase;

    @Option(names = "--test-set", paramLabel = "N", description = "The revision of the test set (default: the newest).")
    private @Nullable String testSet;

    /** The notes tell how the file was read. */
    PlanDraft draft(Consumer<String> notes) {
        PlanDraft draft = file == null ? new PlanDraft() : PlanFile.read(file);
        apply("--reference", reference, draft::reference);
        apply("--conformity", conformity, draft::conformity);
        apply("--seed", seed, draft::seed);
        apply("--mixtures", mixtures, draft::mixtures);
        apply("--points-per-mixture", points, draft::pointsPerMixture);
        apply("--sour", sour, draft::sour);
        apply("--scope-of", scopeOf, draft::scopeOf);
        apply("--pressure", pressure, draft::pressure);
        apply("--temperature", temperature, draft::temperature);
        apply("--rho-c", rhoC, draft::rhoC);
        apply("--properties", properties, draft::properties);
        apply("--components", components, list -> draft.components(List.of(list.split(",", -1))));
        apply("--conditions", conditions, draft::conditions);
        apply("--phase", phase, draft::phase);
        apply("--test-set", testSet, draft::testSet);
        if (!limits.isEmpty()) {
            apply("--limit", String.join(",", limits), draft::limit);
        }
        if (!maxDeviations.isEmpty()) {
            apply("--max-deviation", String.join(",", maxDeviations), draft::maxDeviation);
        }
        draft.notes().forEach(notes);
        return draft;
    }

    static <T> void apply(String flag, @Nullable T value, Consumer<T> setter) {
        if (value != null) {
            FlagValue.of(flag, () -> {
                setter.accept(value);
                return value;
            });
        }
    }
}
