package org.gasattest.reports.internal.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.internal.text.Explained;
import org.gasattest.reference.internal.text.Message;

/** The message of any exception. What another library, a plug-in or the system said is passed on as it is. */
public final class Causes {
    private Causes() {}

    public static Message of(Throwable failure) {
        if (failure instanceof Explained explained) {
            return explained.message();
        }
        if (failure instanceof RefusalException refusal && refusal.source() instanceof Message message) {
            return message;
        }
        return failure instanceof IOException io ? ofFile(io) : Message.just(String.valueOf(failure.getMessage()));
    }

    private static Message ofFile(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return Message.of("io.no_such_file");
        }
        if (failure instanceof AccessDeniedException) {
            return Message.of("io.denied");
        }
        if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
            return Message.of("io.not_a_folder");
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? Message.of("io.failed") : Message.just(reason);
    }
}
