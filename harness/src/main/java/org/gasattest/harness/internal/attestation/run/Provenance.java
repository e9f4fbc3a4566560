package org.gasattest.harness.internal.attestation.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.plan.PlanAttachments;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.reference.Note;
import org.gasattest.reports.internal.record.Review;
import org.gasattest.reports.internal.record.SubjectIdentity.Connection;
import org.gasattest.reports.internal.record.SubjectIdentity.DeviceValue;
import org.gasattest.reports.internal.record.SubjectIdentity.Tie;
import org.gasattest.reports.internal.text.Notes;
import org.jspecify.annotations.Nullable;

/** Where a subject's answers come from, and whether the software stayed the same while it gave them. */
public final class Provenance {
    static final Provenance NONE = new Provenance(null, null, List.of());

    private final @Nullable Connection connection;
    private final @Nullable Review review;
    private final Map<Path, String> marks = new LinkedHashMap<>();

    private Provenance(@Nullable Connection connection, @Nullable Review review, List<Path> files) {
        this.connection = connection;
        this.review = review;
        files.forEach(file -> marks.put(file, markOf(file)));
    }

    /** As a record has it. Any fault is among the stored ones. */
    static Provenance stored(@Nullable Connection connection) {
        return new Provenance(connection, null, List.of());
    }

    public static Provenance ofCommand(String command, PlanAttachments attachments) {
        List<Path> files = filesOf(attachments);
        return of(command, List.of(), files, files.stream().anyMatch(new CommandWords(command)::names));
    }

    public static Provenance ofPlugin(Path jar, PlanAttachments attachments) {
        return of(
                String.valueOf(jar.getFileName()),
                List.of(),
                Stream.concat(filesOf(attachments).stream(), Stream.of(jar)).toList(),
                true);
    }

    public static Provenance ofResponse(Path file, PlanAttachments attachments) {
        return of(String.valueOf(file.getFileName()), List.of(), filesOf(attachments), false);
    }

    public static Provenance ofDevice(String address, List<DeviceValue> firmware, PlanAttachments attachments) {
        return of(address, firmware, filesOf(attachments), false);
    }

    private static Provenance of(String target, List<DeviceValue> firmware, List<Path> files, boolean tied) {
        Tie tie = tied ? Tie.TIED : Tie.UNTIED;
        return new Provenance(new Connection(target, firmware, files.isEmpty() ? Tie.NONE : tie), null, files);
    }

    private static List<Path> filesOf(PlanAttachments attachments) {
        return attachments.files().stream()
                .map(PlanAttachments.VendorFile::path)
                .toList();
    }

    /** The time counts too, so that a file which was changed and put back is noticed. */
    private static String markOf(Path file) {
        try {
            return Digest.SHA256.of(file) + Files.getLastModifiedTime(file);
        } catch (IOException | BadInputException gone) {
            return "";
        }
    }

    @Nullable
    Connection connection() {
        return connection;
    }

    @Nullable
    Review review() {
        return review;
    }

    Provenance with(@Nullable Review secondReadings) {
        Provenance reviewed = new Provenance(connection, secondReadings, List.of());
        reviewed.marks.putAll(marks);
        return reviewed;
    }

    /** One for each file that is no longer as it was when the software was identified. */
    List<Note> faults() {
        return marks.entrySet().stream()
                .filter(mark -> !mark.getValue().equals(markOf(mark.getKey())))
                .map(mark -> Notes.of(
                        "fault.file-changed", String.valueOf(mark.getKey().getFileName())))
                .toList();
    }
}
