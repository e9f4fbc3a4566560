package org.gasattest.reference.phase;

import java.util.Locale;

/** What a mixture is at one pressure and temperature. */
public enum Phase {
    /** One phase, no denser than GERG-2008's reducing density, which is close to the critical density. */
    GAS,
    /** One phase, denser than that, which would not boil if the pressure fell. */
    DENSE,
    /** One phase, which would boil if the pressure fell. */
    LIQUID,
    /** More than one fluid phase. The second may be water. */
    TWO_PHASE,
    /** The test cannot tell: its search did not settle, or GERG-2008 does not cover the gas or the state. */
    UNKNOWN;

    /** The name in files, such as {@code two_phase}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** True for {@link #GAS} and {@link #DENSE}: the states that a method for gas is meant for. */
    public boolean isGas() {
        return this == GAS || this == DENSE;
    }
}
