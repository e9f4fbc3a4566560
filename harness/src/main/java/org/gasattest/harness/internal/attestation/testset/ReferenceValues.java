package org.gasattest.harness.internal.attestation.testset;

import java.util.List;
import java.util.Objects;
import org.gasattest.harness.internal.subject.exchange.Answers;
import org.gasattest.harness.internal.subject.exchange.Column;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.MethodSubject;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.reference.Method;
import org.gasattest.reference.Property;
import org.gasattest.reference.phase.PhaseDiagram;
import org.gasattest.reports.internal.record.Plan.StateRanges;
import org.gasattest.reports.internal.record.Point.Status;

/** The reference's values for one gas, a row for each property, with NaN where a state is left out. */
public final class ReferenceValues {
    /** In K/MPa: a tenth of the value in a pipeline, and the least that four decimals show to half of the usual limit. */
    private static final double LEAST_JOULE_THOMSON = 0.5;

    private ReferenceValues() {}

    /** Whether a value is so near zero that a relative deviation from it means nothing. The certificate gives the bound. */
    static boolean isTooSmall(Property property, double value) {
        return property == Property.JOULE_THOMSON && Math.abs(value) < LEAST_JOULE_THOMSON;
    }

    /**
     * For a survey, which learns the scope of a built-in subject from its answers.
     *
     * @throws RefusalException if the reference does not take the gas
     */
    public static double[][] forSurvey(TestScope scope, List<Property> properties, GasStates states) {
        double[][] values = withinPlan(scope, properties, states);
        boolean[] notGas = notGas(scope, states, values);
        boolean[] tooClose = scope.margins().tooClose(properties, states, values);
        for (int j = 0; j < values.length; j++) {
            for (int i = 0; i < states.size(); i++) {
                if (notGas[i] || isTooSmall(properties.get(j), values[j][i]) || tooClose[i]) {
                    values[j][i] = Double.NaN;
                }
            }
        }
        return values;
    }

    /** In any phase. */
    static double[][] inScope(TestScope scope, List<Property> properties, GasStates states) {
        double[][] values = withinPlan(scope, properties, states);
        scope.subject().ifPresent(method -> leaveOutRefused(method, states, properties, values));
        return values;
    }

    private static double[][] withinPlan(TestScope scope, List<Property> properties, GasStates states) {
        double[][] values = new double[properties.size()][states.size()];
        scope.reference().prepare(states.gas()).fill(properties, states.pressures(), states.temperatures(), values);
        scope.declared().ifPresent(method -> leaveOutRefused(method, states, properties, values));
        for (int j = 0; j < values.length; j++) {
            StateRanges own = scope.ranges(properties.get(j));
            for (int i = 0; i < states.size(); i++) {
                if (!own.pressure().contains(states.pressures()[i])
                        || !own.temperature().contains(states.temperatures()[i])) {
                    values[j][i] = Double.NaN;
                }
            }
        }
        return values;
    }

    /** Which of the states that have a value are left out for their phase. A search that does not settle is no gas. */
    static boolean[] notGas(TestScope scope, GasStates states, double[][] values) {
        boolean[] notGas = new boolean[states.size()];
        if (scope.keepsToGas()) {
            PhaseDiagram phases = Phases.diagramOf(states.gas());
            for (int i = 0; i < notGas.length; i++) {
                notGas[i] = hasValue(values, i) && !phases.isGas(states.pressures()[i], states.temperatures()[i]);
            }
        }
        return notGas;
    }

    /** Whether any property has a value at a state. */
    public static boolean hasValue(double[][] values, int state) {
        for (double[] ofProperty : values) {
            if (Double.isFinite(ofProperty[state])) {
                return true;
            }
        }
        return false;
    }

    /** Where a method refuses a state that its ranges admit, as NX19 does in cold, heavy gas. */
    private static void leaveOutRefused(Method method, GasStates states, List<Property> properties, double[][] values) {
        Answers answers = new MethodSubject(method).answer(new Request(List.of(states), properties));
        for (int j = 0; j < values.length; j++) {
            Column column = Objects.requireNonNull(answers.columns().get(properties.get(j)));
            for (int i = 0; i < states.size(); i++) {
                if (column.status(i) == Status.OUT_OF_SCOPE) {
                    values[j][i] = Double.NaN;
                }
            }
        }
    }
}
