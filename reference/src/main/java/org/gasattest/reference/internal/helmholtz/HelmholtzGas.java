package org.gasattest.reference.internal.helmholtz;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Note;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.Scope;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.State;
import org.gasattest.reference.internal.scope.ScopeGuard;
import org.gasattest.reference.internal.substance.VolumeConversion;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reference.internal.trace.Trace;
import org.gasattest.reference.internal.trace.Traceable;

/** An equation in the Helmholtz energy, made ready for one gas. */
final class HelmholtzGas implements Traceable {
    static final Set<Property> PROPERTIES = Collections.unmodifiableSet(EnumSet.of(
            Property.Z, Property.K, Property.DENSITY, Property.ISENTROPIC_EXPONENT, Property.SPEED_OF_SOUND));
    static final Set<Property> OPTIONAL = Collections.unmodifiableSet(EnumSet.of(
            Property.CONVERSION_FACTOR,
            Property.ISOBARIC_HEAT_CAPACITY,
            Property.ISOCHORIC_HEAT_CAPACITY,
            Property.JOULE_THOMSON));

    private static final double[] NO_ROOTS = noRoots();

    private final ScopeGuard guard;
    private final Scope scope;
    private final Equation equation;
    private final Composition composition;
    private final MixtureTerms mixture;
    private final Residual residual;
    private final IdealGas idealGas;
    private final double gasConstant;
    private final double molarMass;
    private final double standardZ;

    HelmholtzGas(ScopeGuard guard, Scope scope, Equation equation, Composition composition) {
        this.guard = guard;
        this.scope = scope;
        this.equation = equation;
        this.composition = composition;
        double[] x = Roster.fractions(composition);
        mixture = equation.mix(x);
        residual = new Residual(equation.shapes(), mixture.terms());
        gasConstant = equation.gasConstant();
        molarMass = Roster.molarMass(composition, equation);
        idealGas = new IdealGas(x, gasConstant);
        double p = StandardConditions.PRESSURE;
        double t = StandardConditions.TEMPERATURE;
        standardZ = idealDensity(p, t) / reducedDensity(isotherm(t), p, t);
    }

    private static double[] noRoots() {
        double[] roots = new double[GasRootBlock.LEAST_WORTHWHILE];
        Arrays.fill(roots, Double.NaN);
        return roots;
    }

    @Override
    public double value(Property property, double pressure, double temperature) {
        guard.requireState(scope, pressure, temperature);
        Isotherm isotherm = isotherm(temperature);
        double delta = reducedDensity(isotherm, pressure, temperature);
        double stiffness = isCaloric(property) ? stiffness(isotherm, temperature, delta) : Double.NaN;
        double value = at(property, pressure, temperature, delta, stiffness);
        if (Double.isNaN(value)) {
            throw refusal(property, pressure, temperature, delta);
        }
        return value;
    }

    @Override
    public double[] values(List<Property> properties, State state) {
        double[] values = new double[properties.size()];
        evaluate(properties, state.pressure(), state.temperature(), values);
        for (int j = 0; j < values.length; j++) {
            if (Double.isNaN(values[j])) {
                // Asked alone, the property throws with its reason.
                values[j] = value(properties.get(j), state.pressure(), state.temperature());
            }
        }
        return values;
    }

    @Override
    public void fill(List<Property> properties, double[] pressures, double[] temperatures, double[][] results) {
        double[] values = new double[properties.size()];
        for (int from = 0; from < pressures.length; from += IsothermBlock.SIZE) {
            int count = Math.min(IsothermBlock.SIZE, pressures.length - from);
            double[] roots = count < GasRootBlock.LEAST_WORTHWHILE
                    ? NO_ROOTS
                    : fillBlock(properties, pressures, temperatures, results, from, count);
            for (int i = unsolved(roots, 0, count); i < count; i = unsolved(roots, i + 1, count)) {
                evaluate(properties, pressures[from + i], temperatures[from + i], values);
                for (int j = 0; j < values.length; j++) {
                    results[j][from + i] = values[j];
                }
            }
        }
    }

    /** The next state without a root, or {@code count}. A loop with no call in it runs much faster. */
    private static int unsolved(double[] roots, int from, int count) {
        int i = from;
        while (i < count && !Double.isNaN(roots[i])) {
            i++;
        }
        return i;
    }

