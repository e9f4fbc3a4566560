package org.gasattest.candidates.internal.calorific;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gasattest.candidates.internal.standard.ConditionNotes;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.Scope;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.internal.scope.ScopeGuard;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reference.internal.trace.Trace;
import org.gasattest.reference.internal.trace.Traceable;

/** The superseded edition of ISO 6976, which is GOST 31369-2008. Chromatographs in service still run it. */
public final class Iso6976Of1995 implements Method {
    private static final ScopeGuard GUARD = new ScopeGuard("iso-6976-1995");
    private static final double R = 8.31451;
    private static final double AIR_MOLAR_MASS = 28.9626;

    /** The compression factor of air, by the metering temperature in degrees Celsius. */
    private static final Map<Integer, Double> AIR_Z = Map.of(0, 0.99941, 15, 0.99958, 20, 0.99963);

    private static final Set<Integer> COMBUSTION_TEMPERATURES = Set.of(0, 15, 20, 25);

    /** The limit of the edition of 2016, since that of 1995 is not known. */
    private static final double LEAST_Z = 0.9;

    private final ReferenceConditions conditions;
    private final int combustion;
    private final int metering;

    /** It has the same properties and scope. */
    private final Method successor;

    public Iso6976Of1995() {
        this(ReferenceConditions.STANDARD);
    }

    private Iso6976Of1995(ReferenceConditions conditions) {
        if (conditions.meteringPressure() != StandardConditions.PRESSURE) {
            throw notTabulated(conditions);
        }
        this.combustion = tabulated(conditions.combustionTemperature(), COMBUSTION_TEMPERATURES, conditions);
        this.metering = tabulated(conditions.meteringTemperature(), AIR_Z.keySet(), conditions);
        this.successor = new Iso6976Method().withReferenceConditions(conditions);
        this.conditions = successor.referenceConditions().orElseThrow();
    }

    /** In degrees Celsius. */
    private static int tabulated(double kelvins, Set<Integer> known, ReferenceConditions conditions) {
        return known.stream()
                .filter(celsius -> Math.abs(StandardConditions.ZERO_CELSIUS + celsius - kelvins) < 1e-6)
                .findAny()
                .orElseThrow(() -> notTabulated(conditions));
    }

    private static RefusalException notTabulated(ReferenceConditions conditions) {
        return RefusalException.outOfScopeBy(Message.of("refusal.conditions_of_1995", conditions.toString()));
    }

    @Override
    public String id() {
        return GUARD.method();
    }

    @Override
    public String source() {
        return "ISO 6976:1995";
    }

    @Override
    public Input input() {
        return Input.COMPOSITION;
    }

    @Override
    public Set<Property> properties() {
        return successor.properties();
    }

    @Override
    public Scope scope(Property property) {
        if (!gives(property)) {
            throw GUARD.lacks(property);
        }
        return successor.scope(property);
    }

    @Override
    public Set<Component> components() {
        return Iso6976Table1995.components();
    }

    @Override
    public Optional<ReferenceConditions> referenceConditions() {
        return Optional.of(conditions);
    }

    @Override
    public Method withReferenceConditions(ReferenceConditions other) {
        return new Iso6976Of1995(other);
    }

    @Override
    public List<Note> notes() {
        return List.of(
                ConditionNotes.of(id(), conditions),
                Note.of(
                        "iso6976_1995.evidence",
                        "The text of ISO 6976:1995 (GOST 31369-2008) was not available. The constants of 21 of its"
                                + " components come from the copy in the program NeqSim, and the summation factor of"
                                + " hydrogen from two other copies. Most summation factors agree with a second source;"
                                + " the heating values rest on the one copy. One chromatograph's report is reproduced"
                                + " within the rounding of its composition. The least compression factor, 0.9, is"
                                + " taken from the edition of 2016."));
    }

    @Override
    public PreparedMethod prepare(Gas gas) {
        Composition composition = GUARD.requireComposition(gas);
        for (Component component : composition.fractions().keySet()) {
            if (!components().contains(component)) {
                throw RefusalException.outOfScopeBy(Message.of("refusal.component_of_1995", component.id()));
            }
        }
        return new Prepared(composition);
    }

    private final class Prepared implements Traceable {

        private final double factor;
        private final double z;
        private final double molarMass;
        private final double molarDensity;
        private final double superiorHeat;
        private final double inferiorHeat;
        private final double relativeDensity;

        Prepared(Composition composition) {
            factor = Iso6976Table1995.sum("s_" + metering, composition);
            z = 1 - factor * factor;
            if (!(z > LEAST_Z)) {
                throw RefusalException.outOfScopeBy(
                        Message.of("refusal.metering_z_of_1995", Decimals.significant(z, 4)));
            }
            molarMass = Iso6976Table1995.sum("M", composition);
            molarDensity = 1e3 * conditions.meteringPressure() / (R * conditions.meteringTemperature() * z);
            superiorHeat = Iso6976Table1995.sum("Hg_" + combustion, composition);
            inferiorHeat = Iso6976Table1995.sum("Hn_" + combustion, composition);
            relativeDensity = molarMass / AIR_MOLAR_MASS * Objects.requireNonNull(AIR_Z.get(metering)) / z;
        }

        @Override
        public double value(Property property, double pressure, double temperature) {
            return switch (property) {
                case MOLAR_MASS -> molarMass;
                case RHO_C -> molarDensity * molarMass;
                case Z_C -> z;
                case RELATIVE_DENSITY -> relativeDensity;
                case SUPERIOR_HEATING_VALUE -> molarDensity * superiorHeat;
                case INFERIOR_HEATING_VALUE -> molarDensity * inferiorHeat;
                case WOBBE_INDEX -> molarDensity * superiorHeat / Math.sqrt(relativeDensity);
                default -> throw GUARD.lacks(property);
            };
        }

        @Override
        public void trace(double pressure, double temperature, Trace trace) {
            trace.add("M", molarMass, "kg/kmol")
                    .add("abs_sum_xs", Math.abs(factor))
                    .add("Z", z)
                    .add("Hc_G", superiorHeat, "kJ/mol")
                    .add("Hc_N", inferiorHeat, "kJ/mol")
                    .add("V", 1 / molarDensity, "m3/kmol");
        }
    }
}
