package org.gasattest.candidates.internal.calorific;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gasattest.candidates.quality.Iso6976;
import org.gasattest.candidates.quality.Iso6976.Figure;
import org.gasattest.reference.Component;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.Scope;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.internal.scope.ScopeGuard;
import org.gasattest.reference.internal.substance.TabulatedTemperature;
import org.gasattest.reference.internal.text.EnglishList;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reference.internal.trace.Trace;
import org.gasattest.reference.internal.trace.Traceable;

/** The figures of {@link Iso6976} that gas is billed by. They have no state but the metering conditions. */
public final class Iso6976Method implements Method {
    private static final ScopeGuard GUARD = new ScopeGuard("iso-6976-2016");
    private static final Set<Property> PROPERTIES = Collections.unmodifiableSet(EnumSet.of(
            Property.MOLAR_MASS,
            Property.RHO_C,
            Property.Z_C,
            Property.RELATIVE_DENSITY,
            Property.SUPERIOR_HEATING_VALUE,
            Property.INFERIOR_HEATING_VALUE,
            Property.WOBBE_INDEX));

    private final ReferenceConditions conditions;

    public Iso6976Method() {
        this(ReferenceConditions.STANDARD);
    }

    private Iso6976Method(ReferenceConditions conditions) {
        this.conditions = conditions;
    }

    @Override
    public String id() {
        return GUARD.method();
    }

    @Override
    public String source() {
        return "ISO 6976:2016";
    }

    @Override
    public Input input() {
        return Input.COMPOSITION;
    }

    @Override
    public Set<Property> properties() {
        return PROPERTIES;
    }

    @Override
    public Scope scope(Property property) {
        requireKnown(property);
        double pressure = conditions.meteringPressure();
        double temperature = conditions.meteringTemperature();
        return Scope.of(Range.of(pressure, pressure), Range.of(temperature, temperature))
                .withSourGas()
                .withConditions(EnglishList.of(Message.of("condition.metering_z")));
    }

    @Override
    public Set<Component> components() {
        return Collections.unmodifiableSet(EnumSet.allOf(Component.class));
    }

    @Override
    public Optional<ReferenceConditions> referenceConditions() {
        return Optional.of(conditions);
    }

    @Override
    public Method withReferenceConditions(ReferenceConditions other) {
        return new Iso6976Method(new ReferenceConditions(
                TabulatedTemperature.ofCombustion(other).kelvins(),
                TabulatedTemperature.ofMetering(other).kelvins(),
                other.meteringPressure()));
    }

    @Override
    public List<Note> notes() {
        return Iso6976.notes(conditions);
    }

    @Override
    public PreparedMethod prepare(Gas gas) {
        return new Prepared(Iso6976.of(GUARD.requireComposition(gas), conditions), conditions);
    }

    private record Prepared(Iso6976 figures, ReferenceConditions conditions) implements Traceable {

        @Override
        public double value(Property property, double pressure, double temperature) {
            requireKnown(property);
            return figures.value(Figure.valueOf(property.name()));
        }

        @Override
        public void trace(double pressure, double temperature, Trace trace) {
            double z = figures.value(Figure.Z_C);
            double molarMass = figures.value(Figure.MOLAR_MASS);
            trace.add("M", molarMass, "kg/kmol")
                    .add("abs_sum_xs", Math.sqrt((1 - z) * StandardConditions.PRESSURE / conditions.meteringPressure()))
                    .add("Z", z)
                    .add("Hc_G", figures.value(Figure.SUPERIOR_MOLAR_HEATING_VALUE), "kJ/mol")
                    .add("Hc_N", figures.value(Figure.INFERIOR_MOLAR_HEATING_VALUE), "kJ/mol")
                    .add("V", molarMass / figures.value(Figure.RHO_C), "m3/kmol");
        }
    }

    private static void requireKnown(Property property) {
        if (!PROPERTIES.contains(property)) {
            throw GUARD.lacks(property);
        }
    }
}
