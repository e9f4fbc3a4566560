package org.gasattest.harness.internal.archive.verify;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.gasattest.harness.internal.archive.folder.ForeignFiles;
import org.gasattest.harness.internal.archive.folder.SubjectFolder;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.AttestationRecord;

/** Checks a subject's folder, or a folder of them. */
public final class VerifyOperation {
    private VerifyOperation() {}

    /** What became of one attestation. */
    public sealed interface Checked {
        SubjectFolder folder();
    }

    /** The remarks are sentences on what the check does not show. */
    public record Verified(SubjectFolder folder, AttestationRecord record, String recordSha256, List<Message> remarks)
            implements Checked {}

    /** The difference is the first that was found, with its file. */
    public record Failed(SubjectFolder folder, Message difference) implements Checked {}

    /** The unchecked files and folders are all that belong to no attestation, and of which nothing is known. */
    public record Result(List<Checked> attestations, List<Path> unchecked) {
        public boolean isSound() {
            return attestations.stream().allMatch(Verified.class::isInstance);
        }
    }

    /** Throws {@link BadInputException} if the folder holds no attestation. */
    public static Result run(Path folder, Consumer<Message> progress) {
        List<SubjectFolder> subjects = SubjectFolder.at(folder);
        return new Result(
                subjects.stream().map(subject -> check(subject, progress)).toList(), ForeignFiles.in(folder, subjects));
    }

    private static Checked check(SubjectFolder folder, Consumer<Message> progress) {
        try {
            return Verification.of(folder, progress);
        } catch (Verification.Difference difference) {
            return new Failed(folder, difference.message());
        }
    }
}
