package org.gasattest.harness.internal.attestation.power;

import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.State;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reference.phase.PhaseDiagram;

/** Random gases and states all over the tested range. It shares nothing with the test set but that range. */
final class WideScan {
    private static final int STATES_PER_GAS = 12;
    private static final List<Component> COMMON = List.of(
            Component.ETHANE,
            Component.PROPANE,
            Component.N_BUTANE,
            Component.N_PENTANE,
            Component.NITROGEN,
            Component.CARBON_DIOXIDE);

    private final TestScope scope;
    private final Random random = new Random(0);
    private final List<Component> components;
    private final boolean takesComposition;

    private WideScan(TestScope scope) {
        this.scope = scope;
        this.takesComposition = scope.reference().input() == Method.Input.COMPOSITION;
        this.components = Stream.concat(
                        COMMON.stream(),
                        scope.reference().ownComponents().stream().sorted())
                .filter(each -> each != Component.METHANE)
                .distinct()
                .toList();
    }

    static List<Trial> of(TestScope scope, int gases) {
        WideScan scan = new WideScan(scope);
        return Stream.generate(scan::gas)
                .map(scan::trial)
                .flatMap(Optional::stream)
                .limit(gases)
                .toList();
    }

    /** Methane with up to five others, each often at the most that the scope then allows, and else anywhere below. */
    private Gas gas() {
        while (true) {
            Map<Component, Double> shares = new EnumMap<>(Map.of(Component.METHANE, 1.0));
            for (int count = 1 + random.nextInt(5); count > 0; count--) {
                Component added = components.get(random.nextInt(components.size()));
                double share = shares.get(Component.METHANE) * random.nextDouble();
                while (share > 1e-6 && !admits(with(shares, added, share))) {
                    share *= 0.85;
                }
                shares = with(shares, added, share * (random.nextBoolean() ? 1 : Math.pow(random.nextDouble(), 2)));
            }
            if (admits(shares)) {
                return gasOf(shares);
            }
        }
    }

    private static Map<Component, Double> with(Map<Component, Double> shares, Component added, double share) {
        Map<Component, Double> more = new EnumMap<>(shares);
        more.merge(added, share, Double::sum);
        more.merge(Component.METHANE, -share, Double::sum);
        return more;
    }

    private boolean admits(Map<Component, Double> shares) {
        return scope.objectionTo(gasOf(shares)).isEmpty();
    }

    private static Gas gasOf(Map<Component, Double> shares) {
        Composition composition = Composition.normalized(shares);
        return Gas.of(composition, ReferenceMethods.standardDensity(composition));
    }

    private Optional<Trial> trial(Gas gas) {
        List<Property> properties = scope.properties();
        boolean hasStates = properties.get(0).dependsOnState();
        PhaseDiagram diagram = PhaseDiagram.of(gas.composition().orElseThrow());
        List<State> states = Stream.generate(() -> scope.ranges(properties.get(random.nextInt(properties.size()))))
                .map(ranges -> new State(within(ranges.pressure()), within(ranges.temperature())))
                .limit(3L * STATES_PER_GAS)
                .filter(state -> !takesComposition
                        || !hasStates
                        || diagram.phase(state.pressure(), state.temperature()).isGas())
                .limit(hasStates ? STATES_PER_GAS : 1)
                .toList();
        double[] pressures = states.stream().mapToDouble(State::pressure).toArray();
        double[] temperatures = states.stream().mapToDouble(State::temperature).toArray();
        double[][] right = new double[properties.size()][states.size()];
        scope.reference().prepare(gas).fill(properties, pressures, temperatures, right);
        // As the test promises, a Joule-Thomson coefficient near zero is not judged.
        int signed = properties.indexOf(Property.JOULE_THOMSON);
        if (signed >= 0) {
            Arrays.setAll(right[signed], i -> Math.abs(right[signed][i]) < 0.5 ? Double.NaN : right[signed][i]);
        }
        return states.isEmpty()
                ? Optional.empty()
                : Optional.of(new Trial(gas, properties, pressures, temperatures, right));
    }

    /** An end of the range three times in ten. */
    private double within(Range range) {
        double share = Math.max(1e-9, Math.min(1 - 1e-9, (random.nextDouble() - 0.15) / 0.7));
        return range.min() + share * (range.max() - range.min());
    }
}
