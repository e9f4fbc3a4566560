package org.gasattest.benchmarks.internal.suite;

import org.gasattest.reference.Gas;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.equations.ReferenceMethods;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The work that is done once for each gas. One operation is one gas. */
@State(Scope.Thread)
public class PreparationBenchmark {
    private final Gas gas = Gas.of(Workload.GAS);

    @Benchmark
    public PreparedMethod gost1996() {
        return ReferenceMethods.gost1996().prepare(gas);
    }

    @Benchmark
    public PreparedMethod detail() {
        return ReferenceMethods.aga8Detail().prepare(gas);
    }

    @Benchmark
    public PreparedMethod gerg() {
        return ReferenceMethods.gerg2008().prepare(gas);
    }

    @Benchmark
    public double standardDensity() {
        return ReferenceMethods.standardDensity(gas.composition().orElseThrow());
    }
}
