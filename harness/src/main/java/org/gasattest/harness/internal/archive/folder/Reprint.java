package org.gasattest.harness.internal.archive.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.harness.internal.input.failure.BadInputException;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.stored.StoredFormatException;
import org.gasattest.reports.internal.text.Language;

/** Renders a stored record again. Nothing is recomputed, but a folder whose checksums do not hold is refused. */
public record Reprint(SubjectFolder folder, Language language) {
    /** The page by the built-in template, whatever the laboratory used. */
    public String plainPage() {
        return page(soundRecord(), Stationery.PLAIN);
    }

    private String page(AttestationRecord record, Stationery stationery) {
        return stationery.page(
                record, Digest.sha256(folder.recordBytes()), read(FileNames.POINTS, folder::points), language);
    }

    private AttestationRecord soundRecord() {
        AttestationRecord record = read(FileNames.RECORD, folder::record);
        if (!Digest.SHA256.of(folder.file(FileNames.POINTS)).equals(record.pointsSha256())) {
            throw changed(FileNames.POINTS + " is not the one that " + FileNames.RECORD + " names");
        }
        Manifest.difference(folder.path()).ifPresent(difference -> {
            throw changed(difference);
        });
        return record;
    }

    private <T> T read(String name, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (StoredFormatException malformed) {
            throw new BadInputException(folder.file(name) + ": " + malformed.getMessage());
        }
    }

    private BadInputException changed(String difference) {
        return new BadInputException(folder.path() + " has been changed since it was made: " + difference);
    }

    /** Adds the certificate in this language and returns its files. One that is there, perhaps signed, stays. */
    public List<Path> add(boolean withPdf) {
        AttestationRecord record = soundRecord();
        Stationery stationery = Stationery.storedIn(folder.path(), record.plan().paperwork());
        String page = page(record, stationery);
        String name = folder.languageOf(FileNames.PAGE).orElse(language) == language
                ? FileNames.PAGE
                : FileNames.pageIn(language);
        Map<Path, byte[]> files = new LinkedHashMap<>();
        files.put(folder.file(name), page.getBytes(UTF_8));
        if (withPdf) {
            files.put(folder.file(FileNames.pdfOf(name)), stationery.pdf(page));
        }
        files.forEach((file, content) -> {
            if (!Files.exists(file)) {
                WholeFile.replace(file, content);
            }
        });
        Manifest.write(folder.path());
        return List.copyOf(files.keySet());
    }
}
