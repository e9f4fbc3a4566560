package org.gasattest.harness.internal.attestation.testset;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.gasattest.candidates.quality.PureGas;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Range;
import org.gasattest.reference.equations.ReferenceMethods;

/**
 * The corners of the scope of a method that takes no composition. Each diluent is absent or at its most, and with each
 * such choice the hydrocarbons are the lightest and the heaviest that the scope admits.
 */
final class CornerGases {
    /** The heaviest hydrocarbons that are tried, in mole fractions. They reach every scope's highest density. */
    private static final Map<Component, Double> HEAVIEST = Map.of(
            Component.ETHANE, 0.30, Component.PROPANE, 0.08, Component.N_BUTANE, 0.03, Component.N_PENTANE, 0.006);

    /** The most of a diluent that is tried where the scope names no limit. */
    private static final double MOST_DILUENT = 0.5;

    /** More ethane than it takes to move the standard density by its fourth decimal. */
    private static final double PROBE_PARTS = 200;

    /** How far under its most a diluent of a short test may be, as a share. */
    private static final double LEEWAY = 0.05;

    private static final int RICHNESS_STEPS = 40;
    private static final int HALVINGS = 10;

    private final TestScope scope;
    private final Map<Gas, AimedGas> gases = new LinkedHashMap<>();

    private CornerGases(TestScope scope) {
        this.scope = scope;
    }

    static List<AimedGas> of(TestScope scope) {
        CornerGases corners = new CornerGases(scope);
        List<Double> hydrogens = scope.sentComponents().contains(Component.HYDROGEN) ? List.of(0.0, 1.0) : List.of(0.0);
        for (double hydrogen : hydrogens) {
            corners.add(0, 0, hydrogen, true);
            corners.add(1, 0, hydrogen, true);
            corners.add(0, 1, hydrogen, true);
            corners.add(1, 1, hydrogen, true);
        }
        // Cross terms that are swapped cancel where the two amounts are equal.
        corners.add(1, 0.5, 0, false);
        corners.add(0.5, 1, 0, false);
        List<AimedGas> found = List.copyOf(corners.gases.values());
        return Stream.concat(found.stream(), GasLadder.between(found, corners, Revision.of(scope.plan())).stream())
                .toList();
    }

    /** Seven corners for a short test. Each diluent that is present is near its most, by an amount that follows the seed. */
    static List<AimedGas> few(TestScope scope, RandomGenerator random) {
        CornerGases corners = new CornerGases(scope);
        double hydrogen = scope.sentComponents().contains(Component.HYDROGEN) ? 1 : 0;
        // Nitrogen, carbon dioxide, hydrogen, and then 1 for the heaviest hydrocarbons or -1 for the lightest.
        double[][] places = {
            {0, 0, hydrogen, 1},
            {1, 0, hydrogen, 1},
            {0, 1, 0, 1},
            {1, 0.5, hydrogen, 1},
            {0.5, 1, hydrogen, -1},
            {1, 0, 0, -1},
            {0, 0, 0, -1}
        };
        for (double[] place : places) {
            DoubleUnaryOperator near = share -> share * (1 - LEEWAY * random.nextDouble());
            corners.diluents(near.applyAsDouble(place[0]), near.applyAsDouble(place[1]), near.applyAsDouble(place[2]))
                    .ifPresent(diluents -> corners.addEdge(diluents, (int) place[3]));
        }
        return List.copyOf(corners.gases.values());
    }

    /** A gas in scope with these diluents and about this standard density. */
    Optional<Gas> near(double standardDensity, Map<Component, Double> diluents) {
        double richness = (standardDensity - leanDensity(diluents)) / riseBy(HEAVIEST);
        return richness >= 0 && richness <= 1
                ? gas(diluents, richness)
                        .filter(gas -> !EdgeStates.middle(scope, gas).isEmpty())
                : Optional.empty();
    }

    /** Roughly, in kg/m3: the standard density of methane with these diluents alone. */
    double leanDensity(Map<Component, Double> diluents) {
        return PureGas.of(Component.METHANE).standardDensity() + riseBy(diluents);
    }

    private static double riseBy(Map<Component, Double> inPlaceOfMethane) {
        return new EnumMap<>(inPlaceOfMethane)
                .entrySet().stream()
                        .mapToDouble(each -> each.getValue()
                                * (PureGas.of(each.getKey()).idealDensity()
                                        - PureGas.of(Component.METHANE).idealDensity()))
                        .sum();
    }

    /** Each diluent is given as a share of the way from its least to its most. */
    private void add(double nitrogen, double carbonDioxide, double hydrogen, boolean alsoLightest) {
        diluents(nitrogen, carbonDioxide, hydrogen).ifPresent(diluents -> {
            if (alsoLightest) {
                addEdge(diluents, -1);
            }
            addEdge(diluents, 1);
        });
    }

    private void addEdge(Map<Component, Double> diluents, int direction) {
        Gas gas = edge(diluents, direction);
        gases.putIfAbsent(
                gas,
                CorrectorParts.isCold(scope)
                        ? new AimedGas(gas, Purposes.whenCold(gas, direction > 0), CorrectorParts.COLD_STATES)
                        : new AimedGas(gas, direction > 0 ? Purposes.heaviest(gas) : Purposes.lightest(gas)));
    }