    /** Gives the reduced densities. Where one is NaN, the state is left to be solved by itself. */
    private double[] fillBlock(
            List<Property> properties,
            double[] pressures,
            double[] temperatures,
            double[][] results,
            int from,
            int count) {
        GasRootBlock block = GasRootBlock.ofThread();
        System.arraycopy(pressures, from, block.ideal, 0, count);
        System.arraycopy(temperatures, from, block.tau, 0, count);
        reduce(count, block.ideal, block.tau);
        double[] roots = block.solve(residual, count);
        withdraw(roots, pressures, temperatures, from, count);
        double[] stiffness = block.tau;
        if (isAnyCaloric(properties)) {
            for (int i = 0; i < count; i++) {
                stiffness[i] = stiffness(isotherm(temperatures[from + i]), temperatures[from + i], roots[i]);
            }
        }
        for (int j = 0; j < properties.size(); j++) {
            Property property = properties.get(j);
            if (property == Property.DENSITY) {
                densities(count, block.ideal, roots);
                System.arraycopy(block.ideal, 0, results[j], from, count);
                continue;
            }
            for (int i = 0; i < count; i++) {
                results[j][from + i] =
                        at(property, pressures[from + i], temperatures[from + i], roots[i], stiffness[i]);
            }
        }
        return roots;
    }

    /** Takes back the roots of states that are out of scope, or whose isotherm may have an unstable stretch. */
    private void withdraw(double[] roots, double[] pressures, double[] temperatures, int from, int count) {
        double lowest = scope.pressure().min();
        double highest = scope.pressure().max();
        double coldest = Math.max(scope.temperature().min(), risingAbove());
        double warmest = scope.temperature().max();
        for (int i = 0; i < count; i++) {
            double p = pressures[from + i];
            double t = temperatures[from + i];
            boolean isInside = p > lowest && p < highest && t > coldest && t < warmest;
            if (!isInside && !(t > risingAbove() && scope.containsState(p, t))) {
                roots[i] = Double.NaN;
            }
        }
    }

    private void densities(int count, double[] densities, double[] roots) {
        for (int i = 0; i < count; i++) {
            densities[i] = density(roots[i]);
        }
    }

    private double density(double delta) {
        return delta * mixture.reducingDensity() * molarMass;
    }

    /** Turns pressures into ideal reduced densities, and temperatures into tau. */
    private void reduce(int count, double[] pressures, double[] temperatures) {
        for (int i = 0; i < count; i++) {
            pressures[i] = idealDensity(pressures[i], temperatures[i]);
            temperatures[i] = mixture.reducingTemperature() / temperatures[i];
        }
    }

    /** Solves once for all the properties, and leaves NaN for each that is refused. */
    private void evaluate(List<Property> properties, double pressure, double temperature, double[] values) {
        Isotherm isotherm = isotherm(temperature);
        double delta = scope.containsState(pressure, temperature)
                ? reducedDensity(isotherm, pressure, temperature)
                : Double.NaN;
        double stiffness = isAnyCaloric(properties) ? stiffness(isotherm, temperature, delta) : Double.NaN;
        for (int j = 0; j < values.length; j++) {
            values[j] = at(properties.get(j), pressure, temperature, delta, stiffness);
        }
    }

    private static boolean isAnyCaloric(List<Property> properties) {
        boolean caloric = false;
        for (Property property : properties) {
            caloric |= isCaloric(property);
        }
        return caloric;
    }

    private static boolean isCaloric(Property property) {
        return property == Property.ISENTROPIC_EXPONENT || property == Property.SPEED_OF_SOUND;
    }

    private Isotherm isotherm(double temperature) {
        return Isotherm.of(residual, mixture.reducingTemperature() / temperature);
    }

    private double idealDensity(double pressure, double temperature) {
        return 1e3 * pressure / (gasConstant * temperature * mixture.reducingDensity());
    }

    private double reducedDensity(Isotherm isotherm, double pressure, double temperature) {
        double ideal = idealDensity(pressure, temperature);
        return temperature > risingAbove()
                ? GasRoot.onRisingIsotherm(residual, isotherm, ideal)
                : GasRoot.byWalking(residual, isotherm, ideal);
    }

    private double risingAbove() {
        return GasRoot.SUPERCRITICAL * mixture.criticalTemperature();
    }

