package org.gasattest.reports.internal.text;

import org.gasattest.reference.internal.text.Message;

/** A laboratory's template or logo cannot be used. The message names the cause; the caller adds the file's name. */
public final class DocumentException extends ExplainedException {
    private static final long serialVersionUID = 1;

    public DocumentException(Message message) {
        super(message);
    }
}
