package org.gasattest.harness.internal.attestation.testset;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;
import org.gasattest.reference.State;
import org.gasattest.reports.internal.record.Point;

/** One gas at some states, with the reference values of the properties that are tested at them. */
public final class Grid {
    private final List<Property> properties;
    private final GasStates states;

    /** NaN where a state is out of scope. */
    private final double[][] values;

    private final boolean[] notGas;

    private Grid(List<Property> properties, GasStates states, double[][] values, boolean[] notGas) {
        this.properties = properties;
        this.states = states;
        this.values = values;
        this.notGas = notGas;
    }

    static Grid of(TestScope scope, List<Property> properties, GasStates states) {
        double[][] values = ReferenceValues.inScope(scope, properties, states);
        return new Grid(properties, states, values, ReferenceValues.notGas(scope, states, values));
    }

    static Grid of(TestScope scope, List<Property> properties, Gas gas, Collection<State> states) {
        double[] pressures = new double[states.size()];
        double[] temperatures = new double[states.size()];
        int i = 0;
        for (State state : states) {
            pressures[i] = state.pressure();
            temperatures[i++] = state.temperature();
        }
        return of(scope, properties, new GasStates(gas, pressures, temperatures));
    }

    /** Without the states in a margin, those that the display shows too coarsely, and those that a reading may leave. */
    static Grid toAsk(TestScope scope, List<Property> properties, Gas gas, Collection<State> states) {
        Grid all = of(scope, properties, gas, states).clearOf(scope.margins());
        return all.keeping(i -> !all.isAsked(i)
                || (properties.stream()
                                .allMatch(property -> scope.display().shows(property, all.reference(property, i)))
                        && (!Clearance.isNeeded(scope) || Clearance.surrounds(scope, all, i))));
    }

    Grid clearOf(Margins margins) {
        if (!margins.areKept()) {
            return this;
        }
        boolean[] tooClose = margins.tooClose(properties, states, values);
        return keeping(i -> !tooClose[i] || !isAsked(i));
    }

    /** The values of the states at which a property is tested. */
    DoubleStream references(Property property) {
        return IntStream.range(0, states.size())
                .mapToDouble(i -> reference(property, i))
                .filter(Double::isFinite);
    }

    /** These states, and then those of another grid of the same gas and properties. */
    Grid followedBy(Grid next) {
        double[][] joined = new double[values.length][];
        Arrays.setAll(joined, j -> MathArrays.concatenate(values[j], next.values[j]));
        boolean[] flags = Arrays.copyOf(notGas, notGas.length + next.notGas.length);
        System.arraycopy(next.notGas, 0, flags, notGas.length, next.notGas.length);
        GasStates both = new GasStates(
                states.gas(),
                MathArrays.concatenate(states.pressures(), next.states.pressures()),
                MathArrays.concatenate(states.temperatures(), next.states.temperatures()));
        return new Grid(properties, both, joined, flags);
    }

    Grid keeping(IntPredicate wanted) {
        int[] kept = IntStream.range(0, states.size()).filter(wanted).toArray();
        UnaryOperator<double[]> pick =
                all -> Arrays.stream(kept).mapToDouble(i -> all[i]).toArray();
        boolean[] flags = new boolean[kept.length];
        for (int i = 0; i < kept.length; i++) {
            flags[i] = notGas[kept[i]];
        }
        return new Grid(
                properties,
                new GasStates(states.gas(), pick.apply(states.pressures()), pick.apply(states.temperatures())),
                Arrays.stream(values).map(pick).toArray(double[][]::new),
                flags);
    }

    /**
     * The count of states that are tested, for the property that has the fewest. A value that is too small to judge
     * counts if another property is tested there, so that it costs the others no state.
     */
    int fewestInScope() {
        int fewest = Integer.MAX_VALUE;
        for (double[] ofProperty : values) {
            int count = 0;
            for (int i = 0; i < ofProperty.length; i++) {
                count += Double.isFinite(ofProperty[i]) && isAsked(i) ? 1 : 0;
            }
            fewest = Math.min(fewest, count);
        }
        return fewest;
    }

    boolean isAsked(int state) {
        for (int j = 0; j < values.length && !notGas[state]; j++) {
            if (isJudgeable(j, state)) {
                return true;
            }
        }
        return false;
    }

    private boolean isJudgeable(int property, int state) {
        double value = values[property][state];
        return Double.isFinite(value) && !ReferenceValues.isTooSmall(properties.get(property), value);
    }

    boolean isInEveryScope(int state) {
        return Arrays.stream(values).allMatch(ofProperty -> Double.isFinite(ofProperty[state]));
    }

    State state(int index) {
        return new State(states.pressures()[index], states.temperatures()[index]);
    }

    /** The states that are in scope, and are left out for their phase. */
    Stream<State> notGas() {
        return IntStream.range(0, notGas.length).filter(i -> notGas[i]).mapToObj(this::state);
    }

    public List<Property> properties() {
        return properties;
    }

    public GasStates states() {
        return states;
    }

    /** NaN where the state is left out. */
    public double reference(Property property, int state) {
        double value = values[properties.indexOf(property)][state];
        return notGas[state] || ReferenceValues.isTooSmall(property, value) ? Double.NaN : value;
    }

    /** Why a state has no reference value. */
    public Point.Status statusLeftOut(Property property, int state) {
        return notGas[state] && Double.isFinite(values[properties.indexOf(property)][state])
                ? Point.Status.NOT_GAS
                : Point.Status.OUT_OF_SCOPE;
    }
}
