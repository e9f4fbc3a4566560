package org.gasattest.benchmarks.internal.history;

/**
 * The result of one benchmark.
 *
 * @param benchmark its short name, such as {@code Gost1996.density} or {@code Candidate.properties:nx19}
 * @param nanoseconds the mean time of one operation
 * @param error half the width of JMH's 99.9 % confidence interval, in nanoseconds
 */
public record Score(String benchmark, double nanoseconds, double error) {
    /** Two intervals of this share of the time hide a slowdown of a fifth. */
    private static final double NOISY_ABOVE = 0.1;

    public boolean isTooNoisy() {
        return error > NOISY_ABOVE * nanoseconds;
    }

    public Estimate time() {
        return new Estimate(nanoseconds, Math.max(0, nanoseconds - error), nanoseconds + error);
    }
}
