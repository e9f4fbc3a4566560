package org.gasattest.harness.internal.attestation.testset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.gasattest.reference.Component;
import org.gasattest.reference.Gas;

/**
 * Gases between the corners of the scope of a method that takes no composition. With them no wide stretch of standard
 * density or of a diluent is unvisited, so a program cannot be wrong for a whole kind of gas. Each gets one state.
 */
final class GasLadder {
    /** The aim, as a share of what the corners span. Where the gases run out first, a gap may be twice as wide. */
    private static final double WIDEST_GAP = 0.05;

    /** In times the aim. */
    private static final double MUCH_TOO_WIDE = 1.5;

    /** So that a request stays within 900 rows. */
    private static final int MOST_GASES = 32;

    private static final int CANDIDATES = 600;
    private static final List<Component> DILUENTS =
            List.of(Component.NITROGEN, Component.CARBON_DIOXIDE, Component.HYDROGEN);

    /** For the standard density and then each diluent: the values that are visited. */
    private final List<NavigableSet<Double>> visited = Stream.<NavigableSet<Double>>generate(TreeSet::new)
            .limit(1L + DILUENTS.size())
            .toList();

    private final CornerGases maker;
    private final boolean widestFirst;

    private GasLadder(CornerGases maker, boolean widestFirst) {
        this.widestFirst = widestFirst;
        this.maker = maker;
    }

    static List<AimedGas> between(List<AimedGas> corners, CornerGases maker, Revision revision) {
        GasLadder ladder = new GasLadder(maker, revision.closesWidestGapsFirst());
        corners.forEach(corner -> ladder.visit(corner.gas()));
        return corners.size() < 2 ? List.of() : ladder.rungs();
    }

    private void visit(Gas gas) {
        visited.get(0).add(gas.standardDensity().orElseThrow());
        for (int i = 0; i < DILUENTS.size(); i++) {
            visited.get(i + 1).add(gas.composition().orElseThrow().fraction(DILUENTS.get(i)));
        }
    }

    /** Takes, again and again, the candidate that closes the most of the gaps. */
    private List<AimedGas> rungs() {
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(visited.size());
        List<double[]> candidates = new ArrayList<>(Stream.generate(sobol::nextVector)
                .limit(CANDIDATES)
                .flatMap(shares -> Stream.of(byDensity(shares), byDiluents(shares)))
                .toList());
        List<AimedGas> rungs = new ArrayList<>();
        while (rungs.size() < MOST_GASES && !candidates.isEmpty()) {
            double[] best = Collections.max(candidates, Comparator.comparingDouble(this::gain));
            if (gain(best) == 0) {
                break;
            }
            candidates.remove(best);
            maker.near(best[0], diluentsOf(best)).ifPresent(gas -> {
                visit(gas);
                rungs.add(new AimedGas(gas, Purposes.between(), 1));
            });
        }
        return rungs;
    }

    /** A light gas has no room for much of a diluent, so it gets less. */
    private double[] byDensity(double[] shares) {
        double[] place = at(shares);
        for (int tries = 0; tries < 12 && maker.leanDensity(diluentsOf(place)) > place[0]; tries++) {
            for (int i = 1; i < place.length; i++) {
                place[i] = visited.get(i).first()
                        + 0.7 * (place[i] - visited.get(i).first());
            }
        }
        return place;
    }

    /** Much of one diluent leaves little room for another, and only the top of the range of density. */
    private double[] byDiluents(double[] shares) {
        double largest = IntStream.range(1, shares.length)
                .filter(i -> width(i) > 0)
                .mapToDouble(i -> shares[i])
                .max()
                .orElse(0);
        double[] place = at(Arrays.stream(shares)
                .map(share -> share == largest ? share : share * (1 - largest))
                .toArray());
        double lightest = Math.max(visited.get(0).first(), maker.leanDensity(diluentsOf(place)));
        place[0] = lightest + shares[0] * (visited.get(0).last() - lightest);
        return place;
    }

    private double[] at(double[] shares) {
        return IntStream.range(0, shares.length)
                .mapToDouble(i -> visited.get(i).first() + shares[i] * width(i))
                .toArray();
    }

    private static Map<Component, Double> diluentsOf(double[] place) {
        Map<Component, Double> diluents = new EnumMap<>(Component.class);
        for (int i = 0; i < DILUENTS.size(); i++) {
            diluents.put(DILUENTS.get(i), Math.rint(place[i + 1] * 1e4) / 1e4);
        }
        return diluents;
    }

    private double width(int axis) {
        return visited.get(axis).last() - visited.get(axis).first();
    }

    /** On each axis, 1 if a gap that is too wide then needs one gas fewer, and a little for splitting a wide one evenly. */
    private double gain(double[] place) {
        double gain = 0;
        for (int i = 0; i < place.length; i++) {
            Double below = visited.get(i).lower(place[i]);
            Double above = visited.get(i).ceiling(place[i]);
            double widest = WIDEST_GAP * width(i);
            if (below != null && above != null && above - below > widest) {
                double lower = (place[i] - below) / widest;
                double upper = (above - place[i]) / widest;
                boolean savesAGas = Math.ceil(lower) + Math.ceil(upper) == Math.ceil(lower + upper);
                boolean endsAWideGap =
                        widestFirst && lower + upper > MUCH_TOO_WIDE && Math.max(lower, upper) <= MUCH_TOO_WIDE;
                gain += (savesAGas ? 1 : 0) + (endsAWideGap ? 1 : 0) + 0.01 * Math.min(lower, upper);
            }
        }
        return gain;
    }
}
