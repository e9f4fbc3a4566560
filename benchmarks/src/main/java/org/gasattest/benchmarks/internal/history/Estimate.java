package org.gasattest.benchmarks.internal.history;

/** A positive figure with the ends of its confidence interval. */
public record Estimate(double value, double low, double high) {
    /** The quotient, with the widest interval that the two allow. Its upper end may be infinite. */
    public Estimate over(Estimate divisor) {
        return new Estimate(value / divisor.value, low / divisor.high, high / divisor.low);
    }
}
