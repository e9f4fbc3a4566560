package org.gasattest.harness.internal.archive.job;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.attestation.plan.PlanFile;
import org.gasattest.harness.internal.failure.BadInputException;

/**
 * Values for a plan from someone who may not name files: only the keys listed here exist, and each value stays one text.
 * An empty value leaves its key out.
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

    private static final Pattern TEST = Pattern.compile("reference|conformity|scope_of|properties|input|seed|mixtures"
            + "|points_per_mixture|sour|phase|components|conditions|pressure|temperature|rho_c"
            + "|(mole_percent|limits|max_deviation)\\.\\w+");
    private static final Path UNSAVED = Path.of("form");
    private static final Pattern PLACE = Pattern.compile("^" + UNSAVED + ", line \\d+(, [\\w.]+)?: ");

    public PlanForm {
        for (String key : values.keySet()) {
            if (!isPaperwork(key) && !TEST.matcher(key).matches()) {
                throw new IllegalArgumentException("a form cannot set " + key);
            }
        }
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    private static boolean isPaperwork(String key) {
        return LABORATORY.contains(key) || SOFTWARE_AND_CUSTOMER.contains(key) || CERTIFICATE.contains(key);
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
    public Map<String, String> problems() {
        Map<String, String> problems = new LinkedHashMap<>();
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
                problems.put(key, PLACE.matcher(bad.getMessage()).replaceFirst(""));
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
