package org.gasattest.reports.internal.record;

/** The outcome of an attestation. */
public enum Verdict {
    /** Every point was answered, and no limit was set. */
    ATTESTED,
    /** Every point was answered, and every limit holds. */
    PASS,
    /** A limit is broken. */
    FAIL,
    /** No limit is broken, but an answer or a limited property is missing. */
    INCOMPLETE;

    public boolean isAcceptable() {
        return this == ATTESTED || this == PASS;
    }
}
