package org.gasattest.reference;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gasattest.reference.internal.text.BadArgumentException;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;

/** What is known of a gas: its composition, or the few figures that a short method takes. */
public final class Gas {
    private final @Nullable Composition composition;
    private final OptionalDouble standardDensity;
    private final double nitrogen;
    private final double carbonDioxide;
    private final Gross gross;

    private record Gross(OptionalDouble heatingValue, OptionalDouble relativeDensity, double hydrogen) {
        static Gross unknown(double hydrogen) {
            return new Gross(OptionalDouble.empty(), OptionalDouble.empty(), hydrogen);
        }
    }

    private Gas(
            @Nullable Composition composition,
            OptionalDouble standardDensity,
            double nitrogen,
            double carbonDioxide,
            Gross gross) {
        this.gross = gross;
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
        requireInerts(nitrogen, carbonDioxide);
        return new Gas(null, checked(standardDensity), nitrogen, carbonDioxide, Gross.unknown(0));
    }

    /**
     * A gas known by superior heating value in MJ/m3, relative density, and the mole fractions of carbon dioxide and
     * hydrogen. The first two refer to the {@link Method#referenceConditions() conditions} of the method that takes it.
     *
     * @throws IllegalArgumentException unless the first two are positive and the fractions are from 0 to 1 together
     */
    public static Gas ofHeatingValue(
            double heatingValue, double relativeDensity, double carbonDioxide, double hydrogen) {
        if (!(heatingValue > 0 && Double.isFinite(heatingValue))) {
            throw new BadArgumentException(Message.of("argument.heating_value", heatingValue));
        }
        if (!(hydrogen >= 0 && carbonDioxide >= 0 && hydrogen + carbonDioxide <= 1)) {
            throw new BadArgumentException(Message.of("argument.carbon_dioxide_and_hydrogen", carbonDioxide, hydrogen));
        }
        Gross gross = new Gross(OptionalDouble.of(heatingValue), checkedRelative(relativeDensity), hydrogen);
        return new Gas(null, OptionalDouble.empty(), Double.NaN, carbonDioxide, gross);
    }

    /**
     * A gas known by relative density, at the {@link Method#referenceConditions() conditions} of the method that takes
     * it, and the mole fractions of nitrogen and carbon dioxide.
     *
     * @throws IllegalArgumentException unless the density is positive and the fractions are from 0 to 1 together
     */
    public static Gas ofRelativeDensity(double relativeDensity, double nitrogen, double carbonDioxide) {
        requireInerts(nitrogen, carbonDioxide);
        Gross gross = new Gross(OptionalDouble.empty(), checkedRelative(relativeDensity), 0);
        return new Gas(null, OptionalDouble.empty(), nitrogen, carbonDioxide, gross);
    }

    private static void requireInerts(double nitrogen, double carbonDioxide) {
        if (!(nitrogen >= 0 && carbonDioxide >= 0 && nitrogen + carbonDioxide <= 1)) {
            throw new BadArgumentException(Message.of("argument.nitrogen_and_carbon_dioxide", nitrogen, carbonDioxide));
        }
    }

    private static OptionalDouble checkedRelative(double relativeDensity) {
        if (!(relativeDensity > 0 && Double.isFinite(relativeDensity))) {
            throw new BadArgumentException(Message.of("argument.relative_density", relativeDensity));
        }
        return OptionalDouble.of(relativeDensity);
    }

    private static Gas withComposition(Composition composition, OptionalDouble standardDensity) {
        return new Gas(
                composition,
                standardDensity,
                composition.fraction(Component.NITROGEN),
                composition.fraction(Component.CARBON_DIOXIDE),
                Gross.unknown(composition.fraction(Component.HYDROGEN)));
    }

    private static OptionalDouble checked(double standardDensity) {
        if (!(standardDensity > 0 && Double.isFinite(standardDensity))) {
            throw new BadArgumentException(Message.of("argument.standard_density", standardDensity));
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

    /** Superior heating value in MJ/m3, where it was given. */
    public OptionalDouble heatingValue() {
        return gross.heatingValue();
    }

    /** Relative density, where it was given. */
    public OptionalDouble relativeDensity() {
        return gross.relativeDensity();
    }

    /** Mole fraction of hydrogen; 0 where nothing is said of it. */
    public double hydrogen() {
        return gross.hydrogen();
    }

    /** Mole fraction of nitrogen; NaN for a gas known by its heating value. */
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
                && gross.equals(that.gross)
                && Double.compare(nitrogen, that.nitrogen) == 0
                && Double.compare(carbonDioxide, that.carbonDioxide) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(composition, standardDensity, nitrogen, carbonDioxide, gross);
    }
}
