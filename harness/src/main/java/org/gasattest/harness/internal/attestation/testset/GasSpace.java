package org.gasattest.harness.internal.attestation.testset;

import static org.gasattest.harness.internal.attestation.testset.Band.COMPONENTS;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.CompositionLimit;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Range;
import org.gasattest.reference.equations.ReferenceMethods;

/**
 * The sweet or the sour gases of one band that a scope admits, as a map from the unit cube. The first coordinate sets
 * the standard density, and the others the share of each component in what is added to the band's leanest gas. Aiming
 * at a density, rather than drawing components freely, fills a narrow range as easily as a wide one.
 */
public final class GasSpace {
    public static final int DIMENSIONS = COMPONENTS.size();

    /** A band that a scope merely touches is not reached. In kg/m3. */
    private static final double NARROWEST = 0.0005;

    private static final double LEAST_SOUR_PARTS = 100;
    private static final double PROBE_PARTS = 1000;

    private final Band band;
    private final boolean sour;
    private final Range standardDensity;
    private final List<CompositionLimit> limits;
    private final double[] least;
    private final double[] most;

    // A linear estimate of standard density: that of the leanest gas, and its rise for a part that replaces methane.
    private final double leanest;
    private final double[] slopes = new double[DIMENSIONS];
    private final double lowestAim;
    private final double highestAim;

    private GasSpace(TestScope scope, Band band, boolean sour, Range standardDensity, double[] least, double[] most) {
        this.band = band;
        this.sour = sour;
        this.standardDensity = standardDensity;
        this.limits = scope.limits();
        this.least = least;
        this.most = most;
        double[] typical = IntStream.range(0, DIMENSIONS)
                .mapToDouble(i -> least[i] + (most[i] - least[i]) / 4)
                .toArray();
        Composition centre = compose(typical);
        double atCentre = ReferenceMethods.standardDensity(centre);
        double estimate = atCentre;
        for (int i = 1; i < DIMENSIONS; i++) {
            Composition probe = PartsPerMillion.replacingMethane(centre, COMPONENTS.get(i), PROBE_PARTS);
            slopes[i] = (ReferenceMethods.standardDensity(probe) - atCentre) / PROBE_PARTS;
            estimate -= slopes[i] * (typical[i] - least[i]);
        }
        leanest = estimate;
        Comparator<Integer> lightFirst = Comparator.comparingDouble(i -> slopes[i]);
        lowestAim = Math.max(standardDensity.min(), densityOnFilling(lightFirst, most[0]));
        highestAim = Math.min(standardDensity.max(), densityOnFilling(lightFirst.reversed(), least[0]));
    }

    /** Empty where the ranges alone show that the scope does not reach such gas. */
    static Optional<GasSpace> of(TestScope scope, Band band, boolean sour) {
        double[] least = new double[DIMENSIONS];
        double[] most = new double[DIMENSIONS];
        for (int i = 0; i < DIMENSIONS; i++) {
            Optional<Range> parts = partsInScope(scope, band, sour, COMPONENTS.get(i));
            if (parts.isEmpty()) {
                return Optional.empty();
            }
            least[i] = parts.get().min();
            most[i] = parts.get().max();
        }
        return band.standardDensity()
                .intersect(scope.standardDensity())
                .map(density -> new GasSpace(scope, band, sour, density, least, most))
                .filter(space -> space.highestAim - space.lowestAim >= NARROWEST);
    }

    private static Optional<Range> partsInScope(TestScope scope, Band band, boolean sour, Component component) {
        Optional<Range> parts = Optional.of(band.parts(component));
        if (component == Component.HYDROGEN_SULFIDE) {
            parts = parts.flatMap(
                    (sour ? Range.of(LEAST_SOUR_PARTS, PartsPerMillion.WHOLE) : Range.of(0, 0))::intersect);
        }
        for (CompositionLimit limit : scope.limits()) {
            if (limit.components().contains(component)) {
                double min = limit.components().size() == 1 ? limit.fraction().min() : 0;
                parts = parts.flatMap(Range.of(
                        PartsPerMillion.of(min),
                        PartsPerMillion.of(limit.fraction().max()))::intersect);
            }
        }
        return parts;
    }

    /** Fills the components up in an order until so many parts of methane are left. */
    private double densityOnFilling(Comparator<Integer> order, double methane) {
        double room = PartsPerMillion.WHOLE - methane;
        for (int i = 1; i < DIMENSIONS; i++) {
            room -= least[i];
        }
        double density = leanest;
        for (int i : IntStream.range(1, DIMENSIONS).boxed().sorted(order).toList()) {
            double added = Math.max(0, Math.min(room, most[i] - least[i]));
            density += slopes[i] * added;
            room -= added;
        }
        return density;
    }

