package org.gasattest.harness.internal.archive.folder;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.checksum.Digest;
import org.gasattest.harness.internal.input.file.WholeFile;
import org.gasattest.reference.internal.text.Message;

/** The checksums of a subject's files, in the form that {@code sha256sum -c} reads. */
public final class Manifest {
    private static final int MOST_BYTES = 4096;

    private Manifest() {}

    /** What the manifest of the folder should say, as its files are now. */
    private static String of(Path folder) {
        return filesIn(folder).stream()
                .filter(name -> FileNames.isOurs(name) && !name.equals(FileNames.CHECKSUMS))
                .map(name -> Digest.SHA256.of(folder.resolve(name)) + "  " + name + "\n")
                .collect(Collectors.joining());
    }

    /**
     * The first line that the manifest has and should not have, or lacks. A folder may come without a manifest.
     *
     * @param signed files that were found sound, and whose checksums a signature has changed
     */
    public static Optional<Message> difference(Path folder, Set<String> signed) {
        Path file = folder.resolve(FileNames.CHECKSUMS);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        List<String> listed = new String(WholeFile.read(file, MOST_BYTES), StandardCharsets.UTF_8)
                .lines()
                .toList();
        List<String> actual = of(folder).lines().toList();
        return Stream.concat(
                        actual.stream().filter(line -> !listed.contains(line)),
                        listed.stream().filter(line -> !actual.contains(line)))
                .map(line -> line.replaceFirst("^\\S+  ", ""))
                .filter(name -> !signed.contains(name))
                .findFirst()
                .map(name -> Message.of("folder.not_as_listed", name, FileNames.CHECKSUMS));
    }

    public static void write(Path folder) {
        WholeFile.replace(folder.resolve(FileNames.CHECKSUMS), of(folder).getBytes(StandardCharsets.UTF_8));
    }

    /** The names of all that the folder holds, in an order that is the same on every platform. */
    public static List<String> filesIn(Path folder) {
        try {
            return FolderTrees.children(folder).stream()
                    .map(file -> file.getFileName().toString())
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_read", folder), failure);
        }
    }
}
