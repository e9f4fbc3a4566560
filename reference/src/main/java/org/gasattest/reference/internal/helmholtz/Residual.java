package org.gasattest.reference.internal.helmholtz;

import java.util.Arrays;
import java.util.List;

/**
 * The residual Helmholtz energy of one mixture. At a given temperature it collapses to one polynomial in delta for
 * each decay, which an {@link Isotherm} holds. Immutable.
 */
final class Residual {
    static final int MAX_DEGREE = 9;

    private final Powers powers;
    private final Decay[] decays;
    private final int[] degrees;
    private final double[] decayAtZero;
    private final int count;
    private final int[] wholeAt;
    private final int[] fractionAt;
    private final int[] slots;
    private final double[] n;
    private final double[] nt;
    private final double[] ntt;

    /** Merges the terms that share a shape, and drops those whose coefficient is 0. */
    Residual(Shapes shapes, List<MixtureTerms.Term> terms) {
        double[] coefficients = new double[shapes.size()];
        for (MixtureTerms.Term term : terms) {
            coefficients[term.shape()] += term.n();
        }
        powers = shapes.powers();
        List<Decay> all = shapes.decays();
        decays = all.toArray(new Decay[0]);
        degrees = new int[decays.length];
        decayAtZero = new double[decays.length];
        for (int group = 0; group < decays.length; group++) {
            decayAtZero[group] = Exponential.of(-decays[group].bell(0));
        }
        wholeAt = new int[coefficients.length];
        fractionAt = new int[coefficients.length];
        slots = new int[coefficients.length];
        n = new double[coefficients.length];
        nt = new double[coefficients.length];
        ntt = new double[coefficients.length];
        int kept = 0;
        for (int i = 0; i < coefficients.length; i++) {
            if (coefficients[i] != 0) {
                Shape shape = shapes.get(i);
                int group = shapes.decayIndex(i);
                degrees[group] = Math.max(degrees[group], shape.d());
                wholeAt[kept] = powers.wholeAt(i);
                fractionAt[kept] = powers.fractionAt(i);
                slots[kept] = slot(group, shape.d());
                n[kept] = coefficients[i];
                nt[kept] = n[kept] * shape.t();
                ntt[kept] = nt[kept] * (shape.t() - 1);
                kept++;
            }
        }
        count = kept;
    }

    /** The place of the factor of delta^d in a group's polynomial. */
    static int slot(int group, int d) {
        return group * MAX_DEGREE + d - 1;
    }

    Powers powers() {
        return powers;
    }

    /** By group. The array is not a copy. */
    Decay[] decays() {
        return decays;
    }

    /** By group, and 0 for one that this mixture has no term in. The array is not a copy. */
    int[] degrees() {
        return degrees;
    }

    /** The second virial coefficient times the reducing density. */
    double virial(double[] polynomials) {
        double virial = 0;
        for (int group = 0; group < decays.length; group++) {
            virial += polynomials[slot(group, 1)] * decayAtZero[group];
        }
        return virial;
    }

    /** Collapses tau^order times the energy's derivative of that order in tau, given the tabulated powers of tau. */
    void collapse(int order, double[] table, double[] polynomials) {
        double[] weights = order == 0 ? n : order == 1 ? nt : ntt;
        Arrays.fill(polynomials, 0, decays.length * MAX_DEGREE, 0);
        for (int i = 0; i < count; i++) {
            polynomials[slots[i]] += weights[i] * table[wholeAt[i]] * table[fractionAt[i]];
        }
    }

    /** The energy itself at many temperatures, with a row for each entry of the table and of the polynomials. */
    void collapse(int states, double[][] table, double[][] polynomials) {
        for (int group = 0; group < decays.length; group++) {
            for (int d = 1; d <= degrees[group]; d++) {
                Arrays.fill(polynomials[slot(group, d)], 0, states, 0);
            }
        }
        for (int i = 0; i < count; i++) {
            Loops.addProduct(states, polynomials[slots[i]], n[i], table[wholeAt[i]], table[fractionAt[i]]);
        }
    }

    void virial(int states, double[][] polynomials, double[] virial) {
        Arrays.fill(virial, 0, states, 0);
        for (int group = 0; group < decays.length; group++) {
            if (degrees[group] > 0) {
                Loops.addMultiple(states, virial, decayAtZero[group], polynomials[slot(group, 1)]);
            }
        }
    }
}
