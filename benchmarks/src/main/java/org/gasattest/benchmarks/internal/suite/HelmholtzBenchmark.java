package org.gasattest.benchmarks.internal.suite;

import java.util.List;
import org.gasattest.benchmarks.internal.plain.TermByTerm;
import org.gasattest.reference.Gas;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.equations.ReferenceMethods;
import org.gasattest.reference.internal.detail.DetailEquation;
import org.gasattest.reference.internal.gerg.GergEquation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The density by AGA8 DETAIL and by GERG-2008, against their terms summed one by one. One operation is one state. */
@State(Scope.Thread)
public class HelmholtzBenchmark {
    private static final List<Property> DENSITY = List.of(Property.DENSITY);

    private final Workload states = new Workload();
    private final double[][] results = new double[1][Workload.STATES];
    private final PreparedMethod gost2015 = ReferenceMethods.gost2015().prepare(Gas.of(CandidateBenchmark.GAS));
    private final TermByTerm plainDetail = new TermByTerm(DetailEquation.PUBLISHED, Workload.GAS);
    private final TermByTerm plainGerg = new TermByTerm(GergEquation.PUBLISHED, Workload.GAS);
    private final PreparedMethod detail = ReferenceMethods.aga8Detail().prepare(Gas.of(Workload.GAS));
    private final PreparedMethod gerg = ReferenceMethods.gerg2008().prepare(Gas.of(Workload.GAS));

    @Benchmark
    public double detailPlain() {
        return density(plainDetail);
    }

    @Benchmark
    public double detail() {
        return density(detail);
    }

    @Benchmark
    public double gergPlain() {
        return density(plainGerg);
    }

    @Benchmark
    public double gerg() {
        return density(gerg);
    }

    @Benchmark
    @OperationsPerInvocation(Workload.STATES)
    public double[] detailArray() {
        return densities(detail);
    }

    @Benchmark
    @OperationsPerInvocation(Workload.STATES)
    public double[] gergArray() {
        return densities(gerg);
    }

    /** By GOST 30319.3-2015, with the density that it needs. */
    @Benchmark
    public double viscosity() {
        int i = states.next();
        return gost2015.value(Property.VISCOSITY, states.pressures[i], states.temperatures[i]);
    }

    private double[] densities(PreparedMethod tuned) {
        tuned.fill(DENSITY, states.pressures, states.temperatures, results);
        return results[0];
    }

    private double density(TermByTerm plain) {
        int i = states.next();
        return plain.density(states.pressures[i], states.temperatures[i]);
    }

    private double density(PreparedMethod tuned) {
        int i = states.next();
        return tuned.value(Property.DENSITY, states.pressures[i], states.temperatures[i]);
    }
}
