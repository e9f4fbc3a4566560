package org.gasattest.harness.internal.attestation.testset;

/** How far a state that the device measured may lie from the one that was requested. The project's choice. */
public final class AsReadTolerance {
    /** As a share of the requested absolute pressure. */
    public static final double PRESSURE = 0.02;

    /** In K. */
    public static final double TEMPERATURE = 1;

    private AsReadTolerance() {}
}
