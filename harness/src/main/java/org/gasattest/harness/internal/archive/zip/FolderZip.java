package org.gasattest.harness.internal.archive.zip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gasattest.harness.internal.archive.folder.FolderTrees;

/** Packs a folder under its own name. Hidden files and links are left out. */
public final class FolderZip {
    private FolderZip() {}

    /** Leaves the stream open. */
    public static void write(Path folder, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out, UTF_8);
        add(folder, String.valueOf(folder.getFileName()), zip);
        zip.finish();
    }

    private static void add(Path path, String name, ZipOutputStream zip) throws IOException {
        if (Files.isRegularFile(path, NOFOLLOW_LINKS)) {
            ZipEntry entry = new ZipEntry(name);
            entry.setLastModifiedTime(Files.getLastModifiedTime(path));
            zip.putNextEntry(entry);
            Files.copy(path, zip);
            zip.closeEntry();
        } else if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
            for (Path child : FolderTrees.children(path)) {
                if (!child.getFileName().toString().startsWith(".")) {
                    add(child, name + "/" + child.getFileName(), zip);
                }
            }
        }
    }
}
