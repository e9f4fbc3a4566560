package org.gasattest.benchmarks.internal.plain;

import org.gasattest.reference.Composition;
import org.gasattest.reference.internal.helmholtz.Decay;
import org.gasattest.reference.internal.helmholtz.Equation;
import org.gasattest.reference.internal.helmholtz.MixtureTerms;
import org.gasattest.reference.internal.helmholtz.Roster;
import org.gasattest.reference.internal.helmholtz.Shape;

/**
 * An equation in the Helmholtz energy, summed term by term, with Newton's method in logarithms from the ideal gas. It
 * gets every benefit of the doubt: the fast {@code Math} functions, powers of temperature once per state, no term whose
 * coefficient is 0, no exponential where a term has none, and the tuned solver's own rule for stopping.
 */
public final class TermByTerm {
    private static final double LAST_STEP = 2e-7;
    private static final int MAX_STEPS = 50;

    private final MixtureTerms mixture;
    private final double[] n;
    private final Shape[] shapes;
    private final double gasConstant;
    private final double molarMass;

    public TermByTerm(Equation equation, Composition composition) {
        mixture = equation.mix(Roster.fractions(composition));
        var terms = mixture.terms().stream().filter(term -> term.n() != 0).toList();
        n = terms.stream().mapToDouble(MixtureTerms.Term::n).toArray();
        shapes = terms.stream().map(term -> equation.shapes().get(term.shape())).toArray(Shape[]::new);
        gasConstant = equation.gasConstant();
        molarMass = Roster.molarMass(composition, equation);
    }

    /** In kg/m3, at a pressure in MPa and a temperature in K. */
    public double density(double p, double t) {
        double tau = mixture.reducingTemperature() / t;
        double[] atTau = new double[n.length];
        for (int i = 0; i < n.length; i++) {
            atTau[i] = n[i] * Math.pow(tau, shapes[i].t());
        }
        double ideal = 1e3 * p / (gasConstant * t * mixture.reducingDensity());
        double delta = ideal;
        for (int i = 0; i < MAX_STEPS; i++) {
            double step = logarithmicStep(atTau, delta, ideal);
            delta *= Math.exp(Math.max(-0.5, Math.min(0.5, step)));
            if (Math.abs(step) < LAST_STEP) {
                return delta * mixture.reducingDensity() * molarMass;
            }
        }
        return Double.NaN;
    }

    private double logarithmicStep(double[] atTau, double delta, double ideal) {
        double a01 = 0;
        double a02 = 0;
        for (int i = 0; i < atTau.length; i++) {
            int d = shapes[i].d();
            Decay decay = shapes[i].decay();
            int k = decay.k();
            double e = k == 0 ? 0 : Math.pow(delta, k);
            double offset = delta - decay.epsilon();
            double exponent = e + decay.eta() * offset * offset + decay.beta() * (delta - decay.gamma());
            double v = atTau[i] * Math.pow(delta, d) * (exponent == 0 ? 1 : Math.exp(-exponent));
            double l = d - k * e - 2 * decay.eta() * delta * offset - decay.beta() * delta;
            a01 += v * l;
            a02 += v * (l * l - d - k * (k - 1) * e - 2 * decay.eta() * delta * delta);
        }
        double z = 1 + a01;
        return z / (1 + 2 * a01 + a02) * Math.log(ideal / (delta * z));
    }
}
