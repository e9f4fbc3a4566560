package org.gasattest.reference.internal.phase;

import java.util.OptionalDouble;
import org.gasattest.reference.internal.gerg.Fugacities;
import org.gasattest.reference.internal.gerg.Fugacities.Root;
import org.gasattest.reference.internal.phase.TangentPlane.Outcome;
import org.gasattest.reference.internal.phase.TangentPlane.Start;

/** Splits a gas into two phases of equal fugacities, by successive substitution. */
public final class Flash {
    private static final int MAX_STEPS = 20_000;
    private static final double AT_REST = 1e-10;
    private static final int HALVINGS = 55;

    private Flash() {}

    /** The mole fraction of the denser phase. Empty if the state does not split, or the phases do not settle. */
    public static OptionalDouble liquidFraction(Feed feed, double pressure, double temperature) {
        TangentPlane plane = new TangentPlane(feed, TangentPlane.MAX_STEPS);
        if (plane.touch(pressure, temperature)) {
            for (Start start : Start.of(feed)) {
                if (plane.searchToRest(start) == Outcome.SPLITS) {
                    double[] ratios = plane.trial();
                    for (int i = 0; i < ratios.length; i++) {
                        ratios[i] *= StrictMath.exp(-plane.distance()) / feed.z[i];
                    }
                    return settle(feed, ratios, pressure, temperature);
                }
            }
        }
        return OptionalDouble.empty();
    }

    /** The ratios are of each mole fraction in the new phase to that in the rest. */
    private static OptionalDouble settle(Feed feed, double[] ratios, double pressure, double temperature) {
        Fugacities ofNew = new Fugacities(feed.members);
        Fugacities ofRest = new Fugacities(feed.members);
        double[] x = new double[ratios.length];
        double[] y = new double[ratios.length];
        double[] lnPhiNew = new double[ratios.length];
        double[] lnPhiRest = new double[ratios.length];
        for (int step = 0; step < MAX_STEPS; step++) {
            double share = shareOfNewPhase(feed.z, ratios);
            for (int i = 0; i < ratios.length; i++) {
                y[i] = feed.z[i] / (1 + share * (ratios[i] - 1));
                x[i] = ratios[i] * y[i];
            }
            if (!ofNew.evaluate(normalised(x), pressure, temperature, Root.STABLE, lnPhiNew)
                    || !ofRest.evaluate(normalised(y), pressure, temperature, Root.STABLE, lnPhiRest)) {
                break;
            }
            double change = 0;
            for (int i = 0; i < ratios.length; i++) {
                double ratio = StrictMath.exp(lnPhiRest[i] - lnPhiNew[i]);
                change = Math.max(change, Math.abs(ratio / ratios[i] - 1));
                ratios[i] = ratio;
            }
            if (change < AT_REST) {
                double contrast = ofNew.reducedDensity() - ofRest.reducedDensity();
                return Math.abs(contrast) > 1e-6
                        ? OptionalDouble.of(contrast > 0 ? share : 1 - share)
                        : OptionalDouble.empty();
            }
        }
        return OptionalDouble.empty();
    }

    /** The root of the equation of Rachford and Rice, or the end of 0..1 that is nearer to it. */
    private static double shareOfNewPhase(double[] z, double[] ratios) {
        double low = 0;
        double high = 1;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (low + high) / 2;
            double sum = 0;
            for (int i = 0; i < z.length; i++) {
                sum += z[i] * (ratios[i] - 1) / (1 + middle * (ratios[i] - 1));
            }
            if (sum > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    private static double[] normalised(double[] amounts) {
        double sum = 0;
        for (double amount : amounts) {
            sum += amount;
        }
        for (int i = 0; i < amounts.length; i++) {
            amounts[i] /= sum;
        }
        return amounts;
    }
}
