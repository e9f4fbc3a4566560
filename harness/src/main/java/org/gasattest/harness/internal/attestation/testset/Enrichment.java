package org.gasattest.harness.internal.attestation.testset;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Gas;

/** Puts components in the place of methane in one gas, as far as the scope admits and the gas holds them. */
final class Enrichment {
    /** The limits cost nothing to check, so they are met closely. */
    private static final int LIMIT_HALVINGS = 24;

    /** The dew point is met to within a few percent of the amount. */
    private static final int HALVINGS = 4;

    private static final double LEAST_SHARE = 1e-5;
    private static final MathContext FEW_DIGITS = new MathContext(4, RoundingMode.DOWN);

    private final TestScope scope;
    private final Composition base;
    private final List<CompositionLimit> limits;

    Enrichment(TestScope scope, Composition base) {
        this.scope = scope;
        this.base = base;
        this.limits = scope.limits();
    }

    /** The last gas on the way from the base to these mole fractions. */
    Optional<Gas> furthest(Map<Component, Double> target, GasHolds where) {
        DoubleFunction<Optional<Gas>> gasAt = share ->
                composition(target, share).flatMap(composition -> admitted(composition, this::keepsLimits, where));
        double most = shareWithinLimits(target);
        Optional<Gas> atMost = gasAt.apply(most);
        if (atMost.isPresent()) {
            return atMost;
        }
        for (double share = most / 2; share >= LEAST_SHARE; share /= 2) {
            if (gasAt.apply(share).isPresent()) {
                return gasAt.apply(Bisection.last(each -> gasAt.apply(each).isPresent(), share, 2 * share, HALVINGS));
            }
        }
        return Optional.empty();
    }

    /** The mole fractions, all lowered alike until they keep the limits on composition together. */
    Map<Component, Double> withinLimits(Map<Component, Double> target) {
        double share = shareWithinLimits(target);
        Map<Component, Double> lowered = new EnumMap<>(Component.class);
        target.forEach((component, fraction) -> lowered.put(component, along(component, fraction, share)));
        return lowered;
    }

    /** The nearest gas that the subject can be given, among those that meet a condition. */
    Optional<Gas> admitted(Composition composition, Predicate<Composition> condition, GasHolds where) {
        return scope.lattice()
                .gas(
                        TestSets.withTypeableDensity(composition),
                        gas -> condition.test(gas.composition().orElseThrow()) && where.test(scope, gas));
    }

    private boolean keepsLimits(Composition composition) {
        return limits.stream().allMatch(limit -> isWellInside(limit, composition));
    }

    private double shareWithinLimits(Map<Component, Double> target) {
        DoublePredicate keeps =
                share -> composition(target, share).filter(this::keepsLimits).isPresent();
        return keeps.test(1) ? 1 : Bisection.last(keeps, 0, 1, LIMIT_HALVINGS);
    }

    /** A program that adds or normalises fractions in binary may find a gas that is on a limit to be beyond it. */
    private boolean isWellInside(CompositionLimit limit, Composition composition) {
        double total = limit.total(composition);
        return total == limit.total(base)
                || (total > limit.fraction().min() && total < limit.fraction().max());
    }

    private Optional<Composition> composition(Map<Component, Double> target, double share) {
        Map<Component, Double> fractions = new EnumMap<>(base.fractions());
        target.forEach((component, fraction) -> fractions.put(component, along(component, fraction, share)));
        return PartsPerMillion.withMethane(fractions);
    }

    /** To four digits, and never less than the base has. */
    private double along(Component component, double target, double share) {
        double start = base.fraction(component);
        long parts = (long) PartsPerMillion.of(start + share * (target - start));
        return Math.max(start, BigDecimal.valueOf(parts).round(FEW_DIGITS).doubleValue() / PartsPerMillion.WHOLE);
    }
}
