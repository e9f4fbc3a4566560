package org.gasattest.harness.internal.attestation.plan;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.harness.internal.input.gasfile.ComponentNames;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Range;
import org.gasattest.reports.internal.record.Controls;
import org.gasattest.reports.internal.record.Paperwork;
import org.gasattest.reports.internal.record.Plan;
import org.gasattest.reports.internal.text.Ids;
import org.gasattest.reports.internal.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Writes a resolved plan as YAML that {@link PlanFile} reads back to the same test set. */
public final class PlanWriter {
    private final Plan plan;
    private final PlanAttachments attachments;
    private final Path folder;

    private PlanWriter(Plan plan, PlanAttachments attachments, Path folder) {
        this.plan = plan;
        this.attachments = attachments;
        this.folder = folder.toAbsolutePath().normalize();
    }

    /** Paths are written from the folder in which the plan will lie. */
    public static String write(Plan plan, PlanAttachments attachments, Path folder) {
        PlanWriter writer = new PlanWriter(plan, attachments, folder);
        Section document = new Section();
        // An interface file is long, so it comes last.
        PlanKey.all().stream()
                .sorted(Comparator.comparing(PlanKey.INTERFACE::equals))
                .forEachOrdered(key -> document.with(key.name(), key.writtenBy(writer)));
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        options.setSplitLines(false);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        return new Yaml(options).dump(document.keys);
    }

    Plan plan() {
        return plan;
    }

    /** As texts, numbers, lists and maps, which YAML writes with no tag. */
    private static Object plain(Object value) {
        if (value instanceof Map<?, ?> map) {
            Section section = new Section();
            map.forEach((key, each) -> section.with(plain(key).toString(), each));
            return section.keys;
        }
        if (value instanceof List<?> list) {
            return list.stream().map(PlanWriter::plain).toList();
        }
        if (value instanceof Enum<?> constant) {
            return Ids.of(constant);
        }
        if (value instanceof Range range) {
            return exactly(range);
        }
        return value instanceof Double number ? number(number) : value;
    }

    /** A whole decimal would be written with a tag, as {@code !!float '1'}. */
    private static Number number(double value) {
        BigDecimal number = new BigDecimal(Numbers.exact(value));
        return number.scale() > 0 ? number : number.toBigInteger();
    }

    private static String exactly(Range range) {
        return Numbers.exact(range.min()) + (range.includesMin() ? "" : "<") + ".." + (range.includesMax() ? "" : "<")
                + Numbers.exact(range.max());
    }

    static List<Map<String, Object>> gases(Plan plan) {
        return plan.gases().stream()
                .map(gas -> new Section().with("name", gas.name()).with("composition", gas.composition()).keys)
                .toList();
    }

    static Map<String, Object> molePercent(Plan plan) {
        Function<Double, String> percent = fraction ->
                new BigDecimal(Numbers.exact(fraction)).movePointRight(2).toPlainString();
        Section section = new Section();
        for (CompositionLimit limit : plan.compositionLimits()) {
            section.with(
                    ComponentNames.ids(limit.components(), " + "),
                    percent.apply(limit.fraction().min()) + ".."
                            + percent.apply(limit.fraction().max()));
        }
        return section.keys;
    }

    Map<String, Object> laboratory() {
        Paperwork.Laboratory laboratory = plan.paperwork().laboratory();
        Section section = new Section();
        if (laboratory != null) {
            section.with("name", laboratory.name())
                    .with("address", laboratory.address())
                    .with("accreditation", laboratory.accreditation())
                    .with("approver_position", laboratory.approverPosition())
                    .with("approver_name", laboratory.approverName());
        }
        return section.with("logo", relative(attachments.logo()))
                .with("template", relative(attachments.template()))
                .keys;
    }

    Map<String, Object> customer() {
        Paperwork.Customer customer = plan.paperwork().customer();
        return customer == null
                ? Map.of()
                : new Section().with("name", customer.name()).with("address", customer.address()).keys;
    }

    Map<String, Object> certificate() {
        Paperwork paperwork = plan.paperwork();
        return new Section()
                .with("number", paperwork.number())
                .with("date", paperwork.date())
                .with("replaces", paperwork.replaces())
                .keys;
    }

    static Paperwork.@Nullable Party answersBy(Plan plan) {
        return plan.paperwork().answersBy() == Paperwork.Party.LABORATORY ? Paperwork.Party.LABORATORY : null;
    }

    Map<String, Object> item() {
        Paperwork.Item item = plan.paperwork().item();
        return item == null
                ? Map.of()
                : new Section()
                        .with("type", item.type())
                        .with("manufacturer", item.manufacturer())
                        .with("serial_number", item.serialNumber())
                        .with("received", item.received())
                        .keys;
    }

    Map<String, Object> test() {
        Paperwork.Testing test = plan.paperwork().test();
        return test == null
                ? Map.of()
                : new Section()
                        .with("place", test.place())
                        .with("started", test.started())
                        .with("finished", test.finished())
                        .with("tester_position", test.testerPosition())
                        .with("tester_name", test.testerName())
                        .keys;
    }

    Map<String, Object> controls() {
        Controls controls = plan.paperwork().controls();
        return controls == null
                ? Map.of()
                : new Section().with("file", relative(attachments.controls())).with("source", controls.source()).keys;
    }

    Map<String, Object> software() {
        Section declared = new Section();
        attachments
                .declared()
                .forEach((algorithm, value) -> declared.with(
                        PaperworkSection.digestNamed(algorithm)
                                .map(PlanWriter::keyOf)
                                .orElse(algorithm),
                        value));
        return new Section()
                .with("name", attachments.name())
                .with("version", attachments.version())
                .with(
                        "files",
                        attachments.files().stream()
                                .map(file ->
                                        checksums(new Section().with("path", relative(file.path())), file.declared()))
                                .toList())
                .with("checksums", declared.keys)
                .keys;
    }

    private static Map<String, Object> checksums(Section section, Map<Digest, String> declared) {
        declared.forEach((digest, value) -> section.with(keyOf(digest), value));
        return section.keys;
    }

    private static String keyOf(Digest digest) {
        return digest.name().toLowerCase(Locale.ROOT);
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
                keys.put(key, plain(value));
            }
            return this;
        }
    }
}
