package org.gasattest.reference;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gasattest.reference.internal.text.Decimals;
import org.jspecify.annotations.Nullable;

/** What is known of a gas: its composition, or its standard density with nitrogen and carbon dioxide, or both. */
public final class Gas {
    private final @Nullable Composition composition;
    private final OptionalDouble standardDensity;
    private final double nitrogen;
    private final double carbonDioxide;

    private Gas(
            @Nullable Composition composition, OptionalDouble standardDensity, double nitrogen, double carbonDioxide) {
        this.composition = composition;
        this.standardDensity = standardDensity;
        this.nitrogen = nitrogen;
        this.carbonDioxide = carbonDioxide;
    }

    /** A gas known by composition. A built-in method that needs its standard density calculates it. */
    public static Gas of(Composition composition) {
        return withComposition(composition, OptionalDouble.empty());
    }

    /** A gas known by composition, whose standard density in kg/m3 is to be taken as given. */
    public static Gas of(Composition composition, double standardDensity) {
        return withComposition(composition, checked(standardDensity));
    }

    /**
     * A gas known by standard density in kg/m3 and the mole fractions of nitrogen and carbon dioxide.
     *
     * @throws IllegalArgumentException unless the density is positive and the fractions are from 0 to 1 together
     */
    public static Gas of(double standardDensity, double nitrogen, double carbonDioxide) {
        if (!(nitrogen >= 0 && carbonDioxide >= 0 && nitrogen + carbonDioxide <= 1)) {
            throw new IllegalArgumentException("the mole fractions of nitrogen (" + Decimals.plain(nitrogen)
                    + ") and carbon dioxide (" + Decimals.plain(carbonDioxide)
                    + ") must be 0 or more, and at most 1 together");
        }
        return new Gas(null, checked(standardDensity), nitrogen, carbonDioxide);
    }

    private static Gas withComposition(Composition composition, OptionalDouble standardDensity) {
        return new Gas(
                composition,
                standardDensity,
                composition.fraction(Component.NITROGEN),
                composition.fraction(Component.CARBON_DIOXIDE));
    }

    private static OptionalDouble checked(double standardDensity) {
        if (!(standardDensity > 0 && Double.isFinite(standardDensity))) {
            throw new IllegalArgumentException(
                    "standard density must be positive, not " + Decimals.plain(standardDensity));
        }
        return OptionalDouble.of(standardDensity);
    }

    /** The composition, where it is known. */
    public Optional<Composition> composition() {
        return Optional.ofNullable(composition);
    }

    /** Density at standard conditions in kg/m3, where it was given. The harness always gives it to a plug-in. */
    public OptionalDouble standardDensity() {
        return standardDensity;
    }

    /** Mole fraction of nitrogen. */
    public double nitrogen() {
        return nitrogen;
    }

    /** Mole fraction of carbon dioxide. */
    public double carbonDioxide() {
        return carbonDioxide;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Gas that
                && Objects.equals(composition, that.composition)
                && standardDensity.equals(that.standardDensity)
                && Double.compare(nitrogen, that.nitrogen) == 0
                && Double.compare(carbonDioxide, that.carbonDioxide) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(composition, standardDensity, nitrogen, carbonDioxide);
    }
}
