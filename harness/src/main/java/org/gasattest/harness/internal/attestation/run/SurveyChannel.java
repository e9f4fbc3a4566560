package org.gasattest.harness.internal.attestation.run;

import org.gasattest.harness.internal.subject.exchange.Subject;
import org.jspecify.annotations.Nullable;

/** The way a survey's requests reach the subject, which may store the answers or read them back. */
public interface SurveyChannel extends Subject {
    /** The SHA-256 of the stored answers, once the survey is over; null if none are stored. */
    default @Nullable String checksum() {
        return null;
    }
}
