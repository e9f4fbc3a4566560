package org.gasattest.harness.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.plan.PlanFile;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A plan file, and the flags that override it. */
final class PlanOptions {
    @Option(names = "--plan", paramLabel = "FILE")
    private @Nullable Path file;

    @Option(names = "--reference", paramLabel = "ID")
    private @Nullable String reference;

    @Option(names = "--conformity", negatable = true)
    private @Nullable Boolean conformity;

    @Option(names = "--seed", paramLabel = "N")
    private @Nullable String seed;

    @Option(names = "--mixtures", paramLabel = "N")
    private @Nullable String mixtures;

    @Option(names = "--points-per-mixture", paramLabel = "N")
    private @Nullable String points;

    @Option(names = "--sour", negatable = true)
    private @Nullable Boolean sour;

    @Option(names = "--scope-of", paramLabel = "ID")
    private @Nullable String scopeOf;

    @Option(names = "--pressure", paramLabel = "MIN..MAX")
    private @Nullable String pressure;

    @Option(names = "--temperature", paramLabel = "MIN..MAX")
    private @Nullable String temperature;

    @Option(names = "--rho-c", paramLabel = "MIN..MAX")
    private @Nullable String rhoC;

    @Option(names = "--properties", paramLabel = "LIST")
    private @Nullable String properties;

    @Option(names = "--limit", paramLabel = "PROPERTY=PERCENT")
    private List<String> limits = new ArrayList<>();

    @Option(names = "--max-deviation", paramLabel = "PROPERTY=PERCENT")
    private List<String> maxDeviations = new ArrayList<>();

    @Option(names = "--components", paramLabel = "LIST")
    private @Nullable String components;

    @Option(names = "--conditions", paramLabel = "T1/T2")
    private @Nullable String conditions;

    @Option(names = "--phase", paramLabel = "gas|any")
    private @Nullable String phase;

    @Option(names = "--test-set", paramLabel = "N")
    private @Nullable String testSet;

    /** The notes tell how the file was read. */
    PlanDraft draft(Consumer<Message> notes) {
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
