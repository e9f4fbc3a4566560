package org.gasattest.harness.internal.attestation.testset;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Gas;

/**
 * The gases that aim at a method which takes a composition: each component at its most, each pair rich together so that
 * its binary constants show, and both sides of each threshold. Table 3 has only eight components, and little of each.
 */
final class RichGases {
    /** A component that the scope holds to this is minor. The minor ones go into a pair all together. */
    private static final double MINOR = 0.01;

    /** Binary constants are weighted by the product of the two fractions. Under this none can show. */
    private static final double LEAST_PRODUCT = 2e-5;

    /** Heating values must stay far from 0, or a program's last decimal would decide the verdict. */
    private static final double MOST_WITHOUT_STATES = 0.2;

    /** A gas with more than this share of the amount in a richer one adds nothing to it. */
    private static final double ALIKE = 0.75;

    /** The ratio of two amounts at which an asymmetric binary constant weighs most. At 1 it cancels. */
    private static final double UNEQUAL = 4;

    /** A dense gas can be cooled only while it holds this many times less of a heavy component than it could. */
    private static final double DILUTION = 8;

    private static final double LEAST_OF_SOLVENT = 0.3;
    private static final double HALF = 0.5;
    private static final double LEAST_FRACTION = 1e-5;
    private static final int PAIR_STATES = 6;

    private final TestScope scope;
    private final Gas base;
    private final Enrichment enrichment;

    /**
     * What a gas can hold of one component.
     *
     * @param most at the lowest pressure
     * @param dense at every pressure, when warm
     * @param cold at every pressure and temperature
     */
    private record Capacity(Component component, double most, double dense, double cold, List<AimedGas> gases) {
        boolean condenses() {
            return dense < ALIKE * most;
        }

        /** As ethane, carbon dioxide and hydrogen sulfide do, whose critical points lie in the range. */
        boolean makesDenseGas() {
            return dense >= LEAST_OF_SOLVENT && cold < ALIKE * dense;
        }
    }

    private RichGases(TestScope scope, Gas base) {
        this.scope = scope;
        this.base = base;
        this.enrichment = new Enrichment(scope, base.composition().orElseThrow());
    }

    /** The components are added to methane; or, if the scope excludes that, to the fallback, which it must admit. */
    static List<AimedGas> of(TestScope scope, Gas fallback) {
        return new RichGases(scope, baseOf(scope, fallback)).gases();
    }

    static Gas baseOf(TestScope scope, Gas fallback) {
        Gas methane = TestSets.withTypeableDensity(Composition.of(Map.of(Component.METHANE, 1.0)));
        return scope.lattice()
                .gas(methane, gas -> scope.objectionTo(gas).isEmpty())
                .orElse(fallback);
    }

    private List<AimedGas> gases() {
        List<Capacity> capacities =
                scope.sentComponents().stream()
                        .filter(component -> component != Component.METHANE)
                        .toList()
                        .parallelStream()
                        .map(this::capacity)
                        .filter(capacity -> capacity.most > 0)
                        .toList();
        List<AimedGas> gases = new ArrayList<>(List.of(new AimedGas(base, Purposes.lean())));
        gases.addAll(everything(capacities));
        capacities.forEach(capacity -> gases.addAll(capacity.gases));
        gases.addAll(aroundThresholds());
        gases.addAll(scope.hasStates() ? pairs(capacities) : idealWithHeavy());
        Set<Gas> seen = new HashSet<>();
        gases.removeIf(aimed -> !seen.add(aimed.gas()));
        return gases;
    }

    /** A small summation factor shows only beside a large one, since ISO 6976 squares their sum. */
    private List<AimedGas> idealWithHeavy() {
        Component heavy = Component.N_PENTANE;
        return Stream.of(
                        Component.NITROGEN,
                        Component.HELIUM,
                        Component.HYDROGEN,
                        Component.CARBON_MONOXIDE,
                        Component.OXYGEN,
                        Component.ARGON,
                        Component.NEON)
                .filter(ideal -> scope.sentComponents().containsAll(List.of(ideal, heavy)))
                .flatMap(ideal -> enrichment
                        .furthest(new EnumMap<>(Map.of(ideal, HALF, heavy, 0.3)), GasHolds.SOMEWHERE)
                        .map(gas -> new AimedGas(gas, Purposes.richIn(gas, ideal, heavy)))
                        .stream())
                .toList();
    }

    private Capacity capacity(Component component) {
        List<AimedGas> gases = new ArrayList<>();
        double most = addRichest(component, scope.hasStates() ? 1 : MOST_WITHOUT_STATES, GasHolds.SOMEWHERE, gases);
        // The constants of its pair with methane weigh most at equal amounts.
        addRichest(component, Math.min(most, HALF), GasHolds.SOMEWHERE, gases);
        double dense = addRichest(component, most, GasHolds.WHEN_WARM, gases);
        double cold = addRichest(component, dense, GasHolds.WHEN_COLD, gases);
        return new Capacity(component, most, dense, cold, gases);
    }

    /** Returns the mole fraction that was reached, or 0. The gas is added unless the list has one like it. */
    private double addRichest(Component component, double upTo, GasHolds where, List<AimedGas> gases) {
        Optional<Gas> richest = enrichment.furthest(Map.of(component, upTo), where);
        double reached = richest.map(gas -> fraction(gas, component)).orElse(0.0);
        boolean isNew = gases.stream()
                .mapToDouble(aimed -> fraction(aimed.gas(), component))
                .noneMatch(held -> Math.min(held, reached) > ALIKE * Math.max(held, reached));
        if (isNew && reached >= LEAST_FRACTION) {
            gases.add(new AimedGas(richest.orElseThrow(), Purposes.richIn(richest.orElseThrow(), component)));
        }
        return reached;
    }

