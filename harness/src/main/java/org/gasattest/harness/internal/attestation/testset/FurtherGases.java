package org.gasattest.harness.internal.attestation.testset;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gasattest.reference.Component;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Property;
import org.gasattest.reference.State;

/** Gases and states beyond those of a test set, which its software must answer by the same rules. */
public final class FurtherGases {

    private static final int PRESSURE_STEPS = 24;

    private final TestScope scope;
    private final Property property;
    private final KeypadRounding keypad;

    public FurtherGases(TestScope scope, Property property) {
        this.scope = scope.withoutDisplay();
        this.property = property;
        this.keypad = new KeypadRounding(scope, scope.ranges(property));
    }

    /** These mole fractions with a main component for the rest; empty if the test may not send such a gas. */
    public Optional<Gas> of(Component main, Map<Component, Double> others) {
        Map<Component, Double> fractions = new EnumMap<>(Map.of(main, 1.0));
        others.forEach((component, fraction) -> {
            fractions.merge(component, fraction, Double::sum);
            fractions.merge(main, -fraction, Double::sum);
        });
        fractions.values().removeIf(fraction -> PartsPerMillion.of(fraction) <= 0);
        return scope.lattice()
                .gas(
                        TestSets.withTypeableDensity(PartsPerMillion.rounded(fractions)),
                        gas -> scope.objectionTo(gas).isEmpty());
    }

    /** These components in methane; or less of each, where the scope has no room for so much of them alone. */
    public Optional<Gas> upTo(Map<Component, Double> amounts) {
        return Stream.of(1.0, 0.5, 0.25, 0.1)
                .flatMap(share -> of(
                        Component.METHANE,
                        amounts.entrySet().stream()
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey,
                                        each -> share * each.getValue(),
                                        Double::sum,
                                        () -> new EnumMap<>(Component.class))))
                        .stream())
                .findFirst();
    }

    /** Whether the method tells this component apart, and the software takes it. */
    public boolean isSent(Component component) {
        return scope.sentComponents().contains(component);
    }

    /** A state, and thinner, colder and warmer ones, so that most gases can be tested at some of them. */
    public List<State> around(State state) {
        double p = state.pressure();
        double t = state.temperature();
        double warm = keypad.temperatureAt(1);
        double low = keypad.pressureAt(0);
        return Stream.of(
                        state,
                        new State(keypad.pressure(0.6 * p), t),
                        new State(keypad.pressure(0.2 * p), t),
                        new State(low, t),
                        new State(keypad.pressureAt(1), keypad.temperatureAt(0)),
                        new State(p, warm),
                        new State(keypad.pressure(0.2 * p), warm),
                        new State(low, warm))
                .distinct()
                .toList();
    }

    /** On the isotherm of a state, up to it from a lower pressure; or from the lowest, if that is higher. */
    public List<State> below(State state, double from) {
        double low = Math.max(from, keypad.pressureAt(0));
        return Stream.concat(
                        IntStream.range(0, PRESSURE_STEPS)
                                .mapToObj(
                                        i -> low * StrictMath.pow(state.pressure() / low, (double) i / PRESSURE_STEPS))
                                .map(pressure -> new State(keypad.pressure(pressure), state.temperature())),
                        Stream.of(state))
                .distinct()
                .toList();
    }

    /** The gas at those of the states that are in scope, are gas if they must be, and are well conditioned. */
    public Grid at(Gas gas, List<State> states) {
        ProposedGas trial = new ProposedGas(scope, gas);
        return asked(
                gas,
                states.stream()
                        .filter(state -> trial.admits(List.of(property), state))
                        .toList());
    }

    /** The gas at states that the test set has asked. */
    public Grid asked(Gas gas, List<State> states) {
        return Grid.of(scope, List.of(property), gas, states);
    }
}
