package org.gasattest.harness.internal.attestation.testset;

import org.gasattest.reference.internal.text.Explained;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Messages;

/** Nothing can be tested: the plan, the subject and the reference have no property, gas or state in common. */
public final class EmptyScopeException extends Exception implements Explained {
    private static final long serialVersionUID = 1;

    private final transient Message reason;

    public EmptyScopeException(Message reason) {
        super(null, null, false, false);
        this.reason = reason;
    }

    @Override
    public Message message() {
        return reason;
    }

    @Override
    public String getMessage() {
        return Messages.ENGLISH.say(reason);
    }
}
