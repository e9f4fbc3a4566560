package org.gasattest.benchmarks.internal.suite;

import org.gasattest.reference.phase.DewCurve;
import org.gasattest.reference.phase.Phase;
import org.gasattest.reference.phase.PhaseDiagram;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The phase of one state, with and without the screen, and one whole dew curve. */
@State(Scope.Thread)
public class PhaseBenchmark {
    private final Workload states = new Workload();
    private final PhaseDiagram diagram = PhaseDiagram.of(Workload.GAS);

    @Benchmark
    public Phase fullTest() {
        int i = states.next();
        return diagram.phase(states.pressures[i], states.temperatures[i]);
    }

    @Benchmark
    public boolean screened() {
        int i = states.next();
        return diagram.isGas(states.pressures[i], states.temperatures[i]);
    }

    @Benchmark
    public DewCurve dewCurve() {
        return diagram.dewCurve();
    }
}
