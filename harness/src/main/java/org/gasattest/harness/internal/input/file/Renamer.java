package org.gasattest.harness.internal.input.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.gasattest.harness.internal.failure.BadInputException;

/** Renames as Windows needs it: there a rename fails while Excel, a PDF viewer or a virus scanner holds a file. */
public record Renamer(Step step, Duration patience) {
    public static final Renamer SYSTEM =
            new Renamer((from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE), Duration.ofSeconds(3));

    private static final int ATTEMPTS = 20;

    /** One attempt at a rename. */
    @FunctionalInterface
    public interface Step {
        void rename(Path from, Path to) throws IOException;
    }

    /** Tries again while the refusal may be a passing one. */
    public void rename(Path from, Path to) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                step.rename(from, to);
                return;
            } catch (FileSystemException refusal) {
                if (attempt == ATTEMPTS || !mayPass(refusal)) {
                    throw refusal;
                }
                LockSupport.parkNanos(patience.toNanos() / ATTEMPTS);
            }
        }
    }

    /** Windows reports a file in use as denied access, or as a sharing violation, which has no class of its own. */
    private static boolean mayPass(FileSystemException refusal) {
        return refusal instanceof AccessDeniedException || refusal.getClass() == FileSystemException.class;
    }

    /**
     * Puts a finished file in the place of another. If that stays refused, the content is kept beside it, and a {@link
     * BadInputException} says where.
     */
    public void replace(Path finished, Path target) throws IOException {
        try {
            rename(finished, target);
        } catch (FileSystemException refusal) {
            String name = target.getFileName().toString();
            int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
            Path spare = spareName(target.resolveSibling(name.substring(0, dot)), name.substring(dot));
            Files.copy(finished, spare);
            throw keptAs(spare, target);
        }
    }

    /** The first of {@code STEM-new}, {@code STEM-new-2} and so on that is free. */
    public static Path spareName(Path stem, String extension) {
        Path spare = stem.resolveSibling(stem.getFileName() + "-new" + extension);
        for (int number = 2; Files.exists(spare, NOFOLLOW_LINKS); number++) {
            spare = stem.resolveSibling(stem.getFileName() + "-new-" + number + extension);
        }
        return spare;
    }

    public static BadInputException keptAs(Path spare, Path target) {
        return BadInputException.of("file.kept_as", target, spare);
    }
}
