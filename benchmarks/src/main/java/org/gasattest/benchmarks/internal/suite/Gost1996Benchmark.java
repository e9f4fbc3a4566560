package org.gasattest.benchmarks.internal.suite;

import java.util.List;
import org.gasattest.benchmarks.internal.plain.AppendixA;
import org.gasattest.reference.Gas;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.equations.ReferenceMethods;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The equation of GOST 30319.3-96 against the standard's own algorithm. One operation is one state. */
@State(Scope.Thread)
public class Gost1996Benchmark {
    private static final List<Property> DENSITY = List.of(Property.DENSITY);
    private static final List<Property> ALL = List.of(
            Property.Z, Property.DENSITY, Property.ISENTROPIC_EXPONENT, Property.SPEED_OF_SOUND, Property.VISCOSITY);

    private final Workload states = new Workload();
    private final AppendixA plain = new AppendixA(Workload.GAS);
    private final PreparedMethod tuned = ReferenceMethods.gost1996().prepare(Gas.of(Workload.GAS));
    private final double[][] results = new double[1][Workload.STATES];

    @Benchmark
    public double densityPlain() {
        int i = states.next();
        return plain.density(states.pressures[i], states.temperatures[i]);
    }

    @Benchmark
    public double density() {
        int i = states.next();
        return tuned.value(Property.DENSITY, states.pressures[i], states.temperatures[i]);
    }

    @Benchmark
    @OperationsPerInvocation(Workload.STATES)
    public double[] densityArray() {
        tuned.fill(DENSITY, states.pressures, states.temperatures, results);
        return results[0];
    }

    @Benchmark
    public double[] propertiesPlain() {
        int i = states.next();
        return plain.properties(states.pressures[i], states.temperatures[i]);
    }

    @Benchmark
    public double[] properties() {
        int i = states.next();
        return tuned.values(ALL, new org.gasattest.reference.State(states.pressures[i], states.temperatures[i]));
    }
}
