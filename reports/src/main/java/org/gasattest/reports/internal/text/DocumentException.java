package org.gasattest.reports.internal.text;

/** A laboratory's template or logo cannot be used. The message names the cause; the caller adds the file's name. */
public final class DocumentException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public DocumentException(String message) {
        super(message);
    }
}
