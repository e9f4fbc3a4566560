package org.gasattest.harness.internal.attestation.diagnosis;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.gasattest.harness.internal.subject.builtin.BuiltInMethods;
import org.gasattest.reference.Gas;
import org.gasattest.reference.Method;
import org.gasattest.reference.Note;
import org.gasattest.reference.PreparedMethod;
import org.gasattest.reference.Property;
import org.gasattest.reference.ReferenceConditions;
import org.gasattest.reference.RefusalException;
import org.gasattest.reports.internal.record.Plan;

/** A method that a subject may be computing, asked at the wrong inputs that a fault would give it. */
final class Model {
    private static final double[] PARTIAL_STEPS = {-1, 0.1, -0.1, 0.01, -0.01};

    private final Method method;
    private final Map<Gas, Optional<PreparedMethod>> prepared = new HashMap<>();
    private long refusals;

    Model(Method method) {
        this.method = method;
    }

    /** Empty if the method has no constants for these conditions. */
    static Optional<Model> at(Method method, ReferenceConditions conditions) {
        try {
            return Optional.of(new Model(method.withReferenceConditions(conditions)));
        } catch (RefusalException notTabulated) {
            return Optional.empty();
        }
    }

    /** At the plan's conditions, if it sets any and the method takes any. */
    static Optional<Model> planned(Method method, Plan plan) {
        String conditions = plan.conditions();
        return conditions != null && BuiltInMethods.takesConditions(method)
                ? at(method, ReferenceConditions.parse(conditions))
                : Optional.of(new Model(method));
    }

    /** How many values it has refused so far. A prediction that met a refusal is an estimate. */
    long refusals() {
        return refusals;
    }

    Method method() {
        return method;
    }

    /** NaN where the method refuses. */
    double value(Property property, Gas gas, double pressure, double temperature) {
        Optional<PreparedMethod> ready = prepared.computeIfAbsent(gas, this::prepare);
        try {
            if (ready.isPresent()) {
                return ready.get().value(property, pressure, temperature);
            }
        } catch (RefusalException refused) {
            // It is counted below.
        }
        refusals++;
        return Double.NaN;
    }

    double value(Property property, Sample at) {
        return value(property, at.gas(), at.pressure(), at.temperature());
    }

    /** Empty where the method's formulas do not branch. */
    Optional<Note> branch(Sample at) {
        return prepared.computeIfAbsent(at.gas(), this::prepare)
                .flatMap(ready -> ready.branch(at.pressure(), at.temperature()));
    }

    private Optional<PreparedMethod> prepare(Gas gas) {
        try {
            return Optional.of(method.prepare(gas));
        } catch (RefusalException refused) {
            return Optional.empty();
        }
    }

    /**
     * The value after a whole step of some input. A faulty program goes on past the edge of the scope where the method
     * refuses, so there the value is extrapolated from a step that stays inside.
     */
    static double stepped(DoubleUnaryOperator afterStep) {
        double whole = afterStep.applyAsDouble(1);
        for (int i = 0; Double.isNaN(whole) && i < PARTIAL_STEPS.length; i++) {
            double start = afterStep.applyAsDouble(0);
            whole = start + (afterStep.applyAsDouble(PARTIAL_STEPS[i]) - start) / PARTIAL_STEPS[i];
        }
        return whole;
    }
}
