package org.gasattest.harness.internal.attestation.testset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.gasattest.reference.Component;
import org.gasattest.reference.Gas;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Mixture;

/** Draws sets of mixtures from Table 3 within a scope: every band that it reaches, spread over each band. */
public final class Table3Draw {
    private static final int MOST_ATTEMPTS = 20_000;
    private static final int MOST_THIN_GRIDS = 20;

    /** After so many attempts a mixture gives up its own stretch of the band, which a limit may have closed. */
    private static final int ATTEMPTS_IN_STRETCH = 300;

    private static final int CROSS_TERM_CANDIDATES = 200;

    private final TestScope scope;

    /** A gas known to be good for each space. Found from a fixed seed, so the bands used do not depend on the plan's. */
    private final Map<GasSpace, Gas> witnesses = new LinkedHashMap<>();

    private Table3Draw(TestScope scope) {
        this.scope = scope;
    }

    public static Table3Draw within(TestScope scope) throws EmptyScopeException {
        Table3Draw draw = new Table3Draw(scope);
        for (Band band : Band.ALL) {
            draw.explore(band, false);
            if (scope.includesSourGas()) {
                draw.explore(band, true);
            }
        }
        if (draw.witnesses.isEmpty()) {
            throw new EmptyScopeException(Message.of("empty.no_table_gas").because(draw.whyNoGas()));
        }
        if (scope.plan().sour() && draw.spaces().stream().noneMatch(GasSpace::isSour)) {
            throw new EmptyScopeException(Message.of("empty.no_sour_table_gas"));
        }
        return draw;
    }

    private void explore(Band band, boolean sour) {
        GasSpace.of(scope, band, sour)
                .ifPresent(space -> drawOne(new Slot(space, 0, 0, 1, 0), new MersenneTwister(0L))
                        .ifPresent(found -> witnesses.put(space, found.asked().gas())));
    }

    private Message whyNoGas() {
        Optional<GasSpace> space = Band.ALL.stream()
                .flatMap(band -> GasSpace.of(scope, band, false).stream())
                .findFirst();
        if (space.isEmpty()) {
            return Message.of("empty.table_densities", scope.standardDensity());
        }
        RandomGenerator random = new MersenneTwister(0L);
        List<Gas> gases = Stream.generate(() -> attempt(space.get(), random.nextDouble(), random))
                .limit(ATTEMPTS_IN_STRETCH)
                .flatMap(Optional::stream)
                .toList();
        if (gases.stream().anyMatch(gas -> scope.objectionTo(gas).isEmpty())) {
            Message tooFew = Message.of("empty.too_few_states", scope.statesPerMixture());
            return scope.keepsToGas() ? tooFew.then(Message.of("empty.count_any_phase")) : tooFew;
        }
        return gases.stream().findFirst().flatMap(scope::objectionTo).orElse(Message.of("empty.limits_together"));
    }

    /** The sweet and the sour part of each band that the scope reaches. */
    public List<GasSpace> spaces() {
        return List.copyOf(witnesses.keySet());
    }

    /** Empty for a gas that was not drawn from Table 3. */
    public Optional<GasSpace> spaceOf(Mixture mixture) {
        return witnesses.keySet().stream()
                .filter(space -> Objects.equals(space.band().number(), mixture.band())
                        && space.isSour() == mixture.holdsHydrogenSulfide())
                .findFirst();
    }

    /** The plan's number of mixtures, by rising band. One seed always gives the same. */
    public List<TestGas> draw(long seed) {
        return draw(seed, scope.plan().mixtures());
    }

    List<TestGas> draw(long seed, int mixtures) {
        RandomGenerator random = new MersenneTwister(seed);
        List<Slot> slots = slots(seed, mixtures, random);
        // The richest in nitrogen is band 3.
        Optional<Slot> crossTerms = slots.stream()
                .filter(slot -> scope.plan().conformity() && slot.space.band().number() <= 3)
                .reduce((first, last) -> last);
        List<TestGas> gases = new ArrayList<>();
        for (Slot slot : slots) {
            gases.add(
                    (crossTerms.filter(slot::equals).isPresent() ? drawInert(slot, random) : Optional.<TestGas>empty())
                            .or(() -> drawOne(slot, random))
                            .orElseGet(() -> place(Objects.requireNonNull(witnesses.get(slot.space)), slot)));
        }
        return Revision.of(scope.plan()).withoutGaps(scope, gases);
    }

    /** A gas in scope that is the same for every seed. */
    Gas witness() {
        return witnesses.values().iterator().next();
    }