    /** (dp/drho at constant entropy) / (R T), or NaN where the heat capacity is not positive. */
    private double stiffness(Isotherm isotherm, double temperature, double delta) {
        Derivatives at = derivatives(isotherm, temperature, delta);
        return at.slope + at.thermalPressure * at.thermalPressure / at.isochoric;
    }

    /**
     * @param slope (dp/drho at constant temperature) / (R T)
     * @param thermalPressure (dp/dT at constant density) / (R rho)
     * @param isochoric c_v / R, or NaN where that is not positive
     */
    private record Derivatives(double slope, double thermalPressure, double isochoric) {
        /** c_p / R. */
        double isobaric() {
            return isochoric + thermalPressure * thermalPressure / slope;
        }
    }

    private Derivatives derivatives(double temperature, double delta) {
        return derivatives(isotherm(temperature), temperature, delta);
    }

    private Derivatives derivatives(Isotherm isotherm, double temperature, double delta) {
        isotherm.moveTo(residual, delta);
        double slope = isotherm.slope();
        double z = isotherm.z();
        isotherm.differentiate(residual, 1);
        isotherm.moveTo(residual, delta);
        double thermalPressure = z - isotherm.firstDerivative();
        isotherm.differentiate(residual, 2);
        isotherm.moveTo(residual, delta);
        double isochoric = idealGas.isochoric(temperature) - isotherm.sum();
        return new Derivatives(slope, thermalPressure, isochoric > 0 ? isochoric : Double.NaN);
    }

    /** In K/MPa: (T (dv/dT at constant pressure) - v) / c_p. */
    private double jouleThomson(Derivatives at, double delta) {
        return 1e3
                * (at.thermalPressure / at.slope - 1)
                / (delta * mixture.reducingDensity() * gasConstant * at.isobaric());
    }

    private double at(Property property, double pressure, double temperature, double delta, double stiffness) {
        return switch (property) {
            case Z -> idealDensity(pressure, temperature) / delta;
            case K -> idealDensity(pressure, temperature) / delta / standardZ;
            case CONVERSION_FACTOR ->
                VolumeConversion.factor(pressure, temperature, idealDensity(pressure, temperature) / delta / standardZ);
            case DENSITY -> density(delta);
            case ISENTROPIC_EXPONENT -> stiffness * delta / idealDensity(pressure, temperature);
            case SPEED_OF_SOUND -> Math.sqrt(1e3 * gasConstant * temperature * stiffness / molarMass);
            case ISOBARIC_HEAT_CAPACITY ->
                gasConstant * derivatives(temperature, delta).isobaric();
            case ISOCHORIC_HEAT_CAPACITY ->
                gasConstant * derivatives(temperature, delta).isochoric();
            case JOULE_THOMSON -> jouleThomson(derivatives(temperature, delta), delta);
            default -> Double.NaN;
        };
    }

    private RefusalException refusal(Property property, double pressure, double temperature, double delta) {
        if (!PROPERTIES.contains(property) && !OPTIONAL.contains(property)) {
            return guard.lacks(property);
        }
        Message cause;
        if (Double.isNaN(delta)) {
            cause = Message.of("refusal.no_gas_root");
        } else if (property == Property.K || property == Property.CONVERSION_FACTOR) {
            cause = Message.of("refusal.no_gas_at_standard");
        } else {
            cause = Message.of("refusal.unstable");
        }
        return RefusalException.noSolutionBy(
                Message.of("refusal.no_value", guard.method(), property.id(), pressure, temperature)
                        .because(cause));
    }

    @Override
    public List<Note> notes() {
        return Roster.notes(composition, guard.method());
    }

    @Override
    public void trace(double pressure, double temperature, Trace trace) {
        Isotherm isotherm = isotherm(temperature);
        double delta = reducedDensity(isotherm, pressure, temperature);
        isotherm.moveTo(residual, delta);
        equation.trace(Roster.fractions(composition), temperature, delta, trace.add("M", molarMass, "kg/kmol"));
        trace.add("rho_m", delta * mixture.reducingDensity(), "kmol/m3")
                .add("alpha_r", isotherm.sum())
                .add("dp/drho", gasConstant * temperature * isotherm.slope(), "kPa m3/kmol")
                .add("cv_0", gasConstant * idealGas.isochoric(temperature), "J/(mol K)")
                .add("z_c", standardZ);
    }
}
