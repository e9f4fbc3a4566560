package org.gasattest.harness.internal.attestation.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.reports.internal.record.Software;
import org.gasattest.reports.internal.record.Software.Checksum;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a plan that point at files. They stay out of the record, which holds what was read from them.
 *
 * @param declared checksums that belong to no named file, by the name of their algorithm
 * @param controls the table of control examples
 */
public record PlanAttachments(
        @Nullable String name,
        @Nullable String version,
        List<VendorFile> files,
        Map<String, String> declared,
        @Nullable Path logo,
        @Nullable Path template,
        @Nullable Path controls) {
    static final PlanAttachments EMPTY = new PlanAttachments(null, null, List.of(), Map.of(), null, null, null);

    /** A file of the software, with the checksums that the vendor declared for it. */
    public record VendorFile(Path path, Map<Digest, String> declared) {}

    PlanAttachments with(@Nullable Path ownLogo, @Nullable Path ownTemplate, @Nullable Path examples) {
        return new PlanAttachments(name, version, files, declared, ownLogo, ownTemplate, examples);
    }

    /**
     * Reads the files and sets their checksums beside the declared ones.
     *
     * @param running the file that is known to be what is tested, as a plug-in's jar is
     */
    public Software identify(String defaultName, @Nullable Path running) {
        List<VendorFile> all = new ArrayList<>(files);
        if (running != null && all.stream().noneMatch(file -> isSame(file.path, running))) {
            all.add(new VendorFile(running, Map.of()));
        }
        Map<String, String> uncompared = new LinkedHashMap<>(declared);
        if (!all.isEmpty()) {
            Stream.of(Digest.values()).map(Digest::title).forEach(uncompared::remove);
        }
        if (all.size() > 1 && uncompared.size() < declared.size()) {
            throw BadInputException.of("plan.checksums_unclear");
        }
        List<Checksum> checksums = new ArrayList<>();
        for (VendorFile file : all) {
            for (Digest digest : Digest.values()) {
                checksums.add(new Checksum(
                        String.valueOf(file.path.getFileName()),
                        digest.title(),
                        digest.of(file.path),
                        file.declared.getOrDefault(digest, declared.get(digest.title()))));
            }
        }
        uncompared.forEach((algorithm, value) -> checksums.add(new Checksum(null, algorithm, null, value)));
        return new Software(name == null ? defaultName : name, version, checksums);
    }

    private static boolean isSame(Path one, Path other) {
        return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
}
