package org.gasattest.harness.internal.attestation.plan;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.plan.PlanAttachments.VendorFile;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.harness.internal.input.yaml.Entry;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Paperwork;
import org.jspecify.annotations.Nullable;

/** Reads one of the sections of a plan that only the certificate uses. */
final class PaperworkSection {
    private static final DateTimeFormatter DATES =
            DateTimeFormatter.ofPattern("[uuuu-M-d][d.M.uuuu]", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);
    private static final Set<String> NOT_PRINTED =
            Set.of("logo", "template", "files", "checksums", "date", "received", "started", "finished", "file");

    /** The section {@code certificate}. */
    record Issue(
            @Nullable String number,
            @Nullable String date,
            @Nullable String replaces) {
        static final Issue UNSTATED = new Issue(null, null, null);
    }

    /** The section {@code controls}. */
    record ControlsFile(Path file, String source) {}

    private final Map<String, Entry> entries;

    /** A form may be left partly blank. */
    private PaperworkSection(Entry entry, PlanDraft draft, String... keys) {
        entries = entry.isBlank() ? new HashMap<>() : entry.section(keys);
        entries.forEach((key, value) -> {
            if (!NOT_PRINTED.contains(key)) {
                value.cutShort().ifPresent(draft.notes::add);
            }
        });
        entries.values().removeIf(Entry::isBlank);
    }

    static Paperwork.@Nullable Laboratory laboratory(Entry entry, PlanDraft draft) {
        PaperworkSection section = new PaperworkSection(
                entry,
                draft,
                "name",
                "address",
                "accreditation",
                "approver_position",
                "approver_name",
                "logo",
                "template");
        draft.logo = section.path("logo");
        draft.template = section.path("template");
        String name = section.name();
        return name == null
                ? null
                : new Paperwork.Laboratory(
                        name,
                        section.text("address"),
                        section.text("accreditation"),
                        section.text("approver_position"),
                        section.text("approver_name"));
    }

    static Paperwork.@Nullable Customer customer(Entry entry, PlanDraft draft) {
        PaperworkSection section = new PaperworkSection(entry, draft, "name", "address");
        String name = section.name();
        return name == null ? null : new Paperwork.Customer(name, section.text("address"));
    }

    static Issue certificate(Entry entry, PlanDraft draft) {
        PaperworkSection section = new PaperworkSection(entry, draft, "number", "date", "replaces");
        return new Issue(section.text("number"), section.date("date"), section.text("replaces"));
    }

    static Paperwork.@Nullable Item item(Entry entry, PlanDraft draft) {
        PaperworkSection section =
                new PaperworkSection(entry, draft, "type", "manufacturer", "serial_number", "received");
        return section.entries.isEmpty()
                ? null
                : new Paperwork.Item(
                        section.text("type"),
                        section.text("manufacturer"),
                        section.text("serial_number"),
                        section.date("received"));
    }

    static Paperwork.@Nullable Testing test(Entry entry, PlanDraft draft) {
        PaperworkSection section =
                new PaperworkSection(entry, draft, "place", "started", "finished", "tester_position", "tester_name");
        return section.entries.isEmpty()
                ? null
                : new Paperwork.Testing(
                        section.text("place"),
                        section.date("started"),
                        section.date("finished"),
                        section.text("tester_position"),
                        section.text("tester_name"));
    }

    /** The path is normalised, since a request's plan is read back before its folder exists. */
    static @Nullable ControlsFile controls(Entry entry, PlanDraft draft) {
        Map<String, Entry> given = new PaperworkSection(entry, draft, "file", "source").entries;
        return given.isEmpty()
                ? null
                : new ControlsFile(
                        entry.required(given, "file").path().normalize(),
                        entry.required(given, "source").as(PlanFile::shortText));
    }

    static PlanAttachments software(Entry entry, PlanDraft draft) {
        PaperworkSection section = new PaperworkSection(entry, draft, "name", "version", "files", "checksums");
        Entry files = section.entries.get("files");
        Entry checksums = section.entries.get("checksums");
        Map<String, String> declared = checksums == null ? Map.of() : declared(checksums);
        List<VendorFile> vendorFiles = files == null
                ? List.of()
                : files.items().stream().map(PaperworkSection::vendorFile).toList();
        if (checksums != null
                && declared.keySet().stream()
                        .anyMatch(algorithm -> digestNamed(algorithm).isPresent())
                && vendorFiles.stream().anyMatch(file -> !file.declared().isEmpty())) {
            throw checksums.problem(Message.of("plan.checksums_twice"));
        }
        declared.keySet().stream()
                .filter(algorithm ->
                        !vendorFiles.isEmpty() && digestNamed(algorithm).isEmpty())
                .forEach(algorithm -> draft.notes.add(Message.of("plan.checksum_not_computed", algorithm)));
        return new PlanAttachments(
                section.text("name"), section.text("version"), vendorFiles, declared, null, null, null);
    }

