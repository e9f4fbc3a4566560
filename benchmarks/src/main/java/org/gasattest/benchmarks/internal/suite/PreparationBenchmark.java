package org.gasattest.benchmarks.internal.suite;

import java.util.List;
import org.gasattest.candidates.CandidateMethods;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.StandardConditions;
import org.gasattest.reference.equations.ReferenceMethods;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The work that is done once for each gas. One operation is one gas. */
@State(Scope.Thread)
public class PreparationBenchmark {
    private final Gas gas = Gas.of(Workload.GAS);
    private final Method iso6976 = CandidateMethods.byId("iso-6976-2016").orElseThrow();
    private final List<Property> figures = List.copyOf(iso6976.properties());
    private final org.gasattest.reference.State metering =
            new org.gasattest.reference.State(StandardConditions.PRESSURE, StandardConditions.TEMPERATURE);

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

    /** All its properties, which belong to the gas and to no state. */
    @Benchmark
    public double[] iso6976() {
        return iso6976.prepare(gas).values(figures, metering);
    }

    @Benchmark
    public double standardDensity() {
        return ReferenceMethods.standardDensity(gas.composition().orElseThrow());
    }
}
