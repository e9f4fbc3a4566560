package org.gasattest.harness.internal.cli;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.plan.PlanFile;
import org.gasattest.harness.internal.attestation.plan.PlanKey;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A plan file, and the flags that override its keys. */
final class PlanOptions {
    /** The help lists these rarer flags after the others, which are in the order of their keys. */
    private static final List<PlanKey<?>> LISTED_LAST =
            List.of(PlanKey.COMPONENTS, PlanKey.CONDITIONS, PlanKey.PHASE, PlanKey.TEST_SET);

    private final Map<PlanKey<?>, OptionSpec> options = new LinkedHashMap<>();

    @Option(names = "--plan", paramLabel = "FILE")
    private @Nullable Path file;

    /** Picocli calls this after it has taken the annotated options. */
    @Spec
    void addFlagsTo(CommandSpec command) {
        PlanKey.all().stream()
                .sorted(Comparator.comparing(LISTED_LAST::indexOf))
                .forEachOrdered(key -> key.flag().ifPresent(flag -> options.put(key, optionFor(flag))));
        options.values().forEach(command::addOption);
    }

    private static OptionSpec optionFor(PlanKey.Flag flag) {
        OptionSpec.Builder option = OptionSpec.builder(flag.name());
        return flag.label().isEmpty()
                ? option.type(Boolean.class).negatable(true).build()
                : option.type(flag.repeated() ? String[].class : String.class)
                        .paramLabel(flag.label())
                        .build();
    }

    /** The notes tell how the file was read. */
    PlanDraft draft(Consumer<Message> notes) {
        PlanDraft draft = file == null ? new PlanDraft() : PlanFile.read(file);
        options.forEach((key, option) -> apply(
                option.longestName(),
                option.<Object>getValue(),
                value -> draft.set(
                        key, value instanceof String[] values ? String.join(",", values) : value.toString())));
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
