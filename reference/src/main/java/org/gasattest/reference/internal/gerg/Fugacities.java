package org.gasattest.reference.internal.gerg;

import java.util.Arrays;
import java.util.List;
import org.gasattest.reference.internal.helmholtz.Roster;
import org.gasattest.reference.internal.helmholtz.SeparateTerms;

/**
 * Fugacity coefficients by GERG-2008, for any mixture of one set of components. Scratch space for one thread: each call
 * replaces the results of the last. Pressures are in MPa and temperatures in K.
 */
public final class Fugacities {
    private static final GergEquation EQUATION = GergEquation.PUBLISHED;
    private static final SeparateTerms.Table TABLE = EQUATION.separateTerms();
    private static final double SIMILAR_TAU = 0.08;

    private final int[] members;
    private final SeparateTerms terms;
    private final int[] firsts;
    private final int[] seconds;
    private final double[] weights;
    private final double[] energies;
    private final double[] byTemperature;
    private final double[] byVolume;
    private double reducingTemperature;
    private double reducingVolume;
    private double tau;
    private double delta;

    /** Which root a phase takes where the isotherm has two. */
    public enum Root {
        GAS,
        LIQUID,
        /** That of the lower Gibbs energy. */
        STABLE
    }

    /** @param members ascending places in {@link Roster#COMPONENTS}; every array that follows is in their order */
    public Fugacities(int[] members) {
        this.members = members.clone();
        int[] places = new int[Roster.COMPONENTS.size()];
        Arrays.fill(places, -1);
        for (int i = 0; i < members.length; i++) {
            places[members[i]] = i;
        }
        List<Contribution> all = EQUATION.contributions();
        int[] parts = new int[all.size()];
        firsts = new int[parts.length];
        seconds = new int[parts.length];
        int count = 0;
        for (int part = 0; part < parts.length; part++) {
            firsts[count] = places[all.get(part).first()];
            seconds[count] = places[all.get(part).second()];
            if (firsts[count] >= 0 && seconds[count] >= 0) {
                parts[count++] = part;
            }
        }
        terms = new SeparateTerms(TABLE, Arrays.copyOf(parts, count));
        weights = new double[count];
        energies = new double[count];
        byTemperature = new double[members.length];
        byVolume = new double[members.length];
    }

    /**
     * Fills {@code lnPhi} for mole fractions that are all above 0.
     *
     * @return false if the isotherm has no outer root at this pressure
     */
    public boolean evaluate(double[] x, double pressure, double temperature, Root root, double[] lnPhi) {
        mix(x, temperature);
        double ideal = pressure / idealPressure(temperature);
        delta = solve(ideal, root);
        return fill(x, ideal, lnPhi);
    }

    /** The same as {@link #evaluate}, but quicker for the next step of a search: it tries the last root first. */
    public boolean evaluateNext(double[] x, double pressure, double temperature, Root root, double[] lnPhi) {
        double lastTau = tau;
        mix(x, temperature);
        double ideal = pressure / idealPressure(temperature);
        boolean similar =
                tau < OuterRoots.ONE_ROOT_BELOW || (root != Root.STABLE && Math.abs(tau - lastTau) < SIMILAR_TAU);
        double near = similar ? OuterRoots.near(terms, ideal, delta) : Double.NaN;
        delta = Double.isNaN(near) ? solve(ideal, root) : near;
        return fill(x, ideal, lnPhi);
    }

    private boolean fill(double[] x, double ideal, double[] lnPhi) {
        if (Double.isNaN(delta)) {
            return false;
        }
        double byTau = terms.separate(weights, delta, energies);
        Arrays.fill(lnPhi, 0);
        double energy = 0;
        for (int part = 0; part < weights.length; part++) {
            int i = firsts[part];
            int j = seconds[part];
            energy += weights[part] * energies[part];
            if (i == j) {
                lnPhi[i] += energies[part];
            } else {
                lnPhi[i] += x[j] * energies[part];
                lnPhi[j] += x[i] * energies[part];
            }
        }
        // z from the pressure, since 1 + delta d(alpha)/d(delta) loses digits in a liquid at low pressure.
        double z = ideal / delta;
        double common = energy - StrictMath.log(z);
        for (int i = 0; i < x.length; i++) {
            common -= x[i] * lnPhi[i];
        }
        for (int i = 0; i < x.length; i++) {
            lnPhi[i] += common
                    + (z - 1) * (byVolume[i] / reducingVolume - 1)
                    + byTau * (byTemperature[i] / reducingTemperature - 2);
        }
        return true;
    }

    /** The pressure at a reduced density, or NaN where it falls as the density rises. */
    public double pressure(double[] x, double reducedDensity, double temperature) {
        mix(x, temperature);
        terms.moveTo(reducedDensity);
        return terms.slope() > 0 ? reducedDensity * terms.z() * idealPressure(temperature) : Double.NaN;
    }

    /** The density over the reducing density, at the last {@link #evaluate}. */
    public double reducedDensity() {
        return delta;
    }

    /** In kmol/m3, at the last {@link #evaluate}. */
    public double molarDensity() {
        return delta / reducingVolume;
    }

    /** The reducing temperature over the temperature, at the last call. */
    public double tau() {
        return tau;
    }

    private double idealPressure(double temperature) {
        return EQUATION.gasConstant() * temperature / (1e3 * reducingVolume);
    }

    private void mix(double[] x, double temperature) {
        reducingTemperature = EQUATION.reducingTemperature().withGradient(members, x, byTemperature);
        reducingVolume = EQUATION.reducingVolume().withGradient(members, x, byVolume);
        for (int part = 0; part < weights.length; part++) {
            weights[part] = firsts[part] == seconds[part] ? x[firsts[part]] : x[firsts[part]] * x[seconds[part]];
        }
        tau = reducingTemperature / temperature;
        terms.collapse(weights, tau);
    }

    private double solve(double ideal, Root root) {
        if (tau < OuterRoots.ONE_ROOT_BELOW) {
            return OuterRoots.only(terms, ideal);
        }
        double first = root == Root.LIQUID ? OuterRoots.liquid(terms, ideal, tau) : OuterRoots.gas(terms, ideal, tau);
        if (root != Root.STABLE && !Double.isNaN(first)) {
            return first;
        }
        double second = root == Root.LIQUID ? OuterRoots.gas(terms, ideal, tau) : OuterRoots.liquid(terms, ideal, tau);
        if (Double.isNaN(first) || Double.isNaN(second)) {
            return Double.isNaN(first) ? second : first;
        }
        return gibbsEnergy(first, ideal) <= gibbsEnergy(second, ideal) ? first : second;
    }

    private double gibbsEnergy(double root, double ideal) {
        terms.moveTo(root);
        return terms.energy() + ideal / root - StrictMath.log(ideal / root);
    }
}
