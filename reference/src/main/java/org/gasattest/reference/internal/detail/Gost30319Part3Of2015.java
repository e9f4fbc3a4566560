package org.gasattest.reference.internal.detail;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.Scope;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.helmholtz.Roster;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reference.internal.trace.Trace;
import org.gasattest.reference.internal.trace.Traceable;
import org.gasattest.reference.internal.viscosity.MixtureViscosity;

/** GOST 30319.3-2015: the DETAIL equation within that standard's scope, and a viscosity that takes its density. */
final class Gost30319Part3Of2015 implements Method {
    private static final Set<Property> PROPERTIES = Collections.unmodifiableSet(EnumSet.copyOf(Property.atState()));
    private static final Set<Component> TWELVE = Collections.unmodifiableSet(EnumSet.of(
            Component.METHANE,
            Component.ETHANE,
            Component.PROPANE,
            Component.N_BUTANE,
            Component.ISOBUTANE,
            Component.N_PENTANE,
            Component.ISOPENTANE,
            Component.N_HEXANE,
            Component.NITROGEN,
            Component.CARBON_DIOXIDE,
            Component.HELIUM,
            Component.HYDROGEN));

    private final Method equation;

    Gost30319Part3Of2015(Method equation) {
        this.equation = equation;
    }

    @Override
    public String id() {
        return equation.id();
    }

    @Override
    public String source() {
        return equation.source();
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
    public Set<Property> optionalProperties() {
        return equation.optionalProperties();
    }

    @Override
    public Scope scope(Property property) {
        return equation.scope(property == Property.VISCOSITY ? Property.Z : property);
    }

    @Override
    public Set<Component> components() {
        return equation.components();
    }

    @Override
    public Set<Component> ownComponents() {
        return TWELVE;
    }

    @Override
    public List<Note> notes() {
        return equation.notes();
    }

    @Override
    public PreparedMethod prepare(Gas gas) {
        return new Prepared(equation.prepare(gas), gas.composition().orElseThrow());
    }

    /** What a component counts as in the viscosity. The standard's own rule for the others was not seen. */
    private static Component hostOf(Component component) {
        Component among21 = Roster.hostOf(component).orElse(component);
        return switch (among21) {
            case N_HEPTANE, N_OCTANE, N_NONANE, N_DECANE -> Component.N_HEXANE;
            default -> TWELVE.contains(among21) ? among21 : Component.NITROGEN;
        };
    }

    private static final class Prepared implements Traceable {
        private final PreparedMethod equation;
        private final Composition composition;
        private final MixtureViscosity viscosity;

        Prepared(PreparedMethod equation, Composition composition) {
            this.equation = equation;
            this.composition = composition;
            Map<Component, Double> lumped = new EnumMap<>(Component.class);
            composition.fractions().forEach((component, x) -> lumped.merge(hostOf(component), x, Double::sum));
            viscosity = new MixtureViscosity(lumped);
        }

        @Override
        public double value(Property property, double pressure, double temperature) {
            return property == Property.VISCOSITY
                    ? viscosity(equation.value(Property.Z, pressure, temperature), pressure, temperature)
                    : equation.value(property, pressure, temperature);
        }

        @Override
        public double[] values(List<Property> properties, State state) {
            double[] values = equation.values(withZForViscosity(properties), state);
            for (int j = 0; j < values.length; j++) {
                if (properties.get(j) == Property.VISCOSITY) {
                    values[j] = viscosity(values[j], state.pressure(), state.temperature());
                }
            }
            return values;
        }

        @Override
        public void fill(List<Property> properties, double[] pressures, double[] temperatures, double[][] results) {
            equation.fill(withZForViscosity(properties), pressures, temperatures, results);
            for (int j = 0; j < properties.size(); j++) {
                for (int i = 0; i < pressures.length && properties.get(j) == Property.VISCOSITY; i++) {
                    results[j][i] = viscosity(results[j][i], pressures[i], temperatures[i]);
                }
            }
        }

        private static List<Property> withZForViscosity(List<Property> properties) {
            return properties.contains(Property.VISCOSITY)
                    ? properties.stream()
                            .map(each -> each == Property.VISCOSITY ? Property.Z : each)
                            .toList()
                    : properties;
        }

        private double viscosity(double z, double pressure, double temperature) {
            return viscosity.at(molarDensity(z, pressure, temperature), temperature);
        }

        private static double molarDensity(double z, double pressure, double temperature) {
            return 1e3 * pressure / (z * DetailEquation.PUBLISHED.gasConstant() * temperature);
        }

        @Override
        public void trace(double pressure, double temperature, Trace trace) {
            double z = equation.value(Property.Z, pressure, temperature);
            viscosity.trace(
                    molarDensity(z, pressure, temperature), temperature, trace.addAll(equation, pressure, temperature));
        }

        @Override
        public List<Note> notes() {
            List<Note> notes = new ArrayList<>(equation.notes());
            composition.fractions().forEach((component, x) -> {
                if (!TWELVE.contains(component)) {
                    notes.add(Note.of(
                            "gost2015.viscosity-lumped",
                            "In the viscosity, {0} ({1} mol %) is counted as {2}. The rule of GOST 30319.3-2015 for it"
                                    + " was not available; this is the choice of gasattest.",
                            component,
                            Decimals.molePercent(x),
                            hostOf(component)));
                }
            });
            return List.copyOf(notes);
        }
    }
}
