package org.gasattest.harness.internal.archive.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.run.Attestation;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.certificate.Certificate;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.record.Point;
import org.gasattest.reports.internal.stored.PointsCsv;
import org.gasattest.reports.internal.stored.RecordJson;
import org.gasattest.reports.internal.stored.StoredFormatException;
import org.gasattest.reports.internal.text.Language;

/** The files of one attestation. */
public record SubjectFolder(Path path) {
    private static final int MOST_PAGE_BYTES = 64 << 20;

    /** The folder itself if it holds an attestation and, unless it has a record, those in it. There is at least one. */
    public static List<SubjectFolder> at(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw BadInputException.of("folder.not_a_folder", folder, FileNames.RECORD);
        }
        List<SubjectFolder> found = new ArrayList<>();
        if (holdsAttestation(folder)) {
            found.add(new SubjectFolder(folder));
        }
        if (!Files.exists(folder.resolve(FileNames.RECORD))) {
            found.addAll(within(folder));
        }
        if (found.isEmpty()) {
            throw BadInputException.of("folder.no_record", folder, FileNames.RECORD);
        }
        return found;
    }

    static List<SubjectFolder> within(Path folder) {
        return Manifest.filesIn(folder).stream()
                .filter(name -> !name.startsWith("."))
                .map(folder::resolve)
                .filter(SubjectFolder::holdsAttestation)
                .map(SubjectFolder::new)
                .toList();
    }

    /** A certificate whose record has been taken away counts too, so that a check cannot overlook it. */
    private static boolean holdsAttestation(Path folder) {
        return Stream.concat(Stream.of(FileNames.RECORD), FileNames.certificates().stream())
                .anyMatch(name -> Files.exists(folder.resolve(name)));
    }

    public Path file(String name) {
        return path.resolve(name);
    }

    public void write(Attestation attestation, TemplateFiles template, Language language, boolean withPdf) {
        byte[] record = RecordJson.write(attestation.record());
        String page = template.page(attestation.record(), Digest.sha256(record), attestation.points(), language);
        WholeFile.replace(file(FileNames.RECORD), record);
        WholeFile.replace(file(FileNames.POINTS), attestation.pointsCsv());
        WholeFile.replace(file(FileNames.PAGE), page.getBytes(UTF_8));
        if (withPdf) {
            WholeFile.replace(file(FileNames.pdfOf(FileNames.PAGE)), template.pdf(page));
        }
        template.copyInto(path);
        Manifest.write(path);
    }

    /** Throws {@link StoredFormatException} if the file is not a record. */
    public AttestationRecord record() {
        return RecordJson.read(recordBytes());
    }

    public byte[] recordBytes() {
        return WholeFile.read(file(FileNames.RECORD), RecordJson.MAX_BYTES);
    }

    /** Throws {@link StoredFormatException} if the file is not a table of points. */
    public List<Point> points() {
        Path file = file(FileNames.POINTS);
        WholeFile.requireReadable(file);
        try (InputStream in = Files.newInputStream(file)) {
            return PointsCsv.read(in);
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_read", file), failure);
        }
    }

    public byte[] pageBytes(String name) {
        return WholeFile.read(file(name), MOST_PAGE_BYTES);
    }

    /** Empty if there is no such page, or it is not one of ours. */
    public Optional<Language> languageOf(String name) {
        return Files.exists(file(name)) ? Certificate.languageOf(new String(pageBytes(name), UTF_8)) : Optional.empty();
    }
}
