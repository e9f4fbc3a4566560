package org.gasattest.reference.internal.detail;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gasattest.reference.Component;
import org.gasattest.reference.internal.helmholtz.Equation;
import org.gasattest.reference.internal.helmholtz.MixtureTerms;
import org.gasattest.reference.internal.helmholtz.Powers;
import org.gasattest.reference.internal.helmholtz.Roster;
import org.gasattest.reference.internal.helmholtz.Shape;
import org.gasattest.reference.internal.helmholtz.Shapes;
import org.gasattest.reference.internal.trace.Trace;

/** The mixing rules of AGA8 DETAIL, which turn a composition into the coefficients B_n and C_n. */
public final class DetailEquation implements Equation {
    /** The critical temperature of a pure gas is about this many times its energy parameter. */
    private static final double CRITICAL_PER_ENERGY = 1.26;

    private static final List<DetailTerm> TERMS = DetailTerm.ALL;
    private static final Powers EXPONENTS =
            new Powers(TERMS.stream().mapToDouble(term -> term.shape().t()).toArray(), 2);
    private static final List<Shape> VIRIAL_SHAPES = TERMS.stream()
            .limit(DetailTerm.VIRIAL_COUNT)
            .map(DetailTerm::virialShape)
            .toList();
    private static final Shapes SHAPES = new Shapes(
            Stream.concat(VIRIAL_SHAPES.stream(), TERMS.stream().map(DetailTerm::shape))
                    .toList(),
            2);
    private static final int[] VIRIAL_AT =
            VIRIAL_SHAPES.stream().mapToInt(SHAPES::indexOf).toArray();
    private static final int[] DENSE_AT =
            TERMS.stream().map(DetailTerm::shape).mapToInt(SHAPES::indexOf).toArray();

    /** The equation with its published constants. */
    public static final Equation PUBLISHED = new DetailEquation(DetailComponent.published());

    private final List<DetailComponent> components;
    private final DetailPair[][] pairs;

    /** Takes the parameters of all 21 components. */
    public DetailEquation(Map<Component, DetailComponent> parameters) {
        components = Roster.COMPONENTS.stream()
                .map(component -> Objects.requireNonNull(parameters.get(component)))
                .toList();
        DetailBinary[][] binaries = DetailBinary.published();
        pairs = new DetailPair[components.size()][];
        for (int i = 0; i < pairs.length; i++) {
            pairs[i] = new DetailPair[i + 1];
            for (int j = 0; j <= i; j++) {
                pairs[i][j] = new DetailPair(components.get(i), components.get(j), binaries[i][j], EXPONENTS);
            }
        }
    }

    @Override
    public double gasConstant() {
        return 8.31451;
    }

    @Override
    public double molarMass(Component component) {
        return components.get(Roster.COMPONENTS.indexOf(component)).molarMass();
    }

    @Override
    public Shapes shapes() {
        return SHAPES;
    }

    /** K^5, U, G, Q, F, and the coefficients B_n of the second virial coefficient. */
    @SuppressWarnings("ArrayRecordComponent") // It never leaves this file.
    private record Mixed(
            double size5,
            double energy,
            double orientation,
            double quadrupole,
            double highTemperature,
            double[] virial) {}

    @Override
    public MixtureTerms mix(double[] x) {
        Mixed mixed = mixed(x);
        double reducingDensity = StrictMath.pow(mixed.size5, -0.6);
        double[] dense = denseCoefficients(mixed.energy, mixed.orientation, mixed.quadrupole, mixed.highTemperature);
        return new MixtureTerms(
                1, reducingDensity, CRITICAL_PER_ENERGY * mixed.energy, terms(mixed.virial, dense, reducingDensity));
    }

    @Override
    public void trace(double[] x, double temperature, double delta, Trace trace) {
        Mixed mixed = mixed(x);
        double second = 0;
        for (int n = 0; n < mixed.virial.length; n++) {
            second += mixed.virial[n]
                    * StrictMath.pow(temperature, -TERMS.get(n).shape().t());
        }
        trace.add("K", StrictMath.pow(mixed.size5, 0.2), "(m3/kmol)^(1/3)")
                .add("U", mixed.energy, "K")
                .add("G", mixed.orientation)
                .add("Q", mixed.quadrupole)
                .add("F", mixed.highTemperature)
                .add("B", second, "m3/kmol")
                .add("D", delta);
    }

    private Mixed mixed(double[] x) {
        double size5 = 0;
        double energy5 = 0;
        double orientation = 0;
        double quadrupole = 0;
        double highTemperature = 0;
        double[] virial = new double[DetailTerm.VIRIAL_COUNT];
        for (int i = 0; i < x.length; i++) {
            DetailComponent component = components.get(i);
            orientation += x[i] * component.orientation();
            quadrupole += x[i] * component.quadrupole();
            highTemperature += x[i] * x[i] * component.highTemperature();
            for (int j = 0; j <= i; j++) {
                double weight = (i == j ? 1 : 2) * x[i] * x[j];
                if (weight != 0) {
                    DetailPair pair = pairs[i][j];
                    size5 += weight * pair.size5();
                    energy5 += weight * pair.energy5();
                    orientation += weight * pair.orientation();
                    for (int n = 0; n < virial.length; n++) {
                        virial[n] += weight * pair.virial(n);
                    }
                }
            }
        }
        return new Mixed(size5, StrictMath.pow(energy5, 0.2), orientation, quadrupole, highTemperature, virial);
    }

    private static List<MixtureTerms.Term> terms(double[] virial, double[] dense, double reducingDensity) {
        List<MixtureTerms.Term> terms = new ArrayList<>(virial.length + dense.length);
        for (int n = 0; n < virial.length; n++) {
            terms.add(new MixtureTerms.Term(virial[n] * reducingDensity - dense[n], VIRIAL_AT[n]));
        }
        for (int n = DetailTerm.FIRST_DENSE; n < dense.length; n++) {
            terms.add(new MixtureTerms.Term(dense[n], DENSE_AT[n]));
        }
        return terms;
    }

    /** C_n, which is 0 before term 13. */
    private static double[] denseCoefficients(
            double energy, double orientation, double quadrupole, double highTemperature) {
        double[] energyPowers = EXPONENTS.of(energy);
        double[] dense = new double[TERMS.size()];
        for (int n = DetailTerm.FIRST_DENSE; n < dense.length; n++) {
            DetailTerm term = TERMS.get(n);
            double factor = switch (term.factor()) {
                case G -> orientation;
                case Q -> quadrupole * quadrupole;
                case F -> highTemperature;
                case NONE, S, W -> 1;
            };
            dense[n] = term.a() * energyPowers[n] * factor;
        }
        return dense;
    }
}
