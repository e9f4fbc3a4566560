package org.gasattest.reference.internal.vnic;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.substance.VolumeConversion;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reference.internal.trace.Trace;
import org.gasattest.reference.internal.trace.Traceable;

/** The equation made ready for one gas: section 4. */
final class VnicGas implements Traceable {
    static final Set<Property> PROPERTIES = Collections.unmodifiableSet(EnumSet.of(
            Property.Z,
            Property.K,
            Property.DENSITY,
            Property.ISENTROPIC_EXPONENT,
            Property.SPEED_OF_SOUND,
            Property.VISCOSITY));
    static final Set<Property> OPTIONAL = Collections.unmodifiableSet(
            EnumSet.of(Property.CONVERSION_FACTOR, Property.ISOBARIC_HEAT_CAPACITY, Property.ISOCHORIC_HEAT_CAPACITY));

    private static final double MIN_REDUCED_TEMPERATURE = 1.05;

    /** Formula (9). */
    private static final DoubleSeries A2_WEIGHTS = DoubleSeries.of((k, l) -> 1 - l);

    /** Formula (10). */
    private static final DoubleSeries A3_WEIGHTS = DoubleSeries.of((k, l) -> l * (1.0 - l) / k);

    private final Composition composition;
    private final Reduction reduction;
    private final DensitySolver solver;
    private final DoubleSeries a2;
    private final DoubleSeries a3;
    private final IdealHeatCapacity heatCapacity;
    private final Viscosity viscosity;
    private final double criticalDensity;
    private final double specificGasConstant;
    private final double coldest;
    private final double standardZ;

    VnicGas(Composition composition, double molarMass) {
        this.composition = composition;
        double[] x = Lumping.fractions(composition);
        PseudoCritical critical = PseudoCritical.of(x);
        DoubleSeries c = Coefficients.of(critical.pitzerFactor());
        reduction = new Reduction(critical);
        solver = new DensitySolver(c);
        a2 = c.times(A2_WEIGHTS);
        a3 = c.times(A3_WEIGHTS);
        heatCapacity = new IdealHeatCapacity(x);
        viscosity = new Viscosity(critical, molarMass);
        criticalDensity = molarMass / critical.volume();
        specificGasConstant = 1e3 * PseudoCritical.R / molarMass;
        coldest = Math.max(VnicMethod.MIN_TEMPERATURE, MIN_REDUCED_TEMPERATURE * critical.temperature());
        double tau = reduction.tau(StandardConditions.TEMPERATURE);
        double ideal = reduction.idealDensity(StandardConditions.PRESSURE, tau);
        standardZ = ideal / solver.solve(tau, ideal);
    }

    @Override
    public double value(Property property, double pressure, double temperature) {
        requireKnown(property);
        double delta = reducedDensity(pressure, temperature);
        return property == Property.DENSITY ? delta * criticalDensity : at(property, pressure, temperature, delta);
    }

    @Override
    public double[] values(List<Property> properties, State state) {
        double pressure = state.pressure();
        double temperature = state.temperature();
        double delta = reducedDensity(pressure, temperature);
        double stiffness = needStiffness(properties) ? stiffness(temperature, delta) : Double.NaN;
        double[] values = new double[properties.size()];
        for (int j = 0; j < values.length; j++) {
            requireKnown(properties.get(j));
            values[j] = at(properties.get(j), pressure, temperature, delta, stiffness);
        }
        return values;
    }

    @Override
    public void fill(List<Property> properties, double[] pressures, double[] temperatures, double[][] results) {
        int size = Math.min(pressures.length, ArraySolver.BLOCK);
        boolean needStiffness = needStiffness(properties);
        double[] stiffnesses = new double[needStiffness ? size : 0];
        for (int from = 0; from < pressures.length; from += size) {
            int count = Math.min(size, pressures.length - from);
            double[] deltas = ArraySolver.solve(solver, reduction, pressures, temperatures, from, count);
            dropUncovered(pressures, temperatures, from, count, deltas);
            for (int i = 0; needStiffness && i < count; i++) {
                stiffnesses[i] = stiffness(temperatures[from + i], deltas[i]);
            }
            for (int j = 0; j < properties.size(); j++) {
                Property property = properties.get(j);
                if (property == Property.DENSITY) {
                    fillDensities(deltas, count, results[j], from);
                    continue;
                }
                for (int i = 0; i < count; i++) {
                    double stiffness = needStiffness ? stiffnesses[i] : Double.NaN;
                    results[j][from + i] =
                            at(property, pressures[from + i], temperatures[from + i], deltas[i], stiffness);
                }
            }
        }
    }

    static void requireKnown(Property property) {
        if (!PROPERTIES.contains(property) && !OPTIONAL.contains(property)) {
            throw VnicMethod.GUARD.lacks(property);
        }
    }

    private void dropUncovered(double[] pressures, double[] temperatures, int from, int count, double[] deltas) {
        for (int i = 0; i < count; i++) {
            if (!covers(pressures[from + i], temperatures[from + i])) {
                deltas[i] = Double.NaN;
            }
        }
    }

