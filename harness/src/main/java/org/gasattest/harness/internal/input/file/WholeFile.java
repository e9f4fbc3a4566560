package org.gasattest.harness.internal.input.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reference.internal.text.Message;

/** Reads small files whole, and writes files so that a reader sees either the old content or all of the new. */
public final class WholeFile {
    private WholeFile() {}

    public static byte[] read(Path file, int mostBytes) {
        requireReadable(file);
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes(mostBytes + 1);
            if (content.length > mostBytes) {
                throw BadInputException.of("file.too_large_kb", file, mostBytes / 1024);
            }
            return content;
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_read", file), failure);
        }
    }

    /** Opening a pipe that someone put into a received folder would never return. */
    public static void requireReadable(Path file) {
        if (!Files.isRegularFile(file)) {
            throw BadInputException.of(Files.exists(file) ? "file.not_a_file" : "file.missing", file);
        }
    }

    /** Makes the folders above it if need be. */
    public static void replace(Path file, byte[] content) {
        requireReplaceable(file);
        Path absolute = file.toAbsolutePath();
        Path draft = absolute.resolveSibling(".gasattest-" + UUID.randomUUID() + ".tmp");
        try {
            Files.createDirectories(absolute.getParent());
            try {
                create(draft, content);
                Renamer.SYSTEM.replace(draft, absolute);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw BadInputException.failed(Message.of("file.cannot_write", file), failure);
        }
    }

    /** Refuses, before any work is done, a place where no file can be put. */
    public static void requireReplaceable(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw BadInputException.of("file.folder_or_device", file);
        }
        Path above = file.toAbsolutePath().getParent();
        while (above != null && !Files.exists(above)) {
            above = above.getParent();
        }
        if (above == null || !Files.isDirectory(above) || !Files.isWritable(above)) {
            throw BadInputException.of("file.folder_not_writable", file, above == null ? file : above);
        }
    }

    /** A new file, on the disk before this returns, so that a rename cannot overtake its content. */
    private static void create(Path file, byte[] content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            ByteBuffer buffer = ByteBuffer.wrap(content);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            channel.force(false);
        }
    }
}
