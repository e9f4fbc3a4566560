package org.gasattest.reports.internal.record;

import org.gasattest.reference.Property;

/**
 * One row of {@code points.csv}. A number that does not exist is NaN here, and an empty cell there.
 *
 * @param pressure absolute, in MPa
 * @param temperature in K
 * @param deviation formula (25) of GOST 30319.3-96, in percent
 */
public record Point(
        String mixture,
        double pressure,
        double temperature,
        Property property,
        double reference,
        double value,
        double deviation,
        Status status) {
    /** What became of a point. */
    public enum Status {
        COMPARED,
        /** The subject gave no answer. */
        MISSING,
        /** The subject's answer is not a usable number. */
        ERROR,
        /** Outside the scope of the reference or the subject, so not asked. */
        OUT_OF_SCOPE,
        /** In scope, but liquid or of two phases, so not asked. */
        NOT_GAS;

        /** Whether the subject owed an answer. */
        public boolean isAsked() {
            return this != OUT_OF_SCOPE && this != NOT_GAS;
        }

        /** Whether it owed one, and gave none that is usable. */
        public boolean lacksAnswer() {
            return this == MISSING || this == ERROR;
        }
    }
}
