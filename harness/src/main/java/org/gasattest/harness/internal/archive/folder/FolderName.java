package org.gasattest.harness.internal.archive.folder;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.gasattest.harness.internal.input.checksum.Digest;

/** The folder for a subject's name: one plain name that is valid on Windows too, and cannot lead anywhere else. */
public final class FolderName {
    private static final int LONGEST = 60;
    private static final Pattern RESERVED =
            Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?|index\\.html");

    private FolderName() {}

    /** A name that had to be changed gets a short checksum, so that two such names do not share a folder. */
    public static String of(String name) {
        String plain = name.replaceAll("[^\\p{L}\\p{N} ._-]+", "_")
                .replaceAll("\\.{2,}", "_")
                .replaceAll("^[ ._-]+", "");
        plain = plain.substring(
                        0, plain.offsetByCodePoints(0, Math.min(LONGEST, plain.codePointCount(0, plain.length()))))
                .replaceAll("[ .]+$", "");
        if (plain.isEmpty() || RESERVED.matcher(plain).matches()) {
            plain = "subject";
        }
        return plain.equals(name)
                ? name
                : plain + "-"
                        + Digest.sha256(name.getBytes(StandardCharsets.UTF_8)).substring(0, 6);
    }
}
