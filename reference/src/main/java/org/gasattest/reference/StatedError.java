package org.gasattest.reference;

/**
 * An error that a method's own standard claims for it.
 *
 * @param property the property that the claim is about
 * @param percent the claimed relative error
 * @param measure the figure that the claim bounds
 * @param scope the gases and states that the claim is made for, within the method's own scope
 * @param source the standard and its clause, such as {@code GOST 30319.1-96, 4.6}
 */
public record StatedError(Property property, double percent, Measure measure, Scope scope, String source) {
    /** The figure that a stated error bounds. */
    public enum Measure {
        /** Every single deviation. */
        LARGEST_DEVIATION,
        /** The 95 % bound, sqrt(systematic^2 + (2 standard)^2). */
        CONFIDENCE_95
    }
}