    /** All are lowered alike until some gas in scope has them. */
    private Optional<Map<Component, Double>> diluents(double nitrogen, double carbonDioxide, double hydrogen) {
        return reached(nitrogen, carbonDioxide, hydrogen).or(() -> {
            DoubleFunction<Optional<Map<Component, Double>>> scaled =
                    scale -> reached(scale * nitrogen, scale * carbonDioxide, scale * hydrogen);
            return scaled.apply(Bisection.last(scale -> scaled.apply(scale).isPresent(), 0, 1, HALVINGS));
        });
    }

    /** The mole fractions of the diluents, if some gas in scope has them. */
    private Optional<Map<Component, Double>> reached(double nitrogen, double carbonDioxide, double hydrogen) {
        return Optional.of(Map.of(
                        Component.NITROGEN, amount(Component.NITROGEN, nitrogen),
                        Component.CARBON_DIOXIDE, amount(Component.CARBON_DIOXIDE, carbonDioxide),
                        Component.HYDROGEN, amount(Component.HYDROGEN, hydrogen)))
                .filter(diluents -> richnesses(diluents, -1).findAny().isPresent());
    }

    private double amount(Component diluent, double share) {
        Range range = scope.margins().fractions(diluent);
        double most = Math.max(range.min(), Math.min(range.max(), MOST_DILUENT));
        return Math.max(range.min(), Math.floor((range.min() + share * (most - range.min())) * 1e4 + 1e-6) / 1e4);
    }

    /** Those that are admitted, from the end that the direction points to. */
    private DoubleStream richnesses(Map<Component, Double> diluents, int direction) {
        return IntStream.rangeClosed(0, RICHNESS_STEPS)
                .mapToDouble(step -> (double) (direction > 0 ? RICHNESS_STEPS - step : step) / RICHNESS_STEPS)
                .filter(richness -> gas(diluents, richness).isPresent());
    }

    private Gas edge(Map<Component, Double> diluents, int direction) {
        double admitted = richnesses(diluents, direction).findFirst().orElseThrow();
        double beyond = Math.max(0, Math.min(1, admitted + (double) direction / RICHNESS_STEPS));
        return gas(
                        diluents,
                        Bisection.last(richness -> gas(diluents, richness).isPresent(), admitted, beyond, HALVINGS))
                .orElseThrow();
    }

    /**
     * A method that takes a heating value works the nitrogen out, finds up to 1 % less than there is, and may refuse a
     * negative amount. So it gets the least that it takes.
     */
    private Optional<Gas> gas(Map<Component, Double> diluents, double richness) {
        boolean findsNitrogen = scope.reference().input() == Method.Input.HEATING_VALUE
                && diluents.getOrDefault(Component.NITROGEN, 0.0) == 0;
        return (findsNitrogen ? Stream.of(0.0, 0.002, 0.005, 0.01, 0.02) : Stream.of(0.0))
                .flatMap(more -> gas(diluents, richness, more).stream())
                .findFirst();
    }

    /** Empty unless every property has a state to test. */
    private Optional<Gas> gas(Map<Component, Double> diluents, double richness, double moreNitrogen) {
        Map<Component, Double> fractions = new EnumMap<>(diluents);
        fractions.merge(Component.NITROGEN, moreNitrogen, Double::sum);
        HEAVIEST.forEach((component, heaviest) -> {
            Range range = scope.margins().fractions(component);
            fractions.put(component, Math.max(range.min(), Math.min(range.max(), richness * heaviest)));
        });
        return PartsPerMillion.withMethane(fractions)
                .map(this::withRoundDensity)
                .flatMap(gas -> scope.lattice().gas(gas, held -> GasHolds.SOMEWHERE.test(scope, held)));
    }

    /** As for Table 3, the standard density has four decimals: a little ethane makes it true to the composition. */
    private Gas withRoundDensity(Composition composition) {
        double density = ReferenceMethods.standardDensity(composition);
        if (PartsPerMillion.of(composition.fraction(Component.METHANE)) < PROBE_PARTS) {
            return TestSets.withTypeableDensity(composition);
        }
        Composition probe = PartsPerMillion.replacingMethane(composition, Component.ETHANE, PROBE_PARTS);
        double perPart = (ReferenceMethods.standardDensity(probe) - density) / PROBE_PARTS;
        for (double round : new double[] {Math.floor(density * 1e4) / 1e4, Math.ceil(density * 1e4) / 1e4}) {
            double change = Math.rint((round - density) / perPart);
            if (scope.fractions(Component.ETHANE)
                            .contains(composition.fraction(Component.ETHANE) + change / PartsPerMillion.WHOLE)
                    && Math.abs(change) <= PROBE_PARTS) {
                Composition tuned = PartsPerMillion.replacingMethane(composition, Component.ETHANE, change);
                if (Math.abs(ReferenceMethods.standardDensity(tuned) - round) < 1e-6) {
                    return Gas.of(tuned, round);
                }
            }
        }
        return TestSets.withTypeableDensity(composition);
    }
}
