package org.gasattest.harness.internal.archive.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.gasattest.harness.internal.archive.folder.FileNames;
import org.gasattest.harness.internal.archive.folder.Manifest;
import org.gasattest.harness.internal.archive.folder.SubjectFolder;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.reports.internal.certificate.Certificate;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.SubjectIdentity;
import org.gasattest.reports.internal.stored.RecordJson;
import org.gasattest.reports.internal.text.Language;

/** An attestation in a job's folder, as it is stored: nothing has been verified. */
public record IssuedResult(SubjectFolder folder, AttestationRecord record, String recordSha256) {
    static IssuedResult read(SubjectFolder folder) {
        byte[] record = folder.recordBytes();
        return new IssuedResult(folder, RecordJson.read(record), Digest.sha256(record));
    }

    public String id() {
        return recordSha256.substring(0, 16);
    }

    /** As on the certificate. */
    public String number() {
        return Certificate.numberOf(record, recordSha256);
    }

    /** With its version, which is all that tells a repeated job from the first. */
    public String software() {
        SubjectIdentity subject = record.subject();
        return subject.software() == null || subject.software().version() == null
                ? subject.name()
                : subject.name() + " " + subject.software().version();
    }

    public boolean isDraft() {
        return record.plan().paperwork().laboratory() == null;
    }

    /** The name of the certificate's page in this language, if there is one. */
    public Optional<String> pageIn(Language language) {
        return Manifest.filesIn(folder.path()).stream()
                .filter(name -> FileNames.isCertificate(name) && name.equals(FileNames.pageOf(name)))
                .filter(name -> folder.languageOf(name).equals(Optional.of(language)))
                .findFirst();
    }

    public Optional<Path> pdfIn(Language language) {
        return pageIn(language).map(page -> folder.file(FileNames.pdfOf(page))).filter(Files::isRegularFile);
    }
}
