package org.gasattest.benchmarks.internal.suite;

import java.util.List;
import java.util.Map;
import org.gasattest.candidates.CandidateMethods;
import org.gasattest.reference.Component;
import org.gasattest.reference.Composition;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.Range;
import org.gasattest.reference.RefusalException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** All the properties of a candidate over arrays of states, as an attestation asks. One operation is one state. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls the set-up before any benchmark.
public class CandidateBenchmark {
    /** Lean enough for the narrowest scope. */
    static final Composition GAS = Composition.of(Map.of(
            Component.METHANE, 0.98,
            Component.ETHANE, 0.008,
            Component.PROPANE, 0.002,
            Component.NITROGEN, 0.009,
            Component.CARBON_DIOXIDE, 0.001));

    /** The bench command puts each of the {@link #methods} in place of this one. */
    @Param("gerg-91")
    public String method;

    private PreparedMethod prepared;
    private List<Property> properties;
    private Workload states;
    private double[][] results;

    /** The candidates whose properties depend on the state. */
    public static List<String> methods() {
        return CandidateMethods.all().stream()
                .filter(each -> each.properties().stream().allMatch(Property::dependsOnState))
                .map(Method::id)
                .toList();
    }

    @Setup
    public void prepare() {
        Method candidate = CandidateMethods.byId(method).orElseThrow();
        prepared = candidate.prepare(Gas.of(GAS));
        properties = candidate.properties().stream().sorted().toList();
        Range pressure = Range.POSITIVE;
        Range temperature = Range.POSITIVE;
        for (Property property : properties) {
            pressure = pressure.intersect(candidate.scope(property).pressure()).orElseThrow();
            temperature = temperature
                    .intersect(candidate.scope(property).temperature())
                    .orElseThrow();
        }
        states = new Workload(pressure, temperature, this::answers);
        results = new double[properties.size()][Workload.STATES];
    }

    /** A refusal is other work than an answer, so refused states are left out. */
    private boolean answers(org.gasattest.reference.State state) {
        try {
            prepared.values(properties, state);
            return true;
        } catch (RefusalException refused) {
            return false;
        }
    }

    @Benchmark
    @OperationsPerInvocation(Workload.STATES)
    public double[][] properties() {
        prepared.fill(properties, states.pressures, states.temperatures, results);
        return results;
    }
}
