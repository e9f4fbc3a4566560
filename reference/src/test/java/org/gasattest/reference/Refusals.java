package org.gasattest.reference;

import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.function.Executable;

/** Catches what a method throws when it gives no number. */
public final class Refusals {
    private Refusals() {}

    /** The reason and the message, as in {@code OUT_OF_SCOPE: pressure ...}. */
    public static String of(Executable call) {
        RefusalException refusal = assertThrows(RefusalException.class, call);
        return refusal.reason() + ": " + refusal.getMessage();
    }

    public static double valueOrNaN(PreparedMethod gas, Property property, double pressure, double temperature) {
        try {
            return gas.value(property, pressure, temperature);
        } catch (RefusalException refused) {
            return Double.NaN;
        }
    }
}
