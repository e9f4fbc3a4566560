package org.gasattest.reference;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.gasattest.reference.internal.text.BadArgumentException;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;

/** Mole fractions that sum to 1. Immutable. */
public final class Composition {
    private static final Component[] COMPONENTS = Component.values();
    private static final double SUM_TOLERANCE = 1e-9;

    private final double[] fractions;

    private Composition(double[] fractions) {
        this.fractions = fractions;
    }

    /**
     * Takes the mole fractions exactly as given.
     *
     * @throws IllegalArgumentException if one is negative or not finite, or their sum is not within 1e-9 of 1
     */
    public static Composition of(Map<Component, Double> moleFractions) {
        double[] fractions = checked(moleFractions);
        double sum = sum(fractions);
        if (!(Math.abs(sum - 1) <= SUM_TOLERANCE)) {
            throw new BadArgumentException(Message.of("argument.fractions_sum", sum));
        }
        return new Composition(fractions);
    }

    /**
     * Divides amounts of substance, in any one unit, by their sum.
     *
     * @throws IllegalArgumentException if one is negative or not finite, or all are zero
     */
    public static Composition normalized(Map<Component, Double> amounts) {
        double[] fractions = checked(amounts);
        double sum = sum(fractions);
        if (!(sum > 0 && Double.isFinite(sum))) {
            throw new BadArgumentException(Message.of("argument.amounts_sum", sum));
        }
        Arrays.setAll(fractions, i -> fractions[i] / sum);
        return new Composition(fractions);
    }

    private static double[] checked(Map<Component, Double> amounts) {
        double[] values = new double[COMPONENTS.length];
        amounts.forEach((component, amount) -> {
            if (!(amount >= 0 && Double.isFinite(amount))) {
                throw new BadArgumentException(Message.of("argument.negative_amount", component.id(), amount));
            }
            values[indexOf(component)] = Math.abs(amount);
        });
        return values;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    @SuppressWarnings("EnumOrdinal") // The index never leaves this class.
    private static int indexOf(Component component) {
        return component.ordinal();
    }

    /** The mole fraction, from 0 to 1; 0 for a component that is absent. */
    public double fraction(Component component) {
        return fractions[indexOf(component)];
    }

    /** The components that are present with their mole fractions, in the order of {@link Component}. */
    public Map<Component, Double> fractions() {
        Map<Component, Double> present = new EnumMap<>(Component.class);
        for (int i = 0; i < fractions.length; i++) {
            if (fractions[i] > 0) {
                present.put(COMPONENTS[i], fractions[i]);
            }
        }
        return Collections.unmodifiableMap(present);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Composition that && Arrays.equals(fractions, that.fractions);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(fractions);
    }

    @Override
    public String toString() {
        return fractions().toString();
    }
}
