package org.gasattest.harness.internal.attestation.plan;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.gasattest.harness.internal.attestation.plan.PlanAttachments.VendorFile;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.harness.internal.input.yaml.Entry;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Paperwork;
import org.jspecify.annotations.Nullable;

/** Reads a plan's laboratory, customer, certificate and software. */
final class PaperworkSections {
    private static final DateTimeFormatter DATES =
            DateTimeFormatter.ofPattern("[uuuu-M-d][d.M.uuuu]", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

    private static final Set<String> NOT_PRINTED = Set.of("logo", "template", "files", "checksums", "date");

    private final Map<String, Entry> plan;
    private final Consumer<Message> notes;
    private final Map<String, Entry> laboratory;
    private final Map<String, Entry> customer;
    private final Map<String, Entry> certificate;
    private final Map<String, Entry> software;

    PaperworkSections(Map<String, Entry> plan, Consumer<Message> notes) {
        this.plan = plan;
        this.notes = notes;
        laboratory = section(
                "laboratory",
                "name",
                "address",
                "accreditation",
                "approver_position",
                "approver_name",
                "logo",
                "template");
        customer = section("customer", "name", "address");
        certificate = section("certificate", "number", "date", "replaces");
        software = section("software", "name", "version", "files", "checksums");
    }

    /** A form may be left partly blank. */
    private Map<String, Entry> section(String name, String... keys) {
        Entry entry = plan.get(name);
        if (entry == null || entry.isBlank()) {
            return Map.of();
        }
        Map<String, Entry> section = entry.section(keys);
        section.forEach((key, value) -> {
            if (!NOT_PRINTED.contains(key)) {
                value.cutShort().ifPresent(notes);
            }
        });
        section.values().removeIf(Entry::isBlank);
        return section;
    }

    Paperwork paperwork() {
        String laboratoryName = nameOf(laboratory, "address", "accreditation", "approver_position", "approver_name");
        String customerName = nameOf(customer, "address");
        Entry date = certificate.get("date");
        return new Paperwork(
                text(certificate, "number"),
                date == null ? null : date.as(PaperworkSections::date),
                text(certificate, "replaces"),
                laboratoryName == null
                        ? null
                        : new Paperwork.Laboratory(
                                laboratoryName,
                                text(laboratory, "address"),
                                text(laboratory, "accreditation"),
                                text(laboratory, "approver_position"),
                                text(laboratory, "approver_name")),
                customerName == null ? null : new Paperwork.Customer(customerName, text(customer, "address")),
                null,
                null);
    }

    PlanAttachments dossier() {
        Entry files = software.get("files");
        Entry checksums = software.get("checksums");
        Map<Digest, String> declared =
                checksums == null ? Map.of() : checksums(checksums.section("sha256", "md5", "crc32"));
        List<VendorFile> vendorFiles = files == null
                ? List.of()
                : files.items().stream().map(PaperworkSections::vendorFile).toList();
        if (checksums != null
                && vendorFiles.stream().anyMatch(file -> !file.declared().isEmpty())) {
            throw checksums.problem(
                    Message.todo("give the checksums either here or under each file, not in both places"));
        }
        return new PlanAttachments(
                text(software, "name"),
                text(software, "version"),
                vendorFiles,
                declared,
                path(laboratory.get("logo")),
                path(laboratory.get("template")));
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
                String hex = entry.text().toLowerCase(Locale.ROOT).replaceAll("^0x|[\\s:-]", "");
                if (!hex.matches("[0-9a-f]{" + digest.digits() + "}")) {
                    throw entry.problem(Message.todo(
                            digest.title() + " has " + digest.digits() + " hexadecimal digits, and this has not"));
                }
                checksums.put(digest, hex);
            }
        }
        return checksums;
    }

    private static @Nullable String nameOf(Map<String, Entry> party, String... details) {
        for (String detail : details) {
            Entry entry = party.get(detail);
            if (entry != null && !party.containsKey("name")) {
                throw entry.problem(Message.todo("a name must be given with it"));
            }
        }
        return text(party, "name");
    }

    private static @Nullable String text(Map<String, Entry> section, String key) {
        Entry entry = section.get(key);
        return entry == null ? null : entry.as(PlanFile::shortText);
    }

    private static @Nullable Path path(@Nullable Entry entry) {
        return entry == null ? null : entry.path();
    }

    private static String date(String text) {
        try {
            LocalDate date = LocalDate.parse(text, DATES);
            if (date.getYear() < 1997 || date.getYear() > 9999) {
                throw new BadInputException(Message.todo("the year of '" + text + "' is not from 1997 to 9999"));
            }
            return date.toString();
        } catch (DateTimeParseException malformed) {
            throw new BadInputException(Message.todo("'" + text + "' is not a date; write 2026-01-31 or 31.01.2026"));
        }
    }
}
