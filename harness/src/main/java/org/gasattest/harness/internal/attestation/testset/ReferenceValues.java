package org.gasattest.harness.internal.attestation.testset;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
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
     * For a survey, which learns the scope of a built-in subject from its answers. The states are in any phase.
     *
     * @throws RefusalException if the reference does not take the gas
     */
    public static double[][] forSurvey(TestScope scope, List<Property> properties, GasStates states) {
        double[][] values = withinPlan(scope, properties, states);
        boolean[] tooClose = scope.margins().tooClose(properties, states, values);
        for (int j = 0; j < values.length; j++) {
            leaveOutTooSmall(properties.get(j), values[j]);
            leaveOut(tooClose, values[j]);
        }
        return values;
    }

    // Each loop over states has a method of its own. The JIT compiler would otherwise compile its caller several times,
    // with a whole equation inlined, and on two cores that takes longer than a survey's calculations.
    private static void leaveOutTooSmall(Property property, double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = isTooSmall(property, values[i]) ? Double.NaN : values[i];
        }
    }

    private static void leaveOut(boolean[] states, double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = states[i] ? Double.NaN : values[i];
        }
    }

    private static void leaveOutBeyond(StateRanges ranges, GasStates states, double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!ranges.pressure().contains(states.pressures()[i])
                    || !ranges.temperature().contains(states.temperatures()[i])) {
                values[i] = Double.NaN;
            }
        }
    }

    private static void leaveOutRefused(Column column, double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = column.status(i) == Status.OUT_OF_SCOPE ? Double.NaN : values[i];
        }
    }

    /**
     * Whether a survey's scan tests the phase only of a state that is the worst so far of its cell, or has no answer. Any
     * other changes nothing but the count. A vendor's program may crash in a liquid, so it is asked for gas alone.
     */
    public static boolean defersPhaseInScan(TestScope scope) {
        return scope.keepsToGas()
                && scope.subject().isPresent()
                && Revision.of(scope.plan()).defersPhaseInScan();
    }

    /** Puts NaN in every row of the values where a state is among those to test, and is left out for its phase. */
    public static void leaveOutNotGas(TestScope scope, GasStates states, double[][] values, IntPredicate toTest) {
        boolean[] notGas = notGas(scope, states, toTest);
        for (double[] ofProperty : values) {
            leaveOut(notGas, ofProperty);
        }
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
            leaveOutBeyond(scope.ranges(properties.get(j)), states, values[j]);
        }
        return values;
    }

    /** Which of the states that have a value are left out for their phase. A search that does not settle is no gas. */
    static boolean[] notGas(TestScope scope, GasStates states, double[][] values) {
        return notGas(scope, states, state -> hasValue(values, state));
    }

    private static boolean[] notGas(TestScope scope, GasStates states, IntPredicate toTest) {
        BitSet tested = scope.keepsToGas() ? matching(toTest, states.size()) : new BitSet();
        return tested.isEmpty() ? new boolean[states.size()] : notGas(Phases.diagramOf(states.gas()), states, tested);
    }

    private static BitSet matching(IntPredicate wanted, int states) {
        BitSet matching = new BitSet(states);
        for (int i = 0; i < states; i++) {
            matching.set(i, wanted.test(i));
        }
        return matching;
    }

    private static boolean[] notGas(PhaseDiagram phases, GasStates states, BitSet tested) {
        boolean[] notGas = new boolean[states.size()];
        for (int i = tested.nextSetBit(0); i >= 0; i = tested.nextSetBit(i + 1)) {
            notGas[i] = !phases.isGas(states.pressures()[i], states.temperatures()[i]);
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
            leaveOutRefused(Objects.requireNonNull(answers.columns().get(properties.get(j))), values[j]);
        }
    }
}
