package org.gasattest.reference.internal.gerg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gasattest.reference.Component;
import org.gasattest.reference.internal.helmholtz.Equation;
import org.gasattest.reference.internal.helmholtz.MixtureTerms;
import org.gasattest.reference.internal.helmholtz.Roster;
import org.gasattest.reference.internal.helmholtz.SeparateTerms;
import org.gasattest.reference.internal.helmholtz.Shapes;
import org.gasattest.reference.internal.trace.Trace;

/** The mixture model of GERG-2008: the pure terms and the departure terms of the components that are present. */
public final class GergEquation implements Equation {
    public static final GergEquation PUBLISHED = new GergEquation();

    private final List<Contribution> contributions = Stream.concat(
                    PureTerms.all().stream(), DepartureTerms.all().stream())
            .toList();
    private final Shapes shapes = new Shapes(
            contributions.stream()
                    .flatMap(each -> each.terms().stream())
                    .map(Contribution.Term::shape)
                    .toList(),
            40);
    private final int[][] shapeAt = contributions.stream()
            .map(each -> each.terms().stream()
                    .mapToInt(term -> shapes.indexOf(term.shape()))
                    .toArray())
            .toArray(int[][]::new);

    private final ReducingFunction reducingTemperature = ReducingFunction.temperature();
    private final ReducingFunction reducingVolume = ReducingFunction.volume();

    /** Reads the tables anew; {@link #PUBLISHED} saves that. */
    public GergEquation() {}

    @Override
    public double gasConstant() {
        return 8.314472;
    }

    @Override
    public double molarMass(Component component) {
        return GergComponent.ALL.get(Roster.COMPONENTS.indexOf(component)).molarMass();
    }

    @Override
    public Shapes shapes() {
        return shapes;
    }

    List<Contribution> contributions() {
        return contributions;
    }

    ReducingFunction reducingTemperature() {
        return reducingTemperature;
    }

    ReducingFunction reducingVolume() {
        return reducingVolume;
    }

    /** The terms of each of the {@link #contributions}. */
    SeparateTerms.Table separateTerms() {
        return new SeparateTerms.Table(
                shapes,
                shapeAt,
                contributions.stream()
                        .map(each -> each.terms().stream()
                                .mapToDouble(Contribution.Term::n)
                                .toArray())
                        .toArray(double[][]::new));
    }

    @Override
    public MixtureTerms mix(double[] x) {
        List<MixtureTerms.Term> terms = new ArrayList<>();
        for (int i = 0; i < shapeAt.length; i++) {
            Contribution contribution = contributions.get(i);
            double weight = contribution.weight(x);
            if (weight != 0) {
                for (int k = 0; k < shapeAt[i].length; k++) {
                    terms.add(new MixtureTerms.Term(
                            weight * contribution.terms().get(k).n(), shapeAt[i][k]));
                }
            }
        }
        double temperature = reducingTemperature.of(x);
        return new MixtureTerms(temperature, 1 / reducingVolume.of(x), temperature, terms);
    }

    @Override
    public void trace(double[] x, double temperature, double delta, Trace trace) {
        trace.add("T_r", reducingTemperature.of(x), "K")
                .add("rho_r", 1 / reducingVolume.of(x), "kmol/m3")
                .add("tau", reducingTemperature.of(x) / temperature)
                .add("delta", delta);
    }
}
