package org.gasattest.harness.internal.attestation.survey;

/** The deviation of one property for a probe of one state, in percent. */
record Observation(Probe probe, double standardDensity, double deviation) {
    double pressure() {
        return probe.pressures()[0];
    }

    double temperature() {
        return probe.temperatures()[0];
    }

    double size() {
        return Math.abs(deviation);
    }
}
