package org.gasattest.reference.internal.phase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gasattest.reference.internal.helmholtz.Roster;
import org.gasattest.reference.internal.phase.Stability.Finding;

/**
 * Holds the screen against the full test on random gases and states. The build runs a small sample; {@link #main} takes
 * the number of states and a seed. Half of the states are put where a bound is most likely to fail: on its very edge.
 */
public final class ScreenSweep {
    private static final int STATES_PER_GAS = 20;
    private static final List<Integer> OF_TABLE_3 =
            List.of("ethane", "propane", "n_butane", "n_pentane", "nitrogen", "carbon_dioxide", "hydrogen_sulfide")
                    .stream()
                    .map(Roster::indexOf)
                    .toList();

    final List<String> disagreements = new ArrayList<>();
    final int[] findings = new int[Finding.values().length];
    int cleared;

    private final Random random;

    ScreenSweep(int states, long seed) {
        random = new Random(seed);
        for (int gas = 0; gas < states / STATES_PER_GAS; gas++) {
            double[] x = gas(random, gas % 2 == 0);
            Feed feed = new Feed(x);
            Screen screen = new Screen(feed);
            for (int i = 0; i < STATES_PER_GAS; i++) {
                double p = 0.1 + random.nextDouble(i % 10 < 8 ? 12 : Screen.HIGHEST_PRESSURE);
                double t = i % 2 == 0 ? random.nextDouble(Screen.COLDEST, 340) : coldestCleared(screen, p);
                compare(x, feed, screen, p, t);
            }
        }
    }

    public static void main(String[] arguments) {
        ScreenSweep sweep = new ScreenSweep(Integer.parseInt(arguments[0]), Long.parseLong(arguments[1]));
        sweep.disagreements.forEach(System.out::println);
        System.out.println(Arrays.toString(Finding.values()) + " = " + Arrays.toString(sweep.findings) + "; cleared "
                + sweep.cleared + "; disagreements " + sweep.disagreements.size());
    }

    /** Within the screen's limits, with many fractions at 0 or at their limit. */
    static double[] gas(Random random, boolean ofTable3) {
        double[] x = new double[Screen.MOST.length];
        while (x[0] < Screen.LEAST_METHANE) {
            double absent = random.nextDouble(ofTable3 ? 0.5 : 1);
            double scale = random.nextBoolean() ? 1 : random.nextDouble();
            x[0] = 1;
            for (int i = 1; i < x.length; i++) {
                boolean held = (!ofTable3 || OF_TABLE_3.contains(i)) && random.nextDouble() >= absent;
                x[i] = held ? Screen.MOST[i] * Math.min(1, scale * random.nextDouble(1.25)) : 0;
                x[0] -= x[i];
            }
        }
        return x;
    }

    private static double coldestCleared(Screen screen, double pressure) {
        double cold = Screen.COLDEST;
        double warm = 500;
        for (int i = 0; i < 20; i++) {
            double middle = (cold + warm) / 2;
            if (screen.clears(pressure, middle)) {
                warm = middle;
            } else {
                cold = middle;
            }
        }
        return warm;
    }

    @SuppressWarnings("EnumOrdinal") // The index never leaves this class.
    private void compare(double[] x, Feed feed, Screen screen, double pressure, double temperature) {
        Finding full = new Stability(feed).at(pressure, temperature);
        findings[full.ordinal()]++;
        cleared += screen.clears(pressure, temperature) ? 1 : 0;
        if (new ScreenedStability(feed).isGas(pressure, temperature)
                != (full == Finding.GAS || full == Finding.DENSE)) {
            disagreements.add(full + " at " + pressure + " MPa, " + temperature + " K, cleared "
                    + screen.clears(pressure, temperature) + ": " + Arrays.toString(x));
        }
    }
}
