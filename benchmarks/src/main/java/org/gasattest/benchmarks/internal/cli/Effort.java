package org.gasattest.benchmarks.internal.cli;

/**
 * How long each benchmark is measured.
 *
 * @param forks fresh JVMs, or 0 to run in this one
 * @param warmUps iterations that are thrown away
 * @param iterations iterations that are measured; JMH needs three for a confidence interval
 * @param milliseconds the length of each iteration
 */
record Effort(int forks, int warmUps, int iterations, int milliseconds) {
    /** Many forks, since a burst of noise on a shared machine can outlast one. */
    static final Effort FULL = new Effort(4, 4, 4, 400);

    /** Most of the time goes to the warm-up, and the rest to many short iterations, which narrow the interval. */
    static final Effort QUICK = new Effort(1, 40, 20, 25);
}
