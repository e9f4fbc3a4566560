package org.gasattest.reference.internal.text;

/** What the libraries throw where their contract names {@link IllegalArgumentException}. */
public final class BadArgumentException extends IllegalArgumentException implements Explained {
    private static final long serialVersionUID = 1;

    private final transient Message message;

    public BadArgumentException(Message message) {
        super(message.get());
        this.message = message;
    }

    @Override
    public Message message() {
        return message;
    }
}
