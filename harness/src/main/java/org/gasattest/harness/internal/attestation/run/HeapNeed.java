package org.gasattest.harness.internal.attestation.run;

import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.reports.internal.record.Plan;

/** The memory that a run needs. All its points are held at once, as objects and as the text of {@code points.csv}. */
final class HeapNeed {
    private static final long BASE_BYTES = 64L << 20;

    /** With room for states that are left out, and for the stored copy that {@code verify} reads. */
    private static final long BYTES_A_POINT = 640;

    private HeapNeed() {}

    /** Refuses at once what would run out of memory after minutes. */
    static void require(Plan plan, int properties) {
        long needed = BASE_BYTES + BYTES_A_POINT * plan.mixtures() * plan.pointsPerMixture() * properties;
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            // The collector keeps a part of the heap back.
            long megabytes = (needed >> 20) * 9 / 8;
            throw BadInputException.of("run.heap", megabytes, heap >> 20);
        }
    }
}
