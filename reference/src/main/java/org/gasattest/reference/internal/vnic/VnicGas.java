package org.gasattest.reference.internal.vnic;

import java.util.ArrayList;
import java.util.List;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Note;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.RefusalException;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.internal.substance.Substances;

/** The equation made ready for one gas. */
final class VnicGas implements PreparedMethod {
    private final Composition composition;
    private final double molarMass;
    private final PseudoCritical critical;
    private final double[][] c;
    private final IdealHeatCapacity heatCapacity;
    private final double standardZ;

    VnicGas(Composition composition, double molarMass) {
        this.composition = composition;
        this.molarMass = molarMass;
        double[] x = Lumping.fractions(composition);
        critical = PseudoCritical.of(x);
        c = Coefficients.of(critical.pitzerFactor());
        heatCapacity = new IdealHeatCapacity(x);
        double t = StandardConditions.TEMPERATURE;
        double ideal = 1e3 * StandardConditions.PRESSURE * critical.volume() / (PseudoCritical.R * t);
        standardZ = ideal / BracketedSolver.solve(c, critical.temperature() / t, ideal);
    }

    @Override
    public double value(Property property, double pressure, double temperature) {
        VnicMethod.GUARD.requireState(VnicMethod.SCOPE, pressure, temperature);
        VnicMethod.GUARD.require(
                "reduced temperature",
                temperature / critical.temperature(),
                "",
                org.gasattest.reference.Range.of(1.05, Double.POSITIVE_INFINITY));
        double tau = critical.temperature() / temperature;
        double ideal = 1e3 * pressure * critical.volume() / (PseudoCritical.R * temperature);
        double delta = BracketedSolver.solve(c, tau, ideal);
        if (Double.isNaN(delta)) {
            throw RefusalException.noSolution("no stable root at a reduced density of up to 3");
        }
        double z = ideal / delta;
        return switch (property) {
            case Z -> z;
            case K -> z / standardZ;
            case DENSITY -> delta * molarMass / critical.volume();
            case ISENTROPIC_EXPONENT -> stiffness(delta, tau, temperature) / z;
            case SPEED_OF_SOUND ->
                Math.sqrt(1e3 * PseudoCritical.R * temperature * stiffness(delta, tau, temperature) / molarMass);
            case VISCOSITY -> viscosity(delta, tau);
        };
    }

    private double stiffness(double delta, double tau, double temperature) {
        double a1 = 0;
        double a2 = 0;
        double a3 = 0;
        double power = 1;
        for (int k = 1; k <= c.length; k++) {
            power *= delta;
            double factor = power;
            for (int l = 0; l < c[k - 1].length; l++) {
                double term = c[k - 1][l] * factor;
                a1 += (k + 1) * term;
                a2 -= (l - 1) * term;
                a3 -= l * (l - 1) * term / k;
                factor *= tau;
            }
        }
        return 1 + a1 + (1 + a2) * (1 + a2) / (heatCapacity.isochoric(temperature) + a3);
    }

    private double viscosity(double d, double tau) {
        double w = critical.pitzerFactor();
        double xi = StrictMath.pow(critical.temperature(), 1.0 / 6)
                / (Math.sqrt(molarMass) * StrictMath.pow(critical.pressure(), 2.0 / 3));
        return (78.037
                        + 3.85612 * w
                        - 29.0053 * w * w
                        + tau * (-156.728 + tau * (145.519 - 51.1082 * tau))
                        + 6.57895 * d
                        + (11.7452 - 95.7215 * w * w * tau) * d * d
                        + 17.1027 * d * d * d * w
                        + 0.519623 * tau * tau * d * d * d * d * d)
                / (10 * xi);
    }

    @Override
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>(Lumping.notes(composition));
        notes.addAll(Substances.notes(composition));
        return List.copyOf(notes);
    }
}
