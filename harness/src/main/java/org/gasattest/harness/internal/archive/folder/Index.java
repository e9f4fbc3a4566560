package org.gasattest.harness.internal.archive.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.certificate.Certificate;
import org.gasattest.reports.internal.certificate.IndexPage;
import org.gasattest.reports.internal.record.AttestationRecord;
import org.gasattest.reports.internal.stored.StoredFormatException;
import org.gasattest.reports.internal.text.Language;

/** The page that lists every attestation in an output folder, those of earlier runs too. */
public record Index(Path folder) {
    private static final int MOST_BYTES = 64 << 20;

    public Path file() {
        return folder.resolve("index.html");
    }

    /** Refuses a folder that has someone else's index, such as a web site's. */
    public void requireOurs() {
        if (Files.exists(file())
                && Certificate.languageOf(new String(WholeFile.read(file(), MOST_BYTES), UTF_8))
                        .isEmpty()) {
            throw BadInputException.of("folder.foreign_index", file());
        }
    }

    /** The fresh records are keyed by their folders' names, and come first. */
    public void write(Map<String, AttestationRecord> fresh, Language language, Consumer<Message> notes) {
        List<IndexPage.Entry> entries = new ArrayList<>();
        fresh.forEach((name, record) -> entries.add(new IndexPage.Entry(name, record)));
        for (SubjectFolder earlier : SubjectFolder.within(folder)) {
            String name = earlier.path().getFileName().toString();
            try {
                if (!fresh.containsKey(name)) {
                    entries.add(new IndexPage.Entry(name, earlier.record()));
                }
            } catch (StoredFormatException | BadInputException unreadable) {
                notes.accept(
                        Message.of("folder.left_out_of_index", earlier.path()).because(unreadable.message()));
            }
        }
        WholeFile.replace(file(), IndexPage.html(entries, language).getBytes(UTF_8));
    }
}
