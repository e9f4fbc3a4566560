package org.gasattest.harness.internal.failure;

import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Causes;
import org.gasattest.reports.internal.text.ExplainedException;

/** Something that the user can mend. The message names the place, the cause and the likely cure. Exit status 2. */
public final class BadInputException extends ExplainedException {
    private static final long serialVersionUID = 1;

    public BadInputException(Message message) {
        super(message);
    }

    public static BadInputException of(String key, Object... arguments) {
        return new BadInputException(Message.of(key, arguments));
    }

    /** For example {@code failed(Message.of("file.cannot_read", file), e)}. */
    public static BadInputException failed(Message action, Throwable cause) {
        return new BadInputException(action.because(Causes.of(cause)));
    }

    /** The same complaint, with a place in front of it. */
    public BadInputException at(Object place) {
        return new BadInputException(message().at(place));
    }
}
