package org.gasattest.harness.internal.archive.job;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.gasattest.harness.internal.archive.folder.Manifest;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;

/** Finds folders, and makes new ones under names that are free. */
final class Folders {
    private Folders() {}

    /** No hidden folder, and no link, which could lead anywhere. */
    static List<Path> within(Path folder) {
        return children(folder).stream()
                .filter(path -> Files.isDirectory(path, NOFOLLOW_LINKS) && Files.isReadable(path))
                .toList();
    }

    /** All that is not hidden. */
    static List<Path> children(Path folder) {
        return Manifest.filesIn(folder).stream()
                .filter(name -> !name.startsWith("."))
                .map(folder::resolve)
                .toList();
    }

    static String numbered(String name, int number) {
        return number == 1 ? name : name + "-" + number;
    }

    /** A new folder {@code name}, or else {@code name-2} and so on. No two callers get the same. */
    static Path reserve(Path parent, String name) {
        for (int number = 1; ; number++) {
            Path path = parent.resolve(numbered(name, number));
            try {
                return Files.createDirectory(path);
            } catch (IOException failure) {
                if (!(failure instanceof FileAlreadyExistsException)) {
                    throw BadInputException.failed(Message.of("file.cannot_write", path), failure);
                }
            }
        }
    }

    /** The start of time for what has just gone. */
    static Instant changed(Path path) {
        return Instant.ofEpochMilli(path.toFile().lastModified());
    }
}
