package org.gasattest.reference.internal.vnic;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.Scope;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.StatedError;
import org.gasattest.reference.internal.scope.ScopeGuard;
import org.gasattest.reference.internal.scope.ScopeGuard.Quantity;
import org.gasattest.reference.internal.substance.MixtureSums;
import org.gasattest.reference.internal.text.EnglishList;
import org.gasattest.reference.internal.text.Message;

/** The reference equation of GOST 30319.3-96, with the scope of 3.2 as amended. */
public final class VnicMethod implements Method {
    static final ScopeGuard GUARD = new ScopeGuard("gost-30319.3-96");
    static final double MAX_PRESSURE = 12;
    static final double MIN_TEMPERATURE = 240;
    static final double MAX_TEMPERATURE = 480;
    private static final Range HEATING_VALUE = Range.of(20, 48);

    static final Scope SCOPE = Scope.of(
                    new Range(0, MAX_PRESSURE, false, true), Range.of(MIN_TEMPERATURE, MAX_TEMPERATURE))
            .withStandardDensity(Range.of(0.66, 1.05))
            .withCompositionLimits(Lumping.LIMITS)
            .withSourGas()
            .withConditions(EnglishList.of(
                    Message.of("condition.heating_value", HEATING_VALUE),
                    Message.of("condition.reduced_temperature"),
                    Message.of("condition.reduced_density")));

    /** Whether the composition keeps the limits of 3.2, whatever its density and heating value. */
    public static boolean canLump(Composition composition) {
        return Lumping.admits(composition);
    }

    /** Standard density in kg/m3 by equation (1), for a gas that the equation {@link #canLump can lump}. */
    public static double standardDensity(Composition composition) {
        return new VnicGas(composition, MixtureSums.of(composition).molarMass())
                .value(Property.DENSITY, StandardConditions.PRESSURE, StandardConditions.TEMPERATURE);
    }

    @Override
    public String id() {
        return GUARD.method();
    }

    @Override
    public String source() {
        return "GOST 30319.3-96 with amendment 1, sections 3 and 4 and Appendix A";
    }

    @Override
    public Input input() {
        return Input.COMPOSITION;
    }

    @Override
    public Set<Property> properties() {
        return VnicGas.PROPERTIES;
    }

    @Override
    public Set<Property> optionalProperties() {
        return VnicGas.OPTIONAL;
    }

    @Override
    public Scope scope(Property property) {
        VnicGas.requireKnown(property);
        return SCOPE;
    }

    @Override
    public Set<Component> components() {
        return Collections.unmodifiableSet(EnumSet.allOf(Component.class));
    }

    @Override
    public Set<Component> ownComponents() {
        return Lumping.LISTED;
    }

    @Override
    public List<CompositionLimit> thresholds() {
        return Lumping.THRESHOLDS;
    }

    @Override
    public List<StatedError> statedErrors() {
        return Table1.statedErrors();
    }

    @Override
    public List<Note> notes() {
        return List.of(
                Note.of(
                        "vnic.evidence",
                        "The equation of GOST 30319.3-96 takes its constants from the listing in Appendix A and reproduces"
                                + " the standard's worked example to every printed digit. It does not check for condensation."));
    }

    @Override
    public PreparedMethod prepare(Gas gas) {
        Composition composition = GUARD.requireComposition(gas);
        GUARD.requireLimits(SCOPE, composition);
        // The amendment sets these two limits on the values that GOST 30319.1 gives, not on the equation's own.
        MixtureSums sums = MixtureSums.of(composition);
        GUARD.require(Quantity.STANDARD_DENSITY, sums.density(), SCOPE.standardDensity());
        GUARD.require(Quantity.HEATING_VALUE, sums.superiorHeatingValue(), HEATING_VALUE);
        return new VnicGas(composition, sums.molarMass());
    }
}
