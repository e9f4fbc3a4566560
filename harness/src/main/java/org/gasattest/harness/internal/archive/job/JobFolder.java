package org.gasattest.harness.internal.archive.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gasattest.harness.internal.archive.folder.FileNames;
import org.gasattest.harness.internal.archive.folder.RequestFolder;
import org.gasattest.harness.internal.archive.folder.SubjectFolder;
import org.gasattest.harness.internal.attestation.plan.PlanAttachments;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.stored.StoredFormatException;
import org.gasattest.reports.internal.text.Causes;

/** A folder as {@code request} writes it, with the answers that came and the results that {@code attest} put into it. */
public record JobFolder(Path path) {
    private static final String SOFTWARE = "software";

    public String name() {
        return String.valueOf(path.getFileName());
    }

    /** Plain ASCII, whatever the name. */
    public String id() {
        return Digest.sha256(name().getBytes(UTF_8)).substring(0, 12);
    }

    public RequestFolder request() {
        return new RequestFolder(path);
    }

    public StoredPlan plan() {
        return new StoredPlan(request().plan());
    }

    boolean holdsWork() {
        return plan().exists() || !resultFolders().isEmpty();
    }

    public Instant changed() {
        return Folders.children(path).stream()
                .map(Folders::changed)
                .max(Comparator.naturalOrder())
                .orElse(Instant.EPOCH);
    }

    /** How many rows have been typed, at least in part. No test set is drawn for this. */
    public long typedRows() {
        return rowsIn(path.resolve(TypedAnswers.FILE));
    }

    public long askedRows() {
        return rowsIn(request().csv());
    }

    private static long rowsIn(Path table) {
        try (Stream<String> lines = Files.lines(table, StandardCharsets.ISO_8859_1)) {
            return lines.skip(1).count();
        } catch (IOException | UncheckedIOException absent) {
            return 0;
        }
    }

    /** Wherever {@code --out} may have put them: the folder itself, one in it, or one in that. */
    private List<SubjectFolder> resultFolders() {
        Stream<Path> inner = Folders.within(path).stream()
                .filter(folder -> !folder.equals(path.resolve(SOFTWARE)))
                .flatMap(folder -> Stream.concat(Stream.of(folder), Folders.within(folder).stream()));
        return Stream.concat(Stream.of(path), inner)
                .filter(folder -> Files.exists(folder.resolve(FileNames.RECORD)))
                .map(SubjectFolder::new)
                .toList();
    }

    /** The newest first. */
    public List<IssuedResult> results() {
        return results(problem -> {});
    }

    /** A result that cannot be read is reported, and left out. */
    public List<IssuedResult> results(Consumer<Message> problems) {
        List<IssuedResult> results = new ArrayList<>();
        for (SubjectFolder folder : resultFolders()) {
            try {
                results.add(IssuedResult.read(folder));
            } catch (StoredFormatException | BadInputException unreadable) {
                problems.accept(Causes.of(unreadable).at(folder.file(FileNames.RECORD)));
            }
        }
        results.sort(Comparator.comparing(JobFolder::timeOf)
                .thenComparing(result -> Folders.changed(result.folder().file(FileNames.RECORD)))
                .reversed());
        return results;
    }

    private static Instant timeOf(IssuedResult result) {
        try {
            return OffsetDateTime.parse(result.record().run().time()).toInstant();
        } catch (DateTimeParseException edited) {
            return Instant.EPOCH;
        }
    }

    /** Copies in a file of the software, so that its checksums are computed, in place of those that the plan names. */
    public void setSoftwareFile(Path file) {
        Path copy = path.resolve(SOFTWARE).resolve(file.getFileName());
        try {
            Files.createDirectories(path.resolve(SOFTWARE));
            Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_write", copy), failure);
        }
        plan().change(plan -> plan.set("software.files", SOFTWARE + "/" + file.getFileName()));
    }

    /** The file stays, but the plan no longer names it. */
    public void forgetSoftwareFile() {
        plan().change(plan -> plan.set("software.files", ""));
    }

    /** Whether the plan names files in a way that {@link #setSoftwareFile} would lose something of. */
    public boolean hasOwnListOfFiles() {
        List<PlanAttachments.VendorFile> files = plan().draft().attachments().files();
        return files.size() > 1
                || files.stream().anyMatch(file -> !file.declared().isEmpty());
    }
}
