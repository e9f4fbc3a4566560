package org.gasattest.benchmarks.internal.suite;

import java.util.Arrays;
import java.util.List;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.equations.ReferenceMethods;

/** Times densities over arrays. It calls only what release 1.0.0 has, so it runs with that jar ahead of its own too. */
public final class ArrayDensities {
    private static final int ROUNDS = 1000;

    private ArrayDensities() {}

    /** Prints the median nanoseconds a state after a warm-up, and a hash of the results, for aga8-detail or gerg-2008. */
    public static void main(String[] id) {
        Method method = id[0].equals("gerg-2008") ? ReferenceMethods.gerg2008() : ReferenceMethods.aga8Detail();
        PreparedMethod gas = method.prepare(Gas.of(Workload.GAS));
        Workload states = new Workload();
        double[][] results = new double[1][Workload.STATES];
        long[] times = new long[ROUNDS];
        for (int round = 0; round < 2 * ROUNDS; round++) {
            long start = System.nanoTime();
            gas.fill(List.of(Property.DENSITY), states.pressures, states.temperatures, results);
            times[round % ROUNDS] = System.nanoTime() - start;
        }
        Arrays.sort(times);
        System.out.println(times[ROUNDS / 2] / Workload.STATES + " " + Arrays.hashCode(results[0]));
    }
}
