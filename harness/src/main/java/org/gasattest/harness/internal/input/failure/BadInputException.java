package org.gasattest.harness.internal.input.failure;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Something that the user can mend. The message names the place, the cause and the likely cure. Exit status 2. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String explanation;

    public BadInputException(String explanation) {
        super(explanation);
        this.explanation = explanation;
    }

    /** For example {@code of("cannot read plan.yaml", e)}. */
    public static BadInputException of(String action, IOException cause) {
        return new BadInputException(action + ": " + inWords(cause));
    }

    private static String inWords(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied, or the file is open in another program";
        }
        if (cause instanceof FileAlreadyExistsException || cause instanceof NotDirectoryException) {
            return "a file stands where a folder is needed";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return reason == null ? "input or output failed" : reason;
    }

    @Override
    public String getMessage() {
        return explanation;
    }
}
