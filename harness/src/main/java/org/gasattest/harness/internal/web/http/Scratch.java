package org.gasattest.harness.internal.web.http;

import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gasattest.harness.internal.archive.folder.FolderName;
import org.gasattest.harness.internal.archive.folder.FolderTrees;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;

/** A temporary folder for what a browser sends. It lies outside the jobs' folder, so nothing sent becomes a plan. */
public record Scratch(Path folder) implements AutoCloseable {
    public static Scratch create() {
        try {
            return new Scratch(Files.createTempDirectory("gasattest"));
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("page.no_temporary_file"), failure);
        }
    }

    /** The browser's name for a file, made into one plain name. */
    public static String nameOf(UploadedFile file) {
        String name = file.filename().replaceFirst("(?s).*[/\\\\]", "");
        String extension = name.matches("(?s).+\\.[A-Za-z0-9]{1,8}") ? name.substring(name.lastIndexOf('.')) : "";
        String stem = name.substring(0, name.length() - extension.length());
        // Windows numbers the second download of a file in brackets, which are harmless.
        String unbracketed = stem.replaceAll("[()]", "_");
        return (FolderName.of(unbracketed).equals(unbracketed) ? stem : FolderName.of(stem)) + extension;
    }

    public Path save(UploadedFile file) {
        Path saved = folder.resolve(nameOf(file));
        try (InputStream content = file.content()) {
            Files.copy(content, saved);
            return saved;
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_write", saved), failure);
        }
    }

    @Override
    public void close() {
        FolderTrees.deleteIfPossible(folder);
    }
}
