package org.gasattest.reports.internal.text;

import org.gasattest.reference.internal.text.Explained;
import org.gasattest.reference.internal.text.Message;

/** A failure that a front will tell of. */
public abstract class ExplainedException extends RuntimeException implements Explained {
    private static final long serialVersionUID = 1;

    private final transient Message message;

    protected ExplainedException(Message message) {
        this.message = message;
    }

    @Override
    public final Message message() {
        return message;
    }

    /** For a stack trace or a test. A front says {@link #message()} in the user's language. */
    @Override
    public final String getMessage() {
        return Messages.ENGLISH.say(message);
    }
}
