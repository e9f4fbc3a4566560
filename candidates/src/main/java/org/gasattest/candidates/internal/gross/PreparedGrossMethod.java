package org.gasattest.candidates.internal.gross;

import java.util.ArrayList;
import java.util.List;
import org.gasattest.candidates.internal.bulk.GasNotes;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.Scope;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.internal.substance.VolumeConversion;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reference.internal.trace.Trace;
import org.gasattest.reference.internal.trace.Traceable;

/** The virial equation for one equivalent gas, kept inside a method's scope. */
final class PreparedGrossMethod implements Traceable {
    /** A mole fraction of components that the method takes for others. The project's choice. */
    private static final double FOREIGN_WORTH_A_NOTE = 0.001;

    /** In kJ/mol. Methane has 890.6; traces of helium or hydrogen take a real gas a little below that. */
    private static final double LIGHTER_THAN_METHANE = 870;

    private final GrossMethod method;
    private final Gas given;
    private final Gas inputs;
    private final EquivalentGas gas;
    private final Scope scope;
    private final double molarMass;
    private final double standardZ;

    PreparedGrossMethod(GrossMethod method, Gas given, Gas inputs, EquivalentGas gas) {
        this.method = method;
        this.given = given;
        this.inputs = inputs;
        this.gas = gas;
        scope = method.scope(Property.Z);
        molarMass = gas.molarMass();
        standardZ = Virial.of(gas, StandardConditions.TEMPERATURE).compressionFactor(StandardConditions.PRESSURE);
    }

    @Override
    public double value(Property property, double pressure, double temperature) {
        method.guard().requireState(method.scope(property), pressure, temperature);
        Virial isotherm = Virial.of(gas, temperature);
        double value = at(property, isotherm, pressure, isotherm.compressionFactor(pressure));
        if (Double.isNaN(value)) {
            throw method.guard().gap(pressure, temperature, Message.of("refusal.virial_no_solution"));
        }
        return value;
    }

    @Override
    public void fill(List<Property> properties, double[] pressures, double[] temperatures, double[][] results) {
        Virial isotherm = null;
        for (int i = 0; i < pressures.length; i++) {
            if (isotherm == null || temperatures[i] != isotherm.temperature()) {
                isotherm = Virial.of(gas, temperatures[i]);
            }
            double z = scope.containsState(pressures[i], temperatures[i])
                    ? isotherm.compressionFactor(pressures[i])
                    : Double.NaN;
            for (int j = 0; j < properties.size(); j++) {
                results[j][i] = at(properties.get(j), isotherm, pressures[i], z);
            }
        }
    }

    Virial isotherm(double temperature) {
        return Virial.of(gas, temperature);
    }

    @Override
    public void trace(double pressure, double temperature, Trace trace) {
        Virial isotherm = Virial.of(gas, temperature);
        inputs.heatingValue().ifPresent(heat -> trace.add("H_S", heat, "MJ/m3"));
        trace.add("d", inputs.relativeDensity().orElseThrow())
                .add("x_CH", gas.hydrocarbon())
                .add("x_N2", gas.nitrogen())
                .add("x_CO2", gas.carbonDioxide())
                .add("x_H2", gas.hydrogen())
                .add("x_CO", gas.carbonMonoxide())
                .add("H_CH", gas.hydrocarbonHeat(), "kJ/mol")
                .add("M", molarMass, "kg/kmol")
                .add("B_n", Virial.second(gas, method.conditions().meteringTemperature()), "m3/kmol")
                .add("B", isotherm.b(), "m3/kmol")
                .add("C", isotherm.c(), "m6/kmol2")
                .add("rho_m", isotherm.idealDensity(pressure) / isotherm.compressionFactor(pressure), "kmol/m3")
                .add("z_c", standardZ);
    }

    private double at(Property property, Virial isotherm, double pressure, double z) {
        return switch (property) {
            case Z -> z;
            case K -> z / standardZ;
            case CONVERSION_FACTOR -> VolumeConversion.factor(pressure, isotherm.temperature(), z / standardZ);
            case DENSITY -> molarMass * isotherm.idealDensity(pressure) / z;
            default -> Double.NaN;
        };
    }

    @Override
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        given.composition().ifPresent(composition -> {
            notes.add(calculatedInputs());
            double foreign = foreign(composition);
            if (foreign > FOREIGN_WORTH_A_NOTE) {
                notes.add(Note.of(
                        "gross.foreign",
                        "The gas holds {0} mol % of components that are neither hydrocarbons nor among those that {1}"
                                + " knows. It takes them for hydrocarbons or nitrogen, so its error may be far larger"
                                + " than usual.",
                        Decimals.significant(100 * foreign, 4),
                        method.id()));
            }
        });
        if (gas.hydrocarbonHeat() < LIGHTER_THAN_METHANE) {
            notes.add(Note.of(
                    "gross.light",
                    "The figures of this gas make its hydrocarbons lighter than methane: {0} finds {1} kJ/mol for"
                            + " them, where methane has 891.",
                    method.id(),
                    Decimals.significant(gas.hydrocarbonHeat(), 3)));
        }
        return List.copyOf(notes);
    }

    private Note calculatedInputs() {
        double density = inputs.relativeDensity().orElseThrow();
        return inputs.heatingValue().isPresent()
                ? Note.of(
                        "gross.inputs",
                        "For {0}, the superior heating value, {1} MJ/m3, and the relative density, {2}, were"
                                + " calculated from the composition.",
                        method.id(),
                        inputs.heatingValue().orElseThrow(),
                        density)
                : Note.of(
                        "gross.relative-density",
                        "For {0}, the relative density, {1}, was calculated from the composition.",
                        method.id(),
                        density);
    }

    /** SGERG-88 assumes some carbon monoxide with hydrogen; so much of it is not foreign. */
    private double foreign(Composition composition) {
        return GasNotes.FOREIGN.total(composition)
                + composition.fraction(Component.HYDROGEN_SULFIDE)
                - gas.hydrogen()
                - Math.min(gas.carbonMonoxide(), composition.fraction(Component.CARBON_MONOXIDE));
    }
}