    /** The composition at a point of the unit cube; empty if it breaks a limit. Solves no equation, so it is quick. */
    public Optional<Composition> composition(double[] point) {
        double rise = lowestAim + point[0] * (highestAim - lowestAim) - leanest;
        double[] parts = least.clone();
        // What a component cannot take, being full, passes to the others in the next pass.
        for (int pass = 1; pass < DIMENSIONS && rise > 1e-9; pass++) {
            double risePerUnit = 0;
            for (int i = 1; i < DIMENSIONS; i++) {
                risePerUnit += parts[i] < most[i] ? slopes[i] * point[i] * (most[i] - least[i]) : 0;
            }
            if (risePerUnit == 0) {
                return Optional.empty();
            }
            double units = rise / risePerUnit;
            for (int i = 1; i < DIMENSIONS; i++) {
                double raised = Math.min(most[i], parts[i] + units * point[i] * (most[i] - least[i]));
                rise -= slopes[i] * (raised - parts[i]);
                parts[i] = raised;
            }
        }
        return Optional.of(compose(parts)).filter(this::keepsLimits);
    }

    /** A point whose composition is close to that of a gas of this space. */
    public double[] pointNear(Gas gas) {
        double[] point = new double[DIMENSIONS];
        point[0] = (gas.standardDensity().orElseThrow() - lowestAim) / (highestAim - lowestAim);
        for (int i = 1; i < DIMENSIONS; i++) {
            double parts = PartsPerMillion.of(gas.composition().orElseThrow().fraction(COMPONENTS.get(i)));
            point[i] = most[i] == least[i] ? 0 : (parts - least[i]) / (most[i] - least[i]);
        }
        point[0] = Math.max(0, Math.min(1, point[0]));
        return point;
    }

    private static Composition compose(double[] parts) {
        Map<Component, Double> fractions = new EnumMap<>(Component.class);
        double methane = PartsPerMillion.WHOLE;
        for (int i = 1; i < DIMENSIONS; i++) {
            fractions.put(COMPONENTS.get(i), Math.rint(parts[i]) / PartsPerMillion.WHOLE);
            methane -= Math.rint(parts[i]);
        }
        fractions.put(Component.METHANE, methane / PartsPerMillion.WHOLE);
        return Composition.of(fractions);
    }

    private boolean keepsLimits(Composition composition) {
        for (int i = 0; i < DIMENSIONS; i++) {
            double parts = PartsPerMillion.of(composition.fraction(COMPONENTS.get(i)));
            if (parts < least[i] || parts > most[i]) {
                return false;
            }
        }
        return limits.stream().allMatch(limit -> limit.admits(composition));
    }

    /** The gas with its standard density by the reference equation; empty if that is outside this space. */
    public Optional<Gas> gas(Composition composition) {
        double density = ReferenceMethods.standardDensity(composition);
        return standardDensity.contains(density) ? Optional.of(Gas.of(composition, density)) : Optional.empty();
    }

    /**
     * A nearby gas whose standard density is, within 1e-6 kg/m3, a number of four decimals. A keypad takes that number,
     * and its rounding is not charged to the subject.
     */
    Optional<Gas> withRoundDensity(Gas gas) {
        Composition composition = gas.composition().orElseThrow();
        double density = gas.standardDensity().orElseThrow();
        double round = Math.rint(density * 1e4) / 1e4;
        for (int i = 1; i < DIMENSIONS; i++) {
            double change = Math.rint((round - density) / slopes[i]);
            double parts = PartsPerMillion.of(composition.fraction(COMPONENTS.get(i))) + change;
            if (parts >= least[i] && parts <= most[i]) {
                Composition tuned = PartsPerMillion.replacingMethane(composition, COMPONENTS.get(i), change);
                boolean fits = keepsLimits(tuned)
                        && standardDensity.contains(round)
                        && gas(tuned)
                                .filter(exact ->
                                        Math.abs(exact.standardDensity().orElseThrow() - round) < 1e-6)
                                .isPresent();
                return fits ? Optional.of(Gas.of(tuned, round)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    boolean holds(Gas gas) {
        return keepsLimits(gas.composition().orElseThrow())
                && standardDensity.contains(gas.standardDensity().orElseThrow());
    }

    public Band band() {
        return band;
    }

    /** The standard densities that these gases reach, in kg/m3, to four decimals. */
    public Range reach() {
        return Range.of(Math.ceil(lowestAim * 1e4 - 1e-6) / 1e4, Math.floor(highestAim * 1e4 + 1e-6) / 1e4);
    }

    /** From the least to the greatest standard density that one or more spaces reach. */
    public static Range reachOf(List<GasSpace> spaces) {
        return GridLines.hull(spaces.stream().map(GasSpace::reach).toList());
    }

    boolean isSour() {
        return sour;
    }
}
