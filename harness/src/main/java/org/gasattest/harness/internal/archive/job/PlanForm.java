package org.gasattest.harness.internal.archive.job;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.plan.PlanFile;
import org.gasattest.harness.internal.attestation.plan.PlanKey;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * Values for a plan from someone who may not name files: only the keys listed here or marked in {@link PlanKey} exist,
 * and each value stays one text. An empty value leaves its key out.
 *
 * @param units null where the form does not ask for them
 */
public record PlanForm(Map<String, String> values, @Nullable DeviceUnits units) {
    public static final List<String> LABORATORY = List.of(
            "laboratory.name",
            "laboratory.address",
            "laboratory.accreditation",
            "laboratory.approver_position",
            "laboratory.approver_name");
    static final String ALGORITHM = "software.checksums.algorithm";
    static final String CHECKSUM = "software.checksums.value";
    private static final List<String> SOFTWARE_AND_CUSTOMER = List.of(
            "software.name",
            "software.version",
            "software.checksums.crc32",
            "software.checksums.md5",
            "software.checksums.sha256",
            ALGORITHM,
            CHECKSUM,
            "customer.name",
            "customer.address");
    private static final List<String> ITEM =
            List.of("item.type", "item.manufacturer", "item.serial_number", "item.received");
    /** What a laboratory's next test is likely to share with its last. */
    public static final List<String> PLACE_AND_TESTER =
            List.of("test.place", "test.tester_position", "test.tester_name");
    /** All that is asked of one job's software, device, customer and test. */
    public static final List<String> DETAILS = Stream.of(
                    SOFTWARE_AND_CUSTOMER, ITEM, PLACE_AND_TESTER, List.of("test.started", "test.finished"))
            .flatMap(List::stream)
            .toList();

    public static final List<String> CERTIFICATE =
            List.of("certificate.number", "certificate.date", "certificate.replaces");

    private static final List<String> DATES = List.of("item.received", "test.started", "test.finished");

    /** Asked with a certificate for answers that were typed or came in a file. */
    public static final List<String> ANSWERS = List.of("answers_by", "test.started", "test.finished");

    static final Path UNSAVED = Path.of("form");

    public PlanForm {
        for (String key : values.keySet()) {
            if (!isPaperwork(key) && !isOfTest(key)) {
                throw new IllegalArgumentException("a form cannot set " + key);
            }
        }
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    public PlanForm(Map<String, String> values) {
        this(values, null);
    }

    private static boolean isPaperwork(String key) {
        return LABORATORY.contains(key) || DETAILS.contains(key) || CERTIFICATE.contains(key) || ANSWERS.contains(key);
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

    public PlanForm with(String key, String value) {
        Map<String, String> more = new LinkedHashMap<>(values);
        more.put(key, value);
        return new PlanForm(more, units);
    }

    public boolean isBlank() {
        return values.values().stream().allMatch(String::isEmpty);
    }

    PlanForm withoutPaperwork() {
        Map<String, String> ofTest = new LinkedHashMap<>(values);
        ofTest.keySet().removeIf(PlanForm::isPaperwork);
        return new PlanForm(ofTest, units);
    }

    PlanDraft draft() {
        return PlanFile.parse(UNSAVED, into(new PlanText("")).text());
    }

    /** What is wrong with single values, by their keys. */
    public Map<String, Message> problems() {
        Map<String, Message> problems = new LinkedHashMap<>();
        values.forEach((key, value) -> {
            PlanText alone = new PlanText("");
            if (key.equals(ALGORITHM) || key.equals(CHECKSUM)) {
                if (get(ALGORITHM).isEmpty() != get(CHECKSUM).isEmpty()) {
                    problems.put(get(ALGORITHM).isEmpty() ? ALGORITHM : CHECKSUM, Message.of("job.checksum_pair"));
                    return;
                }
                alone.set(ALGORITHM, get(ALGORITHM)).set(CHECKSUM, get(CHECKSUM));
            }
            // A date must not come before those that precede it.
            DATES.subList(0, Math.max(0, DATES.indexOf(key))).stream()
                    .filter(earlier -> !problems.containsKey(earlier))
                    .forEach(earlier -> alone.set(earlier, get(earlier)));
            // An address is refused without a name.
            String name = key.replaceFirst("\\..*", ".name");
            if (!name.equals(key) && !get(name).isEmpty()) {
                alone.set(name, "named");
            }
            try {
                PlanFile.parse(UNSAVED, alone.set(key, value).text());
            } catch (BadInputException bad) {
                // The place in front of the cause is in a file that the user never saw.
                problems.put(
                        key.equals(ALGORITHM) ? CHECKSUM : key,
                        Objects.requireNonNullElse(bad.message().cause(), bad.message()));
            }
        });
        return problems;
    }

    /** Whether the values say who and what, and leave the test and its limits alone. */
    boolean isPaperwork() {
        return units == null && values.keySet().stream().allMatch(PlanForm::isPaperwork);
    }

    PlanText into(PlanText plan) {
        if (values.containsKey(ALGORITHM)) {
            plan.withChecksumAsPair();
        }
        values.forEach(plan::set);
        if (units != null) {
            plan.set(
                    "interface",
                    units.interfaceFor(
                            new PlanForm(values).withoutPaperwork().draft().forVendor()));
        }
        return plan;
    }
}
