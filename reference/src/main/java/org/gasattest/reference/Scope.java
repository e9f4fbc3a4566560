package org.gasattest.reference;

import java.util.List;
import org.gasattest.reference.internal.text.EnglishList;

/**
 * Where a method holds: ranges that a test set can be built from, and any further conditions in words. The method
 * itself refuses a gas or a state that breaks such a condition. Immutable.
 */
public final class Scope {
    private final Range pressure;
    private final Range temperature;
    private final Range standardDensity;
    private final List<CompositionLimit> compositionLimits;
    private final boolean sourGas;
    private final List<String> conditions;

    private Scope(
            Range pressure,
            Range temperature,
            Range standardDensity,
            List<CompositionLimit> compositionLimits,
            boolean sourGas,
            List<String> conditions) {
        this.pressure = pressure;
        this.temperature = temperature;
        this.standardDensity = standardDensity;
        this.compositionLimits = List.copyOf(compositionLimits);
        this.sourGas = sourGas;
        this.conditions = EnglishList.copyOf(conditions);
    }

    /** A scope of absolute pressure in MPa and temperature in K, for any gas. */
    public static Scope of(Range pressure, Range temperature) {
        return new Scope(pressure, temperature, Range.POSITIVE, List.of(), false, List.of());
    }

    /** This scope with another range of standard density, in kg/m3. */
    public Scope withStandardDensity(Range range) {
        return new Scope(pressure, temperature, range, compositionLimits, sourGas, conditions);
    }

    /** This scope with other limits on composition. */
    public Scope withCompositionLimits(List<CompositionLimit> limits) {
        return new Scope(pressure, temperature, standardDensity, limits, sourGas, conditions);
    }

    /** This scope, marked as meant for gas with hydrogen sulfide too, so that test sets include such gas. */
    public Scope withSourGas() {
        return new Scope(pressure, temperature, standardDensity, compositionLimits, true, conditions);
    }

    /** This scope with other conditions in words, such as {@code p/T below 0.03 MPa/K}. */
    public Scope withConditions(List<String> inWords) {
        return new Scope(pressure, temperature, standardDensity, compositionLimits, sourGas, inWords);
    }

    /** Absolute pressure in MPa. */
    public Range pressure() {
        return pressure;
    }

    /** Temperature in K. */
    public Range temperature() {
        return temperature;
    }

    /** Standard density in kg/m3; {@link Range#POSITIVE} where there is no limit. */
    public Range standardDensity() {
        return standardDensity;
    }

    /** Limits on composition; a component that none names is not limited. */
    public List<CompositionLimit> compositionLimits() {
        return compositionLimits;
    }

    /** Whether the method is meant for gas with hydrogen sulfide too. */
    public boolean coversSourGas() {
        return sourGas;
    }

    /** Conditions that are not ranges, in English. */
    public List<String> conditions() {
        return conditions;
    }

    /** Whether a pressure in MPa and a temperature in K are inside their ranges. */
    public boolean containsState(double pressure, double temperature) {
        return this.pressure.contains(pressure) && this.temperature.contains(temperature);
    }

    /** Whether a composition and its standard density in kg/m3 keep their limits. */
    public boolean containsGas(Composition composition, double standardDensity) {
        return this.standardDensity.contains(standardDensity)
                && compositionLimits.stream().allMatch(limit -> limit.admits(composition));
    }
}
