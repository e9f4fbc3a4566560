package org.gasattest.harness.internal.attestation.testset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.gasattest.reference.Component;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Gas;

/**
 * The gases of a short test of a method that takes a composition. Each is rich in several components at once, and the
 * seed deals them out so that as many pairs as may be meet in some gas.
 */
final class Blends {
    /** Each component is in about so many gases. */
    private static final int TURNS = 3;

    /** In mole fractions: of all the added components together. */
    private static final double MOST_IN_ALL = 0.8;

    /** Heating values must stay far from 0, or a program's last decimal would decide the verdict. */
    private static final double MOST_WITHOUT_STATES = 0.2;

    private final TestScope scope;
    private final Enrichment enrichment;
    private final RandomGenerator random;

    /** What a warm gas holds of each component alone, at every pressure. */
    private final Map<Component, Double> capacities = new EnumMap<>(Component.class);

    private final List<Set<Component>> dealt = new ArrayList<>();

    private Blends(TestScope scope, Gas base, RandomGenerator random) {
        this.scope = scope;
        this.random = random;
        this.enrichment = new Enrichment(scope, base.composition().orElseThrow());
        for (Component component : scope.sentComponents()) {
            if (component != Component.METHANE) {
                richest(Map.of(component, scope.hasStates() ? MOST_IN_ALL : MOST_WITHOUT_STATES))
                        .map(gas -> gas.composition().orElseThrow().fraction(component))
                        .filter(fraction -> fraction > 0)
                        .ifPresent(fraction -> capacities.put(component, fraction));
            }
        }
    }

    static List<AimedGas> of(TestScope scope, Gas base, int count, RandomGenerator random) {
        Blends blends = new Blends(scope, base, random);
        int size = (TURNS * blends.capacities.size() + count - 1) / count;
        Set<Gas> seen = new HashSet<>();
        List<AimedGas> gases = new ArrayList<>();
        for (int i = 0; i < count && size > 0; i++) {
            Set<Component> chosen = blends.deal(Math.min(Math.max(size, 2), blends.capacities.size()));
            blends.richest(blends.amounts(chosen))
                    .filter(seen::add)
                    .ifPresent(gas -> gases.add(new AimedGas(gas, Purposes.blend())));
        }
        return gases;
    }

    private Optional<Gas> richest(Map<Component, Double> amounts) {
        return enrichment
                .furthest(amounts, GasHolds.WHEN_WARM)
                .or(() -> enrichment.furthest(amounts, GasHolds.SOMEWHERE));
    }

    /** Takes the components that were used least, and among them those that have least often met the others. */
    private Set<Component> deal(int size) {
        List<Component> all = List.copyOf(capacities.keySet());
        int[] order = MathArrays.natural(all.size());
        MathArrays.shuffle(order, random);
        Set<Component> chosen = EnumSet.noneOf(Component.class);
        while (chosen.size() < size) {
            chosen.add(Arrays.stream(order)
                    .mapToObj(all::get)
                    .filter(each -> !chosen.contains(each))
                    .min(Comparator.<Component>comparingLong(each -> meetings(each, each))
                            .thenComparingLong(each -> chosen.stream()
                                    .mapToLong(other -> meetings(each, other))
                                    .sum()))
                    .orElseThrow());
        }
        dealt.add(chosen);
        return chosen;
    }

    private long meetings(Component first, Component second) {
        return dealt.stream()
                .filter(gas -> gas.contains(first) && gas.contains(second))
                .count();
    }

    /** Unequal shares of the capacities. A limit on a group lowers only its own members. */
    private Map<Component, Double> amounts(Set<Component> chosen) {
        Map<Component, Double> amounts = new EnumMap<>(Component.class);
        chosen.forEach(
                each -> amounts.put(each, capacities.getOrDefault(each, 0.0) * (0.4 + 0.6 * random.nextDouble())));
        for (CompositionLimit limit : scope.limits()) {
            lower(amounts, limit.components(), limit.fraction().max());
        }
        lower(amounts, chosen, MOST_IN_ALL);
        return amounts;
    }

    /** Brings the sum of a group down to the most, and takes that from the largest amounts first. */
    private static void lower(Map<Component, Double> amounts, Collection<Component> group, double most) {
        DoublePredicate fits = scale -> amounts.entrySet().stream()
                        .filter(each -> group.contains(each.getKey()))
                        .mapToDouble(each -> lowered(each.getValue(), scale))
                        .sum()
                <= most;
        if (!fits.test(1)) {
            double scale = Bisection.last(fits, 0, 1, 20);
            amounts.replaceAll((component, amount) -> group.contains(component) ? lowered(amount, scale) : amount);
        }
    }

    private static double lowered(double amount, double scale) {
        return Math.min(amount, scale * Math.sqrt(amount));
    }
}
