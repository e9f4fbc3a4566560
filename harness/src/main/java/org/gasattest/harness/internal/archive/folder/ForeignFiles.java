package org.gasattest.harness.internal.archive.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds what lies among attestations and is no part of one. */
public final class ForeignFiles {
    private static final int DEEPEST = 8;

    private ForeignFiles() {}

    /** Every such file under the folder. A link, and a folder that is very deep or unreadable, is named as a whole. */
    public static List<Path> in(Path folder, List<SubjectFolder> subjects) {
        Set<Path> attestations = subjects.stream().map(SubjectFolder::path).collect(Collectors.toSet());
        List<Path> found = new ArrayList<>();
        collect(folder, attestations, DEEPEST, found);
        return found;
    }

    private static void collect(Path folder, Set<Path> attestations, int depth, List<Path> found) {
        try {
            for (Path path : FolderTrees.children(folder)) {
                String name = path.getFileName().toString();
                if (attestations.contains(path) || (depth > 0 && Files.isDirectory(path, NOFOLLOW_LINKS))) {
                    collect(path, attestations, depth - 1, found);
                } else if (!(attestations.contains(folder) && FileNames.isOurs(name)) && !OutputFolder.isLock(path)) {
                    found.add(path);
                }
            }
        } catch (IOException unreadable) {
            found.add(folder);
        }
    }
}
