package org.gasattest.reference;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * A limit on the summed mole fraction of one or more components.
 *
 * @param components the components that count together; at least one
 * @param fraction the range of their summed mole fraction, from 0 to 1
 */
public record CompositionLimit(Set<Component> components, Range fraction) {
    /** Adding decimal fractions in binary can pass a limit that the decimals meet exactly. */
    private static final double DIGITS = 1e12;

    /** Keeps an unmodifiable copy of the components. */
    public CompositionLimit {
        components = Collections.unmodifiableSet(EnumSet.copyOf(components));
    }

    /** The components together may have a mole fraction from 0 up to {@code max}. */
    public static CompositionLimit atMost(double max, Component first, Component... rest) {
        return new CompositionLimit(EnumSet.of(first, rest), Range.of(0, max));
    }

    /** The summed mole fraction of this limit's components, rounded to 12 decimals. */
    public double total(Composition composition) {
        double total = 0;
        for (Component component : components) {
            total += composition.fraction(component);
        }
        return Math.rint(total * DIGITS) / DIGITS;
    }

    /** Whether the composition keeps the limit. */
    public boolean admits(Composition composition) {
        return fraction.contains(total(composition));
    }
}