    /** A wrong cross term shows only in dense gas with much of both nitrogen and carbon dioxide, in unequal amounts. */
    private Optional<TestGas> drawInert(Slot slot, RandomGenerator random) {
        return Stream.generate(() -> inertPoint(slot, random))
                .limit(CROSS_TERM_CANDIDATES)
                .flatMap(point -> gasAt(slot.space, point).stream())
                .sorted(Comparator.comparingDouble(Table3Draw::crossTermWeight).reversed())
                .filter(gas -> scope.objectionTo(gas).isEmpty())
                .limit(MOST_THIN_GRIDS)
                .filter(scope.margins()::admit)
                .map(gas -> place(gas, slot))
                .filter(placed -> placed.fewestInScope() >= scope.statesPerMixture())
                .findFirst();
    }

    private static double[] inertPoint(Slot slot, RandomGenerator random) {
        double[] point = point((slot.stretch + random.nextDouble()) / slot.count, random);
        double others = random.nextDouble();
        for (int i = 1; i < point.length; i++) {
            Component component = Band.COMPONENTS.get(i);
            boolean isInert = component == Component.NITROGEN || component == Component.CARBON_DIOXIDE;
            point[i] = isInert ? 1 - point[i] / 2 : point[i] * others;
        }
        return point;
    }

    private static double crossTermWeight(Gas gas) {
        double density = gas.standardDensity().orElseThrow();
        return gas.nitrogen()
                * gas.carbonDioxide()
                * Math.abs(gas.nitrogen() - gas.carbonDioxide())
                * density
                * density;
    }

    /** The mixture at {@code position} in the set takes stretch number {@code stretch} of its band's {@code count}. */
    private record Slot(GasSpace space, int position, int stretch, int count, long seed) {}

    private List<Slot> slots(long seed, int mixtures, RandomGenerator random) {
        List<Band> bands = spaces().stream().map(GasSpace::band).distinct().toList();
        int[] turns = MathArrays.natural(bands.size());
        MathArrays.shuffle(turns, random);
        List<Band> chosen = IntStream.range(0, mixtures)
                .mapToObj(i -> bands.get(turns[i % turns.length]))
                .toList();
        if (scope.includesSourGas() && chosen.size() == 1) {
            chosen = List.of(bands.get(bands.size() - 1));
        }
        int sourCapable =
                (int) chosen.stream().filter(band -> spacesOf(band).size() == 2).count();
        int turn = sourCapable > 1 ? random.nextInt(2) : 1;
        List<Slot> slots = new ArrayList<>();
        for (Band band : bands) {
            List<GasSpace> spaces = spacesOf(band);
            int count = Collections.frequency(chosen, band);
            for (int stretch = 0; stretch < count; stretch++) {
                // Where a band has both kinds, sweet and sour mixtures take turns.
                GasSpace space = spaces.size() == 2 ? spaces.get(turn++ % 2) : spaces.get(0);
                slots.add(new Slot(space, slots.size(), stretch, count, seed));
            }
        }
        return slots;
    }

    private List<GasSpace> spacesOf(Band band) {
        return spaces().stream().filter(space -> space.band().equals(band)).toList();
    }

    private Optional<TestGas> drawOne(Slot slot, RandomGenerator random) {
        int thinGrids = 0;
        for (int attempt = 0; attempt < MOST_ATTEMPTS && thinGrids < MOST_THIN_GRIDS; attempt++) {
            double share = random.nextDouble();
            double density = attempt < ATTEMPTS_IN_STRETCH ? (slot.stretch + share) / slot.count : share;
            Optional<TestGas> placed = attempt(slot.space, density, random)
                    .filter(gas -> scope.objectionTo(gas).isEmpty())
                    .map(gas -> place(gas, slot));
            if (placed.isPresent()) {
                if (placed.get().fewestInScope() >= scope.statesPerMixture()) {
                    return placed;
                }
                thinGrids++;
            }
        }
        return Optional.empty();
    }

    private Optional<Gas> attempt(GasSpace space, double density, RandomGenerator random) {
        return gasAt(space, point(density, random));
    }

    private static double[] point(double density, RandomGenerator random) {
        double[] point = new double[GasSpace.DIMENSIONS];
        point[0] = density;
        for (int i = 1; i < point.length; i++) {
            // Squared shares let one or two components lead, as in real gas; even ones bunch in the middle.
            double share = random.nextDouble();
            point[i] = share * share;
        }
        return point;
    }

    private Optional<Gas> gasAt(GasSpace space, double[] point) {
        return space.composition(point)
                .flatMap(space::gas)
                .flatMap(space::withRoundDensity)
                .flatMap(gas -> scope.lattice().gas(gas, space::holds));
    }

    private TestGas place(Gas gas, Slot slot) {
        return TestGas.of(
                scope, gas, slot.position, slot.seed, null, slot.space.band().number());
    }
}