    private void fillDensities(double[] deltas, int count, double[] out, int from) {
        for (int i = 0; i < count; i++) {
            out[from + i] = deltas[i] * criticalDensity;
        }
    }

    private boolean covers(double pressure, double temperature) {
        return pressure > 0
                && pressure <= VnicMethod.MAX_PRESSURE
                && temperature >= coldest
                && temperature <= VnicMethod.MAX_TEMPERATURE;
    }

    private double reducedDensity(double pressure, double temperature) {
        double tau = reduction.tau(temperature);
        double delta =
                covers(pressure, temperature) ? solver.solve(tau, reduction.idealDensity(pressure, tau)) : Double.NaN;
        if (Double.isNaN(delta)) {
            throw refusal(pressure, temperature);
        }
        return delta;
    }

    private RefusalException refusal(double pressure, double temperature) {
        VnicMethod.GUARD.requireState(VnicMethod.SCOPE, pressure, temperature);
        if (temperature < coldest) {
            return RefusalException.outOfScopeBy(Message.of(
                    "refusal.reduced_temperature",
                    temperature,
                    Decimals.significant(coldest, 6),
                    VnicMethod.GUARD.method()));
        }
        return RefusalException.noSolutionBy(
                Message.of("refusal.no_density", VnicMethod.GUARD.method(), pressure, temperature));
    }

    private static boolean needStiffness(List<Property> properties) {
        return properties.contains(Property.ISENTROPIC_EXPONENT) || properties.contains(Property.SPEED_OF_SOUND);
    }

    /** (1 + A1) c_p / c_v, by formulas (7) and (8): the part that formulas (5) and (14) share. */
    private double stiffness(double temperature, double delta) {
        double tau = reduction.tau(temperature);
        double onePlusA2 = a2.onePlusSum(delta, tau);
        return solver.slope(delta, tau) + onePlusA2 * onePlusA2 / isochoric(temperature, delta);
    }

    /** c_v / R: formula (8). */
    private double isochoric(double temperature, double delta) {
        return heatCapacity.isochoric(temperature) + (a3.onePlusSum(delta, reduction.tau(temperature)) - 1);
    }

    /** c_p / R: formula (7). */
    private double isobaric(double temperature, double delta) {
        double tau = reduction.tau(temperature);
        double onePlusA2 = a2.onePlusSum(delta, tau);
        return isochoric(temperature, delta) + onePlusA2 * onePlusA2 / solver.slope(delta, tau);
    }

    private double at(Property property, double pressure, double temperature, double delta) {
        boolean caloric = property == Property.ISENTROPIC_EXPONENT || property == Property.SPEED_OF_SOUND;
        return at(property, pressure, temperature, delta, caloric ? stiffness(temperature, delta) : Double.NaN);
    }

    private double at(Property property, double pressure, double temperature, double delta, double stiffness) {
        return switch (property) {
            case Z -> z(pressure, temperature, delta);
            case K -> z(pressure, temperature, delta) / standardZ;
            case CONVERSION_FACTOR ->
                VolumeConversion.factor(pressure, temperature, z(pressure, temperature, delta) / standardZ);
            case DENSITY -> delta * criticalDensity;
            case ISENTROPIC_EXPONENT -> stiffness / z(pressure, temperature, delta);
            case SPEED_OF_SOUND -> Math.sqrt(specificGasConstant * temperature * stiffness);
            case VISCOSITY -> viscosity.at(delta, reduction.tau(temperature));
            case ISOBARIC_HEAT_CAPACITY -> PseudoCritical.R * isobaric(temperature, delta);
            case ISOCHORIC_HEAT_CAPACITY -> PseudoCritical.R * isochoric(temperature, delta);
            default -> Double.NaN;
        };
    }

    private double z(double pressure, double temperature, double delta) {
        return reduction.idealDensity(pressure, reduction.tau(temperature)) / delta;
    }

    @Override
    public void trace(double pressure, double temperature, Trace trace) {
        double[] x = Lumping.fractions(composition);
        for (int i = 0; i < x.length; i++) {
            trace.add("x_" + MainComponent.ALL.get(i).component().id(), x[i]);
        }
        PseudoCritical critical = PseudoCritical.of(x);
        double tau = reduction.tau(temperature);
        double delta = reducedDensity(pressure, temperature);
        trace.add("M", criticalDensity * critical.volume(), "kg/kmol")
                .add("T_pc", critical.temperature(), "K")
                .add("rho_pc", 1 / critical.volume(), "kmol/m3")
                .add("p_pc", critical.pressure(), "MPa")
                .add("Omega", critical.pitzerFactor())
                .add("T_r", 1 / tau)
                .add("rho_r", delta)
                .add("A_1", solver.slope(delta, tau) - 1)
                .add("A_2", a2.onePlusSum(delta, tau) - 1)
                .add("A_3", a3.onePlusSum(delta, tau) - 1)
                .add("cv_0/R", heatCapacity.isochoric(temperature))
                .add("z_c", standardZ);
    }

    @Override
    public Optional<Note> branch(double pressure, double temperature) {
        return Optional.of(Lumping.branch(composition));
    }

    @Override
    public List<Note> notes() {
        return Lumping.notes(composition);
    }
}
