package org.gasattest.harness.internal.archive.folder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.pdf.CertificatePdf;

/** What outlives a result when a new run replaces it: the user's own files, and any PDF that was signed. */
final class KeptFiles {
    private static final int DIGITS_OF_NAME = 8;

    private KeptFiles() {}

    /** Copies them into the new result, and returns a note on each, as it may be taken for a part of that. */
    static List<Message> copy(Path earlier, Path fresh) throws IOException {
        List<Message> notes = new ArrayList<>();
        for (Path file : FolderTrees.children(earlier)) {
            String name = file.getFileName().toString();
            if (!FileNames.isOurs(name)) {
                FolderTrees.copy(file, fresh.resolve(name));
                notes.add(Message.of("folder.file_kept", file));
            } else if (name.endsWith(".pdf") && isSigned(file)) {
                String kept = "earlier-" + Digest.SHA256.of(file).substring(0, DIGITS_OF_NAME) + "-" + name;
                if (!Files.exists(earlier.resolve(kept), NOFOLLOW_LINKS)) {
                    FolderTrees.copy(file, fresh.resolve(kept));
                }
                notes.add(Message.of("folder.signed_kept", earlier.resolve(kept)));
            }
        }
        return notes;
    }

    /** A signature names the bytes that it covers, and that entry cannot be compressed. */
    private static boolean isSigned(Path pdf) throws IOException {
        return Files.isRegularFile(pdf)
                && (Files.size(pdf) > CertificatePdf.MAX_BYTES
                        || new String(Files.readAllBytes(pdf), ISO_8859_1).contains("/ByteRange"));
    }
}
