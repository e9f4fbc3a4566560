package org.gasattest.harness.internal.attestation.choice;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.attestation.plan.PlanDraft;
import org.gasattest.harness.internal.attestation.testset.EmptyScopeException;
import org.gasattest.harness.internal.attestation.testset.TestGas;
import org.gasattest.harness.internal.attestation.testset.TestScope;
import org.gasattest.harness.internal.attestation.testset.TestSet;
import org.gasattest.harness.internal.attestation.testset.TestSets;
import org.gasattest.harness.internal.attestation.verdict.Limits;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.exchange.GasStates;
import org.gasattest.harness.internal.subject.exchange.MethodSubject;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.harness.internal.subject.modbus.CheckedState;
import org.gasattest.harness.internal.subject.modbus.Device;
import org.gasattest.harness.internal.subject.modbus.Expectation;
import org.gasattest.harness.internal.subject.modbus.SettingChanges;
import org.gasattest.harness.internal.subject.modbus.StateCheck;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.substance.VolumeConversion;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.record.Plan;

/** Puts one state of a plan's test set to a device, with the reference's values as what to expect. */
public final class DeviceTrial {
    /** In MPa and K: far enough from the ideal gas for a wrong input to show, and where every method is good. */
    private static final double PRESSURE = 6;

    private static final double TEMPERATURE = 280;

    /** A kelvin moves z about as much as this many MPa. */
    private static final double MPA_A_KELVIN = 0.07;

    /** In percent. Between two methods, what follows from z differs less than the rest. */
    private static final double BETWEEN_METHODS = 5;

    private static final double BETWEEN_METHODS_IN_Z = 1;

    private DeviceTrial() {}

    public static CheckedState of(Device device, PlanDraft draft) {
        draft.interfaceText(device.interfaceFile().text());
        Plan plan = draft.forVendor();
        TestSet testSet;
        try {
            testSet = TestSets.of(TestScope.ofExternal(plan));
        } catch (EmptyScopeException empty) {
            throw BadInputException.failed(Message.of("written.nothing_to_ask"), empty);
        }
        GasStates states = testSet.gases().stream()
                .map(TestGas::asked)
                .filter(asked -> asked.size() > 0)
                .limit(PlanDraft.USUAL_MIXTURES)
                .max(Comparator.comparingDouble(
                        asked -> Math.min(asked.gas().nitrogen(), asked.gas().carbonDioxide())))
                .orElseThrow();
        int row = IntStream.range(0, states.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(states.pressures()[i] - PRESSURE)
                        + MPA_A_KELVIN * Math.abs(states.temperatures()[i] - TEMPERATURE)))
                .orElseThrow();
        Request request =
                testSet.request().with(List.of(states), testSet.scope().properties());
        List<Expectation> expected = new MethodSubject(testSet.scope().reference())
                .answer(request).columns().entrySet().stream()
                        .filter(column -> device.interfaceFile().outputs().containsKey(column.getKey())
                                && column.getValue().value(row) > 0)
                        .map(column -> new Expectation(
                                column.getKey(), column.getValue().value(row), tolerance(plan, column.getKey())))
                        .toList();
        if (expected.isEmpty()) {
            throw BadInputException.of("modbus.no_output");
        }
        device.notes()
                .accept(Message.of(
                        "modbus.changes_of_check",
                        SettingChanges.ofOneState(device.interfaceFile()),
                        SettingChanges.of(testSet.request(), 0)));
        return StateCheck.of(device, request, row, expected);
    }

    private static double tolerance(Plan plan, Property property) {
        return Objects.requireNonNullElse(
                Limits.of(plan, property).maxDeviation(),
                VolumeConversion.FOLLOW_FROM_Z.contains(property) ? BETWEEN_METHODS_IN_Z : BETWEEN_METHODS);
    }
}