    /** Each key names an algorithm, but for the pair {@code algorithm} and {@code value}, which a form can fill in. */
    private static Map<String, String> declared(Entry checksums) {
        Map<String, Entry> given = new LinkedHashMap<>();
        Map<String, Entry> pair = new HashMap<>();
        checksums.entries().forEach((key, value) -> {
            String word = key.toLowerCase(Locale.ROOT);
            if (!word.equals("algorithm") && !word.equals("value")) {
                declare(key, value, given);
            } else if (!value.isBlank() && pair.put(word, value) != null) {
                throw value.problem(Message.of("yaml.key_twice", word));
            }
        });
        if (!pair.isEmpty()) {
            declare(checksums.required(pair, "algorithm").text(), checksums.required(pair, "value"), given);
        }
        Map<String, String> declared = new LinkedHashMap<>();
        for (Digest digest : Digest.values()) {
            Entry entry = given.remove(digest.title());
            if (entry != null) {
                declared.put(digest.title(), hex(entry, digest));
            }
        }
        given.forEach((algorithm, value) -> declared.put(algorithm, value.as(PlanFile::shortText)));
        return declared;
    }

    private static void declare(String algorithm, Entry value, Map<String, Entry> given) {
        value.at(() -> PlanFile.shortText(algorithm));
        if (given.put(digestNamed(algorithm).map(Digest::title).orElse(algorithm), value) != null) {
            throw value.problem(Message.of("yaml.key_twice", algorithm));
        }
    }

    /** However it is spelt, so that no checksum that can be computed escapes the comparison. */
    static Optional<Digest> digestNamed(String algorithm) {
        String letters = algorithm.replaceAll("[\\h_\\p{Pd}]", "");
        return Stream.of(Digest.values())
                .filter(digest -> digest.name().equalsIgnoreCase(letters))
                .findFirst();
    }

    private static String hex(Entry entry, Digest digest) {
        String hex = entry.text().toLowerCase(Locale.ROOT).replaceAll("^0x|[\\s:-]", "");
        if (!hex.matches("[0-9a-f]{" + digest.digits() + "}")) {
            throw entry.problem(Message.of("plan.checksum_digits", digest.title(), digest.digits()));
        }
        return hex;
    }

    private static VendorFile vendorFile(Entry entry) {
        if (entry.isText()) {
            return new VendorFile(entry.path(), Map.of());
        }
        Map<String, Entry> section = entry.section("path", "sha256", "md5", "crc32");
        return new VendorFile(entry.required(section, "path").path(), checksums(section));
    }

    private static Map<Digest, String> checksums(Map<String, Entry> section) {
        Map<Digest, String> checksums = new EnumMap<>(Digest.class);
        for (Digest digest : Digest.values()) {
            Entry entry = section.get(digest.name().toLowerCase(Locale.ROOT));
            if (entry != null) {
                checksums.put(digest, hex(entry, digest));
            }
        }
        return checksums;
    }

    /** Nothing is printed of a party that has no name. */
    private @Nullable String name() {
        entries.forEach((key, detail) -> {
            if (!NOT_PRINTED.contains(key) && !entries.containsKey("name")) {
                throw detail.problem(Message.of("plan.name_needed"));
            }
        });
        return text("name");
    }

    private @Nullable String text(String key) {
        Entry entry = entries.get(key);
        return entry == null ? null : entry.as(PlanFile::shortText);
    }

    private @Nullable Path path(String key) {
        Entry entry = entries.get(key);
        return entry == null ? null : entry.path();
    }

    private @Nullable String date(String key) {
        Entry entry = entries.get(key);
        return entry == null ? null : entry.as(PaperworkSection::isoDate);
    }

    private static String isoDate(String text) {
        try {
            LocalDate date = LocalDate.parse(text, DATES);
            if (date.getYear() < 1997 || date.getYear() > 9999) {
                throw BadInputException.of("plan.year_out_of_range", text);
            }
            return date.toString();
        } catch (DateTimeParseException malformed) {
            throw BadInputException.of("plan.not_a_date", text);
        }
    }
}
