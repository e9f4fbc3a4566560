package org.gasattest.harness.internal.attestation.testset;

import java.util.List;
import org.gasattest.harness.internal.subject.exchange.Request;
import org.gasattest.reference.Note;
import org.gasattest.reports.internal.record.Mixture;

/** The gases and states of one test, with their reference values. */
public record TestSet(TestScope scope, List<TestGas> gases, List<Note> notes) {
    public Request request() {
        return scope.request(gases.stream().map(TestGas::asked).toList(), scope.properties());
    }

    /** The least count of tested states of a property in a mixture, among those that are meant to cover the range. */
    public int fewestStates() {
        return gases.stream()
                .filter(gas -> gas.mixture().purpose() == null)
                .mapToInt(TestGas::fewestInScope)
                .min()
                .orElse(0);
    }

    public List<Mixture> mixtures() {
        return gases.stream().map(TestGas::mixture).toList();
    }
}
