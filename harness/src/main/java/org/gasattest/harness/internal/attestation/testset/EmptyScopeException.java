package org.gasattest.harness.internal.attestation.testset;

/** Nothing can be tested: the plan, the subject and the reference have no property, gas or state in common. */
public final class EmptyScopeException extends Exception {
    private static final long serialVersionUID = 1;

    public EmptyScopeException(String reason) {
        super(reason, null, false, false);
    }
}
