package org.gasattest.harness.internal.attestation.plan;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.record.Paperwork;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.text.Ids;
import org.gasattest.reports.internal.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Writes a resolved plan as YAML that {@link PlanFile} reads back to the same test set. */
public final class PlanWriter {
    private final Path folder;

    private PlanWriter(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
    }

    /** Paths are written from the folder in which the plan will lie. */
    public static String write(Plan plan, PlanAttachments dossier, Path folder) {
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        options.setSplitLines(false);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        return new Yaml(options).dump(new PlanWriter(folder).document(plan, dossier));
    }

    private Map<String, Object> document(Plan plan, PlanAttachments dossier) {
        Section document = new Section()
                .with("format", plan.format())
                .with("test_set", plan.testSet())
                .with("reference", plan.reference())
                .with("reference_errors", numbers(plan.referenceErrors()))
                .with("conformity", plan.conformity())
                .with("seed", plan.seed())
                .with("mixtures", plan.mixtures())
                .with("points_per_mixture", plan.pointsPerMixture())
                .with("sour", plan.sour())
                .with("scope_of", plan.scopeOf())
                .with("pressure", exactly(plan.pressure()))
                .with("temperature", exactly(plan.temperature()))
                .with("rho_c", exactly(plan.rhoC()))
                .with("mole_percent", molePercent(plan.compositionLimits()))
                .with("input", plan.input() == null ? null : Ids.of(plan.input()))
                .with("components", plan.components().stream().map(Ids::of).toList())
                .with("phase", Ids.of(plan.phase()))
                .with("conditions", plan.conditions())
                .with("properties", plan.properties().stream().map(Ids::of).toList())
                .with("limits", numbers(plan.limits()))
                .with("max_deviation", numbers(plan.maxDeviation()))
                .with("gases", plan.gases().stream().map(PlanWriter::gas).toList());
        Paperwork paperwork = plan.paperwork();
        return document.with("laboratory", laboratory(paperwork.laboratory(), dossier))
                .with("customer", customer(paperwork.customer()))
                .with(
                        "certificate",
                        new Section()
                                .with("number", paperwork.number())
                                .with("date", paperwork.date())
                                .with("replaces", paperwork.replaces())
                                .keys)
                .with("software", software(dossier))
                .with("interface", plan.interfaceText())
                .keys;
    }

    private static Map<String, Object> gas(Plan.OwnGas gas) {
        return new Section().with("name", gas.name()).with("composition", numbers(gas.composition())).keys;
    }

    private static Map<String, Object> numbers(Map<? extends Enum<?>, Double> values) {
        Section section = new Section();
        values.forEach((key, value) -> section.with(Ids.of(key), number(value)));
        return section.keys;
    }

    /** A whole decimal would be written with a tag, as {@code !!float '1'}. */
    private static Number number(double value) {
        BigDecimal number = new BigDecimal(Numbers.exact(value));
        return number.scale() > 0 ? number : number.toBigInteger();
    }

    private static @Nullable String exactly(@Nullable Range range) {
        return range == null
                ? null
                : Numbers.exact(range.min()) + (range.includesMin() ? "" : "<") + ".."
                        + (range.includesMax() ? "" : "<") + Numbers.exact(range.max());
    }

    private static Map<String, Object> molePercent(List<CompositionLimit> limits) {
        Function<Double, String> percent = fraction ->
                new BigDecimal(Numbers.exact(fraction)).movePointRight(2).toPlainString();
        Section section = new Section();
        for (CompositionLimit limit : limits) {
            section.with(
                    limit.components().stream().map(Component::id).collect(Collectors.joining(" + ")),
                    percent.apply(limit.fraction().min()) + ".."
                            + percent.apply(limit.fraction().max()));
        }
        return section.keys;
    }

    private Map<String, Object> laboratory(Paperwork.@Nullable Laboratory laboratory, PlanAttachments dossier) {
        Section section = new Section();
        if (laboratory != null) {
            section.with("name", laboratory.name())
                    .with("address", laboratory.address())
                    .with("accreditation", laboratory.accreditation())
                    .with("approver_position", laboratory.approverPosition())
                    .with("approver_name", laboratory.approverName());
        }
        return section.with("logo", relative(dossier.logo())).with("template", relative(dossier.template())).keys;
    }

    private static Map<String, Object> customer(Paperwork.@Nullable Customer customer) {
        return customer == null
                ? Map.of()
                : new Section().with("name", customer.name()).with("address", customer.address()).keys;
    }

    private Map<String, Object> software(PlanAttachments dossier) {
        return new Section()
                .with("name", dossier.name())
                .with("version", dossier.version())
                .with(
                        "files",
                        dossier.files().stream()
                                .map(file ->
                                        checksums(new Section().with("path", relative(file.path())), file.declared()))
                                .toList())
                .with("checksums", checksums(new Section(), dossier.declared()))
                .keys;
    }

    private static Map<String, Object> checksums(Section section, Map<Digest, String> declared) {
        declared.forEach((digest, value) -> section.with(digest.name().toLowerCase(Locale.ROOT), value));
        return section.keys;
    }

    private @Nullable String relative(@Nullable Path file) {
        if (file == null) {
            return null;
        }
        Path absolute = file.toAbsolutePath().normalize();
        // On Windows there is no relative path to another drive.
        Path path = Objects.equals(absolute.getRoot(), folder.getRoot()) ? folder.relativize(absolute) : absolute;
        return path.toString().replace('\\', '/');
    }

    /** Keys in order, without those that have nothing to say. */
    private static final class Section {
        private final Map<String, Object> keys = new LinkedHashMap<>();

        Section with(String key, @Nullable Object value) {
            if (value != null && !value.equals(List.of()) && !value.equals(Map.of())) {
                keys.put(key, value);
            }
            return this;
        }
    }
}
