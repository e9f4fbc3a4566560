package org.gasattest.harness.internal.archive.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** Lists, copies and deletes folders. A symbolic link is never followed. */
public final class FolderTrees {
    private FolderTrees() {}

    /** In the order of their names. */
    public static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        }
    }

    static void copy(Path from, Path to) throws IOException {
        Files.copy(from, to, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
        if (Files.isDirectory(from, LinkOption.NOFOLLOW_LINKS)) {
            for (Path child : children(from)) {
                copy(child, to.resolve(child.getFileName()));
            }
        }
    }

    /** For tidying up, where a failure to delete must not hide the result or the error that matters. */
    public static void deleteIfPossible(Path path) {
        try {
            delete(path);
        } catch (IOException inUse) {
            return;
        }
    }

    static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (Path child : children(path)) {
                delete(child);
            }
        }
        Files.deleteIfExists(path);
    }
}
