package org.gasattest.reference.internal.helmholtz;

import java.util.Arrays;

/**
 * A residual Helmholtz energy as a weighted sum of parts whose weights change from call to call, as those of a trial
 * phase do. Unlike a {@link Residual} it keeps the parts apart. Scratch space for one thread.
 */
public final class SeparateTerms {
    private final Table table;
    private final int[] parts;
    private final int[] degrees;
    private final Isotherm isotherm;
    private final double[] polynomials;
    private final double[] powersOfTau;
    private final double[] atTau;
    private final double[] ofDelta;

    /** The terms of every part of an equation, one part after another. Immutable. */
    public static final class Table {
        private final Powers powers;
        private final Decay[] decays;
        private final int[] starts;
        private final int[][] degrees;
        private final double[] n;
        private final double[] t;
        private final int[] wholeAt;
        private final int[] fractionAt;
        private final int[] slots;

        /** For each part, its terms' places among the shapes and their coefficients. */
        public Table(Shapes shapes, int[][] shapeAt, double[][] coefficients) {
            powers = shapes.powers();
            decays = shapes.decays().toArray(new Decay[0]);
            starts = new int[shapeAt.length + 1];
            for (int part = 0; part < shapeAt.length; part++) {
                starts[part + 1] = starts[part] + shapeAt[part].length;
            }
            degrees = new int[shapeAt.length][decays.length];
            n = new double[starts[shapeAt.length]];
            t = new double[n.length];
            wholeAt = new int[n.length];
            fractionAt = new int[n.length];
            slots = new int[n.length];
            for (int part = 0; part < shapeAt.length; part++) {
                for (int k = 0; k < shapeAt[part].length; k++) {
                    int at = shapeAt[part][k];
                    int term = starts[part] + k;
                    int group = shapes.decayIndex(at);
                    Shape shape = shapes.get(at);
                    degrees[part][group] = Math.max(degrees[part][group], shape.d());
                    n[term] = coefficients[part][k];
                    t[term] = shape.t();
                    wholeAt[term] = powers.wholeAt(at);
                    fractionAt[term] = powers.fractionAt(at);
                    slots[term] = Residual.slot(group, shape.d());
                }
            }
        }
    }

    /** Takes these parts of the table. Weights and results are in their order. */
    public SeparateTerms(Table table, int[] parts) {
        this.table = table;
        this.parts = parts.clone();
        degrees = new int[table.decays.length];
        int count = 0;
        for (int part : parts) {
            count += table.starts[part + 1] - table.starts[part];
            for (int group = 0; group < degrees.length; group++) {
                degrees[group] = Math.max(degrees[group], table.degrees[part][group]);
            }
        }
        powersOfTau = new double[table.powers.tableSize()];
        atTau = new double[count];
        ofDelta = new double[degrees.length * Residual.MAX_DEGREE];
        polynomials = new double[ofDelta.length];
        isotherm = new Isotherm(powersOfTau, polynomials);
    }

    /** Fixes the weights and tau for the calls that follow. */
    public void collapse(double[] weights, double tau) {
        table.powers.tabulate(tau, powersOfTau);
        Arrays.fill(polynomials, 0);
        int at = 0;
        for (int i = 0; i < parts.length; i++) {
            double weight = weights[i];
            int end = table.starts[parts[i] + 1];
            for (int term = table.starts[parts[i]]; term < end; term++) {
                double value = table.n[term] * powersOfTau[table.wholeAt[term]] * powersOfTau[table.fractionAt[term]];
                atTau[at++] = value;
                polynomials[table.slots[term]] += weight * value;
            }
        }
    }

    /** Fixes delta for {@link #energy}, {@link #z} and {@link #slope}. */
    public void moveTo(double delta) {
        isotherm.moveTo(table.decays, degrees, delta);
    }

    /** The residual Helmholtz energy over RT. */
    public double energy() {
        return isotherm.sum();
    }

    public double z() {
        return isotherm.z();
    }

    /** d(delta z)/d(delta). */
    public double slope() {
        return isotherm.slope();
    }

    /**
     * Gives each part's energy without its weight.
     *
     * @return tau times the derivative in tau of the weighted sum
     */
    public double separate(double[] weights, double delta, double[] energies) {
        for (int group = 0; group < degrees.length; group++) {
            if (degrees[group] > 0) {
                Decay decay = table.decays[group];
                double factor = Exponential.of(-decay.power(delta) - decay.bell(delta));
                for (int d = 1; d <= degrees[group]; d++) {
                    factor *= delta;
                    ofDelta[Residual.slot(group, d)] = factor;
                }
            }
        }
        double byTau = 0;
        int at = 0;
        for (int i = 0; i < parts.length; i++) {
            double energy = 0;
            double derivative = 0;
            int end = table.starts[parts[i] + 1];
            for (int term = table.starts[parts[i]]; term < end; term++) {
                double value = atTau[at++] * ofDelta[table.slots[term]];
                energy += value;
                derivative += table.t[term] * value;
            }
            energies[i] = energy;
            byTau += weights[i] * derivative;
        }
        return byTau;
    }
}
