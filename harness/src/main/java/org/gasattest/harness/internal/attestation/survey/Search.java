package org.gasattest.harness.internal.attestation.survey;

import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;

/** Something that looks further, round by round. All searches share one request a round. */
interface Search {
    List<Probe> probes(RandomGenerator random);

    /** Takes the readings of its own probes. It may run beside other searches, and must not change what they share. */
    void learn(List<ProbeResult> readings);
}
