package org.gasattest.harness.internal.archive.job;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.gasattest.harness.internal.attestation.plan.PlanFile;
import org.gasattest.harness.internal.attestation.plan.PlanKey;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;

/**
 * Values for a plan from someone who may not name files: only the keys listed here or marked in {@link PlanKey} exist,
 * and each value stays one text. An empty value leaves its key out.
 */
public record PlanForm(Map<String, String> values) {
    public static final List<String> LABORATORY = List.of(
            "laboratory.name",
            "laboratory.address",
            "laboratory.accreditation",
            "laboratory.approver_position",
            "laboratory.approver_name");
    public static final List<String> SOFTWARE_AND_CUSTOMER = List.of(
            "software.name",
            "software.version",
            "software.checksums.crc32",
            "software.checksums.md5",
            "software.checksums.sha256",
            "customer.name",
            "customer.address");
    public static final List<String> CERTIFICATE =
            List.of("certificate.number", "certificate.date", "certificate.replaces");

    private static final Path UNSAVED = Path.of("form");

    public PlanForm {
        for (String key : values.keySet()) {
            if (!isPaperwork(key) && !isOfTest(key)) {
                throw new IllegalArgumentException("a form cannot set " + key);
            }
        }
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    private static boolean isPaperwork(String key) {
        return LABORATORY.contains(key) || SOFTWARE_AND_CUSTOMER.contains(key) || CERTIFICATE.contains(key);
    }

    /** A key that a form may set, or one directly under it, such as {@code limits.K}. */
    private static boolean isOfTest(String key) {
        String name = key.replaceFirst("\\.\\w+$", "");
        return PlanKey.all().stream()
                .anyMatch(known -> known.isInForm() && known.name().equals(name));
    }

    public static PlanForm of(List<String> keys, UnaryOperator<String> valueOf) {
        Map<String, String> values = new LinkedHashMap<>();
        keys.forEach(key -> values.put(key, valueOf.apply(key)));
        return new PlanForm(values);
    }

    public String get(String key) {
        return values.getOrDefault(key, "");
    }

    /** What is wrong with single values, by their keys. */
    public Map<String, Message> problems() {
        Map<String, Message> problems = new LinkedHashMap<>();
        values.forEach((key, value) -> {
            PlanText alone = new PlanText("");
            // An address is refused without a name.
            String name = key.replaceFirst("\\..*", ".name");
            if (!name.equals(key) && !get(name).isEmpty()) {
                alone.set(name, "named");
            }
            try {
                PlanFile.parse(UNSAVED, alone.set(key, value).text());
            } catch (BadInputException bad) {
                // The place in front of the cause is in a file that the user never saw.
                problems.put(key, Objects.requireNonNullElse(bad.message().cause(), bad.message()));
            }
        });
        return problems;
    }

    /** Whether the values say who and what, and leave the test and its limits alone. */
    boolean isPaperwork() {
        return values.keySet().stream().allMatch(PlanForm::isPaperwork);
    }

    PlanText into(PlanText plan) {
        values.forEach(plan::set);
        return plan;
    }
}