    /** As in a pipeline, with unequal amounts of isomers. */
    private List<AimedGas> everything(List<Capacity> capacities) {
        Map<Component, Double> amounts = new EnumMap<>(Component.class);
        for (Capacity capacity : capacities) {
            double share = amounts.size() % 2 == 0 ? 0.3 : 0.2;
            amounts.put(capacity.component, share * Math.min(capacity.dense, 3 * MINOR));
        }
        Map<Component, Double> minor = new EnumMap<>(amounts);
        minor.keySet().removeIf(component -> !isMinor(component));
        amounts.putAll(enrichment.withinLimits(minor));
        return enrichment.furthest(amounts, GasHolds.SOMEWHERE).stream()
                .map(gas -> new AimedGas(gas, Purposes.everything()))
                .toList();
    }

    private boolean isMinor(Component component) {
        return scope.fractions(component).max() <= MINOR;
    }

    /** A later threshold may count only under an earlier one, so each is approached from just under those before. */
    private List<AimedGas> aroundThresholds() {
        List<AimedGas> gases = new ArrayList<>();
        Composition start = base.composition().orElseThrow();
        Set<Component> free = scope.sentComponents();
        for (CompositionLimit threshold : scope.reference().thresholds()) {
            Optional<Component> chosen =
                    threshold.components().stream().filter(free::contains).findFirst();
            double edge = threshold.fraction().max();
            double room = PartsPerMillion.of(edge - threshold.total(start));
            double margin = PartsPerMillion.of(LEAST_FRACTION);
            if (chosen.isPresent() && room > margin) {
                Composition over = PartsPerMillion.replacingMethane(start, chosen.get(), room + margin);
                start = PartsPerMillion.replacingMethane(start, chosen.get(), room - margin);
                enrichment
                        .admitted(start, each -> threshold.total(each) < edge, GasHolds.SOMEWHERE)
                        .ifPresent(gas -> gases.add(new AimedGas(gas, Purposes.under(chosen.get(), threshold))));
                enrichment
                        .admitted(over, each -> threshold.total(each) > edge, GasHolds.SOMEWHERE)
                        .ifPresent(gas -> gases.add(new AimedGas(gas, Purposes.over(chosen.get(), threshold))));
                free.removeAll(threshold.components());
            }
        }
        return gases;
    }

    private List<AimedGas> pairs(List<Capacity> capacities) {
        List<Capacity> major =
                capacities.stream().filter(each -> !isMinor(each.component)).toList();
        Map<Component, Double> minor = new EnumMap<>(Component.class);
        capacities.stream()
                .filter(each -> isMinor(each.component))
                .forEach(each -> minor.put(each.component, each.dense));
        Map<Component, Double> traces = enrichment.withinLimits(minor);
        List<Supplier<Stream<AimedGas>>> searches = new ArrayList<>();
        for (int i = 0; i < major.size(); i++) {
            Capacity first = major.get(i);
            major.subList(i + 1, major.size()).forEach(second -> searches.add(() -> pair(first, second)));
            if (!traces.isEmpty()) {
                searches.add(() -> withTraces(first, traces).stream());
            }
        }
        return searches.parallelStream().flatMap(Supplier::get).toList();
    }

    /** Two components that both condense are richest together in a thin vapour. Others show most in a dense gas. */
    private Stream<AimedGas> pair(Capacity first, Capacity second) {
        boolean bothCondense = first.condenses() && second.condenses();
        return Stream.concat(
                bothCondense ? pair(first, second, true) : Stream.empty(),
                !bothCondense || first.makesDenseGas() || second.makesDenseGas()
                        ? pair(first, second, false)
                        : Stream.empty());
    }

    private Stream<AimedGas> pair(Capacity first, Capacity second, boolean isVapour) {
        double a = isVapour ? first.most : first.dense;
        double b = isVapour ? second.most : second.dense;
        boolean areAlike = Math.max(a, b) < UNEQUAL / 2 * Math.min(a, b);
        List<List<Double>> amounts = new ArrayList<>();
        if (!areAlike || a + b <= 1) {
            amounts.add(List.of(a, b));
        }
        if (areAlike || (!isVapour && first.makesDenseGas())) {
            amounts.add(List.of(a, areAlike ? a / UNEQUAL : b / DILUTION));
        }
        if (areAlike || (!isVapour && second.makesDenseGas())) {
            amounts.add(List.of(areAlike ? b / UNEQUAL : a / DILUTION, b));
        }
        return amounts.stream().flatMap(two -> pair(first, second, two, isVapour).stream());
    }

    private Optional<AimedGas> pair(Capacity first, Capacity second, List<Double> two, boolean isVapour) {
        Map<Component, Double> amounts = Map.of(first.component, two.get(0), second.component, two.get(1));
        return enrichment
                .furthest(amounts, isVapour ? GasHolds.SOMEWHERE : GasHolds.WHEN_WARM)
                .filter(gas -> fraction(gas, first.component) * fraction(gas, second.component) >= LEAST_PRODUCT)
                .map(gas -> new AimedGas(gas, Purposes.richIn(gas, first.component, second.component), PAIR_STATES));
    }

    private Optional<AimedGas> withTraces(Capacity rich, Map<Component, Double> traces) {
        Map<Component, Double> amounts = new EnumMap<>(traces);
        amounts.put(rich.component, rich.dense);
        return enrichment
                .furthest(amounts, GasHolds.WHEN_WARM)
                .map(gas -> new AimedGas(gas, Purposes.withTraces(gas, rich.component), PAIR_STATES));
    }

    private static double fraction(Gas gas, Component component) {
        return gas.composition().orElseThrow().fraction(component);
    }
}
