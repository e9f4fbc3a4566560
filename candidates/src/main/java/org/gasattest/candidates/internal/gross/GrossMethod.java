package org.gasattest.candidates.internal.gross;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gasattest.candidates.internal.standard.ConditionNotes;
import org.gasattest.candidates.quality.Iso6976;
import org.gasattest.candidates.quality.Iso6976.Figure;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.ExtraInput;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.Scope;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.internal.scope.ScopeGuard;
import org.gasattest.reference.internal.scope.ScopeGuard.Quantity;
import org.gasattest.reference.internal.text.ConditionText;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reference.internal.text.Message;

/** A method on the virial equation of SGERG-88. A subclass finds the equivalent gas from its inputs. */
public abstract class GrossMethod implements Method {
    private static final Set<Property> PROPERTIES =
            Collections.unmodifiableSet(EnumSet.of(Property.Z, Property.K, Property.DENSITY));

    private final ScopeGuard guard;
    private final String source;
    private final Input input;
    private final Scope scope;
    private final ReferenceConditions conditions;

    GrossMethod(String id, String source, Input input, Scope scope, ReferenceConditions conditions) {
        this.guard = new ScopeGuard(id);
        this.source = source;
        this.input = input;
        this.scope = scope;
        this.conditions = conditions;
    }

    /** For a gas that is known by the method's own inputs. Refuses one outside the scope. */
    abstract EquivalentGas characterize(Gas gas);

    /** What the formulas and the scope rest on. */
    abstract Note evidence();

    @Override
    public final String id() {
        return guard.method();
    }

    @Override
    public final String source() {
        return source;
    }

    @Override
    public final Input input() {
        return input;
    }

    @Override
    public final Set<Property> properties() {
        return PROPERTIES;
    }

    @Override
    public final Set<Property> optionalProperties() {
        return Set.of(Property.CONVERSION_FACTOR);
    }

    @Override
    public final Scope scope(Property property) {
        if (!gives(property)) {
            throw guard.lacks(property);
        }
        return scope;
    }

    @Override
    public final Optional<ReferenceConditions> referenceConditions() {
        return Optional.of(conditions);
    }

    @Override
    public final List<ExtraInput> extraInputs(Composition composition) {
        Iso6976 figures = Iso6976.of(composition, takesHeatingValue() ? conditions : withAnyCombustion());
        String metering = ConditionText.ofTemperature(conditions.meteringTemperature())
                + (conditions.meteringPressure() == StandardConditions.PRESSURE
                        ? ""
                        : "_" + ConditionText.ofPressure(conditions.meteringPressure()));
        ExtraInput density = new ExtraInput(
                "relative_density",
                "relative_density_" + metering,
                "",
                Math.rint(figures.value(Figure.RELATIVE_DENSITY) * 1e6) / 1e6);
        ExtraInput heat = new ExtraInput(
                "hs",
                "hs_MJ_m3_" + ConditionText.ofTemperature(conditions.combustionTemperature()) + "_" + metering,
                "MJ/m3",
                Math.rint(figures.value(Figure.SUPERIOR_HEATING_VALUE) * 1e4) / 1e4);
        return takesHeatingValue() ? List.of(heat, density) : List.of(density);
    }

    private ReferenceConditions withAnyCombustion() {
        return new ReferenceConditions(
                StandardConditions.COMBUSTION_TEMPERATURE,
                conditions.meteringTemperature(),
                conditions.meteringPressure());
    }

    @Override
    public final List<Note> notes() {
        return List.of(
                conditionsNote(),
                evidence(),
                Note.of(
                        "gross.derived",
                        "{0} defines z. K is z over its own z at 20 °C and 101.325 kPa, and density takes the molar"
                                + " mass that the method finds for the gas. For a gas known by composition, the inputs"
                                + " are calculated by ISO 6976:2016 and rounded: a heating value to four decimals, a"
                                + " relative density to six.",
                        id()));
    }

    private Note conditionsNote() {
        return takesHeatingValue() ? ConditionNotes.of(id(), conditions) : ConditionNotes.ofMetering(id(), conditions);
    }

    @Override
    public final PreparedMethod prepare(Gas gas) {
        Optional<Composition> composition = gas.composition();
        if (composition.isPresent()) {
            guard.requireLimits(scope, composition.get());
        }
        Gas inputs = composition.isPresent() ? inputsOf(composition.get()) : requireInputs(gas);
        return new PreparedGrossMethod(this, gas, inputs, characterize(inputs));
    }

    private Gas inputsOf(Composition composition) {
        List<ExtraInput> extra = extraInputs(composition);
        double carbonDioxide = composition.fraction(Component.CARBON_DIOXIDE);
        if (!takesHeatingValue()) {
            return Gas.ofRelativeDensity(extra.get(0).value(), composition.fraction(Component.NITROGEN), carbonDioxide);
        }
        guard.require(Quantity.HEATING_VALUE, extra.get(0).value(), Range.POSITIVE);
        double hydrogen = takesHydrogen() ? composition.fraction(Component.HYDROGEN) : 0;
        return Gas.ofHeatingValue(extra.get(0).value(), extra.get(1).value(), carbonDioxide, hydrogen);
    }

    private Gas requireInputs(Gas gas) {
        if (takesHeatingValue() && gas.heatingValue().isEmpty()) {
            throw RefusalException.outOfScopeBy(Message.of("refusal.needs_heating_value", id()));
        }
        if (!takesHeatingValue() && (gas.relativeDensity().isEmpty() || Double.isNaN(gas.nitrogen()))) {
            throw RefusalException.outOfScopeBy(Message.of("refusal.needs_relative_density", id()));
        }
        if (gas.hydrogen() > 0 && !takesHydrogen()) {
            throw RefusalException.outOfScopeBy(Message.of("refusal.no_hydrogen", id()));
        }
        return gas;
    }

    private boolean takesHeatingValue() {
        return input == Input.HEATING_VALUE;
    }

    private boolean takesHydrogen() {
        return ownComponents().contains(Component.HYDROGEN);
    }

    final ReferenceConditions conditions() {
        return conditions;
    }

    final ScopeGuard guard() {
        return guard;
    }

    /** Refuses figures that do not fit together, as those for other reference conditions often do not. */
    final void requireFoundNitrogen(EquivalentGas found, Range range) {
        if (!range.contains(found.nitrogen())) {
            throw RefusalException.outOfScopeBy(Message.of(
                    "refusal.found_nitrogen",
                    conditions.toString(),
                    id(),
                    Decimals.significant(found.nitrogen(), 4),
                    range));
        }
    }
}
